import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import javax.realtime.HeapMemory;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.MemoryAccessError;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;

public class AmongAreas {
    static final ReferenceQueue<Object> queue = new ReferenceQueue<>();
    static Object inHeap;
    static Reference<Object> immortal;
    static Thread critical;
    static boolean wasRefused;

    static void watchFromImmortalMemory() {
        inHeap = new Object();
        ImmortalMemory.instance().executeInArea(() -> immortal = new WeakReference<>(inHeap, queue));
    }

    static void inScope() {
        Reference<Object> scoped = new WeakReference<>(inHeap);
        inHeap = null;
        System.gc();
        System.out.println("scoped reference: " + (scoped.get() != null ? "keeps its referent" : "cleared"));
        Object local = new Object();
        try {
            HeapMemory.instance().executeInArea(() -> new WeakReference<>(local));
        } catch (IllegalAssignmentError expected) {
            System.out.println("scoped referent of a heap reference: refused");
        }
    }

    static void getCritically() {
        try {
            immortal.get();
        } catch (MemoryAccessError expected) {
            wasRefused = true;
        }
    }

    static void run(Thread thread) throws InterruptedException {
        thread.start();
        thread.join();
    }

    public static void main(String[] arguments) throws InterruptedException {
        watchFromImmortalMemory();
        inHeap = null;
        System.gc();
        if (queue.remove(100) == immortal && immortal.get() == null) {
            System.out.println("immortal reference, dead referent: cleared and enqueued");
        }
        inHeap = new Object();
        LTMemory scope = new LTMemory(16384, 16384);
        run(new RealtimeThread(null, null, null, scope, null, AmongAreas::inScope));
        watchFromImmortalMemory();
        ImmortalMemory.instance().executeInArea(() -> {
            critical = new NoHeapRealtimeThread(new PriorityParameters(30), ImmortalMemory.instance()) {
                public void run() { getCritically(); }
            };
        });
        run(critical);
        System.out.println("critical get: " + (wasRefused ? "refused" : "allowed"));
    }
}
