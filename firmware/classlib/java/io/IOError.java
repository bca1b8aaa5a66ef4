package java.io;

/** Input or output has failed where no exception is declared. */
public class IOError extends Error {
    public IOError(Throwable cause) { super(cause); }
}
