package java.util;

import java.util.function.UnaryOperator;

/** An ordered collection. */
public interface List<E> extends SequencedCollection<E> {
    /* Declared again, as in the JDK, since reflection tells a compiler where a method is declared. */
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

    E get(int index);
    E set(int index, E element);
    void add(int index, E element);
    E remove(int index);
    boolean addAll(int index, Collection<? extends E> elements);
    int indexOf(Object element);
    int lastIndexOf(Object element);
    ListIterator<E> listIterator();
    ListIterator<E> listIterator(int index);
    List<E> subList(int from, int to);

    default void addFirst(E element) { add(0, element); }
    default void addLast(E element) { add(element); }
    default E getFirst() { return get(end(false)); }
    default E getLast() { return get(end(true)); }
    default E removeFirst() { return remove(end(false)); }
    default E removeLast() { return remove(end(true)); }
    default List<E> reversed() { return new Reversed.ListView<>(this); }

    private int end(boolean last) {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        return last ? size() - 1 : 0;
    }

    default void replaceAll(UnaryOperator<E> operator) {
        for (ListIterator<E> at = listIterator(); at.hasNext();) {
            at.set(operator.apply(at.next()));
        }
    }

    @SuppressWarnings("unchecked")
    default void sort(Comparator<? super E> order) {
        E[] sorted = (E[])toArray();
        Arrays.sort(sorted, order);
        ListIterator<E> at = listIterator();
        for (E element : sorted) {
            at.next();
            at.set(element);
        }
    }

    static <E> List<E> copyOf(Collection<? extends E> elements) { return Immutable.list(elements.toArray()); }
    static <E> List<E> of() { return Immutable.list(new Object[] {}); }
    static <E> List<E> of(E e1) { return Immutable.list(new Object[] {e1}); }
    static <E> List<E> of(E e1, E e2) { return Immutable.list(new Object[] {e1, e2}); }
    static <E> List<E> of(E e1, E e2, E e3) { return Immutable.list(new Object[] {e1, e2, e3}); }
    static <E> List<E> of(E e1, E e2, E e3, E e4) { return Immutable.list(new Object[] {e1, e2, e3, e4}); }
    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5) { return Immutable.list(new Object[] {e1, e2, e3, e4, e5}); }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6) {
        return Immutable.list(new Object[] {e1, e2, e3, e4, e5, e6});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7) {
        return Immutable.list(new Object[] {e1, e2, e3, e4, e5, e6, e7});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8) {
        return Immutable.list(new Object[] {e1, e2, e3, e4, e5, e6, e7, e8});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9) {
        return Immutable.list(new Object[] {e1, e2, e3, e4, e5, e6, e7, e8, e9});
    }

    static <E> List<E> of(E e1, E e2, E e3, E e4, E e5, E e6, E e7, E e8, E e9, E e10) {
        return Immutable.list(new Object[] {e1, e2, e3, e4, e5, e6, e7, e8, e9, e10});
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    static <E> List<E> of(E... elements) {
        return Immutable.list(Arrays.copyOf(elements, elements.length, Object[].class));
    }
}
