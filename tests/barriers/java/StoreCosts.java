import pjsim.Collector;

/**
 * A benchmark: prints the cycles of one turn of a loop round each kind of reference store, with warm caches. What a
 * barrier adds is the difference from the same line under --barrier none.
 */
public class StoreCosts {
    static final int TURNS = 100;
    static final int NANOS_PER_CYCLE = 10;

    static final class Node implements Cloneable {
        Node next;
        Object content, second, third;
        int number;

        Node copy() {
            try {
                return (Node)clone();
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }

    enum Kind { FIELD, STATIC, ELEMENT, GREYING, CLONE, SHORT_COPY, LONG_COPY }

    static Object root;

    static long time(Kind kind, Node holder, Object[] array, Object value) {
        Node node = kind == Kind.GREYING ? (Node)value : null;
        Object[] source = kind == Kind.SHORT_COPY || kind == Kind.LONG_COPY ? (Object[])value : null;
        int count = kind == Kind.SHORT_COPY ? 2 : 32, which = kind.ordinal();
        long start = System.nanoTime();
        if (which == 0) {
            for (int i = 0; i < TURNS; i++) {
                holder.content = value;
            }
        } else if (which == 1) {
            for (int i = 0; i < TURNS; i++) {
                root = value;
            }
        } else if (which == 2) {
            for (int i = 0; i < TURNS; i++) {
                array[1] = value;
            }
        } else if (which == 3) {
            for (int i = 0; i < TURNS; i++) {
                node = node.next;
                holder.content = node;
            }
        } else if (which == 4) {
            for (int i = 0; i < TURNS; i++) {
                holder.copy();
            }
        } else {
            for (int i = 0; i < TURNS; i++) {
                System.arraycopy(source, 0, array, 0, count);
            }
        }
        return (System.nanoTime() - start) / NANOS_PER_CYCLE;
    }

    static final int[] cycles = new int[40];
    static final String[] names = new String[40];
    static int cases;

    /** The time of an empty measurement is left in: it is the same under every barrier. */
    static void measure(String name, Kind kind, Node holder, Object[] array, Object value) {
        time(kind, holder, array, value);
        Object fresh = value;
        for (int i = 0; kind == Kind.GREYING && i < TURNS; i++) {
            fresh = ((Node)fresh).next;
        }
        cycles[cases] = (int)(time(kind, holder, array, fresh) / TURNS);
        names[cases++] = name;
    }

    static void print() {
        for (int i = 0; i < cases; i++) {
            System.out.println(names[i] + ": " + cycles[i]);
        }
    }

    static Node chain() {
        Node first = null;
        for (int i = 0; i < 2 * TURNS + 8; i++) {
            Node node = new Node();
            node.next = first;
            node.content = node.second = node;
            first = node;
        }
        return first;
    }

    static Object[] filled(Object value) {
        Object[] array = new Object[32];
        java.util.Arrays.fill(array, value);
        return array;
    }

    static void measureEachKind(String[] names, Node holder, Object[] array, Object value) {
        measure(names[0], Kind.FIELD, holder, array, value);
        measure(names[1], Kind.STATIC, holder, array, value);
        measure(names[2], Kind.ELEMENT, holder, array, value);
    }

    public static void main(String[] arguments) {
        Node holder = new Node(), chain = chain();
        Object[] array = new Object[32], source = filled(chain);
        measureEachKind(new String[] {"field, null", "static, null", "element, null"}, holder, array, null);
        measureEachKind(new String[] {"field, immortal", "static, immortal", "element, immortal"}, holder, array, "");
        measureEachKind(new String[] {"field, heap", "static, heap", "element, heap"}, holder, array, chain);
        measure("clone", Kind.CLONE, chain, null, null);
        measure("copy 2", Kind.SHORT_COPY, null, array, source);
        measure("copy 32", Kind.LONG_COPY, null, array, source);
        measure("copy 32 immortal", Kind.LONG_COPY, null, array, filled(""));

        String[] marked = {"field, marked", "static, marked", "element, marked"};
        String[] stale = {"field, stale tag", "static, stale tag", "element, stale tag"};
        Collector.startMarking();
        measureEachKind(marked, holder, array, chain);
        measureEachKind(stale, holder, array, chain.next.next);
        measure("field, white", Kind.GREYING, holder, null, chain.next.next);
        measure("clone, marking", Kind.CLONE, chain, null, null);
        measure("copy 2, marking", Kind.SHORT_COPY, null, array, source);
        measure("copy 32, marking", Kind.LONG_COPY, null, array, source);
        print();
    }
}
