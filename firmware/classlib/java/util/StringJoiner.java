package java.util;

/** Joins texts with a delimiter, between a prefix and a suffix. */
public final class StringJoiner {
    private final String delimiter;
    private final String prefix;
    private final String suffix;
    private final StringBuilder joined = new StringBuilder();
    private boolean empty = true;
    private String emptyValue;
    public StringJoiner(CharSequence delimiter) { this(delimiter, "", ""); }

    public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.delimiter = delimiter.toString();
        this.prefix = prefix.toString();
        this.suffix = suffix.toString();
    }

    public StringJoiner setEmptyValue(CharSequence text) {
        emptyValue = text.toString();
        return this;
    }

    public StringJoiner add(CharSequence text) {
        if (!empty) {
            joined.append(delimiter);
        }
        joined.append(text);
        empty = false;
        return this;
    }

    public StringJoiner merge(StringJoiner other) { return other.empty ? this : add(other.joined.toString()); }
    public int length() { return toString().length(); }

    public String toString() {
        return empty && emptyValue != null ? emptyValue : prefix.concat(joined.toString()).concat(suffix);
    }
}
