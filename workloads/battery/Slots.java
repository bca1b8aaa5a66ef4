package battery;

/** Lets a node and a short array be used alike: each has a link, and the slot under test between two others. */
final class Slots {
    static final int LINK = 0, BEFORE = 1, SLOT = 2, AFTER = 3, LENGTH = 4;

    private Slots() {}

    static Object newHolder(boolean isArray) { return isArray ? new Object[LENGTH] : new Node(0); }

    static Object get(Object holder) { return holder instanceof Node node ? node.slot : ((Object[])holder)[SLOT]; }

    static void put(Object holder, Object value) {
        if (holder instanceof Node node) {
            node.slot = value;
        } else {
            ((Object[])holder)[SLOT] = value;
        }
    }

    static Object link(Object holder) { return holder instanceof Node node ? node.link : ((Object[])holder)[LINK]; }

    static void setLink(Object holder, Object next) {
        if (holder instanceof Node node) {
            node.link = next;
        } else {
            ((Object[])holder)[LINK] = next;
        }
    }

    static boolean neighboursAreNull(Object holder) {
        return holder instanceof Node node ? node.before == null && node.after == null
                                           : ((Object[])holder)[BEFORE] == null && ((Object[])holder)[AFTER] == null;
    }
}
