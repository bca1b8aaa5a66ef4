package java.util;

/** Read-only views of sorted sets and maps. */
final class ImmutableSorted {
    private ImmutableSorted() {}

    static class SortedSetView<E> extends Immutable.SetView<E> implements SortedSet<E> {
        private final SortedSet<E> source;

        SortedSetView(SortedSet<E> source) {
            super(source);
            this.source = source;
        }

        public Comparator<? super E> comparator() { return source.comparator(); }
        public E first() { return source.first(); }
        public E last() { return source.last(); }
        public SortedSet<E> reversed() { return new SortedSetView<>(source.reversed()); }
        public SortedSet<E> subSet(E from, E to) { return new SortedSetView<>(source.subSet(from, to)); }
        public SortedSet<E> headSet(E to) { return new SortedSetView<>(source.headSet(to)); }
        public SortedSet<E> tailSet(E from) { return new SortedSetView<>(source.tailSet(from)); }
    }

    static class NavigableSetView<E> extends SortedSetView<E> implements NavigableSet<E> {
        private final NavigableSet<E> source;

        NavigableSetView(NavigableSet<E> source) {
            super(source);
            this.source = source;
        }

        public E lower(E element) { return source.lower(element); }
        public E floor(E element) { return source.floor(element); }
        public E ceiling(E element) { return source.ceiling(element); }
        public E higher(E element) { return source.higher(element); }
        public E pollFirst() { throw new UnsupportedOperationException(); }
        public E pollLast() { throw new UnsupportedOperationException(); }
        public NavigableSet<E> descendingSet() { return new NavigableSetView<>(source.descendingSet()); }
        public NavigableSet<E> reversed() { return new NavigableSetView<>(source.reversed()); }
        public Iterator<E> descendingIterator() { return descendingSet().iterator(); }
        public NavigableSet<E> subSet(E from, boolean withFrom, E to, boolean withTo) {
            return new NavigableSetView<>(source.subSet(from, withFrom, to, withTo));
        }
        public NavigableSet<E> headSet(E to, boolean inclusive) {
            return new NavigableSetView<>(source.headSet(to, inclusive));
        }
        public NavigableSet<E> tailSet(E from, boolean inclusive) {
            return new NavigableSetView<>(source.tailSet(from, inclusive));
        }
    }

    static class SortedMapView<K, V> extends Immutable.MapView<K, V> implements SortedMap<K, V> {
        private final SortedMap<K, V> source;

        SortedMapView(SortedMap<K, V> source) {
            super(source);
            this.source = source;
        }

        public Comparator<? super K> comparator() { return source.comparator(); }
        public K firstKey() { return source.firstKey(); }
        public K lastKey() { return source.lastKey(); }
        public SortedMap<K, V> reversed() { return new SortedMapView<>(source.reversed()); }
        public SortedMap<K, V> subMap(K from, K to) { return new SortedMapView<>(source.subMap(from, to)); }
        public SortedMap<K, V> headMap(K to) { return new SortedMapView<>(source.headMap(to)); }
        public SortedMap<K, V> tailMap(K from) { return new SortedMapView<>(source.tailMap(from)); }
    }

    static class NavigableMapView<K, V> extends SortedMapView<K, V> implements NavigableMap<K, V> {
        private final NavigableMap<K, V> source;

        NavigableMapView(NavigableMap<K, V> source) {
            super(source);
            this.source = source;
        }

        private Entry<K, V> fixed(Entry<K, V> entry) {
            return entry == null ? null : new SimpleImmutableEntry<>(entry);
        }
        public K lowerKey(K key) { return source.lowerKey(key); }
        public Entry<K, V> lowerEntry(K key) { return fixed(source.lowerEntry(key)); }
        public K floorKey(K key) { return source.floorKey(key); }
        public Entry<K, V> floorEntry(K key) { return fixed(source.floorEntry(key)); }
        public K ceilingKey(K key) { return source.ceilingKey(key); }
        public Entry<K, V> ceilingEntry(K key) { return fixed(source.ceilingEntry(key)); }
        public K higherKey(K key) { return source.higherKey(key); }
        public Entry<K, V> higherEntry(K key) { return fixed(source.higherEntry(key)); }
        public Entry<K, V> firstEntry() { return fixed(source.firstEntry()); }
        public Entry<K, V> lastEntry() { return fixed(source.lastEntry()); }
        public Entry<K, V> pollFirstEntry() { throw new UnsupportedOperationException(); }
        public Entry<K, V> pollLastEntry() { throw new UnsupportedOperationException(); }
        public NavigableMap<K, V> descendingMap() { return new NavigableMapView<>(source.descendingMap()); }
        public NavigableMap<K, V> reversed() { return new NavigableMapView<>(source.reversed()); }
        public NavigableSet<K> navigableKeySet() { return new NavigableSetView<>(source.navigableKeySet()); }
        public NavigableSet<K> descendingKeySet() { return new NavigableSetView<>(source.descendingKeySet()); }
        public NavigableMap<K, V> subMap(K from, boolean withFrom, K to, boolean withTo) {
            return new NavigableMapView<>(source.subMap(from, withFrom, to, withTo));
        }
        public NavigableMap<K, V> headMap(K to, boolean inclusive) {
            return new NavigableMapView<>(source.headMap(to, inclusive));
        }
        public NavigableMap<K, V> tailMap(K from, boolean inclusive) {
            return new NavigableMapView<>(source.tailMap(from, inclusive));
        }
    }
}
