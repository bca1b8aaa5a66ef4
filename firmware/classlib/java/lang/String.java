package java.lang;

import java.io.BufferedReader;
import java.io.Serializable;
import java.io.StringReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pjsim.internal.Charsets;
import pjsim.internal.FormatText;
import pjsim.internal.Machine;
import pjsim.regex.Splitter;

/** Immutable UTF-16 text. The linker lays out the constants of the image with these two fields. */
public final class String implements Serializable, Comparable<String>, CharSequence, StringOrders {
    private final char[] value;
    private int hash;
    public String() { value = new char[0]; }
    public String(String original) { value = original.toCharArray(); }
    public String(char[] chars) { this(chars, 0, chars.length); }

    public String(char[] chars, int offset, int count) {
        checkRange(offset, offset + count, chars.length);
        char[] copy = new char[count];
        System.arraycopy(chars, offset, copy, 0, count);
        value = copy;
    }

    public String(int[] codePoints, int offset, int count) {
        checkRange(offset, offset + count, codePoints.length);
        StringBuilder text = new StringBuilder(count);
        for (int i = 0; i < count; i++) {
            text.appendCodePoint(codePoints[offset + i]);
        }
        value = text.toCharArray();
    }

    public String(byte[] bytes) { this(bytes, 0, bytes.length); }
    public String(byte[] bytes, int offset, int count) { value = decode(bytes, offset, count, Charsets.UNLIMITED); }
    public String(byte[] bytes, Charset charset) { this(bytes, 0, bytes.length, charset); }

    public String(byte[] bytes, int offset, int count, Charset charset) {
        value = decode(bytes, offset, count, Charsets.limit(charset));
    }

    public String(byte[] bytes, String charset) throws UnsupportedEncodingException {
        this(bytes, Charsets.named(charset));
    }

    public String(byte[] bytes, int offset, int count, String charset) throws UnsupportedEncodingException {
        this(bytes, offset, count, Charsets.named(charset));
    }

    public String(StringBuilder text) { value = text.toCharArray(); }
    public String(StringBuffer text) { value = text.toString().value; }

    /** Takes the array without copying it. */
    String(char[] chars, boolean owned) { value = chars; }

    private static char[] decode(byte[] bytes, int offset, int count, int limit) {
        checkRange(offset, offset + count, bytes.length);
        return Charsets.decode(bytes, offset, offset + count, limit).toCharArray();
    }

    static void checkRange(int begin, int end, int length) {
        if (begin < 0 || begin > end || end > length) {
            throw new StringIndexOutOfBoundsException("begin " + begin + ", end " + end + ", length " + length);
        }
    }

    public int length() { return value.length; }
    public boolean isEmpty() { return value.length == 0; }

    public char charAt(int index) {
        char[] chars = value;
        if (index < 0 || index >= chars.length) {
            throw new StringIndexOutOfBoundsException(index);
        }
        return chars[index];
    }

    public int codePointAt(int index) { return Character.codePointAt(this, index); }
    public int codePointBefore(int index) { return Character.codePointBefore(this, index); }
    public int codePointCount(int begin, int end) { return Character.codePointCount(this, begin, end); }
    public int offsetByCodePoints(int index, int offset) { return Character.offsetByCodePoints(this, index, offset); }

    public void getChars(int begin, int end, char[] target, int at) {
        checkRange(begin, end, value.length);
        System.arraycopy(value, begin, target, at, end - begin);
    }

    /** Like getChars for the whole string, without its checks. */
    void copyTo(char[] target, int at) { System.arraycopy(value, 0, target, at, value.length); }

    public char[] toCharArray() {
        char[] copy = new char[value.length];
        copyTo(copy, 0);
        return copy;
    }

    public byte[] getBytes() { return Charsets.encode(this, Charsets.UNLIMITED); }
    public byte[] getBytes(Charset charset) { return Charsets.encode(this, Charsets.limit(charset)); }

    public byte[] getBytes(String charset) throws UnsupportedEncodingException {
        return getBytes(Charsets.named(charset));
    }

