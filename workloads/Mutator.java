import javax.realtime.HeapMemory;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.MemoryAccessError;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.VTMemory;
import pjsim.Collector;

/**
 * A seeded random mutator, to be run with --check. Plain, real-time and critical threads rewire a graph that spans
 * the heap, immortal memory and nested and shared scopes, while the collector runs. Every node that is read is
 * confirmed to be whole.
 *
 * <p>Arguments: the seed, the steps for each thread, and "illegal" to try forbidden stores as well.
 */
public final class Mutator implements Runnable {
    private static final int SLOTS = 24;
    private static final int LARGE_ARRAY = 600;
    /** More than there are cars, so that some scopes must share one. */
    private static final int DEEPEST = 34;
    private static final int HEAP = -1;
    private static final int IMMORTAL = 0;

    private static final VTMemory SHARED = new VTMemory(0, 8 << 20);
    private static final Level HEAP_LEVEL = new Level(null, HEAP);
    private static final Level IMMORTAL_LEVEL = new Level(HEAP_LEVEL, IMMORTAL);
    private static final Level CRITICAL_LEVEL = new Level(null, IMMORTAL);
    private static Node latest;
    private static Node heapNode;
    private static Thread criticalThread;
    private static int seed;
    private static int steps;
    private static boolean triesIllegal;
    private static volatile int faults;
    private static int counted;

    /** `depth` is that of its scope, or HEAP or IMMORTAL. */
    private static class Node implements Cloneable {
        int depth;
        int value;
        int proof;
        Node left;
        Node right;
        Node[] many;

        Node copyAt(int newDepth) {
            try {
                Node copy = (Node)clone();
                copy.depth = newDepth;
                return copy;
            } catch (CloneNotSupportedException impossible) {
                return null;
            }
        }
    }

    private static final class FinalizedNode extends Node {
        @SuppressWarnings("deprecation")
        protected void finalize() {
            confirm(this);
            confirm(left);
        }
    }

    /** A table of nodes in one area, and the areas outside it. */
    private static final class Level {
        final Level outer;
        final int depth;
        Node[] slots = new Node[SLOTS];

        Level(Level outer, int depth) {
            this.outer = outer;
            this.depth = depth;
        }
    }

    private int state;
    private final boolean critical;
    private int stepsLeft = steps;

    private Mutator(int number, boolean critical) {
        state = (seed * 8 + number) * 0x9e3779b9 | 1;
        this.critical = critical;
    }

    /** Xorshift, since Random's long multiplication traps and would take a third of the run. */
    private int next() {
        state ^= state << 13;
        state ^= state >>> 17;
        return state ^= state << 5;
    }

    private int below(int bound) { return (next() >>> 1) % bound; }

    private static void expect(boolean condition) {
        if (!condition) {
            faults++;
        }
    }

    private static Node confirm(Node node) {
        expect(node == null || node.proof == ~node.value);
        return node;
    }

    private Node make(int depth) {
        Node node = below(64) == 0 ? new FinalizedNode() : new Node();
        node.depth = depth;
        node.value = next();
        node.proof = ~node.value;
        if (below(8) == 0) {
            node.many = new Node[below(32) == 0 ? LARGE_ARRAY : 1 + below(40)];
        }
        return node;
    }

    private Level pickLevel(Level level) {
        while (level.outer != null && next() < 0) {
            level = level.outer;
        }
        return level;
    }

    private Node pick(Level level) {
        Node node = confirm(pickLevel(level).slots[below(SLOTS)]);
        for (int hops = below(4); hops > 0 && node != null; hops--) {
            Node[] many = node.many;
            Node next = many != null ? many[below(many.length)] : next() < 0 ? node.left : node.right;
            node = next != null ? confirm(next) : node;
        }
        return node;
    }

    private static boolean mayHold(int holderDepth, Node value) {
        return value == null || value.depth <= Math.max(holderDepth, IMMORTAL);
    }

    private void store(Node holder, Node value) {
        if (holder == null || !mayHold(holder.depth, value) && !triesIllegal) {
            return;
        }
        try {
            int place = below(3);
            // A copied node shares its array with one that may lie further out.
            if (place == 0 && holder.many != null && mayHold(IMMORTAL, value)) {
                holder.many[below(holder.many.length)] = value;
            } else if (place == 1) {
                holder.left = value;
            } else {
                holder.right = value;
            }
            expect(mayHold(holder.depth, value));
        } catch (IllegalAssignmentError refused) {
            expect(!mayHold(holder.depth, value));
        }
    }

    private void keep(Level level, Node node) {
        Level target = pickLevel(level);
        if (next() < 0 && mayHold(target.depth, node)) {
            target.slots[below(SLOTS)] = node;
        } else {
            store(pick(level), node);
        }
    }

    /** Takes a reference out of one object and puts it in another: how a collector without a barrier loses it. */
    private void move(Level level) {
        Node from = pick(level);
        if (from != null) {
            Node moved = from.left;
            from.left = null;
            keep(level, moved);
        }
    }

