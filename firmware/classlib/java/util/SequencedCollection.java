package java.util;

/** A collection with a first and a last element. */
public interface SequencedCollection<E> extends Collection<E> {
    SequencedCollection<E> reversed();
    default void addFirst(E element) { throw new UnsupportedOperationException(); }
    default void addLast(E element) { throw new UnsupportedOperationException(); }
    default E getFirst() { return iterator().next(); }
    default E getLast() { return reversed().iterator().next(); }
    default E removeFirst() { return take(iterator()); }
    default E removeLast() { return take(reversed().iterator()); }

    private static <E> E take(Iterator<E> at) {
        E element = at.next();
        at.remove();
        return element;
    }
}
