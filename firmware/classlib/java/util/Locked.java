package java.util;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The synchronised views of collections. As the API says, the caller locks the view while it iterates. */
final class Locked {
    private Locked() {}

    static class CollectionView<E> implements Collection<E> {
        final Collection<E> source;
        CollectionView(Collection<E> source) { this.source = Objects.requireNonNull(source); }
        public synchronized int size() { return source.size(); }
        public synchronized boolean isEmpty() { return source.isEmpty(); }
        public synchronized boolean contains(Object element) { return source.contains(element); }
        public synchronized Iterator<E> iterator() { return source.iterator(); }
        public synchronized Object[] toArray() { return source.toArray(); }
        public synchronized<T> T[] toArray(T[] target) { return source.toArray(target); }
        public synchronized boolean add(E element) { return source.add(element); }
        public synchronized boolean remove(Object element) { return source.remove(element); }
        public synchronized boolean containsAll(Collection<?> elements) { return source.containsAll(elements); }
        public synchronized boolean addAll(Collection<? extends E> elements) { return source.addAll(elements); }
        public synchronized boolean removeAll(Collection<?> elements) { return source.removeAll(elements); }
        public synchronized boolean retainAll(Collection<?> elements) { return source.retainAll(elements); }
        public synchronized boolean removeIf(Predicate<? super E> filter) { return source.removeIf(filter); }
        public synchronized void forEach(Consumer<? super E> action) { source.forEach(action); }
        public synchronized void clear() { source.clear(); }
        public synchronized String toString() { return source.toString(); }
    }

    static final class SetView<E> extends CollectionView<E> implements Set<E> {
        SetView(Set<E> source) { super(source); }
        public synchronized boolean equals(Object other) { return source.equals(other); }
        public synchronized int hashCode() { return source.hashCode(); }
    }

    static final class ListView<E> extends CollectionView<E> implements List<E> {
        private final List<E> list;
        ListView(List<E> list) {
            super(list);
            this.list = list;
        }

        public synchronized E get(int index) { return list.get(index); }
        public synchronized E set(int index, E element) { return list.set(index, element); }
        public synchronized void add(int index, E element) { list.add(index, element); }
        public synchronized E remove(int index) { return list.remove(index); }

        public synchronized boolean addAll(int index, Collection<? extends E> elements) {
            return list.addAll(index, elements);
        }

        public synchronized int indexOf(Object element) { return list.indexOf(element); }
        public synchronized int lastIndexOf(Object element) { return list.lastIndexOf(element); }
        public synchronized ListIterator<E> listIterator() { return list.listIterator(); }
        public synchronized ListIterator<E> listIterator(int index) { return list.listIterator(index); }
        public synchronized List<E> subList(int from, int to) { return list.subList(from, to); }
        public synchronized void replaceAll(UnaryOperator<E> operator) { list.replaceAll(operator); }
        public synchronized void sort(Comparator<? super E> order) { list.sort(order); }
        public synchronized boolean equals(Object other) { return list.equals(other); }
        public synchronized int hashCode() { return list.hashCode(); }
    }
}
