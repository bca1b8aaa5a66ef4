package java.util;

/** A conversion takes no width, or not this one. */
public class IllegalFormatWidthException extends IllegalFormatException {
    public IllegalFormatWidthException(int width) { super(Integer.toString(width)); }
}
