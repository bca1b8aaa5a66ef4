import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.StringTokenizer;

/** String, its builders and Character. */
class Strings extends Trial {
    static final String ALPHABET = "aabbAB ,\n\u00e9\u00df\u20ac";

    /** Blocks of 128 characters that are the same in the Unicode of every JDK from 17 to 25. */
    static final Integer[] SETTLED_BLOCKS = {0,    0,    0,    1,    2,    8,     9,     0xb,
                                             0x12, 0x3e, 0x42, 0x43, 0x60, 0x1fe, 0x208, 0x3af};

    public static void main(String[] arguments) {
        start(arguments);
        String made = new String(new char[] {'h', 'i'});
        show(made == "hi", made.intern() == "hi", (made + 1).intern() == (made + 1).intern(),
             "\u039f\u0394\u039f\u03a3".toLowerCase(), "a\ud83d\ude00b".codePointCount(0, 4),
             new StringBuilder("a\ud83d\ude00b").reverse(), "lone \ud83d",
             String.CASE_INSENSITIVE_ORDER.compare("a", "B"), new StringJoiner(",", "[", "]").setEmptyValue("none"),
             messageOf17(() -> "abc".charAt(3)), messageOf17(() -> "abc".substring(2, 1)));
        StringBuilder builder = new StringBuilder();
        StringBuffer buffer = new StringBuffer("x");
        for (int i = 0; i < rounds; i++) {
            search(text(ALPHABET, 10), text(ALPHABET, 2), below(14) - 2, below(14) - 2);
            transform(text(ALPHABET, 10), text(ALPHABET, 2));
            edit(builder, buffer, text(ALPHABET, 4), below(14) - 1, below(14) - 1);
            character(againstJava17 ? pick(below(0x80), below(0x600), below(0x3100), below(0x20000))
                                    : pick(SETTLED_BLOCKS) << 7 | below(0x80));
            decode();
            show(text("  \n\rab", 12).stripIndent(), outcome(text("\\\\ns0437\nq", 6)::translateEscapes));
        }
    }

    static void search(String s, String t, int i, int j) {
        show(s, t, s.hashCode(), s.compareTo(t), s.compareToIgnoreCase(t), s.equalsIgnoreCase(s.toUpperCase()),
             s.indexOf(t, i), s.lastIndexOf(t, i), s.indexOf('a', i), s.lastIndexOf('b', i), s.startsWith(t, i),
             s.endsWith(t), s.contains(t), s.regionMatches(true, i, t, 0, j), outcome(() -> s.substring(i, j)),
             outcome(() -> s.charAt(i)));
    }

    static void transform(String s, String t) {
        show(s.toUpperCase(), s.toLowerCase(), s.trim(), s.strip(), s.isBlank(), s.replace(t, "-"), s.replace('a', 'z'),
             t.repeat(below(4)), s.concat(t), Arrays.toString(s.split(t, below(4) - 1)), String.join(t, s, s),
             s.chars().sum(), s.lines().count(), s.indent(below(5) - 2), Arrays.toString(s.getBytes()),
             Arrays.toString(s.getBytes(StandardCharsets.ISO_8859_1)));
        StringTokenizer tokens = new StringTokenizer(s, " ,", random.nextBoolean());
        show(tokens.countTokens(), outcome(tokens::nextToken), outcome(tokens::nextToken), tokens.hasMoreTokens());
    }

    static void edit(StringBuilder builder, StringBuffer buffer, String s, int i, int j) {
        Case change = pick(()
                               -> builder.append(s).append(i).append(true),
                           ()
                               -> builder.insert(i, s),
                           ()
                               -> builder.delete(i, j),
                           ()
                               -> builder.replace(i, j, s),
                           ()
                               -> builder.deleteCharAt(i),
                           builder::reverse,
                           ()
                               -> builder.append(builder),
                           ()
                               -> builder.append(anyLong()),
                           ()
                               -> effect(() -> builder.setLength(Math.min(i, builder.length()))),
                           () -> buffer.append(s).insert(0, 'c').reverse(), () -> buffer.delete(i, 99));
        show(outcome(change), builder.length(), builder.indexOf(s));
    }

    static void character(int c) {
        show(c, Character.getType(c), Character.isLetter(c), Character.isDigit(c), Character.isAlphabetic(c),
             Character.isUpperCase(c), Character.isLowerCase(c), Character.isWhitespace(c), Character.isSpaceChar(c),
             Character.isJavaIdentifierPart(c), Character.toUpperCase(c), Character.toLowerCase(c),
             Character.digit(c, 36), Character.getNumericValue(c));
    }

    static void decode() {
        byte[] bytes = new byte[below(6)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte)(int)pick(0x41, 0x80, 0x98, 0xa9, 0xc0, 0xc3, 0xe0, 0xe2, 0xed, 0xf0, 0xf4);
        }
        show(Arrays.toString(bytes), Arrays.toString(new String(bytes).chars().toArray()));
    }
}
