package java.lang;

/** No case of an exhaustive switch applies, or a record's accessor has thrown during a match. */
public final class MatchException extends RuntimeException {
    public MatchException(String message, Throwable cause) { super(message, cause); }
}
