package java.util;

import java.io.Serializable;

/** Builds a map from its entry set. Views are made on each call, since a kept one could outlive its scope. */
public abstract class AbstractMap<K, V> implements Map<K, V> {
    protected AbstractMap() {}
    public abstract Set<Entry<K, V>> entrySet();

    private Entry<K, V> find(Object key) {
        for (Entry<K, V> entry : entrySet()) {
            if (Objects.equals(key, entry.getKey())) {
                return entry;
            }
        }
        return null;
    }

    public int size() { return entrySet().size(); }
    public boolean isEmpty() { return size() == 0; }
    public boolean containsKey(Object key) { return find(key) != null; }
    public boolean containsValue(Object value) { return values().contains(value); }

    public V get(Object key) {
        Entry<K, V> entry = find(key);
        return entry == null ? null : entry.getValue();
    }

    public V put(K key, V value) { throw new UnsupportedOperationException(); }

    public V remove(Object key) {
        V old = get(key);
        AbstractCollection.removeFirst(keySet().iterator(), key);
        return old;
    }

    public void putAll(Map<? extends K, ? extends V> other) {
        for (Entry<? extends K, ? extends V> entry : other.entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
    }

    public void clear() { entrySet().clear(); }
    public Set<K> keySet() { return new MapViews.Keys<>(this); }
    public Collection<V> values() { return new MapViews.Values<>(this); }

    public boolean equals(Object other) {
        return other == this || other instanceof Map<?, ?> map && map.entrySet().equals(entrySet());
    }

    public int hashCode() {
        int sum = 0;
        for (Entry<K, V> entry : entrySet()) {
            sum += entry.hashCode();
        }
        return sum;
    }

    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (Entry<K, V> entry : entrySet()) {
            text.add(show(entry.getKey()) + '=' + show(entry.getValue()));
        }
        return text.toString();
    }

    private String show(Object part) { return part == this ? "(this Map)" : String.valueOf(part); }

    public static class SimpleEntry<K, V> extends MapEntry<K, V> implements Entry<K, V>, Serializable {
        public SimpleEntry(K key, V value) { super(key, value); }
        public SimpleEntry(Entry<? extends K, ? extends V> entry) { super(entry.getKey(), entry.getValue()); }
    }

    public static class SimpleImmutableEntry<K, V> extends MapEntry<K, V> implements Entry<K, V>, Serializable {
        public SimpleImmutableEntry(K key, V value) { super(key, value); }
        public SimpleImmutableEntry(Entry<? extends K, ? extends V> entry) { super(entry.getKey(), entry.getValue()); }
        public V setValue(V value) { throw new UnsupportedOperationException(); }
    }
}
