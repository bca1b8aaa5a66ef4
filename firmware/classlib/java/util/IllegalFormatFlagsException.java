package java.util;

/** The flags of a format string contradict each other. */
public class IllegalFormatFlagsException extends IllegalFormatException {
    public IllegalFormatFlagsException(String flags) { super("Flags = '" + flags + "'"); }
}
