import java.util.Locale;
import java.util.function.IntUnaryOperator;

/** Runs on the host at build time, and prints the tables behind java.lang.Unicode from the host's character data. */
final class UnicodeTables {
    public static void main(String[] arguments) {
        System.out.println("package java.lang;\n\nfinal class UnicodeData {");
        printSteps("PROPERTIES", UnicodeTables::properties);
        printSteps("DIGIT_ZEROS", c -> Character.isDigit(c) ? c - Character.digit(c, 10) : 0);
        printSteps("NUMERIC_HIGH", c -> Character.getNumericValue(c) >> 16);
        printSteps("NUMERIC_LOW", Character::getNumericValue);
        printSteps("TO_LOWER", c -> Character.toLowerCase(c) - c);
        printSteps("TO_UPPER", c -> Character.toUpperCase(c) - c);
        printExpansions();
        System.out.println("}");
    }

    private static int properties(int c) {
        boolean[] flags = {Character.isLowerCase(c), Character.isUpperCase(c), Character.isAlphabetic(c),
                           Character.isJavaIdentifierStart(c), Character.isJavaIdentifierPart(c)};
        int packed = Character.getType(c);
        for (int i = 0; i < flags.length; i++) {
            packed |= flags[i] ? 0x20 << i : 0;
        }
        return packed;
    }

    private static void printSteps(String name, IntUnaryOperator function) {
        StringBuilder table = new StringBuilder();
        int previous = -1;
        for (int c = 0; c <= Character.MAX_CODE_POINT + 1; c++) {
            char value = (char)function.applyAsInt(c);
            if (value != previous) {
                table.append((char)(c >> 16)).append((char)c).append(value);
            }
            previous = value;
        }
        printConstant(name, table);
    }

    /** The characters whose upper case is two or three characters, and those, padded to three. */
    private static void printExpansions() {
        StringBuilder expanding = new StringBuilder();
        StringBuilder expansions = new StringBuilder();
        for (char c = 0; c < Character.MAX_VALUE; c++) {
            String upper = String.valueOf(c).toUpperCase(Locale.ROOT);
            if (upper.length() > 1) {
                expanding.append(c);
                expansions.append(String.format("%-3s", upper));
            }
        }
        printConstant("EXPANDING", expanding);
        printConstant("EXPANSIONS", expansions);
    }

    private static void printConstant(String name, CharSequence text) {
        StringBuilder line = new StringBuilder("    static final String " + name + " = \"");
        // A Unicode escape of a quote or a line break would end the literal.
        text.chars().forEach(c -> line.append(c < 0x100 ? '\\' + digits(c, 8, 3) : "\\" + 'u' + digits(c, 16, 4)));
        System.out.println(line + "\";");
    }

    private static String digits(int value, int radix, int width) {
        String text = Integer.toString(value, radix);
        return "0".repeat(width - text.length()) + text;
    }
}
