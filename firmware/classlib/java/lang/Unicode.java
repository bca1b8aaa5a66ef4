package java.lang;

import java.util.function.IntPredicate;

/** Looks characters up in the tables of UnicodeData. */
final class Unicode {
    /** The parts of an entry of the properties table, in the order that the generator packs them. */
    static final int CATEGORY = 0x1f;
    static final int LOWER_CASE = 0x20;
    static final int UPPER_CASE = 0x40;
    static final int ALPHABETIC = 0x80;
    static final int IDENTIFIER_START = 0x100;
    static final int IDENTIFIER_PART = 0x200;
    static final int IDEOGRAPHIC = 0x400;
    static final int MIRRORED = 0x800;
    static final int UNICODE_IDENTIFIER_START = 0x1000;
    static final int UNICODE_IDENTIFIER_PART = 0x2000;

    private static final char CAPITAL_SIGMA = 0x3a3;
    private static final char FINAL_SIGMA = 0x3c2;
    private static final char CAPITAL_I_WITH_DOT = 0x130;
    private Unicode() {}

    /** A table is a step function: three chars a step, for the halves of its first code point and its value. */
    private static int lookUp(String table, int point) {
        int low = 0;
        int high = table.length() / 3 - 1;
        while (low < high) {
            int middle = low + high + 1 >> 1;
            int at = middle + middle + middle;
            if ((table.charAt(at) << 16 | table.charAt(at + 1)) <= point) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return table.charAt(low * 3 + 2);
    }

    static int properties(int point) {
        return Character.isValidCodePoint(point) ? lookUp(UnicodeData.PROPERTIES, point) : 0;
    }

    static int decimalDigit(int point) {
        int zero = lookUp(UnicodeData.DIGIT_ZEROS, point);
        return zero == 0 ? -1 : (char)(point - zero);
    }

    static int numericValue(int point) {
        return (lookUp(UnicodeData.NUMERIC_HIGH, point) << 16 | lookUp(UnicodeData.NUMERIC_LOW, point));
    }

    static int lowerCase(int point) { return moveInPlane(point, lookUp(UnicodeData.TO_LOWER, point)); }
    static int upperCase(int point) { return moveInPlane(point, lookUp(UnicodeData.TO_UPPER, point)); }
    static int titleCase(int point) { return moveInPlane(upperCase(point), lookUp(UnicodeData.UPPER_TO_TITLE, point)); }
    static byte direction(int point) { return (byte)lookUp(UnicodeData.DIRECTIONS, point); }

    /** In a grapheme cluster: Control, Prepend, Extend, Spacing mark or joiner, X for a pictograph, or Other. */
    static char clusterRole(int point) { return (char)lookUp(UnicodeData.CLUSTER_ROLES, point); }

    /** The characters of a block or script, by its name in capitals with nothing between the words; or null. */
    static IntPredicate group(String name, boolean isBlock) {
        int place = (isBlock ? UnicodeData.BLOCK_NAMES : UnicodeData.SCRIPT_NAMES).indexOf(" " + name + " ") + 1;
        return place == 0 ? null : point -> lookUp(isBlock ? UnicodeData.BLOCKS : UnicodeData.SCRIPTS, point) == place;
    }

    private static int moveInPlane(int point, int distance) { return point & ~0xffff | (char)(point + distance); }

    static String lowerCase(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            int point = text.charAt(i);
            if (point < 0x80) {
                result.append((char)Character.toLowerCase(point));
            } else if (point == CAPITAL_I_WITH_DOT) {
                result.append("i\u0307");
            } else if (point == CAPITAL_SIGMA && isCased(text, i - 1) && !isCased(text, i + 1)) {
                result.append(FINAL_SIGMA);
            } else {
                point = text.codePointAt(i);
                result.appendCodePoint(lowerCase(point));
                i += Character.charCount(point) - 1;
            }
        }
        return result.toString();
    }

    private static boolean isCased(String text, int index) {
        if (index < 0 || index >= text.length()) {
            return false;
        }
        char c = text.charAt(index);
        return Character.toLowerCase(c) != Character.toUpperCase(c);
    }

    static String upperCase(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            int point = text.charAt(i);
            if (point < 0x80) {
                result.append((char)Character.toUpperCase(point));
                continue;
            }
            point = text.codePointAt(i);
            i += Character.charCount(point) - 1;
            int expanding = UnicodeData.EXPANDING.indexOf(point);
            if (expanding < 0) {
                result.appendCodePoint(upperCase(point));
            } else {
                result.append(UnicodeData.EXPANSIONS.substring(expanding * 3, expanding * 3 + 3).trim());
            }
        }
        return result.toString();
    }
}
