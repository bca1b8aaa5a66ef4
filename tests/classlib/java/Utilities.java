import java.util.*;
import java.util.regex.Pattern;

/** Seeded calls on ranges of arrays, sorted views, the properties of characters and the classes that name them. */
class Utilities extends Trial {
    /** Characters on which every JDK's version of Unicode agrees. */
    static final int[] POINTS =
        "aZ9_ $(-\t\0\r\n\u0085\u00a0éß\u01c5\u01c6αЖ\u05d0\u0663\u0301\u0903中\u2028\u2160\uff21\ufdd0\ud83d\ude00"
            .codePoints()
            .toArray();
    static final String[] CLASSES =
        ("IsGreek IsLatin script=Han sc=cyrillic InCyrillic InGreek InBasicLatin blk=Latin-1Supplement "
         + "IsAlphabetic IsIdeographic IsTitlecase IsLowercase IsWhite_Space IsHex_Digit IsPunctuation "
         + "IsAssigned IsControl "
         + "IsNoncharacter_Code_Point IsWord IsAlnum gc=Nd IsL LC LD L1 Lu M Sc Alpha Lower Upper Punct "
         + "Graph Print Blank Space XDigit "
         + "Cntrl javaMirrored javaTitleCase javaDigit javaUpperCase javaSpaceChar javaJavaIdentifierStart IsNothing")
            .split(" ");

    static byte[] bytes() { return text("aaé", 4).getBytes(); }

    static void arrays() {
        int i = below(2), j = below(4), k = below(2), l = below(4);
        byte[] a = bytes(), b = bytes();
        char[] c = text("aab", 4).toCharArray(), d = text("aab", 4).toCharArray();
        double[] e = {pick(0.0, -0.0), Double.NaN, 1}, f = {0.0, Double.NaN, pick(1, 2)};
        long[] g = {anyLong(), 1, 2}, h = {pick(g[0], -1L), 1};
        String[] s = {"a", pick(null, "b"), "C"}, t = {pick("a", "A"), "b", "c"};
        show(outcome(() -> Arrays.mismatch(a, i, j, b, k, l)), outcome(() -> Arrays.compare(a, i, j, b, k, l)),
             Arrays.compareUnsigned(a, b), outcome(() -> Arrays.equals(c, i, j, d, k, l)),
             outcome(() -> Arrays.compare(c, i, j, d, k, l)), outcome(() -> Arrays.compare(e, i, j, f, k, l)),
             Arrays.compareUnsigned(g, h), Arrays.compare(s, t), outcome(() -> Arrays.mismatch(s, i, j, t, k, l)),
             outcome(() -> Arrays.equals(s, t, String.CASE_INSENSITIVE_ORDER)),
             Arrays.compare(new boolean[i], pick(new boolean[] {true}, null)),
             Arrays.toString(Arrays.copyOfRange(s, i, i + j, Object[].class)));
        Arrays.parallelPrefix(g, Long::sum);
        Arrays.parallelSort(g);
        Arrays.parallelPrefix(t, i, 3, String::concat);
        show(Arrays.toString(g), Arrays.toString(t));
    }

    static void views() {
        List<Integer> list = text("abc", 8).chars().boxed().toList(), part = text("ab", 2).chars().boxed().toList();
        TreeMap<Integer, Integer> tree = new TreeMap<>();
        NavigableMap<Integer, Integer> map = Collections.unmodifiableNavigableMap(tree);
        NavigableSet<Integer> set = map.descendingKeySet();
        Queue<Integer> stack = Collections.asLifoQueue(new ArrayDeque<>(part));
        list.forEach(c -> tree.put(c, below(9)));
        stack.addAll(list);
        int key = 'a' + below(3);
        show(Collections.indexOfSubList(list, part), Collections.lastIndexOfSubList(list, part), stack.poll(), stack,
             map.floorEntry(key), map.higherKey(key), map.tailMap(key, false),
             outcome(() -> map.headMap(key).put(0, 0)), outcome(map::pollFirstEntry), set.ceiling(key),
             set.headSet(key), outcome(set::first), outcome(() -> set.tailSet(key, true).remove(key)),
             Collections.emptySortedSet(), Collections.emptyListIterator().hasPrevious());
    }

    static void characters(int c) {
        char[] chars = new char[3];
        int count = Character.toChars(c, chars, 1);
        show(c, Character.isTitleCase(c), Character.toTitleCase(c), Character.isMirrored(c), Character.isIdeographic(c),
             Character.isIdentifierIgnorable(c), Character.isUnicodeIdentifierStart(c),
             Character.isUnicodeIdentifierPart(c), Character.getDirectionality(c),
             Character.codePointBefore(chars, 1 + count), Character.codePointCount(chars, 0, 3),
             Character.offsetByCodePoints(chars, 1, count, 1, 1), (int)Character.reverseBytes((char)c));
    }

    static Object starts(String regex, String text) {
        return outcome(() -> {
            List<Integer> starts = new ArrayList<>();
            for (var matcher = Pattern.compile(regex).matcher(text); matcher.find();) {
                starts.add(matcher.start());
            }
            return starts;
        });
    }

    public static void main(String[] arguments) {
        start(arguments);
        Arrays.stream(POINTS).forEach(Utilities::characters);
        String all = new String(POINTS, 0, POINTS.length);
        for (String name : CLASSES) {
            String regex = pick("", "(?U)", "(?i)") + "\\p{" + name + "}";
            show(regex, starts(regex, all));
        }
        show(starts("(?U)\\w", all), starts("(?U)\\s", all), starts("(?U)\\d", all), starts("(?U)\\b.", all),
             starts("(?iU)É", all));
        for (int i = 0; i < rounds; i++) {
            arrays();
            views();
            StringBuilder text = new StringBuilder();
            for (int left = 6; left > 0; left--) {
                text.append(pick("e", "\u0301", "\r", "\n", "\u1100", "\u1161", "\u11a8", "\uac00", "\uac01", "\u0600",
                                 "\ud83c\uddeb\ud83c\uddf7", " \ud83d\ude00\u200d\ud83d\ude00"));
            }
            show(starts(pick("\\X", "\\X{2}"), text.toString()));
        }
    }
}
