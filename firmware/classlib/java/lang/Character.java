package java.lang;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.IntPredicate;

/** A boxed char, and the properties of characters. ASCII is decided here, and the rest by the Unicode tables. */
public final class Character implements Serializable, Comparable<Character> {
    public static final char MIN_VALUE = 0;
    public static final char MAX_VALUE = 0xffff;
    public static final int MIN_RADIX = 2;
    public static final int MAX_RADIX = 36;
    public static final int SIZE = 16;
    public static final int BYTES = 2;
    public static final char MIN_HIGH_SURROGATE = 0xd800;
    public static final char MIN_LOW_SURROGATE = 0xdc00;
    public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
    public static final int MAX_CODE_POINT = 0x10ffff;
    public static final byte UNASSIGNED = 0;
    public static final byte UPPERCASE_LETTER = 1;
    public static final byte TITLECASE_LETTER = 3;
    public static final byte OTHER_LETTER = 5;
    public static final byte DECIMAL_DIGIT_NUMBER = 9;
    public static final byte SPACE_SEPARATOR = 12;
    public static final byte PARAGRAPH_SEPARATOR = 14;
    public static final byte FORMAT = 16;
    public static Class<Character> TYPE;

    private final char value;
    public Character(char value) { this.value = value; }
    public String toString() { return toString(value); }
    public int hashCode() { return value; }
    public boolean equals(Object other) { return other instanceof Character && ((Character)other).value == value; }
    public int compareTo(Character other) { return compare(value, other.value); }

    /** The boxes that the language requires to be shared. Only boxing runs this initialiser. */
    private static final class Shared {
        static final Character[] BOXES = new Character[128];

        static {
            for (int i = 0; i < BOXES.length; i++) {
                BOXES[i] = new Character((char)i);
            }
        }
    }

    public static Character valueOf(char value) { return value < 128 ? Shared.BOXES[value] : new Character(value); }

    public static boolean isLetter(char c) { return isLetter((int)c); }
    public static boolean isDigit(char c) { return isDigit((int)c); }
    public static boolean isLetterOrDigit(char c) { return isLetterOrDigit((int)c); }
    public static boolean isLowerCase(char c) { return isLowerCase((int)c); }
    public static boolean isUpperCase(char c) { return isUpperCase((int)c); }
    public static boolean isWhitespace(char c) { return isWhitespace((int)c); }
    public static boolean isSpaceChar(char c) { return isSpaceChar((int)c); }
    public static boolean isISOControl(char c) { return isISOControl((int)c); }
    public static boolean isDefined(char c) { return isDefined((int)c); }
    public static boolean isJavaIdentifierStart(char c) { return isJavaIdentifierStart((int)c); }
    public static boolean isJavaIdentifierPart(char c) { return isJavaIdentifierPart((int)c); }

    public char charValue() { return value; }
    public static String toString(char c) { return String.valueOf(c); }
    public static String toString(int point) { return new String(toChars(point), true); }
    public static int hashCode(char c) { return c; }
    public static int compare(char a, char b) { return a - b; }
    public static int getType(char c) { return getType((int)c); }
    public static int getType(int point) { return Unicode.properties(point) & Unicode.CATEGORY; }
    private static boolean has(int point, int property) { return (Unicode.properties(point) & property) != 0; }

    private static boolean isOfTypes(int point, int first, int last) {
        int type = getType(point);
        return type >= first && type <= last;
    }

    public static boolean isDefined(int point) { return getType(point) != UNASSIGNED; }

    public static boolean isLowerCase(int point) {
        return point < 0x80 ? point >= 'a' && point <= 'z' : has(point, Unicode.LOWER_CASE);
    }

    public static boolean isUpperCase(int point) {
        return point < 0x80 ? point >= 'A' && point <= 'Z' : has(point, Unicode.UPPER_CASE);
    }

    public static boolean isLetter(int point) {
        return point < 0x80 ? (point | 0x20) >= 'a' && (point | 0x20) <= 'z'
                            : isOfTypes(point, UPPERCASE_LETTER, OTHER_LETTER);
    }

    public static boolean isAlphabetic(int point) {
        return point < 0x80 ? isLetter(point) : has(point, Unicode.ALPHABETIC);
    }

    public static boolean isDigit(int point) {
        return point < 0x80 ? point >= '0' && point <= '9' : Unicode.decimalDigit(point) >= 0;
    }

    public static boolean isLetterOrDigit(int point) { return isLetter(point) || isDigit(point); }
    public static boolean isSpaceChar(int point) { return isOfTypes(point, SPACE_SEPARATOR, PARAGRAPH_SEPARATOR); }

