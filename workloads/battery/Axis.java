package battery;

/** The ways in which cases differ, in the words of docs/verify.md. Numbers stand for the words, to keep cases cheap. */
final class Axis {
    static final String[] PHASES = {"idle", "marking", "sweeping"};
    static final int IDLE = 0, MARKING = 1, SWEEPING = 2;

    static final String[] TASKS = {"plain", "realtime", "critical"};
    static final int PLAIN = 0, REALTIME = 1, CRITICAL = 2;

    static final String[] CARS = {"own", "shared"};
    static final int OWN = 0, SHARED = 1;

    static final String[] KINDS = {"field", "static", "element", "arraycopy", "clone", "array-clone"};
    static final int FIELD = 0, STATIC = 1, ELEMENT = 2, ARRAYCOPY = 3, CLONE = 4, ARRAY_CLONE = 5;

    /** Holders and values are both described by these. Those in the heap come first, and those in scopes last. */
    static final String[] OBJECTS = {"old",         "new",    "white",       "grey",     "black",         "stale-grey",
                                     "stale-black", "null",   "constant",    "immortal", "immortal-root", "scope-root",
                                     "scope",       "parent", "grandparent", "child",    "sibling",       "uncle"};
    static final int OLD = 0, NEW = 1, WHITE = 2, GREY = 3, BLACK = 4, STALE_GREY = 5, STALE_BLACK = 6, NULL = 7,
                     CONSTANT = 8, IMMORTAL = 9, IMMORTAL_ROOT = 10, SCOPE_ROOT = 11, SCOPE = 12, PARENT = 13,
                     GRANDPARENT = 14, CHILD = 15, SIBLING = 16, UNCLE = 17;

    private Axis() {}

    static boolean inHeap(int object) { return object < NULL; }
    static boolean inScope(int object) { return object >= SCOPE_ROOT; }
    static boolean isGrey(int object) { return object == GREY || object == STALE_GREY; }
    static boolean isBlack(int object) { return object == BLACK || object == STALE_BLACK; }

    /** The numbers of the words in a list such as "field,static". */
    static int[] parse(String list, String[] words) {
        int count = 1;
        for (int comma = list.indexOf(','); comma >= 0; comma = list.indexOf(',', comma + 1)) {
            count++;
        }
        int[] numbers = new int[count];
        for (int i = 0, start = 0; i < count; i++) {
            int end = i + 1 < count ? list.indexOf(',', start) : list.length();
            numbers[i] = numberOf(list.substring(start, end), words);
            start = end + 1;
        }
        return numbers;
    }

    private static int numberOf(String word, String[] words) {
        for (int number = 0; number < words.length; number++) {
            if (words[number].equals(word)) {
                return number;
            }
        }
        throw new IllegalArgumentException("'" + word + "' is not one of " + String.join(", ", words));
    }
}
