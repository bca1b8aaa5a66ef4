import java.util.IdentityHashMap;
import java.util.Map;

/** Uses each thing that the runtime knows by an object's address, with allocations in between. */
public class Moves {
    static class Cell implements Cloneable {
        long before = 0x1122334455667788L;
        Cell next;
        int value;

        Cell(int value, Cell next) {
            this.value = value;
            this.next = next;
        }

        Cell copy() throws CloneNotSupportedException { return (Cell)clone(); }
    }

    static class Mortal {
        static volatile int sum;
        static volatile Mortal revived;
        final Cell cell;

        Mortal(int value) { cell = new Cell(value, null); }

        @Override
        @SuppressWarnings({"deprecation", "removal"})
        protected void finalize() {
            churn();
            revived = this;
            sum += cell.value;
        }
    }

    static class Late {
        static Cell field = new Cell(1, new Cell(2, null));

        static int add(Cell a, Cell b) { return a.value + b.value + field.next.value; }
    }

    static class Later {
        static Object made = new Object();
        static Cell field;
    }

    static class Parcel extends RuntimeException {
        private static final long serialVersionUID = 1;
        final transient Cell cell;

        Parcel(Cell cell) { this.cell = cell; }
    }

    static Object sink;
    static int turns;

    /* The sizes vary, so that no object comes back to an address that it had. */
    static void churn() {
        for (int i = 0; i < 3; i++) {
            sink = new int[1 + turns++ % 7];
        }
    }

    static void hashes() {
        Object[] objects = {new Object(), new Cell(1, null), new int[3], new long[400], "constant"};
        Map<Object, Integer> hashes = new IdentityHashMap<>();
        for (Object object : objects) {
            hashes.put(object, System.identityHashCode(object));
        }
        churn();
        int same = 0;
        for (Object object : objects) {
            same += Integer.valueOf(System.identityHashCode(object)).equals(hashes.get(object)) ? 1 : 0;
        }
        System.out.println("hashes " + same);
    }

    /* More locks than the core has registers for, one of them behind a handle. */
    static int nest(Object[] locks, int depth) {
        if (depth == locks.length) {
            churn();
            int held = 0;
            for (Object lock : locks) {
                held += Thread.holdsLock(lock) ? 1 : 0;
            }
            return held;
        }
        synchronized (locks[depth]) {
            churn();
            synchronized (locks[depth]) {
                int held = nest(locks, depth + 1);
                churn();
                return held;
            }
        }
    }

    static void threads() throws InterruptedException {
        Cell shared = new Cell(0, null);
        Thread[] threads = new Thread[3];
        for (int i = 0; i < threads.length; i++) {
            int own = i;
            threads[i] = new Thread(() -> {
                Cell kept = new Cell(own, null);
                for (int round = 0; round < 2; round++) {
                    synchronized (shared) {
                        while (shared.value % 3 != kept.value) {
                            try {
                                shared.wait();
                            } catch (InterruptedException e) {
                                return;
                            }
                        }
                        Thread.yield();
                        churn();
                        shared.next = new Cell(shared.value++, shared.next);
                        shared.notifyAll();
                    }
                }
            });
            threads[i].start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        System.out.println("threads " + digits(shared.next));
    }

    static int digits(Cell list) { return list == null ? 0 : list.value + 10 * digits(list.next); }

    static void copies() throws CloneNotSupportedException {
        Cell cell = new Cell(1, new Cell(2, null)).copy();
        Cell[] small = {cell, cell.next}, large = new Cell[600];
        large[599] = cell;
        int[][][] cube = new int[2][3][2];
        cube[1][2][1] = 7;
        System.out.println("copies " + digits(small.clone()[0]) + " " + digits(large.clone()[599]) + " " +
                           Long.toHexString(cell.before) + " " + cube.clone()[1][2].clone()[1]);
    }

    static void throwThrough(int depth) {
        Cell kept = new Cell(depth, null);
        try {
            if (depth == 0) {
                throw new Parcel(new Cell(9, null));
            }
            throwThrough(depth - 1);
        } finally {
            churn();
            turns += kept.value;
        }
    }

    static void exceptions() {
        Cell kept = new Cell(4, null);
        try {
            throwThrough(3);
        } catch (Parcel parcel) {
            try {
                Object[] strings = new String[1];
                strings[0] = kept;
            } catch (ArrayStoreException e) {
                System.out.println("exceptions " + parcel.cell.value + " " + kept.value);
            }
        }
    }

    static void makeMortals() {
        for (int i = 1; i <= 3; i++) {
            sink = new Mortal(i);
        }
        sink = null;
    }

    static void finalizers() throws InterruptedException {
        Mortal survivor = new Mortal(100);
        makeMortals();
        for (int i = 0; i < 200 && Mortal.sum < 6; i++) {
            System.gc();
            Thread.sleep(5);
        }
        churn();
        System.out.println("finalizers " + Mortal.sum + " " + (Mortal.revived.cell.value < 4) + " " +
                           survivor.cell.value);
    }

    public static void main(String[] arguments) throws Exception {
        hashes();
        System.out.println("locks " + nest(new Object[] {new Object(), new byte[3000], new Cell(0, null), ""}, 0));
        threads();
        copies();
        exceptions();
        finalizers();
        Later.field = new Cell(5, null);
        System.out.println("initializers " + Late.add(new Cell(3, null), new Cell(4, null)) + " " + Later.field.value);
        String interned = new StringBuilder("ab").append(turns > 0).toString().intern();
        churn();
        System.out.println("interned " + (interned == new StringBuilder("abt").append("rue").toString().intern()));
    }
}
