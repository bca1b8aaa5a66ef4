package java.util;

/** The keys, values and entries of a sequenced map as sequenced collections. */
final class SequencedViews {
    private SequencedViews() {}

    static final class Keys<K, V> extends MapViews.Keys<K, V> implements SequencedSet<K> {
        private final SequencedMap<K, V> map;
        Keys(SequencedMap<K, V> map) {
            super(map);
            this.map = map;
        }
        public SequencedSet<K> reversed() { return map.reversed().sequencedKeySet(); }
    }

    static final class Values<K, V> extends AbstractCollection<V> implements SequencedCollection<V> {
        private final SequencedMap<K, V> map;
        Values(SequencedMap<K, V> map) { this.map = map; }
        public int size() { return map.size(); }
        public void clear() { map.clear(); }
        public Iterator<V> iterator() { return new MapViews.Parts<>(map, false); }
        public SequencedCollection<V> reversed() { return map.reversed().sequencedValues(); }
    }

    static final class Entries<K, V> extends MapViews.Entries<K, V> implements SequencedSet<Map.Entry<K, V>> {
        private final SequencedMap<K, V> map;
        Entries(SequencedMap<K, V> map) {
            super(map);
            this.map = map;
        }
        public Iterator<Map.Entry<K, V>> iterator() { return map.entrySet().iterator(); }
        public SequencedSet<Map.Entry<K, V>> reversed() { return map.reversed().sequencedEntrySet(); }
    }
}
