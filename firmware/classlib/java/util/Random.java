package java.util;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import pjsim.internal.Machine;

/** The 48-bit linear congruential generator that the API specifies, in int arithmetic because lmul traps. */
public class Random implements RandomGenerator, Serializable {
    private static final long MULTIPLIER = 0x5deece66dL;
    private static final int INCREMENT = 0xb;
    private static int unseededCount;

    /** The top 32 and the bottom 16 bits of the state. */
    private int high;
    private int low;
    private boolean hasGaussian;
    private double gaussian;

    /** Takes its seed from --seed and from how many came before it, so that runs repeat. */
    public Random() { this(nextSeed()); }
    public Random(long seed) { setSeed(seed); }

    private static synchronized long nextSeed() {
        long mixed = ((long)Machine.seed() << 32 | ++unseededCount) * 0x9e3779b97f4a7c15L;
        return mixed ^ mixed >>> 29;
    }

    public synchronized void setSeed(long seed) {
        high = (int)((seed ^ MULTIPLIER) >> 16);
        low = (char)(seed ^ MULTIPLIER);
        hasGaussian = false;
    }

    protected synchronized int next(int bits) {
        int bottom = low * (char)MULTIPLIER + INCREMENT;
        high = high * (int)MULTIPLIER + low * (int)(MULTIPLIER >> 16) + (bottom >>> 16);
        low = (char)bottom;
        return high >>> 32 - bits;
    }

    private static void requireRange(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("bound must be greater than origin");
        }
    }

    private static void requirePositive(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("bound must be positive");
        }
    }

    public int nextInt() { return next(32); }
    public long nextLong() { return ((long)next(32) << 32) + next(32); }
    public boolean nextBoolean() { return next(1) != 0; }
    public float nextFloat() { return next(24) * 0x1p-24f; }
    public double nextDouble() { return (next(26) * 0x1p27 + next(27)) * 0x1p-53; }

    public int nextInt(int bound) {
        requirePositive(bound > 0);
        int bits = next(31);
        if ((bound & bound - 1) == 0) {
            return bound == 1 ? 0 : bits / -(Integer.MIN_VALUE / bound);
        }
        int value = bits % bound;
        while (bits - value + (bound - 1) < 0) {
            bits = next(31);
            value = bits % bound;
        }
        return value;
    }

    public int nextInt(int origin, int bound) {
        requireRange(origin < bound);
        int span = bound - origin;
        for (int bits = nextInt();; bits = nextInt()) {
            if ((span & span - 1) == 0) {
                return origin + (bits & span - 1);
            }
            int value = span > 0 ? (bits >>> 1) % span : bits - origin;
            if (span > 0 ? (bits >>> 1) - value + (span - 1) >= 0 : bits >= origin && bits < bound) {
                return origin + value;
            }
        }
    }

    public long nextLong(long bound) {
        requirePositive(bound > 0);
        return nextLong(0, bound);
    }

    public long nextLong(long origin, long bound) {
        requireRange(origin < bound);
        long span = bound - origin;
        for (long bits = nextLong();; bits = nextLong()) {
            if ((span & span - 1) == 0) {
                return origin + (bits & span - 1);
            }
            long value = span > 0 ? (bits >>> 1) % span : bits - origin;
            if (span > 0 ? (bits >>> 1) - value + (span - 1) >= 0 : bits >= origin && bits < bound) {
                return origin + value;
            }
        }
    }

    public double nextDouble(double bound) { return nextDouble(0, bound); }

    public double nextDouble(double origin, double bound) {
        requireRange(origin < bound && Double.isFinite(bound - origin));
        double value = nextDouble() * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }

    public float nextFloat(float bound) { return nextFloat(0, bound); }

    public float nextFloat(float origin, float bound) {
        requireRange(origin < bound && Float.isFinite(bound - origin));
        float value = nextFloat() * (bound - origin) + origin;
        return value < bound ? value : Math.nextDown(bound);
    }

    public void nextBytes(byte[] bytes) {
        int bits = 0;
        for (int i = 0; i < bytes.length; i++) {
            bits = (i & 3) == 0 ? nextInt() : bits >> 8;
            bytes[i] = (byte)bits;
        }
    }

    public double nextGaussian(double mean, double deviation) { return mean + deviation * nextGaussian(); }

    /** The polar method, which makes two values at a time. */
    public synchronized double nextGaussian() {
        hasGaussian = !hasGaussian;
        while (hasGaussian) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square > 0 && square < 1) {
                double scale = Math.sqrt(-2 * StrictMath.log(square) / square);
                gaussian = y * scale;
                return x * scale;
            }
        }
        return gaussian;
    }

    public IntStream ints() { return IntStream.generate(this::nextInt); }
    public IntStream ints(long count) { return ints().limit(count); }

    public IntStream ints(int origin, int bound) {
        requireRange(origin < bound);
        return IntStream.generate(() -> nextInt(origin, bound));
    }

    public IntStream ints(long count, int origin, int bound) { return ints(origin, bound).limit(count); }

    public LongStream longs() { return LongStream.generate(this::nextLong); }
    public LongStream longs(long count) { return longs().limit(count); }

    public LongStream longs(long origin, long bound) {
        requireRange(origin < bound);
        return LongStream.generate(() -> nextLong(origin, bound));
    }

    public LongStream longs(long count, long origin, long bound) { return longs(origin, bound).limit(count); }

    public DoubleStream doubles() { return DoubleStream.generate(this::nextDouble); }
    public DoubleStream doubles(long count) { return doubles().limit(count); }

    public DoubleStream doubles(double origin, double bound) {
        requireRange(origin < bound);
        return DoubleStream.generate(() -> nextDouble(origin, bound));
    }

    public DoubleStream doubles(long count, double origin, double bound) { return doubles(origin, bound).limit(count); }
}
