package java.util.function;

import java.util.Objects;

/** A function of one object. */
public interface Function<T, R> {
    R apply(T value);
    default<V> Function<V, R> compose(Function<? super V, ? extends T> before) {
        Objects.requireNonNull(before);
        return x -> apply(before.apply(x));
    }
    default<V> Function<T, V> andThen(Function<? super R, ? extends V> after) {
        Objects.requireNonNull(after);
        return x -> after.apply(apply(x));
    }

    static <T> Function<T, T> identity() { return x -> x; }
}
