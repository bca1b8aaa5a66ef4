package java.util;

import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A group of elements. */
public interface Collection<E> extends Iterable<E> {
    int size();
    boolean isEmpty();
    boolean contains(Object element);
    Iterator<E> iterator();
    Object[] toArray();
    <T> T[] toArray(T[] target);
    boolean add(E element);
    boolean remove(Object element);
    boolean containsAll(Collection<?> elements);
    boolean addAll(Collection<? extends E> elements);
    boolean removeAll(Collection<?> elements);
    boolean retainAll(Collection<?> elements);
    void clear();
    boolean equals(Object other);
    int hashCode();
    default<T> T[] toArray(IntFunction<T[]> maker) { return toArray(maker.apply(0)); }

    default boolean removeIf(Predicate<? super E> filter) {
        boolean changed = false;
        for (Iterator<E> at = iterator(); at.hasNext();) {
            if (filter.test(at.next())) {
                at.remove();
                changed = true;
            }
        }
        return changed;
    }

    default Stream<E> stream() {
        return sink -> {
            for (E element : this) {
                if (!sink.test(element)) {
                    return false;
                }
            }
            return true;
        };
    }

    default Stream<E> parallelStream() { return stream(); }
}
