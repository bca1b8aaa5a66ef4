package java.nio.charset;

import pjsim.internal.Charsets;

/** One of the three supported encodings: UTF-8, ISO-8859-1 and US-ASCII. */
public abstract class Charset implements Comparable<Charset> {
    private final String name;
    protected Charset(String name, String[] aliases) { this.name = name; }
    public static Charset defaultCharset() { return StandardCharsets.UTF_8; }

    public static Charset forName(String name) {
        Charset charset = Charsets.find(name);
        if (charset == null) {
            throw new UnsupportedCharsetException(name);
        }
        return charset;
    }

    public final String name() { return name; }
    public final String toString() { return name; }
    public final int compareTo(Charset other) { return name.compareTo(other.name); }

    public final boolean equals(Object other) { return other instanceof Charset charset && name.equals(charset.name); }
    public final int hashCode() { return name.hashCode(); }
}
