package battery;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import pjsim.Collector;

/** Stories in which the program comes by objects that the collector has not yet reached. */
final class Loads {
    private static final int MOST_STEPS = 256, STEP_FACTOR = 4;
    private static final int SHORT_ARRAY = 40;

    /** The ways to the objects under test lie behind this, so that looking at the roots does not reach them. */
    private static Node gate;
    private static Object[] taken;

    private Loads() {}

    private static void stepIntoCycle(int steps) {
        System.gc();
        do {
            Collector.step();
        } while (--steps > 0 && Collector.isMarking());
    }

    private static Object[] arrayEndingWith(int length, Object last) {
        Object[] array = new Object[length];
        array[length - 1] = last;
        return array;
    }

    private static Node holding(Object object) {
        Node holder = new Node(0);
        holder.slot = object;
        return holder;
    }

    /** Six ways to one object, and a large array. */
    private static void buildWays() {
        Node shared = Node.withChild(1);
        int[] large = new int[Stories.LONG_ARRAY];
        large[0] = System.identityHashCode(shared);
        gate = holding(new Object[] {holding(shared), arrayEndingWith(SHORT_ARRAY, shared),
                                     arrayEndingWith(Stories.LONG_ARRAY, shared), holding(shared),
                                     arrayEndingWith(2, shared), arrayEndingWith(2, shared), large});
    }

    private static void takeEveryWay() {
        Object[] ways = (Object[])gate.slot, copied = new Object[2];
        System.arraycopy(ways[5], 0, copied, 0, 2);
        taken = new Object[] {((Node)ways[3]).copy(), ((Object[])ways[4]).clone(), copied, ways[6]};
        Node shared = (Node)((Node)ways[0]).slot;
        Report.expect(((Object[])ways[1])[SHORT_ARRAY - 1] == shared &&
                          ((Object[])ways[2])[Stories.LONG_ARRAY - 1] == shared,
                      "two loads gave two copies of one object");
        shared.id = 2;
        shared.proof = ~2;
        shared.slot = new Node(-2);
        ((int[])ways[6])[1] = 2;
        gate = holding(shared);
    }

    private static void confirmWays() {
        Object shared = gate.slot;
        Node.confirmWithChild(shared, 2);
        Report.expect(((Node)taken[0]).slot == shared && ((Object[])taken[1])[1] == shared &&
                          ((Object[])taken[2])[1] == shared,
                      "a copied reference no longer leads to its object");
        Report.expect(((int[])taken[3])[0] == System.identityHashCode(shared) && ((int[])taken[3])[1] == 2,
                      "a hash code, or a store into a large array, was lost");
    }

    static void loadEveryWay() {
        for (int steps = 1; steps <= MOST_STEPS; steps *= STEP_FACTOR) {
            buildWays();
            stepIntoCycle(steps);
            takeEveryWay();
            Stories.collectTwice();
            confirmWays();
        }
        gate = null;
        taken = null;
    }

    private static void buildReferences() {
        gate = holding(Node.withChild(1));
        gate.before = Node.withChild(2);
        taken = new Object[] {new WeakReference<>(gate.slot), new WeakReference<>(gate.before),
                              new SoftReference<>(Node.withChild(3))};
    }

    private static Object referent(int index) { return ((Reference<?>)taken[index]).get(); }

    /** A collector that stops the world has cleared the first by the time that it is asked for. */
    static void takeReferentsBack() {
        for (int steps = 1; steps <= MOST_STEPS; steps *= STEP_FACTOR) {
            buildReferences();
            System.gc();
            gate.slot = null;
            Collector.step();
            for (int step = 1; step < steps && Collector.isMarking(); step++) {
                Collector.step();
            }
            gate = holdingBoth(referent(0), gate.before);
            Stories.collectTwice();
            Report.expect(referent(0) == gate.slot && referent(1) == gate.before,
                          "a weak reference to a reachable object was cleared, or leads elsewhere");
            if (gate.slot != null) {
                Node.confirmWithChild(gate.slot, 1);
            }
            Node.confirmWithChild(referent(2), 3);
            gate = null;
            System.gc();
            Report.expect(referent(0) == null && referent(1) == null,
                          "a weak reference to a dead object was not cleared");
        }
        taken = null;
    }

    private static Node holdingBoth(Object first, Object second) {
        Node holder = holding(first);
        holder.before = second;
        return holder;
    }
}
