package java.util.stream;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.LongBinaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/** A {@link Stream} of longs. */
public interface LongStream extends BaseStream<Long, LongStream> {
    /** Feeds the sink until it answers false, and returns whether the elements ran out first. */
    boolean allMatch(LongPredicate sink);
    static LongStream empty() { return sink -> true; }
    static LongStream of(long value) { return sink -> sink.test(value); }
    static LongStream of(long... values) { return Arrays.stream(values); }

    static LongStream concat(LongStream first, LongStream second) {
        return sink -> first.allMatch(sink) && second.allMatch(sink);
    }

    static LongStream generate(LongSupplier source) {
        return sink -> {
            while (true) {
                if (!sink.test(source.getAsLong())) {
                    return false;
                }
            }
        };
    }

    static LongStream iterate(long seed, LongUnaryOperator next) { return iterate(seed, x -> true, next); }

    static LongStream iterate(long seed, LongPredicate continues, LongUnaryOperator next) {
        return sink -> {
            for (long x = seed; continues.test(x); x = next.applyAsLong(x)) {
                if (!sink.test(x)) {
                    return false;
                }
            }
            return true;
        };
    }

    static LongStream range(long from, long to) {
        return sink -> {
            for (long x = from; x < to; x++) {
                if (!sink.test(x)) {
                    return false;
                }
            }
            return true;
        };
    }

    static LongStream rangeClosed(long from, long to) { return from > to ? empty() : concat(range(from, to), of(to)); }
    default DoubleStream asDoubleStream() { return mapToDouble(x -> x); }
    default long sum() { return reduce(0, (a, b) -> a + b); }

    default IntStream mapToInt(LongToIntFunction function) {
        return sink -> allMatch(x -> sink.test(function.applyAsInt(x)));
    }

    default DoubleStream mapToDouble(LongToDoubleFunction function) {
        return sink -> allMatch(x -> sink.test(function.applyAsDouble(x)));
    }

    default LongStream map(LongUnaryOperator function) {
        return sink -> allMatch(x -> sink.test(function.applyAsLong(x)));
    }
    default<U> Stream<U> mapToObj(LongFunction<? extends U> function) {
        return sink -> allMatch(x -> sink.test(function.apply(x)));
    }

    default Stream<Long> boxed() { return mapToObj(Long::valueOf); }
    default LongStream filter(LongPredicate test) { return sink -> allMatch(x -> !test.test(x) || sink.test(x)); }

    default LongStream flatMap(LongFunction<? extends LongStream> function) {
        return sink -> allMatch(x -> function.apply(x).allMatch(sink));
    }

    default LongStream peek(LongConsumer action) {
        return map(x -> {
            action.accept(x);
            return x;
        });
    }

    default LongStream distinct() { return boxed().distinct().mapToLong(x -> x); }

    default LongStream sorted() {
        return sink -> {
            long[] values = toArray();
            Arrays.sort(values);
            return of(values).allMatch(sink);
        };
    }

    default LongStream limit(long count) {
        Gate gate = new Gate(count);
        return sink -> count == 0 || allMatch(x -> gate.passed(sink.test(x)) && gate.countDown()) || gate.wanted;
    }

    default LongStream skip(long count) {
        Gate gate = new Gate(count);
        return filter(x -> gate.isThrough());
    }

    default LongStream takeWhile(LongPredicate test) {
        Gate gate = new Gate(0);
        return sink -> allMatch(x -> test.test(x) && gate.passed(sink.test(x))) || gate.wanted;
    }

    default LongStream dropWhile(LongPredicate test) {
        Gate gate = new Gate(0);
        return filter(x -> !gate.wanted || !gate.passed(test.test(x)));
    }

    default LongStream parallel() { return this; }
    default LongStream sequential() { return this; }

    default void forEach(LongConsumer action) {
        allMatch(x -> {
            action.accept(x);
            return true;
        });
    }

    default void forEachOrdered(LongConsumer action) { forEach(action); }
    default boolean anyMatch(LongPredicate test) { return !noneMatch(test); }
    default boolean noneMatch(LongPredicate test) { return allMatch(x -> !test.test(x)); }

    default long reduce(long identity, LongBinaryOperator operator) {
        long[] result = {identity};
        forEach(x -> result[0] = operator.applyAsLong(result[0], x));
        return result[0];
    }

    default OptionalLong reduce(LongBinaryOperator operator) {
        Gate seen = new Gate(1);
        long result = reduce(0, (a, b) -> seen.isThrough() ? operator.applyAsLong(a, b) : b);
        return seen.isThrough() ? OptionalLong.of(result) : OptionalLong.empty();
    }
    default<R> R collect(Supplier<R> maker, ObjLongConsumer<R> adder, BiConsumer<R, R> combiner) {
        R result = maker.get();
        forEach(x -> adder.accept(result, x));
        return result;
    }

    default OptionalLong findFirst() { return limit(1).reduce((a, b) -> a); }
    default OptionalLong findAny() { return findFirst(); }
    default OptionalLong min() { return reduce(Math::min); }
    default OptionalLong max() { return reduce(Math::max); }
    default long count() { return summaryStatistics().getCount(); }

    default OptionalDouble average() {
        LongSummaryStatistics summary = summaryStatistics();
        return summary.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
    }

    default LongSummaryStatistics summaryStatistics() {
        LongSummaryStatistics summary = new LongSummaryStatistics();
        forEach(summary);
        return summary;
    }

    default long[] toArray() {
        class Gathered implements LongConsumer {
            long[] values = new long[16];
            int count;

            public void accept(long value) {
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
}
