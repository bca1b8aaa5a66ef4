package java.util;

import java.io.Serializable;

/** A map whose keys are compared with ==. */
public class IdentityHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    private final HashMap<Identity, Entry<K, V>> entries = new HashMap<>();

    private static final class Identity {
        final Object key;
        Identity(Object key) { this.key = key; }
        public boolean equals(Object other) { return other instanceof Identity identity && identity.key == key; }
        public int hashCode() { return System.identityHashCode(key); }
    }

    public IdentityHashMap() {}

    public IdentityHashMap(int expectedSize) {
        if (expectedSize < 0) {
            throw new IllegalArgumentException("expectedMaxSize is negative: " + expectedSize);
        }
    }

    public IdentityHashMap(Map<? extends K, ? extends V> source) { putAll(source); }
    private V valueOf(Entry<K, V> entry) { return entry == null ? null : entry.getValue(); }
    public Object clone() { return new IdentityHashMap<>(this); }
    public int size() { return entries.size(); }
    public boolean containsKey(Object key) { return entries.containsKey(new Identity(key)); }
    public boolean containsValue(Object value) {
        return entrySet().stream().anyMatch(entry -> entry.getValue() == value);
    }
    public V get(Object key) { return valueOf(entries.get(new Identity(key))); }
    public V put(K key, V value) { return valueOf(entries.put(new Identity(key), new MapEntry<>(key, value))); }
    public V remove(Object key) { return valueOf(entries.remove(new Identity(key))); }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Entry<K, V>> iterator() { return entries.values().iterator(); }
        };
    }

    public Collection<V> values() {
        return new MapViews.Values<K, V>(this) {
            public boolean contains(Object value) { return containsValue(value); }

            public boolean remove(Object value) {
                for (Iterator<V> at = iterator(); at.hasNext();) {
                    if (at.next() == value) {
                        at.remove();
                        return true;
                    }
                }
                return false;
            }
        };
    }

    public boolean equals(Object other) {
        if (!(other instanceof IdentityHashMap<?, ?> map)) {
            return super.equals(other);
        }
        return map.size() == size() &&
            entrySet().stream().allMatch(
                entry -> map.containsKey(entry.getKey()) && map.get(entry.getKey()) == entry.getValue());
    }

    public int hashCode() {
        int sum = 0;
        for (Entry<K, V> entry : entrySet()) {
            sum += System.identityHashCode(entry.getKey()) ^ System.identityHashCode(entry.getValue());
        }
        return sum;
    }
}
