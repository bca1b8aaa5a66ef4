package java.nio.charset;

/** The supported encodings. */
public final class StandardCharsets {
    public static final Charset UTF_8 = new Named("UTF-8");
    public static final Charset ISO_8859_1 = new Named("ISO-8859-1");
    public static final Charset US_ASCII = new Named("US-ASCII");
    private StandardCharsets() {}

    private static final class Named extends Charset {
        Named(String name) { super(name, null); }
    }
}
