package java.util;

import java.io.Serializable;

/** Only the locales that format numbers alike exist, so the methods that take one can ignore it. */
public final class Locale implements Cloneable, Serializable {
    public static final Locale ROOT = new Locale("", null);
    public static final Locale ENGLISH = new Locale("en", null);
    public static final Locale US = new Locale("en_US", null);
    public static final Locale UK = new Locale("en_GB", null);

    private final String name;

    /** The second parameter keeps a program's call of the API's constructor from linking. */
    private Locale(String name, Void unused) { this.name = name; }
    public static Locale getDefault() { return US; }
    public static void setDefault(Locale locale) { Objects.requireNonNull(locale); }
    public Object clone() { return this; }
    public String toString() { return name; }
}