    public static boolean isISOControl(int point) {
        return point >= 0 && point < 0x20 || point >= 0x7f && point < 0xa0;
    }

    public static boolean isJavaIdentifierStart(int point) { return has(point, Unicode.IDENTIFIER_START); }
    public static boolean isJavaIdentifierPart(int point) { return has(point, Unicode.IDENTIFIER_PART); }

    public static boolean isWhitespace(int point) {
        if (point < 0x1680) {
            return point <= ' ' && (point >= 0x1c || point >= '\t' && point <= '\r');
        }
        return point >= 0x2000 && point <= 0x200a && point != 0x2007 || point == 0x1680 || point == 0x2028 ||
            point == 0x2029 || point == 0x205f || point == 0x3000;
    }

    public static char toLowerCase(char c) { return (char)toLowerCase((int)c); }
    public static char toUpperCase(char c) { return (char)toUpperCase((int)c); }

    public static int toLowerCase(int point) {
        return point >= 0x80 ? Unicode.lowerCase(point) : point >= 'A' && point <= 'Z' ? point | 0x20 : point;
    }

    public static int toUpperCase(int point) {
        return point >= 0x80 ? Unicode.upperCase(point) : point >= 'a' && point <= 'z' ? point - 0x20 : point;
    }

    public static int digit(char c, int radix) { return digit((int)c, radix); }

    public static int digit(int point, int radix) {
        int digit;
        if (point <= '9') {
            digit = point - '0';
        } else {
            // The full-width Latin letters are digits too.
            int letter = (point >= 0xff21 && point <= 0xff5a ? point - 0xff21 + 'A' : point) | 0x20;
            digit = letter >= 'a' && letter <= 'z' ? letter - 'a' + 10 : Unicode.decimalDigit(point);
        }
        return digit >= 0 && digit < radix && radix >= MIN_RADIX && radix <= MAX_RADIX ? digit : -1;
    }

    public static int getNumericValue(char c) { return getNumericValue((int)c); }

    public static int getNumericValue(int point) {
        return point < 0x80 ? digit(point, MAX_RADIX) : Unicode.numericValue(point);
    }

    public static char forDigit(int digit, int radix) {
        if (digit < 0 || digit >= radix || radix < MIN_RADIX || radix > MAX_RADIX) {
            return 0;
        }
        return (char)(digit < 10 ? '0' + digit : 'a' - 10 + digit);
    }

    public static boolean isHighSurrogate(char c) { return (c & 0xfc00) == MIN_HIGH_SURROGATE; }
    public static boolean isLowSurrogate(char c) { return (c & 0xfc00) == MIN_LOW_SURROGATE; }
    public static boolean isSurrogate(char c) { return (c & 0xf800) == MIN_HIGH_SURROGATE; }
    public static boolean isSurrogatePair(char high, char low) { return isHighSurrogate(high) && isLowSurrogate(low); }
    public static boolean isValidCodePoint(int point) { return point >= 0 && point <= MAX_CODE_POINT; }
    public static boolean isBmpCodePoint(int point) { return (char)point == point; }

    public static boolean isSupplementaryCodePoint(int point) {
        return point >= MIN_SUPPLEMENTARY_CODE_POINT && point <= MAX_CODE_POINT;
    }

    public static int charCount(int point) { return point >= MIN_SUPPLEMENTARY_CODE_POINT ? 2 : 1; }

    public static int toCodePoint(char high, char low) {
        return MIN_SUPPLEMENTARY_CODE_POINT + ((high & 0x3ff) << 10 | low & 0x3ff);
    }

    public static char highSurrogate(int point) {
        return (char)(MIN_HIGH_SURROGATE + (point - MIN_SUPPLEMENTARY_CODE_POINT >> 10));
    }

    public static char lowSurrogate(int point) { return (char)(MIN_LOW_SURROGATE + (point & 0x3ff)); }

    public static char[] toChars(int point) {
        if (!isValidCodePoint(point)) {
            throw new IllegalArgumentException("Not a valid Unicode code point: 0x" + Integer.toHexString(point));
        }
        return isBmpCodePoint(point) ? new char[] {(char)point}
                                     : new char[] {highSurrogate(point), lowSurrogate(point)};
    }

    public static int codePointAt(char[] chars, int index) { return codePointAt(chars, index, chars.length); }

