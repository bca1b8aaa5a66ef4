import java.util.Random;

/** A few survivors hold every page of the heap. The first argument chooses what is then asked of it. */
@SuppressWarnings({"deprecation", "removal"})
final class Pinned {
    private static final class Link {
        Link next;
        int filler;
    }

    private static final class Mortal {
        static final Object LOCK = new Object();
        final byte[] load = new byte[200];

        protected void finalize() {
            synchronized (LOCK) { load[0]++; }
        }
    }

    /** Its finalizer makes another, so there is always one more to run. */
    private static final class Phoenix {
        protected void finalize() { new Phoenix(); }
    }

    private static Link kept;

    private static void pinEveryPage() {
        for (long i = Runtime.getRuntime().totalMemory() / 8; i > 0; i--) {
            Link link = new Link();
            if (i % 500 == 0) {
                link.next = kept;
                kept = link;
            }
        }
    }

    /** Arrays of every size up to a few thousand bytes come and go, and must keep their contents. */
    private static void churn(int seed) {
        Random random = new Random(seed);
        Object[][] pool = new Object[40][];
        for (int step = 0; step < 3000; step++) {
            int slot = random.nextInt(pool.length);
            for (Object part : pool[slot] == null ? new Object[0] : pool[slot]) {
                int[] numbers = (int[])part;
                for (int i = 0; i < numbers.length; i += 3) {
                    if (numbers[i] != ~(slot + i) << 20) {
                        throw new AssertionError("damaged at step " + step);
                    }
                }
            }
            pool[slot] = new Object[random.nextInt(4)];
            for (int part = 0; part < pool[slot].length; part++) {
                int[] numbers = new int[random.nextInt(2 << random.nextInt(10))];
                for (int i = 0; i < numbers.length; i += 3) {
                    numbers[i] += ~(slot + i) << 20;
                }
                pool[slot][part] = numbers;
            }
        }
    }

    private static void makeMortals() {
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        for (int i = 0; i < 6000; i++) {
            new Mortal();
        }
    }

    private static void fill() {
        new Phoenix();
        for (Object[] chain = null;;) {
            chain = new Object[] {chain, new byte[100]};
        }
    }

    private static void crowdOut() {
        try {
            for (;;) {
                Thread sleeper = new Thread(null, () -> {synchronized (Mortal.LOCK){}}, "sleeper", 1 << 20);
                sleeper.setDaemon(true);
                sleeper.start();
            }
        } catch (OutOfMemoryError noMoreThreads) {
            kept = new Link();
        }
        System.out.println(new byte[6 << 20].length);
    }

    public static void main(String[] arguments) {
        switch (arguments[0]) {
        case "churn":
            pinEveryPage();
            churn(Integer.parseInt(arguments[1]));
            break;
        case "large":
            pinEveryPage();
            System.out.println(new byte[200000].length);
            break;
        case "mortals":
            makeMortals();
            break;
        case "locked":
            synchronized (Mortal.LOCK) { makeMortals(); }
            break;
        case "stacks":
            synchronized (Mortal.LOCK) { crowdOut(); }
            break;
        default:
            fill();
        }
        System.out.println("done");
    }
}
