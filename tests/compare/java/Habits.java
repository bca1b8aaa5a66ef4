import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;

/** Small programs, chosen by the first argument, each of which a comparison must judge in its own way. */
public class Habits {
    static class Link { Link next; }

    static Object shared;
    static boolean refused;

    /** Only a barrier refuses an illegal assignment. */
    static boolean hasBarrier() {
        Link outside = new Link();
        new LTMemory(4096).enter(() -> {
            try {
                outside.next = new Link();
                outside.next = null;
            } catch (IllegalAssignmentError error) {
                refused = true;
            }
        });
        return refused;
    }

    static void store(int count, boolean inStatic) {
        Link holder = new Link();
        Link value = new Link();
        for (int i = 0; i < count; i++) {
            if (inStatic) {
                shared = value;
            } else {
                holder.next = value;
            }
        }
    }

    /** Keeps so many arrays of 1,008 bytes alive, while it drops twice as many. */
    static void keep(int count) {
        Object[] kept = new Object[count];
        for (int i = 0; i < 3 * count; i++) {
            kept[i % count] = new int[250];
        }
    }

    public static void main(String[] arguments) throws Exception {
        String habit = arguments[0];
        if (habit.equals("live")) {
            int first = System.in.read();
            keep(first < 0 ? 100 : 200);
            System.out.println(first + " " + System.in.read());
            return;
        }
        boolean hasBarrier = hasBarrier();
        if (habit.equals("hungry-baseline")) {
            shared = new byte[hasBarrier ? 1000 : 400_000];
        } else if (habit.equals("hungry-barrier")) {
            shared = new byte[hasBarrier ? 400_000 : 1000];
        } else if (habit.equals("failing-baseline") && !hasBarrier) {
            System.exit(9);
        }
        store(habit.equals("uneven") && hasBarrier ? 30_000 : 20_000, habit.equals("static"));
    }
}