    private void allocateInHeap(Level level) {
        Node[] made = new Node[1];
        HeapMemory.instance().executeInArea(() -> {
            made[0] = make(HEAP);
            made[0].left = make(HEAP);
            latest = new int[below(400)].length % 2 == 0 ? made[0] : latest;
        });
        keep(level, made[0]);
    }

    private void enterScopes(Level outer, int levels) {
        new LTMemory(1 << 20).enter(() -> {
            Level level = new Level(outer, outer.depth + 1);
            level.slots[0] = make(level.depth);
            if (levels > 1) {
                enterScopes(level, levels - 1);
            }
            work(level, levels > 1 ? 2 : 40);
        });
    }

    private void enterShared() {
        SHARED.enter(() -> {
            synchronized (SHARED) {
                if (SHARED.getPortal() == null) {
                    SHARED.setPortal(new Level(IMMORTAL_LEVEL, 1));
                }
            }
            work((Level)SHARED.getPortal(), 60);
        });
    }

    /** Three locks are one more than the core has registers for. */
    private void lockAndCount() {
        synchronized (Mutator.class) {
            synchronized (CRITICAL_LEVEL) {
                synchronized (this) {
                    int before = counted;
                    Thread.yield();
                    expect(++counted == before + 1);
                }
            }
        }
    }

    private void tryToKeepHeapNode(Level level) {
        try {
            level.slots[0] = heapNode;
            faults++;
        } catch (IllegalAssignmentError | MemoryAccessError refused) {
            // Which of the two depends on --critical.
        }
    }

    private void pause() {
        try {
            Thread.sleep(0, 100000 + below(400000));
        } catch (InterruptedException unexpected) {
            faults++;
        }
    }

    /** Marking paced by allocation is over in a few steps. Held half done, it meets far more stores. */
    private void steerCollector(Level level) {
        int choice = below(16);
        if (choice == 0) {
            Collector.startMarking();
        } else if (choice == 1) {
            Collector.finish();
        } else {
            Collector.markUntilBlack(pick(level));
        }
    }

    private void takeRareStep(Level level) {
        int choice = below(32);
        if (choice < 8 && level.depth < DEEPEST) {
            enterScopes(level, choice == 0 ? DEEPEST - level.depth : 1);
        } else if (choice < 14 && level == IMMORTAL_LEVEL) {
            enterShared();
        } else if (choice < 20) {
            lockAndCount();
        } else if (choice < 22 && critical && triesIllegal) {
            tryToKeepHeapNode(level);
        } else if (choice >= 26 && !critical) {
            steerCollector(level);
        } else if (Thread.currentThread() instanceof RealtimeThread) {
            pause();
        }
    }

    private void takeStep(Level level) {
        int here = level == IMMORTAL_LEVEL ? HEAP : level.depth;
        int choice = below(20);
        if (choice < 4) {
            keep(level, make(here));
        } else if (choice < 8 && !critical) {
            allocateInHeap(level);
        } else if (choice < 12) {
            store(pick(level), pick(level));
        } else if (choice < 15) {
            move(level);
        } else if (choice == 15) {
            int count = below(4);
            System.arraycopy(pickLevel(level).slots, below(SLOTS - count), level.slots, below(SLOTS - count), count);
        } else if (choice == 16) {
            Node node = pick(level);
            keep(level, node == null ? null : node.copyAt(here));
        } else if (choice == 17 && !critical) {
            keep(level, confirm(latest));
        } else {
            takeRareStep(level);
        }
    }

    private void work(Level level, int most) {
        for (int taken = 0; taken < most && stepsLeft > 0; taken++) {
            stepsLeft--;
            takeStep(level);
        }
    }

    public void run() { work(critical ? new Level(CRITICAL_LEVEL, 1) : IMMORTAL_LEVEL, steps); }

    private static void startCritical() {
        Mutator mutator = new Mutator(0, true);
        for (int slot = 0; slot < SLOTS; slot++) {
            CRITICAL_LEVEL.slots[slot] = mutator.make(IMMORTAL);
            IMMORTAL_LEVEL.slots[slot] = mutator.make(IMMORTAL);
        }
        criticalThread =
            new NoHeapRealtimeThread(new PriorityParameters(30), null, null, new VTMemory(0, 8 << 20), null, mutator);
        criticalThread.start();
    }

    public static void main(String[] arguments) throws InterruptedException {
        seed = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1;
        steps = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10000;
        triesIllegal = arguments.length > 2 && arguments[2].equals("illegal");
        HEAP_LEVEL.slots = new Node[SLOTS];
        heapNode = new Mutator(0, false).make(HEAP);
        ImmortalMemory.instance().enter(Mutator::startCritical);
        Thread[] threads = {new Thread(new Mutator(1, false)), new Thread(new Mutator(2, false)),
                            new RealtimeThread(null, null, null, null, null, new Mutator(3, false))};
        for (Thread thread : threads) {
            thread.start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        criticalThread.join();
        System.out.println("4 threads took " + steps + " steps each; " + faults + " faults");
        System.exit(faults == 0 ? 0 : 1);
    }
}
