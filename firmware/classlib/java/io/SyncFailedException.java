package java.io;

/** A file cannot be brought up to date. */
public class SyncFailedException extends IOException {
    public SyncFailedException(String message) { super(message); }
}
