import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import pjsim.Collector;

/** What depends on the heap's size, or on where a collection is. Prints "true" for each promise that is kept. */
public class Reviving {
    static class Box {
        int number;
        Box inner;
        Box(int number, Box inner) {
            this.number = number;
            this.inner = inner;
        }
    }

    static final int PLACES = 32;
    static final Box[] strong = new Box[PLACES];
    static final Reference<?>[] weak = new Reference<?>[ PLACES ];

    /** Takes referents back at every point of a cycle, into an array that may have been scanned. */
    static boolean takesBack() {
        Random random = new Random(2);
        int[] numbers = new int[PLACES];
        int takenBack = 0, lost = 0;
        for (int step = 1; step < 2500; step++) {
            int place = random.nextInt(PLACES);
            Box found = weak[place] == null ? null : (Box)weak[place].get();
            if (found == null ? strong[place] != null : found.inner.number != numbers[place]) {
                return false;
            }
            if (found == null) {
                lost += weak[place] != null ? 1 : 0;
                found = new Box(0, new Box(numbers[place] = step, null));
                weak[place] = place % 8 == 0 ? new SoftReference<>(found) : new WeakReference<>(found);
            } else if (strong[place] == null) {
                takenBack++;
            }
            strong[place] = random.nextBoolean() ? found : null;
            found = null;
            if (Collector.isMarking() || step % 100 == 0) {
                Collector.step();
            }
            if (step % 500 == 0) {
                Collector.startMarking();
            }
        }
        return takenBack > 100 && lost > 10;
    }

    /** Three heaps' worth, of which nothing is cleared while there is room. */
    static boolean softOnesGiveWay(int bytes) {
        List<Reference<byte[]>> cache = new ArrayList<>();
        for (long made = 0; made < 3 * Runtime.getRuntime().totalMemory(); made += bytes) {
            cache.add(new SoftReference<>(new byte[bytes]));
            if (cache.size() == 3) {
                System.gc();
                if (cache.get(0).get() == null) {
                    return false;
                }
            }
        }
        return cache.get(0).get() == null;
    }

    static boolean allClearedBeforeTheError() {
        Reference<Object> soft = new SoftReference<>(new Object());
        Object[] chain = null;
        try {
            for (;;) {
                chain = new Object[] {chain, new long[200]};
            }
        } catch (OutOfMemoryError full) {
            chain = null;
            return soft.get() == null;
        }
    }

    public static void main(String[] arguments) {
        System.out.println(takesBack());
        System.out.println(softOnesGiveWay(16000) && softOnesGiveWay(1500));
        System.out.println(allClearedBeforeTheError());
    }
}
