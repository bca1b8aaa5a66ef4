package java.util.stream;

import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** A recipe for gathering a stream. No stream here is parallel, so nothing is ever combined. */
public interface Collector<T, A, R> {
    Supplier<A> supplier();
    BiConsumer<A, T> accumulator();
    Function<A, R> finisher();

    enum Characteristics { CONCURRENT, UNORDERED, IDENTITY_FINISH }
    static <T, R> Collector<T, R, R> of(Supplier<R> maker, BiConsumer<R, T> adder, BinaryOperator<R> combiner,
                                        Characteristics... hints) {
        return Collectors.of(maker, adder, x -> x);
    }

    static <T, A, R> Collector<T, A, R> of(Supplier<A> maker, BiConsumer<A, T> adder, BinaryOperator<A> combiner,
                                           Function<A, R> finisher, Characteristics... hints) {
        return Collectors.of(maker, adder, finisher);
    }
}
