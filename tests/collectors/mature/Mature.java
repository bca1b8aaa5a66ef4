import pjsim.Collector;

/** Programs for an old space. Only the collector's own steps run, and never System.gc(). */
public final class Mature {
    static final class Node {
        Node next, previous;
        Object shared;
        final int[] padding = new int[12];
    }

    static Node root;
    static Node[] table;

    /** In the high half the number of the object's train, and in the low half that of its car. */
    static native long place(Object object);
    static native int addressOf(Object object);

    static long used() { return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory(); }

    /** Promotes it in pieces, so that it spans many trains. */
    static void makeRing(int length, Object shared) {
        Node first = root = new Node();
        for (int i = 1; i < length; i++) {
            Node node = new Node();
            node.shared = shared;
            node.previous = root;
            root = root.next = node;
            if (i % 400 == 0) {
                Collector.step();
            }
        }
        root.next = first;
        first.previous = root;
    }

    static boolean freedInSteps() {
        long before = used();
        root = null;
        for (int step = 0; step < 400 && used() > before / 4; step++) {
            Collector.step();
        }
        return used() <= before / 4;
    }

    /** Holds the ring only by its last object, and returns the number of the first train that it lies in. */
    static long dodge(int steps) {
        long least = Long.MAX_VALUE;
        for (int step = 0; step < steps; step++) {
            least = moveRootToTheBack();
            Collector.step();
        }
        return least >> 32;
    }

    static long moveRootToTheBack() {
        Node start = root;
        long least = place(start);
        for (Node node = start.next; node != start; node = node.next) {
            least = Math.min(least, place(node));
            root = place(node) > place(root) ? node : root;
        }
        return least;
    }

    static boolean popular() {
        makeRing(4000, new int[] {42});
        boolean stayed = false;
        for (int step = 0; step < 60; step++) {
            int address = addressOf(root.shared);
            long before = place(root.shared);
            Collector.step();
            stayed |= place(root.shared) != before && addressOf(root.shared) == address;
        }
        int sum = 0;
        for (Node node = root.next.next; node != root; node = node.next) {
            sum += node.shared == root.shared ? ((int[])node.shared)[0] : 0;
        }
        return stayed && sum == 42 * 3998;
    }

    static Node list(int length) {
        Node list = null;
        for (int i = 0; i < length; i++) {
            Node node = new Node();
            node.next = list;
            list = node;
        }
        return list;
    }

    static Node tree(int nodes) {
        Node top = nodes == 0 ? null : new Node();
        if (top != null) {
            top.next = tree(nodes / 2);
            top.previous = tree((nodes - 1) / 2);
        }
        return top;
    }

    /** Keeps so many nodes for good, while other lists live just long enough to grow old. */
    static void churn(int kept, int replacements) {
        root = tree(kept);
        table = new Node[50];
        for (int i = 0; i < replacements; i++) {
            table[i % table.length] = list(8);
        }
    }

    /** Stores into the same few slots many times between two collections, and copies into an old array. */
    static boolean repeats() {
        table = new Node[3000];
        Collector.step();
        Collector.step();
        Node young = new Node();
        for (int i = 0; i < 40000; i++) {
            table[i % 7] = i % 2 == 0 ? young : null;
        }
        Node[] fresh = new Node[table.length];
        java.util.Arrays.fill(fresh, young);
        for (int i = 0; i < 3; i++) {
            java.util.Arrays.fill(table, null);
            System.arraycopy(fresh, 0, table, 0, table.length);
        }
        Collector.step();
        return table[0] == young && table[table.length - 1] == young;
    }

    public static void main(String[] arguments) {
        switch (arguments[0]) {
        case "ring":
            makeRing(3000, null);
            System.out.println(freedInSteps());
            break;
        case "dodge":
            makeRing(1500, null);
            System.out.println(dodge(25) < dodge(25));
            break;
        case "popular":
            System.out.println(popular() && freedInSteps());
            break;
        case "repeats":
            System.out.println(repeats());
            break;
        default:
            churn(Integer.parseInt(arguments[1]), Integer.parseInt(arguments[1]) / 2);
        }
    }
}
