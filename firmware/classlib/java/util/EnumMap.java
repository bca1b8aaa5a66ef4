package java.util;

import java.io.Serializable;

/** A map from the constants of an enum, in their order. */
public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Serializable, Cloneable {
    private final Class<K> type;
    private final TreeMap<K, V> sorted = new TreeMap<>();
    public EnumMap(Class<K> type) { this.type = Objects.requireNonNull(type); }

    public EnumMap(EnumMap<K, ? extends V> source) {
        this(source.type);
        putAll(source);
    }

    public EnumMap(Map<K, ? extends V> source) {
        this(typeOf(source));
        putAll(source);
    }

    @SuppressWarnings("unchecked")
    private static <K extends Enum<K>> Class<K> typeOf(Map<K, ?> source) {
        if (source instanceof EnumMap) {
            return ((EnumMap<K, ?>)source).type;
        }
        if (source.isEmpty()) {
            throw new IllegalArgumentException("Specified map is empty");
        }
        return source.keySet().iterator().next().getDeclaringClass();
    }

    private boolean fits(Object key) { return key instanceof Enum<?> constant && constant.getDeclaringClass() == type; }
    public int size() { return sorted.size(); }
    public boolean containsKey(Object key) { return fits(key) && sorted.containsKey(key); }
    public V get(Object key) { return fits(key) ? sorted.get(key) : null; }
    public V put(K key, V value) { return sorted.put(type.cast(key), value); }
    public V remove(Object key) { return fits(key) ? sorted.remove(key) : null; }
    public Set<Entry<K, V>> entrySet() { return sorted.entrySet(); }
    public EnumMap<K, V> clone() { return new EnumMap<>(this); }
}
