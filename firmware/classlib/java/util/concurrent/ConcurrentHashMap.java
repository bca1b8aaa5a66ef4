package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A hash map behind one monitor, since there is one core. Iterators walk a copy. */
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable {
    private final Map<K, V> map = Collections.synchronizedMap(new HashMap<>());

    /** The keys of a map, which cannot be added to unless it comes from newKeySet. */
    public static class KeySetView<K, V> extends AbstractSet<K> implements Serializable {
        private final ConcurrentHashMap<K, V> owner;
        private final V filler;

        private KeySetView(ConcurrentHashMap<K, V> owner, V filler) {
            this.owner = owner;
            this.filler = filler;
        }

        public int size() { return owner.size(); }
        public boolean contains(Object key) { return owner.containsKey(key); }
        public boolean add(K key) { return filler == null ? super.add(key) : owner.putIfAbsent(key, filler) == null; }
        public boolean remove(Object key) { return owner.remove(key) != null; }

        public Iterator<K> iterator() {
            synchronized (owner.map) { return new Snapshot<>(owner.map.keySet().toArray(), owner::remove); }
        }
    }

    public ConcurrentHashMap() {}
    public ConcurrentHashMap(int capacity) {}
    public ConcurrentHashMap(Map<? extends K, ? extends V> source) { putAll(source); }
    public static <K> KeySetView<K, Boolean> newKeySet() { return new KeySetView<>(new ConcurrentHashMap<>(), true); }
    private static <T> T present(T value) { return Objects.requireNonNull(value); }
    public int size() { return map.size(); }
    public void clear() { map.clear(); }
    public boolean containsKey(Object key) { return map.containsKey(present(key)); }
    public V get(Object key) { return map.get(present(key)); }
    public V getOrDefault(Object key, V fallback) { return map.getOrDefault(present(key), fallback); }
    public V put(K key, V value) { return map.put(present(key), present(value)); }
    public V putIfAbsent(K key, V value) { return map.putIfAbsent(present(key), present(value)); }
    public V replace(K key, V value) { return map.replace(present(key), present(value)); }
    public boolean replace(K key, V expected, V value) { return map.replace(present(key), expected, present(value)); }
    public V remove(Object key) { return map.remove(present(key)); }
    public boolean remove(Object key, Object expected) { return map.remove(present(key), expected); }
    public KeySetView<K, V> keySet() { return new KeySetView<>(this, null); }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return map.compute(present(key), function);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return map.computeIfPresent(present(key), function);
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return map.computeIfAbsent(present(key), function);
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        return map.merge(present(key), value, function);
    }

    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            public int size() { return map.size(); }

            public Iterator<Entry<K, V>> iterator() {
                synchronized (map) {
                    return new Snapshot<>(map.entrySet().toArray(), entry -> map.remove(entry.getKey()));
                }
            }
        };
    }
}
