package java.lang;

/** A string is not a number of the kind asked for. */
public class NumberFormatException extends IllegalArgumentException {
    public NumberFormatException() {}
    public NumberFormatException(String message) { super(message); }
}
