package java.util;

/** There is no such bundle, or no such key in it. */
public class MissingResourceException extends RuntimeException {
    private final String className;
    private final String key;

    public MissingResourceException(String message, String className, String key) {
        super(message);
        this.className = className;
        this.key = key;
    }

    public String getClassName() { return className; }
    public String getKey() { return key; }
}
