package java.util;

/** Only the locales that format numbers alike exist, so the methods that take one can ignore it. */
public final class Locale {
    public static final Locale ROOT = new Locale("");
    public static final Locale ENGLISH = new Locale("en");
    public static final Locale US = new Locale("en_US");
    public static final Locale UK = new Locale("en_GB");

    private final String name;
    private Locale(String name) { this.name = name; }
    public static Locale getDefault() { return US; }
    public static void setDefault(Locale locale) { Objects.requireNonNull(locale); }
    public String toString() { return name; }
}
