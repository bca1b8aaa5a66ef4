package java.util.stream;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** The usual collectors. */
public final class Collectors {
    private Collectors() {}

    static <T, A, R> Collector<T, A, R> of(Supplier<A> maker, BiConsumer<A, T> adder, Function<A, R> finisher) {
        return new Collector<T, A, R>() {
            public Supplier<A> supplier() { return maker; }
            public BiConsumer<A, T> accumulator() { return adder; }
            public Function<A, R> finisher() { return finisher; }
        };
    }

    private static <T, A> Collector<T, A, A> of(Supplier<A> maker, BiConsumer<A, T> adder) {
        return of(maker, adder, x -> x);
    }

    public static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> maker) {
        return of(maker, Collection::add);
    }

    public static <T> Collector<T, ?, List<T>> toList() { return toCollection(ArrayList::new); }
    public static <T> Collector<T, ?, Set<T>> toSet() { return toCollection(HashSet::new); }

    public static <T> Collector<T, ?, List<T>> toUnmodifiableList() {
        return collectingAndThen(Collectors.<T>toList(), List::copyOf);
    }

    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return collectingAndThen(Collectors.<T>toList(), Set::copyOf);
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>> toMap(Function<? super T, ? extends K> keyOf,
                                                             Function<? super T, ? extends U> valueOf) {
        return Collectors.<T, Map<K, U>>of(HashMap::new, (map, x) -> {
            K key = keyOf.apply(x);
            U value = Objects.requireNonNull(valueOf.apply(x));
            U old = map.putIfAbsent(key, value);
            if (old != null) {
                throw new IllegalStateException("Duplicate key " + key + " (attempted merging values " + old + " and " +
                                                value + ')');
            }
        });
    }

    public static <T, K, U> Collector<T, ?, Map<K, U>>
    toMap(Function<? super T, ? extends K> keyOf, Function<? super T, ? extends U> valueOf, BinaryOperator<U> merger) {
        return toMap(keyOf, valueOf, merger, HashMap::new);
    }

    public static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(Function<? super T, ? extends K> keyOf,
                                                                          Function<? super T, ? extends U> valueOf,
                                                                          BinaryOperator<U> merger, Supplier<M> maker) {
        return of(maker, (map, x) -> map.merge(keyOf.apply(x), valueOf.apply(x), merger));
    }

    public static Collector<CharSequence, ?, String> joining() { return joining(""); }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter) {
        return joining(delimiter, "", "");
    }

    public static Collector<CharSequence, ?, String> joining(CharSequence delimiter, CharSequence prefix,
                                                             CharSequence suffix) {
        return of(() -> new StringJoiner(delimiter, prefix, suffix), StringJoiner::add, StringJoiner::toString);
    }

    public static <T, A, R, S> Collector<T, A, S> collectingAndThen(Collector<T, A, R> first, Function<R, S> then) {
        return of(first.supplier(), first.accumulator(), first.finisher().andThen(then));
    }

    public static <T, U, A, R> Collector<T, ?, R> mapping(Function<? super T, ? extends U> function,
                                                          Collector<? super U, A, R> next) {
        return of(next.supplier(), (state, x) -> next.accumulator().accept(state, function.apply(x)), next.finisher());
    }

    public static <T, U, A, R> Collector<T, ?, R>
    flatMapping(Function<? super T, ? extends Stream<? extends U>> function, Collector<? super U, A, R> next) {
        return of(next.supplier(),
                  (state, x) -> function.apply(x).forEach(y -> next.accumulator().accept(state, y)), next.finisher());
    }

    public static <T, A, R> Collector<T, ?, R> filtering(Predicate<? super T> test, Collector<? super T, A, R> next) {
        return of(next.supplier(), (state, x) -> {
            if (test.test(x)) {
                next.accumulator().accept(state, x);
            }
        }, next.finisher());
    }

    public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(Function<? super T, ? extends K> keyOf) {
        return groupingBy(keyOf, toList());
    }

    public static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(Function<? super T, ? extends K> keyOf,
                                                                     Collector<? super T, A, D> next) {
        return groupingBy(keyOf, HashMap::new, next);
    }

    /** The map holds the state of each group until the end, when its result takes that place. */
    @SuppressWarnings("unchecked")
    public static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M>
    groupingBy(Function<? super T, ? extends K> keyOf, Supplier<M> maker, Collector<? super T, A, D> next) {
        Function<K, D> start = key -> (D)next.supplier().get();
        BiConsumer<M, T> adder = (map, x) -> {
            K key = Objects.requireNonNull(keyOf.apply(x), "element cannot be mapped to a null key");
            next.accumulator().accept((A)map.computeIfAbsent(key, start), x);
        };
        return of(maker, adder, map -> {
            map.replaceAll((key, state) -> next.finisher().apply((A)state));
            return map;
        });
    }

    public static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> test) {
        return partitioningBy(test, toList());
    }

    @SuppressWarnings("unchecked")
    public static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(Predicate<? super T> test,
                                                                            Collector<? super T, A, D> next) {
        return groupingBy(test::test, () -> {
            Map<Boolean, D> both = new LinkedHashMap<>();
            both.put(false, (D)next.supplier().get());
            both.put(true, (D)next.supplier().get());
            return both;
        }, next);
    }

    public static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator) {
        BiConsumer<Cell<T>, T> adder = (cell, x) -> {
            cell.value = cell.filled ? operator.apply(cell.value, x) : x;
            cell.filled = true;
        };
        return of(() -> new Cell<T>(null), adder, cell -> cell.filled ? Optional.of(cell.value) : Optional.empty());
    }

    public static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator) {
        return of(
            () -> new Cell<T>(identity), (cell, x) -> cell.value = operator.apply(cell.value, x), cell -> cell.value);
    }

    public static <T, U> Collector<T, ?, U> reducing(U identity, Function<? super T, ? extends U> function,
                                                     BinaryOperator<U> operator) {
        return mapping(function, reducing(identity, operator));
    }

    public static <T> Collector<T, ?, Optional<T>> minBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.minBy(order));
    }

    public static <T> Collector<T, ?, Optional<T>> maxBy(Comparator<? super T> order) {
        return reducing(BinaryOperator.maxBy(order));
    }

    public static <T> Collector<T, ?, Long> counting() { return summingLong(x -> 1); }

    public static <T> Collector<T, ?, IntSummaryStatistics> summarizingInt(ToIntFunction<? super T> function) {
        return of(IntSummaryStatistics::new, (summary, x) -> summary.accept(function.applyAsInt(x)));
    }

    public static <T> Collector<T, ?, LongSummaryStatistics> summarizingLong(ToLongFunction<? super T> function) {
        return of(LongSummaryStatistics::new, (summary, x) -> summary.accept(function.applyAsLong(x)));
    }

    public static <T> Collector<T, ?, DoubleSummaryStatistics> summarizingDouble(ToDoubleFunction<? super T> function) {
        return of(DoubleSummaryStatistics::new, (summary, x) -> summary.accept(function.applyAsDouble(x)));
    }

    public static <T> Collector<T, ?, Integer> summingInt(ToIntFunction<? super T> function) {
        return collectingAndThen(Collectors.<T>summarizingInt(function), summary -> (int)summary.getSum());
    }

    public static <T> Collector<T, ?, Long> summingLong(ToLongFunction<? super T> function) {
        return collectingAndThen(Collectors.<T>summarizingLong(function), LongSummaryStatistics::getSum);
    }

    public static <T> Collector<T, ?, Double> summingDouble(ToDoubleFunction<? super T> function) {
        return collectingAndThen(Collectors.<T>summarizingDouble(function), DoubleSummaryStatistics::getSum);
    }

    public static <T> Collector<T, ?, Double> averagingInt(ToIntFunction<? super T> function) {
        return collectingAndThen(Collectors.<T>summarizingInt(function), IntSummaryStatistics::getAverage);
    }

    public static <T> Collector<T, ?, Double> averagingLong(ToLongFunction<? super T> function) {
        return collectingAndThen(Collectors.<T>summarizingLong(function), LongSummaryStatistics::getAverage);
    }

    public static <T> Collector<T, ?, Double> averagingDouble(ToDoubleFunction<? super T> function) {
        return collectingAndThen(Collectors.<T>summarizingDouble(function), DoubleSummaryStatistics::getAverage);
    }
}