    public static int codePointAt(char[] chars, int index, int limit) {
        if (index >= limit || limit > chars.length) {
            throw new IndexOutOfBoundsException();
        }
        boolean isPair = isHighSurrogate(chars[index]) && index + 1 < limit && isLowSurrogate(chars[index + 1]);
        return isPair ? toCodePoint(chars[index], chars[index + 1]) : chars[index];
    }

    public static int codePointAt(CharSequence text, int index) {
        char c = text.charAt(index);
        boolean paired = isHighSurrogate(c) && index + 1 < text.length() && isLowSurrogate(text.charAt(index + 1));
        return paired ? toCodePoint(c, text.charAt(index + 1)) : c;
    }

    public static int codePointBefore(CharSequence text, int index) {
        char c = text.charAt(index - 1);
        return index > 1 && isSurrogatePair(text.charAt(index - 2), c) ? toCodePoint(text.charAt(index - 2), c) : c;
    }

    public static int codePointCount(CharSequence text, int begin, int end) {
        Objects.checkFromToIndex(begin, end, text.length());
        int count = 0;
        for (int i = begin; i < end; i += charCount(codePointAt(text, i))) {
            count++;
        }
        return count;
    }

    public static int offsetByCodePoints(CharSequence text, int index, int offset) {
        int at = Objects.checkIndex(index, text.length() + 1);
        for (int i = 0; i < offset; i++) {
            at += charCount(codePointAt(text, at));
        }
        for (int i = 0; i > offset; i--) {
            at -= charCount(codePointBefore(text, at));
        }
        return at;
    }

    public static boolean isTitleCase(char c) { return isTitleCase((int)c); }
    public static boolean isMirrored(char c) { return isMirrored((int)c); }
    public static boolean isIdentifierIgnorable(char c) { return isIdentifierIgnorable((int)c); }
    public static boolean isUnicodeIdentifierStart(char c) { return isUnicodeIdentifierStart((int)c); }
    public static boolean isUnicodeIdentifierPart(char c) { return isUnicodeIdentifierPart((int)c); }
    public static boolean isTitleCase(int point) { return getType(point) == TITLECASE_LETTER; }
    public static boolean isMirrored(int point) { return has(point, Unicode.MIRRORED); }
    public static boolean isIdeographic(int point) { return has(point, Unicode.IDEOGRAPHIC); }
    public static boolean isUnicodeIdentifierStart(int point) { return has(point, Unicode.UNICODE_IDENTIFIER_START); }
    public static boolean isUnicodeIdentifierPart(int point) { return has(point, Unicode.UNICODE_IDENTIFIER_PART); }

    public static boolean isIdentifierIgnorable(int point) {
        return isISOControl(point) && !isWhitespace(point) || getType(point) == FORMAT;
    }

    public static char toTitleCase(char c) { return (char)toTitleCase((int)c); }
    public static int toTitleCase(int point) { return Unicode.titleCase(point); }
    public static byte getDirectionality(char c) { return getDirectionality((int)c); }
    public static byte getDirectionality(int point) { return isValidCodePoint(point) ? Unicode.direction(point) : -1; }
    public static char reverseBytes(char c) { return (char)(c << 8 | c >> 8); }
    public static boolean isJavaLetter(char c) { return isJavaIdentifierStart(c); }
    public static boolean isJavaLetterOrDigit(char c) { return isJavaIdentifierPart(c); }
    public static boolean isSpace(char c) { return " \t\n\f\r".indexOf(c) >= 0; }

    public static int toChars(int point, char[] chars, int index) {
        char[] units = toChars(point);
        System.arraycopy(units, 0, chars, index, units.length);
        return units.length;
    }

    public static int codePointBefore(char[] chars, int index) { return codePointBefore(chars, index, 0); }

    public static int codePointBefore(char[] chars, int index, int start) {
        Objects.checkIndex(start, index);
        char c = chars[index - 1];
        return index - 1 > start && isSurrogatePair(chars[index - 2], c) ? toCodePoint(chars[index - 2], c) : c;
    }

    public static int codePointCount(char[] chars, int offset, int count) {
        return codePointCount(new String(chars, offset, count), 0, count);
    }

    public static int offsetByCodePoints(char[] chars, int start, int count, int index, int offset) {
        return start + offsetByCodePoints(new String(chars, start, count), index - start, offset);
    }

    /** These two are public only for pjsim.regex. */
    public static IntPredicate pjsim$group(String name, boolean isBlock) { return Unicode.group(name, isBlock); }

    public static char pjsim$clusterRole(int point) { return Unicode.clusterRole(point); }
}
