package java.util.random;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What Random offers. The JDK's default methods are left to each generator. */
public interface RandomGenerator {
    boolean nextBoolean();
    void nextBytes(byte[] bytes);
    int nextInt();
    int nextInt(int bound);
    int nextInt(int origin, int bound);
    long nextLong();
    long nextLong(long bound);
    long nextLong(long origin, long bound);
    float nextFloat();
    float nextFloat(float bound);
    float nextFloat(float origin, float bound);
    double nextDouble();
    double nextDouble(double bound);
    double nextDouble(double origin, double bound);
    double nextGaussian();
    double nextGaussian(double mean, double deviation);
    IntStream ints();
    IntStream ints(long count);
    IntStream ints(int origin, int bound);
    IntStream ints(long count, int origin, int bound);
    LongStream longs();
    LongStream longs(long count);
    LongStream longs(long origin, long bound);
    LongStream longs(long count, long origin, long bound);
    DoubleStream doubles();
    DoubleStream doubles(long count);
    DoubleStream doubles(double origin, double bound);
    DoubleStream doubles(long count, double origin, double bound);
}
