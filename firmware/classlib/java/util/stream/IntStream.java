package java.util.stream;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.function.BiConsumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** A {@link Stream} of ints. */
public interface IntStream extends BaseStream<Integer, IntStream> {
    /** Feeds the sink until it answers false, and returns whether the elements ran out first. */
    boolean allMatch(IntPredicate sink);
    static IntStream empty() { return sink -> true; }
    static IntStream of(int value) { return sink -> sink.test(value); }
    static IntStream of(int... values) { return Arrays.stream(values); }

    static IntStream concat(IntStream first, IntStream second) {
        return sink -> first.allMatch(sink) && second.allMatch(sink);
    }

    static IntStream generate(IntSupplier source) {
        return sink -> {
            while (true) {
                if (!sink.test(source.getAsInt())) {
                    return false;
                }
            }
        };
    }

    static IntStream iterate(int seed, IntUnaryOperator next) { return iterate(seed, x -> true, next); }

    static IntStream iterate(int seed, IntPredicate continues, IntUnaryOperator next) {
        return sink -> {
            for (int x = seed; continues.test(x); x = next.applyAsInt(x)) {
                if (!sink.test(x)) {
                    return false;
                }
            }
            return true;
        };
    }

    static IntStream range(int from, int to) {
        return sink -> {
            for (int x = from; x < to; x++) {
                if (!sink.test(x)) {
                    return false;
                }
            }
            return true;
        };
    }

    static IntStream rangeClosed(int from, int to) { return from > to ? empty() : concat(range(from, to), of(to)); }
    default DoubleStream asDoubleStream() { return mapToDouble(x -> x); }
    default int sum() { return reduce(0, (a, b) -> a + b); }
    default LongStream asLongStream() { return mapToLong(x -> x); }

    default LongStream mapToLong(IntToLongFunction function) {
        return sink -> allMatch(x -> sink.test(function.applyAsLong(x)));
    }

    default DoubleStream mapToDouble(IntToDoubleFunction function) {
        return sink -> allMatch(x -> sink.test(function.applyAsDouble(x)));
    }

    default IntStream map(IntUnaryOperator function) {
        return sink -> allMatch(x -> sink.test(function.applyAsInt(x)));
    }
    default<U> Stream<U> mapToObj(IntFunction<? extends U> function) {
        return sink -> allMatch(x -> sink.test(function.apply(x)));
    }

    default Stream<Integer> boxed() { return mapToObj(Integer::valueOf); }
    default IntStream filter(IntPredicate test) { return sink -> allMatch(x -> !test.test(x) || sink.test(x)); }

    default IntStream flatMap(IntFunction<? extends IntStream> function) {
        return sink -> allMatch(x -> function.apply(x).allMatch(sink));
    }

    default IntStream peek(IntConsumer action) {
        return map(x -> {
            action.accept(x);
            return x;
        });
    }

    default IntStream distinct() { return boxed().distinct().mapToInt(x -> x); }

    default IntStream sorted() {
        return sink -> {
            int[] values = toArray();
            Arrays.sort(values);
            return of(values).allMatch(sink);
        };
    }

    default IntStream limit(long count) {
        Gate gate = new Gate(count);
        return sink -> count == 0 || allMatch(x -> gate.passed(sink.test(x)) && gate.countDown()) || gate.wanted;
    }

    default IntStream skip(long count) {
        Gate gate = new Gate(count);
        return filter(x -> gate.isThrough());
    }

    default IntStream takeWhile(IntPredicate test) {
        Gate gate = new Gate(0);
        return sink -> allMatch(x -> test.test(x) && gate.passed(sink.test(x))) || gate.wanted;
    }

    default IntStream dropWhile(IntPredicate test) {
        Gate gate = new Gate(0);
        return filter(x -> !gate.wanted || !gate.passed(test.test(x)));
    }

    default IntStream parallel() { return this; }
    default IntStream sequential() { return this; }

    default void forEach(IntConsumer action) {
        allMatch(x -> {
            action.accept(x);
            return true;
        });
    }

    default void forEachOrdered(IntConsumer action) { forEach(action); }
    default boolean anyMatch(IntPredicate test) { return !noneMatch(test); }
    default boolean noneMatch(IntPredicate test) { return allMatch(x -> !test.test(x)); }

    default int reduce(int identity, IntBinaryOperator operator) {
        int[] result = {identity};
        forEach(x -> result[0] = operator.applyAsInt(result[0], x));
        return result[0];
    }

    default OptionalInt reduce(IntBinaryOperator operator) {
        Gate seen = new Gate(1);
        int result = reduce(0, (a, b) -> seen.isThrough() ? operator.applyAsInt(a, b) : b);
        return seen.isThrough() ? OptionalInt.of(result) : OptionalInt.empty();
    }
    default<R> R collect(Supplier<R> maker, ObjIntConsumer<R> adder, BiConsumer<R, R> combiner) {
        R result = maker.get();
        forEach(x -> adder.accept(result, x));
        return result;
    }

    default OptionalInt findFirst() { return limit(1).reduce((a, b) -> a); }
    default OptionalInt findAny() { return findFirst(); }
    default OptionalInt min() { return reduce(Math::min); }
    default OptionalInt max() { return reduce(Math::max); }
    default long count() { return summaryStatistics().getCount(); }

    default OptionalDouble average() {
        IntSummaryStatistics summary = summaryStatistics();
        return summary.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
    }

    default IntSummaryStatistics summaryStatistics() {
        IntSummaryStatistics summary = new IntSummaryStatistics();
        forEach(summary);
        return summary;
    }

    default int[] toArray() {
        class Gathered implements IntConsumer {
            int[] values = new int[16];
            int count;

            public void accept(int value) {
                if (count == values.length) {
                    values = Arrays.copyOf(values, count * 2);
                }
                values[count++] = value;
            }
        }
        Gathered all = new Gathered();
        forEach(all);
        return Arrays.copyOf(all.values, all.count);
    }

    /** Runs the whole stream first. */
    default PrimitiveIterator.OfInt iterator() {
        Iterator<Integer> all = boxed().iterator();
        return new PrimitiveIterator.OfInt() {
            public boolean hasNext() { return all.hasNext(); }
            public int nextInt() { return all.next(); }
        };
    }
}
