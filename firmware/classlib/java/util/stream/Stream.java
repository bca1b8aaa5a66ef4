package java.util.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/**
 * A lazy sequence. Its one abstract method is allMatch, which pushes elements into a sink until that has had enough,
 * so every stage is a lambda and a program links only the stages that it uses.
 */
public interface Stream<T> extends BaseStream<T, Stream<T>> {
    boolean allMatch(Predicate<? super T> sink);
    static <T> Stream<T> empty() { return sink -> true; }
    static <T> Stream<T> of(T value) { return sink -> sink.test(value); }
    static <T> Stream<T> ofNullable(T value) { return value == null ? empty() : of(value); }

    @SafeVarargs
    @SuppressWarnings("varargs")
    static <T> Stream<T> of(T... values) {
        return Arrays.stream(values);
    }

    static <T> Stream<T> concat(Stream<? extends T> first, Stream<? extends T> second) {
        return sink -> first.allMatch(sink) && second.allMatch(sink);
    }

    static <T> Stream<T> generate(Supplier<? extends T> source) {
        return IntStream.generate(() -> 0).mapToObj(unused -> source.get());
    }

    static <T> Stream<T> iterate(T seed, UnaryOperator<T> next) { return iterate(seed, x -> true, next); }

    static <T> Stream<T> iterate(T seed, Predicate<? super T> continues, UnaryOperator<T> next) {
        return sink -> {
            for (T x = seed; continues.test(x); x = next.apply(x)) {
                if (!sink.test(x)) {
                    return false;
                }
            }
            return true;
        };
    }

    default Stream<T> filter(Predicate<? super T> test) { return sink -> allMatch(x -> !test.test(x) || sink.test(x)); }
    default<R> Stream<R> map(Function<? super T, ? extends R> function) {
        return sink -> allMatch(x -> sink.test(function.apply(x)));
    }

    default IntStream mapToInt(ToIntFunction<? super T> function) {
        return sink -> allMatch(x -> sink.test(function.applyAsInt(x)));
    }

    default LongStream mapToLong(ToLongFunction<? super T> function) {
        return sink -> allMatch(x -> sink.test(function.applyAsLong(x)));
    }

    default DoubleStream mapToDouble(ToDoubleFunction<? super T> function) {
        return sink -> allMatch(x -> sink.test(function.applyAsDouble(x)));
    }
    default<R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> function) {
        return sink -> map(function).allMatch(inner -> inner == null || inner.allMatch(sink));
    }

    default IntStream flatMapToInt(Function<? super T, ? extends IntStream> function) {
        return sink -> map(function).allMatch(inner -> inner == null || inner.allMatch(sink));
    }

    default LongStream flatMapToLong(Function<? super T, ? extends LongStream> function) {
        return sink -> map(function).allMatch(inner -> inner == null || inner.allMatch(sink));
    }

    default DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> function) {
        return sink -> map(function).allMatch(inner -> inner == null || inner.allMatch(sink));
    }

    default Stream<T> peek(Consumer<? super T> action) {
        return map(x -> {
            action.accept(x);
            return x;
        });
    }

    default Stream<T> distinct() { return filter(new HashSet<T>()::add); }
    default Stream<T> sorted() { return sorted(null); }

    default Stream<T> sorted(Comparator<? super T> order) {
        return sink -> {
            ArrayList<T> all = gather();
            all.sort(order);
            return all.stream().allMatch(sink);
        };
    }

    default Stream<T> limit(long count) {
        Gate gate = new Gate(count);
        return sink -> count == 0 || allMatch(x -> gate.passed(sink.test(x)) && gate.countDown()) || gate.wanted;
    }

    default Stream<T> skip(long count) {
        Gate gate = new Gate(count);
        return filter(x -> gate.isThrough());
    }

    default Stream<T> takeWhile(Predicate<? super T> test) {
        Gate gate = new Gate(0);
        return sink -> allMatch(x -> test.test(x) && gate.passed(sink.test(x))) || gate.wanted;
    }

    default Stream<T> dropWhile(Predicate<? super T> test) {
        Gate gate = new Gate(0);
        return filter(x -> !gate.wanted || !gate.passed(test.test(x)));
    }

    default void forEach(Consumer<? super T> action) {
        allMatch(x -> {
            action.accept(x);
            return true;
        });
    }

    default void forEachOrdered(Consumer<? super T> action) { forEach(action); }
    default boolean anyMatch(Predicate<? super T> test) { return !noneMatch(test); }
    default boolean noneMatch(Predicate<? super T> test) { return allMatch(x -> !test.test(x)); }

    private ArrayList<T> gather() {
        ArrayList<T> all = new ArrayList<>();
        forEach(all::add);
        return all;
    }

    default List<T> toList() { return Collections.unmodifiableList(gather()); }
    default Object[] toArray() { return gather().toArray(); }
    default<A> A[] toArray(IntFunction<A[]> maker) {
        ArrayList<T> all = gather();
        return all.toArray(maker.apply(all.size()));
    }

    /** Runs the whole stream first. */
    default Iterator<T> iterator() { return gather().iterator(); }
    default T reduce(T identity, BinaryOperator<T> operator) { return reduce(identity, operator, operator); }
    default<U> U reduce(U identity, BiFunction<U, ? super T, U> operator, BinaryOperator<U> combiner) {
        Cell<U> result = new Cell<>(identity);
        forEach(x -> result.value = operator.apply(result.value, x));
        return result.value;
    }

    default Optional<T> reduce(BinaryOperator<T> operator) { return collect(Collectors.reducing(operator)); }
    default Optional<T> min(Comparator<? super T> order) { return reduce(BinaryOperator.minBy(order)); }
    default Optional<T> max(Comparator<? super T> order) { return reduce(BinaryOperator.maxBy(order)); }
    default Optional<T> findFirst() { return limit(1).reduce((a, b) -> a); }
    default Optional<T> findAny() { return findFirst(); }
    default long count() { return mapToLong(x -> 1).sum(); }
    default<R> R collect(Supplier<R> maker, BiConsumer<R, ? super T> adder, BiConsumer<R, R> combiner) {
        R result = maker.get();
        forEach(x -> adder.accept(result, x));
        return result;
    }
    default<R, A> R collect(Collector<? super T, A, R> collector) {
        return collector.finisher().apply(collect(collector.supplier(), collector.accumulator(), null));
    }
}
