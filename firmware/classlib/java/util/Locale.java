package java.util;

import java.io.Serializable;

/** Any locale can choose a bundle, but the library formats only for English. */
public final class Locale implements Cloneable, Serializable {
    public static final Locale ROOT = new Locale("", "", "", null);
    public static final Locale ENGLISH = new Locale("en", "", "", null);
    public static final Locale US = new Locale("en", "US", "", null);
    public static final Locale UK = new Locale("en", "GB", "", null);
    public static final Locale FRENCH = new Locale("fr", "", "", null);
    public static final Locale FRANCE = new Locale("fr", "FR", "", null);
    public static final Locale GERMAN = new Locale("de", "", "", null);
    public static final Locale GERMANY = new Locale("de", "DE", "", null);

    private static Locale usual = US;

    private final String language;
    private final String country;
    private final String variant;

    /** Takes its parts as they are, which spares the constants the tables of case. */
    private Locale(String language, String country, String variant, Void asGiven) {
        this.language = language;
        this.country = country;
        this.variant = variant;
    }

    public Locale(String language) { this(language, ""); }
    public Locale(String language, String country) { this(language, country, ""); }

    public Locale(String language, String country, String variant) {
        this(language.toLowerCase(), country.toUpperCase(), Objects.requireNonNull(variant), null);
    }

    public static Locale getDefault() { return usual; }
    public String getLanguage() { return language; }
    public String getCountry() { return country; }
    public String getVariant() { return variant; }
    public Object clone() { return this; }
    public int hashCode() { return (language.hashCode() * 31 * 31 + country.hashCode()) * 31 + variant.hashCode(); }

    public static void setDefault(Locale locale) {
        pjsim$requireEnglish(Objects.requireNonNull(locale));
        usual = locale;
    }

    /** For the methods that would otherwise give English results for another locale. Null is no locale. */
    public static void pjsim$requireEnglish(Locale locale) {
        if (locale != null && !locale.equals(US) && !locale.equals(ROOT) && !locale.equals(ENGLISH) &&
            !locale.equals(UK)) {
            throw new UnsupportedOperationException("pjsim cannot format for the locale " + locale);
        }
    }

    /** Three languages have rules of their own for case. */
    public void pjsim$requireUsualCase() {
        if (language.equals("tr") || language.equals("az") || language.equals("lt")) {
            pjsim$requireEnglish(this);
        }
    }

    public boolean equals(Object object) {
        return object == this || object instanceof Locale other && language.equals(other.language) &&
                                     country.equals(other.country) && variant.equals(other.variant);
    }

    public String toString() {
        boolean showsVariant = !variant.isEmpty() && !(language.isEmpty() && country.isEmpty());
        return showsVariant ? language + "_" + country + "_" + variant
        : country.isEmpty() ? language
                            : language + "_" + country;
    }
}
