package java.util.stream;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/** A {@link Stream} of doubles. */
public interface DoubleStream extends BaseStream<Double, DoubleStream> {
    /** Feeds the sink until it answers false, and returns whether the elements ran out first. */
    boolean allMatch(DoublePredicate sink);
    static DoubleStream empty() { return sink -> true; }
    static DoubleStream of(double value) { return sink -> sink.test(value); }
    static DoubleStream of(double... values) { return Arrays.stream(values); }

    static DoubleStream concat(DoubleStream first, DoubleStream second) {
        return sink -> first.allMatch(sink) && second.allMatch(sink);
    }

    static DoubleStream generate(DoubleSupplier source) {
        return sink -> {
            while (true) {
                if (!sink.test(source.getAsDouble())) {
                    return false;
                }
            }
        };
    }

    static DoubleStream iterate(double seed, DoubleUnaryOperator next) { return iterate(seed, x -> true, next); }

    static DoubleStream iterate(double seed, DoublePredicate continues, DoubleUnaryOperator next) {
        return sink -> {
            for (double x = seed; continues.test(x); x = next.applyAsDouble(x)) {
                if (!sink.test(x)) {
                    return false;
                }
            }
            return true;
        };
    }

    default double sum() { return summaryStatistics().getSum(); }

    default IntStream mapToInt(DoubleToIntFunction function) {
        return sink -> allMatch(x -> sink.test(function.applyAsInt(x)));
    }

    default LongStream mapToLong(DoubleToLongFunction function) {
        return sink -> allMatch(x -> sink.test(function.applyAsLong(x)));
    }

    default DoubleStream map(DoubleUnaryOperator function) {
        return sink -> allMatch(x -> sink.test(function.applyAsDouble(x)));
    }
    default<U> Stream<U> mapToObj(DoubleFunction<? extends U> function) {
        return sink -> allMatch(x -> sink.test(function.apply(x)));
    }

    default Stream<Double> boxed() { return mapToObj(Double::valueOf); }
    default DoubleStream filter(DoublePredicate test) { return sink -> allMatch(x -> !test.test(x) || sink.test(x)); }

    default DoubleStream flatMap(DoubleFunction<? extends DoubleStream> function) {
        return sink -> allMatch(x -> function.apply(x).allMatch(sink));
    }

    default DoubleStream peek(DoubleConsumer action) {
        return map(x -> {
            action.accept(x);
            return x;
        });
    }

    default DoubleStream distinct() { return boxed().distinct().mapToDouble(x -> x); }

    default DoubleStream sorted() {
        return sink -> {
            double[] values = toArray();
            Arrays.sort(values);
            return of(values).allMatch(sink);
        };
    }

    default DoubleStream limit(long count) {
        Gate gate = new Gate(count);
        return sink -> count == 0 || allMatch(x -> gate.passed(sink.test(x)) && gate.countDown()) || gate.wanted;
    }

    default DoubleStream skip(long count) {
        Gate gate = new Gate(count);
        return filter(x -> gate.isThrough());
    }

    default DoubleStream takeWhile(DoublePredicate test) {
        Gate gate = new Gate(0);
        return sink -> allMatch(x -> test.test(x) && gate.passed(sink.test(x))) || gate.wanted;
    }

    default DoubleStream dropWhile(DoublePredicate test) {
        Gate gate = new Gate(0);
        return filter(x -> !gate.wanted || !gate.passed(test.test(x)));
    }

    default DoubleStream parallel() { return this; }
    default DoubleStream sequential() { return this; }

    default void forEach(DoubleConsumer action) {
        allMatch(x -> {
            action.accept(x);
            return true;
        });
    }

    default void forEachOrdered(DoubleConsumer action) { forEach(action); }
    default boolean anyMatch(DoublePredicate test) { return !noneMatch(test); }
    default boolean noneMatch(DoublePredicate test) { return allMatch(x -> !test.test(x)); }

    default double reduce(double identity, DoubleBinaryOperator operator) {
        double[] result = {identity};
        forEach(x -> result[0] = operator.applyAsDouble(result[0], x));
        return result[0];
    }

    default OptionalDouble reduce(DoubleBinaryOperator operator) {
        Gate seen = new Gate(1);
        double result = reduce(0, (a, b) -> seen.isThrough() ? operator.applyAsDouble(a, b) : b);
        return seen.isThrough() ? OptionalDouble.of(result) : OptionalDouble.empty();
    }
    default<R> R collect(Supplier<R> maker, ObjDoubleConsumer<R> adder, BiConsumer<R, R> combiner) {
        R result = maker.get();
        forEach(x -> adder.accept(result, x));
        return result;
    }

    default OptionalDouble findFirst() { return limit(1).reduce((a, b) -> a); }
    default OptionalDouble findAny() { return findFirst(); }
    default OptionalDouble min() { return reduce(Math::min); }
    default OptionalDouble max() { return reduce(Math::max); }
    default long count() { return summaryStatistics().getCount(); }

    default OptionalDouble average() {
        DoubleSummaryStatistics summary = summaryStatistics();
        return summary.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(summary.getAverage());
    }

    default DoubleSummaryStatistics summaryStatistics() {
        DoubleSummaryStatistics summary = new DoubleSummaryStatistics();
        forEach(summary);
        return summary;
    }

    default double[] toArray() {
        class Gathered implements DoubleConsumer {
            double[] values = new double[16];
            int count;

            public void accept(double value) {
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
