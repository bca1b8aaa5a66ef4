import javax.realtime.HeapMemory;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.MemoryParameters;
import javax.realtime.RealtimeThread;
import javax.realtime.VTMemory;

/**
 * A task makes an array in the heap, in immortal memory, in its scope A and in a scope B inside A, then tries to
 * store each into each. After figure 2 of "Towards an Analysis of Race Carrier Conditions in Real-time Java".
 */
public final class RegionUse {
    private static final String[] NAMES = {"heap", "immortal", "scope A", "scope B"};

    private static void inA() {
        Object[] inHeap = (Object[])HeapMemory.instance().newArray(Object.class, 20);
        Object[] immortal = (Object[])ImmortalMemory.instance().newArray(Object.class, 30);
        Object[] inA = new Object[10];
        new LTMemory(16 * 1024).enter(() -> tryEveryStore(new Object[][] {inHeap, immortal, inA, new Object[20]}));
    }

    private static void tryEveryStore(Object[][] arrays) {
        for (int holder = 0; holder < arrays.length; holder++) {
            for (int value = 0; value < arrays.length; value++) {
                System.out.print(NAMES[holder]);
                System.out.print(" -> ");
                System.out.print(NAMES[value]);
                System.out.println(tryStore(arrays[holder], arrays[value]) ? ": allowed" : ": IllegalAssignmentError");
            }
        }
    }

    /** Takes the reference out again, so that the program is safe even with no barrier. */
    private static boolean tryStore(Object[] holder, Object value) {
        try {
            holder[0] = value;
            holder[0] = null;
            return true;
        } catch (IllegalAssignmentError refused) {
            return false;
        }
    }

    public static void main(String[] arguments) {
        MemoryParameters limits = new MemoryParameters(3 * 1024, MemoryParameters.NO_MAX);
        new RealtimeThread(null, null, limits, new VTMemory(2 * 1024, 4 * 1024), null, RegionUse::inA).start();
    }
}
