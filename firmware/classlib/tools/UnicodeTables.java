import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints java/lang/UnicodeData.java from the host's character data. The build does not run it, since every JDK has
 * another version of Unicode, and the tables' size would change a program's cycles.
 */
final class UnicodeTables {
    private static final int LINE_LENGTH = 102;
    private static final Matcher CLUSTER = Pattern.compile("\\X").matcher("");

    public static void main(String[] arguments) {
        System.out.println("package java.lang;\n\n// clang-format off");
        System.out.println("/** Printed by tools/UnicodeTables.java under JDK " + Runtime.version().feature() + ". */");
        System.out.println("final class UnicodeData {");
        printSteps("PROPERTIES", UnicodeTables::properties);
        printSteps("DIGIT_ZEROS", c -> Character.isDigit(c) ? c - Character.digit(c, 10) : 0);
        printSteps("NUMERIC_HIGH", c -> Character.getNumericValue(c) >> 16);
        printSteps("NUMERIC_LOW", Character::getNumericValue);
        printSteps("TO_LOWER", c -> Character.toLowerCase(c) - c);
        printSteps("TO_UPPER", c -> Character.toUpperCase(c) - c);
        printSteps("UPPER_TO_TITLE", c -> Character.toTitleCase(c) - Character.toUpperCase(c));
        printSteps("DIRECTIONS", Character::getDirectionality);
        printSteps("CLUSTER_ROLES", UnicodeTables::clusterRole);
        printGroups("SCRIPT", Character.UnicodeScript::of);
        printGroups("BLOCK", Character.UnicodeBlock::of);
        printExpansions();
        System.out.println("}");
    }

    private static int properties(int c) {
        boolean[] flags = {Character.isLowerCase(c),
                           Character.isUpperCase(c),
                           Character.isAlphabetic(c),
                           Character.isJavaIdentifierStart(c),
                           Character.isJavaIdentifierPart(c),
                           Character.isIdeographic(c),
                           Character.isMirrored(c),
                           Character.isUnicodeIdentifierStart(c),
                           Character.isUnicodeIdentifierPart(c)};
        int packed = Character.getType(c);
        for (int i = 0; i < flags.length; i++) {
            packed |= flags[i] ? 0x20 << i : 0;
        }
        return packed;
    }

    private static boolean isOneCluster(String text) { return CLUSTER.reset(text).matches(); }

    /** The letters are those of Unicode.clusterRole. Java has no method for this, so it is found by trial. */
    private static int clusterRole(int c) {
        if (!Character.isValidCodePoint(c)) {
            return 'O';
        }
        String it = Character.toString(c), face = Character.toString(0x1f600), joiner = "\u200d";
        if (isOneCluster("a" + it)) {
            return isOneCluster(face + it + joiner + face) ? 'E' : 'S';
        }
        return !isOneCluster(it + "\u0301") ? 'C'
        : isOneCluster(it + "a")            ? 'P'
        : isOneCluster(face + joiner + it)  ? 'X'
                                            : 'O';
    }

    /** Each character's group is given by the place of its name, which is followed by a space. */
    private static void printGroups(String kind, IntFunction<Object> groupOf) {
        Map<Object, Integer> places = new HashMap<>();
        StringBuilder names = new StringBuilder(" ");
        printSteps(kind + "S", c -> {
            Object group = Character.isValidCodePoint(c) ? groupOf.apply(c) : null;
            if (group != null && places.putIfAbsent(group, names.length()) == null) {
                names.append(group.toString().replace("_", "")).append(' ');
            }
            return places.getOrDefault(group, 0);
        });
        printConstant(kind + "_NAMES", names);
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
        System.out.println("    static final String " + name + " =");
        StringBuilder line = new StringBuilder();
        for (char c : text.toString().toCharArray()) {
            if (line.length() > LINE_LENGTH) {
                System.out.println("        \"" + line + "\" +");
                line.setLength(0);
            }
            // A Unicode escape of a quote or a line break would end the literal.
            line.append(c >= 'A' && c <= 'Z' ? String.valueOf(c)
                        : c < 0x100          ? '\\' + Integer.toOctalString(c)
                                             : "\\" + String.format("u%04x", (int)c));
        }
        System.out.println("        \"" + line + "\";");
    }
}
