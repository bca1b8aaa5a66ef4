package java.util;

/** The keys, values and entries of a map as collections. */
final class MapViews {
    private MapViews() {}

    static class Keys<K, V> extends AbstractSet<K> {
        private final Map<K, V> map;
        Keys(Map<K, V> map) { this.map = map; }
        public int size() { return map.size(); }
        public void clear() { map.clear(); }
        public boolean contains(Object key) { return map.containsKey(key); }

        public boolean remove(Object key) {
            boolean found = map.containsKey(key);
            map.remove(key);
            return found;
        }

        public Iterator<K> iterator() { return new Parts<>(map, true); }
    }

    static class Values<K, V> extends AbstractCollection<V> {
        private final Map<K, V> map;
        Values(Map<K, V> map) { this.map = map; }
        public int size() { return map.size(); }
        public void clear() { map.clear(); }
        public Iterator<V> iterator() { return new Parts<>(map, false); }
    }

    abstract static class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
        private final Map<K, V> map;
        Entries(Map<K, V> map) { this.map = map; }
        public int size() { return map.size(); }

        public boolean contains(Object other) {
            return other instanceof Map.Entry<?, ?> entry && map.containsKey(entry.getKey()) &&
                Objects.equals(map.get(entry.getKey()), entry.getValue());
        }

        public boolean remove(Object other) {
            return other instanceof Map.Entry<?, ?> entry && map.remove(entry.getKey(), entry.getValue());
        }
    }

    /** Walks the keys or the values. */
    static final class Parts<T, K, V> implements Iterator<T> {
        private final Iterator<Map.Entry<K, V>> entries;
        private final boolean keys;
        Parts(Map<K, V> map, boolean keys) {
            entries = map.entrySet().iterator();
            this.keys = keys;
        }

        public boolean hasNext() { return entries.hasNext(); }

        @SuppressWarnings("unchecked")
        public T next() {
            return (T)(keys ? entries.next().getKey() : entries.next().getValue());
        }

        public void remove() { entries.remove(); }
    }

    /** Walks the nodes of a map, and fails if the map changes by another way. */
    abstract static class Walk<K, V, N extends MapEntry<K, V>> implements Iterator<Map.Entry<K, V>> {
        N next;
        private N current;
        int expected;
        abstract int modCount();
        abstract N after(N node);
        abstract void delete(N node);
        public final boolean hasNext() { return next != null; }

        public final Map.Entry<K, V> next() {
            N node = next;
            if (modCount() != expected) {
                throw new ConcurrentModificationException();
            }
            if (node == null) {
                throw new NoSuchElementException();
            }
            current = node;
            next = after(node);
            return node;
        }

        public final void remove() {
            if (current == null) {
                throw new IllegalStateException();
            }
            if (modCount() != expected) {
                throw new ConcurrentModificationException();
            }
            delete(current);
            current = null;
            expected = modCount();
        }
    }
}
