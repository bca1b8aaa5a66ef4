package java.util.concurrent;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A map whose compound operations are atomic. The defaults try again when another thread comes between. */
public interface ConcurrentMap<K, V> extends Map<K, V> {
    default V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        for (;;) {
            V old = get(key);
            V value = function.apply(key, old);
            boolean isSettled;
            if (old == null) {
                isSettled = value == null || putIfAbsent(key, value) == null;
            } else {
                isSettled = value == null ? remove(key, old) : replace(key, old, value);
            }
            if (isSettled) {
                return value;
            }
        }
    }

    default V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return compute(key, (same, old) -> old != null ? old : function.apply(key));
    }

    default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return compute(key, (same, old) -> old == null ? null : function.apply(key, old));
    }

    default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        return compute(key, (same, old) -> old == null ? value : function.apply(old, value));
    }

    default void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        forEach((key, seen) -> computeIfPresent(key, (same, old) -> Objects.requireNonNull(function.apply(key, old))));
    }
}
