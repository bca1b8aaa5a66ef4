package battery;

import pjsim.Collector;

/**
 * Stores between old objects that lie far apart and close together, for a collector that takes its old space a piece at
 * a time. Each token has one reference, from a holder, and thousands of holders share one more object.
 */
final class Elders {
    private static final int ROWS = 24, COLUMNS = 200, TURNS = 14, SWAPS_IN_TURN = 700, CHAIN = 3500, POPULAR_ID = -1;

    private final Node[][] holders = new Node[ROWS][];
    private final int[] ids = new int[ROWS * COLUMNS];
    private int state = 1;

    private Node holder(int number) { return holders[number / COLUMNS][number % COLUMNS]; }

    private int below(int bound) {
        state = state * 1103515245 + 12345;
        return (state >>> 8) % bound;
    }

    private void fill() {
        Node popular = new Node(POPULAR_ID);
        for (int number = 0; number < ids.length; number++) {
            if (number % COLUMNS == 0) {
                holders[number / COLUMNS] = new Node[COLUMNS];
            }
            Node holder = holders[number / COLUMNS][number % COLUMNS] = new Node(0);
            holder.link = popular;
            holder.slot = new Node(ids[number] = number + 1);
            if (number % (4 * COLUMNS) == 0) {
                Collector.step();
            }
        }
    }

    private void swap(int a, int b) {
        Object token = holder(a).slot;
        holder(a).slot = holder(b).slot;
        holder(b).slot = token;
        swapIds(a, b);
    }

    private void swapIds(int a, int b) {
        int id = ids[a];
        ids[a] = ids[b];
        ids[b] = id;
    }

    /** An element is given an old holder from another row. */
    private void swapHolders(int a, int b) {
        Node first = holder(a);
        holders[a / COLUMNS][a % COLUMNS] = holder(b);
        holders[b / COLUMNS][b % COLUMNS] = first;
        swapIds(a, b);
    }

    private void audit() {
        for (int number = 0; number < ids.length; number++) {
            Node.confirm(holder(number).slot, ids[number]);
            Node.confirm(holder(number).link, POPULAR_ID);
        }
    }

    /** Well-filled pages lose all their objects but one. */
    private void keepOneToken() {
        System.gc();
        Object token = holder(ids.length / 2).slot;
        java.util.Arrays.fill(holders, null);
        System.gc();
        Node.confirm(token, ids[ids.length / 2]);
    }

    /** A long chain grows old in one piece, and then only a local variable holds its last link. */
    private static void keepEndOfChain() {
        Node link = new Node(0);
        for (int id = 1; id < CHAIN; id++) {
            Node next = link;
            link = new Node(id);
            link.slot = next;
        }
        Collector.step();
        while (link.slot != null) {
            link = (Node)link.slot;
        }
        for (int step = 0; step < TURNS; step++) {
            Collector.step();
        }
        Node.confirm(link, 0);
    }

    static void exchangeTokens() {
        Elders elders = new Elders();
        elders.fill();
        for (int turn = 0; turn < TURNS; turn++) {
            for (int i = 0; i < SWAPS_IN_TURN; i++) {
                int a = elders.below(elders.ids.length);
                int b = (a + elders.below(i % 2 == 0 ? 2 * COLUMNS : elders.ids.length)) % elders.ids.length;
                if (i % 8 == 0) {
                    elders.swapHolders(a, b);
                } else {
                    elders.swap(a, b);
                }
            }
            Collector.step();
        }
        elders.audit();
        elders.keepOneToken();
        keepEndOfChain();
    }
}
