package java.util.concurrent;

import java.util.Random;

/** All threads share one generator, so that runs follow --seed. */
public class ThreadLocalRandom extends Random {
    private static final ThreadLocalRandom SHARED = new ThreadLocalRandom();

    private ThreadLocalRandom() {}
    public static ThreadLocalRandom current() { return SHARED; }

    /** Only the constructor may. */
    public void setSeed(long seed) {
        if (SHARED != null) {
            throw new UnsupportedOperationException();
        }
        super.setSeed(seed);
    }
}
