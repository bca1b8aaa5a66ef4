package java.util;

import java.util.function.Predicate;

/** Read-only views of collections, and the collections of List.of, Set.of and Map.of, which keep their given order. */
final class Immutable {
    private Immutable() {}

    @SuppressWarnings("unchecked")
    static <E> List<E> list(Object[] elements) {
        for (Object element : elements) {
            Objects.requireNonNull(element);
        }
        return new ListView<>(new ArrayView<>((E[])elements));
    }

    @SuppressWarnings("unchecked")
    static <E> Set<E> set(Object[] elements) {
        Set<E> set = new LinkedHashSet<>(elements.length * 2);
        for (Object element : elements) {
            if (!set.add((E)Objects.requireNonNull(element))) {
                throw new IllegalArgumentException("duplicate element: " + element);
            }
        }
        return new SetView<>(set);
    }

    @SuppressWarnings("unchecked")
    static <K, V> Map<K, V> map(Object... keysAndValues) {
        Map<K, V> map = new LinkedHashMap<>(keysAndValues.length);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            putNew(map, (K)keysAndValues[i], (V)keysAndValues[i + 1]);
        }
        return new MapView<>(map);
    }

    static <K, V> Map<K, V> mapOfEntries(Collection<? extends Map.Entry<? extends K, ? extends V>> entries) {
        Map<K, V> map = new LinkedHashMap<>(entries.size() * 2);
        for (Map.Entry<? extends K, ? extends V> entry : entries) {
            putNew(map, entry.getKey(), entry.getValue());
        }
        return new MapView<>(map);
    }

    private static <K, V> void putNew(Map<K, V> map, K key, V value) {
        if (map.put(Objects.requireNonNull(key), Objects.requireNonNull(value)) != null) {
            throw new IllegalArgumentException("duplicate key: " + key);
        }
    }

    private static UnsupportedOperationException refusal() { return new UnsupportedOperationException(); }

    private static <E> Iterator<E> readOnly(Iterator<? extends E> at) {
        return new Iterator<E>() {
            public boolean hasNext() { return at.hasNext(); }
            public E next() { return at.next(); }
        };
    }

    static final class CollectionView<E> extends AbstractCollection<E> {
        private final Collection<? extends E> source;
        CollectionView(Collection<? extends E> source) { this.source = Objects.requireNonNull(source); }
        public int size() { return source.size(); }
        public boolean contains(Object element) { return source.contains(element); }
        public Iterator<E> iterator() { return readOnly(source.iterator()); }
        public boolean remove(Object element) { throw refusal(); }
        public boolean removeIf(Predicate<? super E> filter) { throw refusal(); }
        public void clear() { throw refusal(); }
    }

    static final class ListView<E> extends AbstractList<E> {
        private final List<? extends E> source;
        ListView(List<? extends E> source) { this.source = Objects.requireNonNull(source); }
        public int size() { return source.size(); }
        public E get(int index) { return source.get(index); }
        public Iterator<E> iterator() { return readOnly(source.iterator()); }
        public boolean remove(Object element) { throw refusal(); }
        public boolean removeIf(Predicate<? super E> filter) { throw refusal(); }
        public void sort(Comparator<? super E> order) { throw refusal(); }
        public void clear() { throw refusal(); }
    }

    static class SetView<E> extends AbstractSet<E> {
        private final Set<? extends E> source;
        SetView(Set<? extends E> source) { this.source = Objects.requireNonNull(source); }
        public int size() { return source.size(); }
        public boolean contains(Object element) { return source.contains(element); }
        public Iterator<E> iterator() { return readOnly(source.iterator()); }
        public boolean remove(Object element) { throw refusal(); }
        public boolean removeIf(Predicate<? super E> filter) { throw refusal(); }
        public void clear() { throw refusal(); }
    }

    static class MapView<K, V> extends AbstractMap<K, V> {
        private final Map<K, V> source;
        MapView(Map<K, V> source) { this.source = Objects.requireNonNull(source); }
        public int size() { return source.size(); }
        public boolean containsKey(Object key) { return source.containsKey(key); }
        public V get(Object key) { return source.get(key); }
        public V putIfAbsent(K key, V value) { throw refusal(); }
        public V remove(Object key) { throw refusal(); }

        public Set<Entry<K, V>> entrySet() {
            return new SetView<Entry<K, V>>(source.entrySet()) {
                public Iterator<Entry<K, V>> iterator() {
                    Iterator<Entry<K, V>> at = super.iterator();
                    return new Iterator<Entry<K, V>>() {
                        public boolean hasNext() { return at.hasNext(); }
                        public Entry<K, V> next() { return new SimpleImmutableEntry<>(at.next()); }
                    };
                }
            };
        }
    }
}
