import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.MemoryArea;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;

/**
 * Stores a value of each area into a holder of each area, in each way, from a thread and from a critical task. Each
 * store gives a line: task, way, holder, value, and what became of it.
 */
public final class Rules {
    private static final String[] TASKS = {"thread", "critical"};
    private static final String[] WAYS = {"field", "element", "arraycopy", "static"};
    private static final String[] AREAS = {"heap", "immortal", "outer", "inner", "null"};
    private static final String[] OUTCOMES = {"skipped", "stored", "refused", "LOST", "STORED_THOUGH_REFUSED"};
    private static final int HEAP = 0, IMMORTAL = 1, OUTER = 2, INNER = 3, NULL = 4;
    private static final int FIELD = 0, ELEMENT = 1, ARRAYCOPY = 2, STATIC = 3;

    /** A holder and a value at once. `source` holds the box itself, for arraycopy. */
    private static final class Box {
        Object field;
        final Object[] array = new Object[1];
        final Object[] source = {this};
    }

    private static final Object[] NOTHING = new Object[1];
    private static final int[] outcomes = new int[TASKS.length * WAYS.length * NULL * AREAS.length];
    private static Box heap, immortal;
    private static Object cell;
    private static int trial;

    private static void store(int way, Box holder, Box value) {
        switch (way) {
        case FIELD -> holder.field = value;
        case ELEMENT -> holder.array[0] = value;
        case ARRAYCOPY -> System.arraycopy(value == null ? NOTHING : value.source, 0, holder.array, 0, 1);
            default -> cell = value;
        }
    }

    private static void reset(Box holder) {
        holder.field = NOTHING;
        holder.array[0] = NOTHING;
        cell = NOTHING;
    }

    private static int attempt(int way, Box holder, Box value) {
        reset(holder);
        boolean refused = false;
        try {
            store(way, holder, value);
        } catch (IllegalAssignmentError expected) {
            refused = true;
        }
        Object held = way == FIELD ? holder.field : way == STATIC ? cell : holder.array[0];
        reset(holder);
        return refused ? (held == NOTHING ? 2 : 4) : (held == value ? 1 : 3);
    }

    private static Box box(int area, Box outer, Box inner) {
        return area == HEAP ? heap : area == IMMORTAL ? immortal : area == OUTER ? outer : area == INNER ? inner : null;
    }

    private static void attemptAll(Box outer, Box inner) {
        for (int way = 0; way < WAYS.length; way++) {
            for (int holder = 0; holder < NULL; holder++) {
                for (int value = 0; value < AREAS.length; value++, trial++) {
                    if (way != STATIC || holder == IMMORTAL) {
                        outcomes[trial] = attempt(way, box(holder, outer, inner), box(value, outer, inner));
                    }
                }
            }
        }
    }

    private static void inTwoScopes() {
        new LTMemory(1 << 16).enter(() -> {
            Box outer = new Box();
            new LTMemory(1 << 18).enter(() -> attemptAll(outer, new Box()));
        });
    }

    private static void report() {
        int next = 0;
        for (String task : TASKS) {
            for (String way : WAYS) {
                for (int holder = 0; holder < NULL; holder++) {
                    for (String value : AREAS) {
                        int outcome = outcomes[next++];
                        if (outcome != 0) {
                            System.out.println(task + " " + way + " " + AREAS[holder] + " " + value + " " +
                                               OUTCOMES[outcome]);
                        }
                    }
                }
            }
        }
    }

    private static NoHeapRealtimeThread critical;

    public static void main(String[] arguments) throws InterruptedException {
        MemoryArea forever = ImmortalMemory.instance();
        heap = new Box();
        forever.enter(() -> {
            immortal = new Box();
            critical = new NoHeapRealtimeThread(new PriorityParameters(PriorityScheduler.MAX_PRIORITY), forever) {
                public void run() { inTwoScopes(); }
            };
        });
        inTwoScopes();
        critical.start();
        critical.join();
        report();
    }
}
