import javax.realtime.*;

/** What a critical task may do with the heap, and that the library works for it. */
public class Critical implements Runnable {
    static Object inHeap;
    static Object kept = "old";

    static void attempt(String what, Runnable logic) {
        String outcome = "allowed";
        try {
            logic.run();
        } catch (IllegalAssignmentError | MemoryAccessError refused) {
            outcome = refused.getClass().getSimpleName();
        }
        System.out.println(what + ": " + outcome);
    }

    public void run() {
        attempt("read", () -> inHeap.getClass());
        attempt("store", () -> kept = inHeap);
        attempt("store null", () -> kept = null);
        attempt("store immortal", () -> kept = "new");
        attempt("allocate", () -> HeapMemory.instance().newArray(int.class, 1));
        java.util.Map<Integer, String> map = new java.util.HashMap<>();
        for (int i = 0; i < 20; i++) {
            map.put(i * 100, "v" + i);
        }
        System.out.printf("%s %5.2f %s%n", map.get(1900), Math.sqrt(2), 1.0 / 3);
    }

    public static void main(String[] arguments) {
        inHeap = new Object();
        System.out.println("main prints " + 0.5);
        ImmortalMemory.instance().enter(
            () -> new NoHeapRealtimeThread(null, null, null, new LTMemory(1 << 18), null, new Critical()).start());
    }
}