    public boolean equals(Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof String)) {
            return false;
        }
        char[] a = value;
        char[] b = ((String)other).value;
        int i = a.length;
        if (i != b.length) {
            return false;
        }
        while (--i >= 0) {
            if (a[i] != b[i]) {
                return false;
            }
        }
        return true;
    }

    public boolean contentEquals(CharSequence other) { return equals(other.toString()); }
    public boolean contentEquals(StringBuffer other) { return equals(other.toString()); }

    public boolean equalsIgnoreCase(String other) {
        return other != null && other.value.length == value.length && compareToIgnoreCase(other) == 0;
    }

    public int hashCode() {
        int sum = hash;
        if (sum == 0) {
            for (char c : value) {
                sum = (sum << 5) - sum + c;
            }
            hash = sum;
        }
        return sum;
    }

    public int compareTo(String other) {
        char[] a = value;
        char[] b = other.value;
        for (int i = 0, shared = Math.min(a.length, b.length); i < shared; i++) {
            if (a[i] != b[i]) {
                return a[i] - b[i];
            }
        }
        return a.length - b.length;
    }

    public int compareToIgnoreCase(String other) {
        char[] a = value;
        char[] b = other.value;
        for (int i = 0, shared = Math.min(a.length, b.length); i < shared; i++) {
            int difference = a[i] == b[i] ? 0 : fold(a[i]) - fold(b[i]);
            if (difference != 0) {
                return difference;
            }
        }
        return a.length - b.length;
    }

    private static char fold(char c) { return Character.toLowerCase(Character.toUpperCase(c)); }

    public boolean regionMatches(int at, String other, int otherAt, int count) {
        char[] a = value;
        char[] b = other.value;
        if (at < 0 || otherAt < 0 || count > a.length - at || count > b.length - otherAt) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            if (a[at + i] != b[otherAt + i]) {
                return false;
            }
        }
        return true;
    }

    public boolean regionMatches(boolean ignoreCase, int at, String other, int otherAt, int count) {
        if (!ignoreCase) {
            return regionMatches(at, other, otherAt, count);
        }
        if (at < 0 || otherAt < 0 || count > value.length - at || count > other.value.length - otherAt) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            if (fold(value[at + i]) != fold(other.value[otherAt + i])) {
                return false;
            }
        }
        return true;
    }

    public boolean startsWith(String prefix) { return regionMatches(0, prefix, 0, prefix.value.length); }
    public boolean startsWith(String prefix, int at) { return regionMatches(at, prefix, 0, prefix.value.length); }
    public boolean endsWith(String suffix) { return startsWith(suffix, value.length - suffix.value.length); }
    public boolean contains(CharSequence part) { return indexOf(part.toString(), 0) >= 0; }
    public int indexOf(int point) { return indexOf(point, 0); }

    public int indexOf(int point, int from) {
        if (Character.isSupplementaryCodePoint(point)) {
            return indexOf(Character.toString(point), from);
        }
        char[] chars = value;
        for (int i = from < 0 ? 0 : from; i < chars.length; i++) {
            if (chars[i] == point) {
                return i;
            }
        }
        return -1;
    }

    public int lastIndexOf(int point) { return lastIndexOf(point, value.length); }

    public int lastIndexOf(int point, int from) {
        if (Character.isSupplementaryCodePoint(point)) {
            return lastIndexOf(Character.toString(point), from);
        }
        for (int i = Math.min(from, value.length - 1); i >= 0; i--) {
            if (value[i] == point) {
                return i;
            }
        }
        return -1;
    }

    public int indexOf(int point, int from, int to) { return shifted(substring(from, to).indexOf(point), from); }
    public int indexOf(String part, int from, int to) { return shifted(substring(from, to).indexOf(part), from); }
    private static int shifted(int found, int start) { return found < 0 ? -1 : start + found; }
    public int indexOf(String part) { return indexOf(part, 0); }

    public int indexOf(String part, int from) {
        char[] chars = value;
        int start = from < 0 ? 0 : from;
        if (part.value.length == 0) {
            return Math.min(start, chars.length);
        }
        char first = part.value[0];
        for (int i = start, last = chars.length - part.value.length; i <= last; i++) {
            if (chars[i] == first && startsWith(part, i)) {
                return i;
            }
        }
        return -1;
    }

    public int lastIndexOf(String part) { return lastIndexOf(part, value.length); }

    public int lastIndexOf(String part, int from) {
        for (int i = Math.min(from, value.length - part.value.length); i >= 0; i--) {
            if (startsWith(part, i)) {
                return i;
            }
        }
        return -1;
    }

    public String substring(int begin) { return substring(begin, value.length); }

    public String substring(int begin, int end) {
        if (begin == 0 && end == value.length) {
            return this;
        }
        return new String(value, begin, end - begin);
    }

    public CharSequence subSequence(int begin, int end) { return substring(begin, end); }

    public String concat(String other) {
        if (other.isEmpty()) {
            return this;
        }
        char[] both = new char[value.length + other.value.length];
        copyTo(both, 0);
        other.copyTo(both, value.length);
        return new String(both, true);
    }

    public String repeat(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count is negative: " + count);
        }
        if (value.length == 0 || count == 0) {
            return "";
        }
        if (count > Integer.MAX_VALUE / value.length) {
            throw new OutOfMemoryError("Required length exceeds implementation limit");
        }
        char[] chars = new char[value.length * count];
        copyTo(chars, 0);
        for (int done = value.length; done < chars.length; done *= 2) {
            System.arraycopy(chars, 0, chars, done, Math.min(done, chars.length - done));
        }
        return new String(chars, true);
    }

    public String replace(char from, char to) {
        int first = indexOf(from);
        if (first < 0) {
            return this;
        }
        char[] chars = toCharArray();
        for (int i = first; i < chars.length; i++) {
            if (chars[i] == from) {
                chars[i] = to;
            }
        }
        return new String(chars, true);
    }

    public String replace(CharSequence target, CharSequence replacement) {
        String from = target.toString();
        String to = replacement.toString();
        int at = indexOf(from);
        if (at < 0) {
            return this;
        }
        StringBuilder result = new StringBuilder();
        int copied = 0;
        while (at >= 0) {
            result.append(value, copied, at - copied).append(to);
            copied = at + from.length();
            at = at == value.length ? -1 : indexOf(from, Math.max(copied, at + 1));
        }
        return result.append(value, copied, value.length - copied).toString();
    }

    public String toLowerCase() { return Unicode.lowerCase(this); }
    public String toUpperCase() { return Unicode.upperCase(this); }

    public String trim() {
        int begin = 0;
        int end = value.length;
        while (begin < end && value[begin] <= ' ') {
            begin++;
        }
        while (begin < end && value[end - 1] <= ' ') {
            end--;
        }
        return substring(begin, end);
    }

    public String strip() { return stripLeading().stripTrailing(); }
    public String stripLeading() { return substring(indentation()); }

    public String stripTrailing() {
        int end = value.length;
        while (end > 0 && Character.isWhitespace(value[end - 1])) {
            end--;
        }
        return substring(0, end);
    }

    public boolean isBlank() { return indentation() == value.length; }

    private int indentation() {
        int count = 0;
        while (count < value.length && Character.isWhitespace(value[count])) {
            count++;
        }
        return count;
    }

    public String toString() { return this; }

    public String intern() {
        String constant = Machine.findConstant(this);
        return constant != null ? constant : InternedStrings.intern(this);
    }

    public static String valueOf(Object value) { return value == null ? "null" : value.toString(); }
    public static String valueOf(char[] chars) { return new String(chars); }
    public static String valueOf(char[] chars, int offset, int count) { return new String(chars, offset, count); }
    public static String copyValueOf(char[] chars) { return new String(chars); }
    public static String copyValueOf(char[] chars, int offset, int count) { return new String(chars, offset, count); }
    public static String valueOf(boolean value) { return value ? "true" : "false"; }
    public static String valueOf(char value) { return new String(new char[] {value}, true); }
    public static String valueOf(int value) { return Integer.toString(value); }
    public static String valueOf(long value) { return Long.toString(value); }
    public static String valueOf(float value) { return Float.toString(value); }
    public static String valueOf(double value) { return Double.toString(value); }

    public String toLowerCase(Locale locale) {
        locale.pjsim$requireUsualCase();
        return toLowerCase();
    }

    public String toUpperCase(Locale locale) {
        locale.pjsim$requireUsualCase();
        return toUpperCase();
    }

    public static String format(String format, Object... arguments) { return FormatText.format(format, arguments); }
    public static String format(Locale locale, String format, Object... arguments) {
        Locale.pjsim$requireEnglish(locale);
        return format(format, arguments);
    }

    public String formatted(Object... arguments) { return format(this, arguments); }

    public static String join(CharSequence delimiter, CharSequence... parts) {
        return join(delimiter, Arrays.asList(parts));
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> parts) {
        StringJoiner joined = new StringJoiner(delimiter);
        for (CharSequence part : parts) {
            joined.add(part);
        }
        return joined.toString();
    }

    public boolean matches(String regex) { return Pattern.matches(regex, this); }

    public String replaceAll(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceAll(replacement);
    }

    public String replaceFirst(String regex, String replacement) {
        return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
    }

    public String[] split(String regex) { return split(regex, 0); }
    public String[] split(String regex, int limit) { return Splitter.split(this, regex, limit); }
    public Stream<String> lines() { return new BufferedReader(new StringReader(this)).lines(); }

    public String indent(int count) {
        StringBuilder result = new StringBuilder();
        lines().forEach(line
                        -> result
                               .append(count >= 0 ? " ".repeat(count) + line
                                                  : line.substring((int)Math.min(-(long)count, line.indentation())))
                               .append('\n'));
        return result.toString();
    }

    public String stripIndent() { return TextBlocks.stripIndent(this); }
    public String translateEscapes() { return TextBlocks.translateEscapes(this); }
    public <R> R transform(Function<? super String, ? extends R> function) { return function.apply(this); }
}
