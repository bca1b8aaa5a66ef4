package java.lang;

/** Prints and parses integers with int arithmetic, because lmul and ldiv trap. */
final class IntegerText {
    private IntegerText() {}

    /** The characters that a number takes in decimal. */
    static int length(int number) {
        int negated = number < 0 ? number : -number;
        int digits = 1;
        for (int bound = -10; digits < 10 && negated <= bound; bound = (bound << 3) + (bound << 1)) {
            digits++;
        }
        return number < 0 ? digits + 1 : digits;
    }

    /** Writes a number in decimal so that it ends just before {@code end}. */
    static void write(int number, char[] target, int end) {
        int at = end;
        int negated = number < 0 ? number : -number;
        while (negated <= -10) {
            int rest = negated / 10;
            target[--at] = (char)('0' + (rest << 3) + (rest << 1) - negated);
            negated = rest;
        }
        target[--at] = (char)('0' - negated);
        if (number < 0) {
            target[at - 1] = '-';
        }
    }

    /** An unsigned number in a radix, which is ten if it is out of range. */
    static String unsigned(long number, int anyRadix, boolean minus) {
        int radix = anyRadix < Character.MIN_RADIX || anyRadix > Character.MAX_RADIX ? 10 : anyRadix;
        char[] chars = new char[radix < 8 ? 65 : 23];
        int at = chars.length;
        // Long division by hand, on pieces small enough to take a remainder in front.
        int high = (int)(number >>> 48);
        int middle = (int)(number >>> 24) & 0xffffff;
        int low = (int)number & 0xffffff;
        do {
            if (high != 0) {
                middle |= high % radix << 24;
                high /= radix;
            }
            if (middle != 0) {
                low |= middle % radix << 24;
                middle /= radix;
            }
            chars[--at] = Character.forDigit(low % radix, radix);
            low /= radix;
        } while ((high | middle | low) != 0);
        if (minus) {
            chars[--at] = '-';
        }
        return new String(chars, at, chars.length - at);
    }

    /** Parses a number whose magnitude, read as unsigned, is within the limit for its sign. */
    static long parse(String text, int radix, long positiveLimit, long negativeLimit) {
        if (text == null) {
            throw new NumberFormatException("Cannot parse null string");
        }
        if (radix < Character.MIN_RADIX) {
            throw new NumberFormatException("radix " + radix + " less than Character.MIN_RADIX");
        }
        if (radix > Character.MAX_RADIX) {
            throw new NumberFormatException("radix " + radix + " greater than Character.MAX_RADIX");
        }
        int length = text.length();
        char sign = length > 1 ? text.charAt(0) : 0;
        int high = 0;
        int middle = 0;
        int low = 0;
        for (int i = sign == '-' || sign == '+' ? 1 : 0; i < length; i++) {
            int digit = Character.digit(text.charAt(i), radix);
            low = low * radix + digit;
            if ((high | middle | low >> 24) != 0) {
                middle = middle * radix + (low >> 24);
                high = high * radix + (middle >> 24);
                low &= 0xffffff;
                middle &= 0xffffff;
            }
            if (digit < 0 || high > 0xffff) {
                throw malformed(text, radix);
            }
        }
        long magnitude = (long)high << 48 | (long)middle << 24 | low;
        if (length == 0 || sign == '-' && negativeLimit == 0 ||
            Long.compareUnsigned(magnitude, sign == '-' ? negativeLimit : positiveLimit) > 0) {
            throw malformed(text, radix);
        }
        return sign == '-' ? -magnitude : magnitude;
    }

    /** Parses a number that 0x, # or 0 may put in another radix. */
    static long decode(String text, long limit) {
        String sign = text.startsWith("-") || text.startsWith("+") ? text.substring(0, 1) : "";
        String rest = text.substring(sign.length());
        int prefix = rest.startsWith("0x") || rest.startsWith("0X") ? 2 : rest.startsWith("#") ? 1 : 0;
        int radix = prefix > 0 ? 16 : rest.startsWith("0") ? 8 : 10;
        if (rest.startsWith("-", prefix) || rest.startsWith("+", prefix)) {
            throw new NumberFormatException("Sign character in wrong position");
        }
        return parse(sign + rest.substring(prefix), radix, limit, limit + 1);
    }

    /** Parses a byte or a short. */
    static int parseNarrow(String text, int radix, int limit) {
        int number = Integer.parseInt(text, radix);
        if (number > limit || number < -limit - 1) {
            throw new NumberFormatException("Value out of range. Value:\"" + text + "\" Radix:" + radix);
        }
        return number;
    }

    private static NumberFormatException malformed(String text, int radix) {
        return new NumberFormatException("For input string: \"" + text + '"' +
                                         (radix == 10 ? "" : " under radix " + radix));
    }
}
