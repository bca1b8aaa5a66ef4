import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;
import javax.realtime.RealtimeThread;
import javax.realtime.ScopedCycleException;
import javax.realtime.ScopedMemory;

/**
 * The situations of figures 1 to 4 of "Towards an Understanding of the Behavior of the Single Parent Rule in the RTSJ
 * Scoped Memory Model", played out step by step so that only the scope model (--scopes) decides what happens.
 */
public final class SingleParent {
    private static final long SCOPE_BYTES = 16 * 1024;

    private static int step;

    private static synchronized void awaitStep(int wanted) {
        try {
            while (step < wanted) {
                SingleParent.class.wait();
            }
        } catch (InterruptedException unexpected) {
            throw new IllegalStateException(unexpected);
        }
    }

    private static synchronized void nextStep() {
        step++;
        SingleParent.class.notifyAll();
    }

    private static void report(String attempt, String outcome) {
        System.out.print("  ");
        System.out.print(attempt);
        System.out.print(": ");
        System.out.println(outcome);
    }

    /** Runs `next` inside the scope if the thread may enter it, and otherwise where it is. */
    private static void tryEnter(String attempt, ScopedMemory scope, Runnable next) {
        try {
            scope.enter(() -> {
                report(attempt, "entered");
                next.run();
            });
        } catch (ScopedCycleException refused) {
            report(attempt, "ScopedCycleException");
            next.run();
        }
    }

    private static void runTogether(ScopedMemory a, Runnable one, Runnable two) {
        step = 0;
        Thread first = new RealtimeThread(null, null, null, a, null, one);
        Thread second = new RealtimeThread(null, null, null, a, null, two);
        first.start();
        second.start();
        try {
            first.join();
            second.join();
        } catch (InterruptedException unexpected) {
            throw new IllegalStateException(unexpected);
        }
    }

    /** Takes one step inside `own`, then tries `other` and stays until both tasks have tried. */
    private static Runnable crossOver(String attempt, int place, ScopedMemory own, ScopedMemory other) {
        return () -> own.enter(() -> {
            nextStep();
            awaitStep(2 + place);
            tryEnter(attempt, other, () -> {
                nextStep();
                awaitStep(4);
            });
        });
    }

    private static void figure1() {
        System.out.println("figure 1: task 1 is in A and B, task 2 in A and C");
        ScopedMemory b = new LTMemory(SCOPE_BYTES);
        ScopedMemory c = new LTMemory(SCOPE_BYTES);
        runTogether(new LTMemory(SCOPE_BYTES), crossOver("task 1 enters C", 0, b, c),
                    crossOver("task 2 enters B", 1, c, b));
    }

    private static void figure2(boolean firstLeads) {
        System.out.println(firstLeads ? "figure 2a: task 1 is in A, B and C" : "figure 2b: task 2 is in A, C and B");
        ScopedMemory outer = new LTMemory(SCOPE_BYTES);
        ScopedMemory inner = new LTMemory(SCOPE_BYTES);
        String attempt = firstLeads ? "task 2 enters C from A" : "task 1 enters B from A";
        Runnable leader = () -> outer.enter(() -> inner.enter(() -> {
            nextStep();
            awaitStep(2);
        }));
        runTogether(new LTMemory(SCOPE_BYTES), leader, () -> {
            awaitStep(1);
            tryEnter(attempt, inner, SingleParent::nextStep);
        });
    }

    private static void tryStore(String attempt, Object[] holder, Object value) {
        try {
            holder[0] = value;
            holder[0] = null;
            report(attempt, "allowed");
        } catch (IllegalAssignmentError refused) {
            report(attempt, "IllegalAssignmentError");
        }
    }

    private static void printCounts(String name, ScopedMemory scope) {
        System.out.println("  " + name + ": " + scope.getTaskCount() + " entries, " + scope.getChildrenCount() +
                           " children in use");
    }

    private static void figure3() {
        System.out.println("figure 3: B is made in A, and C in B; a task enters A, B, C and then B again");
        ScopedMemory a = new LTMemory(SCOPE_BYTES);
        a.enter(() -> {
            ScopedMemory b = new LTMemory(SCOPE_BYTES);
            b.enter(() -> {
                ScopedMemory c = new LTMemory(SCOPE_BYTES);
                c.enter(() -> {
                    Object[] inC = new Object[1];
                    tryEnter("enter B from C", b, () -> {
                        printCounts("A", a);
                        printCounts("B", b);
                        printCounts("C", c);
                        tryStore("B refers to C", (Object[])b.newArray(Object.class, 1), inC);
                    });
                });
            });
        });
    }

    private static void figure4() {
        System.out.println("figure 4: B and C are both made in A; a task enters A, B and then C");
        new LTMemory(SCOPE_BYTES).enter(() -> {
            Object inA = new Object();
            ScopedMemory b = new LTMemory(SCOPE_BYTES);
            ScopedMemory c = new LTMemory(SCOPE_BYTES);
            b.enter(() -> enterSibling(c, inA));
        });
    }

    private static void enterSibling(ScopedMemory c, Object inA) {
        Object[] inB = {inA};
        c.enter(() -> {
            Object[] inC = new Object[1];
            tryStore("C refers to A", inC, inB[0]);
            tryStore("C refers to B", inC, inB);
            tryStore("B refers to C", inB, inC);
        });
    }

    public static void main(String[] arguments) {
        figure1();
        figure2(true);
        figure2(false);
        figure3();
        figure4();
    }
}
