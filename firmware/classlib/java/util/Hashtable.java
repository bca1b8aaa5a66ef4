package java.util;

import java.io.Serializable;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import pjsim.internal.Machine;

/** A synchronised hash table without nulls, which iterates in the order seen on the host's JVM. */
public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable {
    private final float loadFactor;
    private HashMap.Node<K, V>[] table;
    private int limit;
    private int size;
    private int modCount;
    public Hashtable() { this(11); }
    public Hashtable(int capacity) { this(capacity, 0.75f); }

    @SuppressWarnings("unchecked")
    public Hashtable(int capacity, float loadFactor) {
        if (capacity < 0 || !(loadFactor > 0)) {
            throw new IllegalArgumentException(capacity < 0 ? "Illegal Capacity: " + capacity : "Illegal Load");
        }
        this.loadFactor = loadFactor;
        table = (HashMap.Node<K, V>[]) new HashMap.Node<?, ?>[ Math.max(capacity, 1) ];
        limit = (int)(table.length * loadFactor);
    }

    public Hashtable(Map<? extends K, ? extends V> source) {
        this(Math.max(2 * source.size(), 11));
        putAll(source);
    }

    private int indexOf(int hash) { return (hash & Integer.MAX_VALUE) % table.length; }

    private HashMap.Node<K, V> find(int hash, Object key) {
        HashMap.Node<K, V> node = table[indexOf(hash)];
        while (node != null && (node.hash != hash || !node.key.equals(key))) {
            node = node.next;
        }
        return node;
    }

    private void link(HashMap.Node<K, V> node) {
        int index = indexOf(node.hash);
        if (node.next != table[index]) {
            node.next = table[index];
        }
        table[index] = node;
    }

    @SuppressWarnings("unchecked")
    protected void rehash() {
        HashMap.Node<K, V>[] old = table;
        table = (HashMap.Node<K, V>[])Machine.newArrayBeside(old, 2 * old.length + 1);
        limit = (int)(table.length * loadFactor);
        modCount++;
        for (int i = old.length - 1; i >= 0; i--) {
            for (HashMap.Node<K, V> node = old[i], next; node != null; node = next) {
                next = node.next;
                link(node);
            }
        }
    }

    public int size() { return size; }
    public boolean isEmpty() { return size == 0; }

    public synchronized V get(Object key) {
        HashMap.Node<K, V> node = find(key.hashCode(), key);
        return node == null ? null : node.value;
    }

    public synchronized boolean containsKey(Object key) { return find(key.hashCode(), key) != null; }
    public synchronized boolean contains(Object value) { return values().contains(Objects.requireNonNull(value)); }
    public boolean containsValue(Object value) { return contains(value); }

    public synchronized V put(K key, V value) {
        Objects.requireNonNull(value);
        int hash = key.hashCode();
        HashMap.Node<K, V> node = find(hash, key);
        if (node != null) {
            return node.setValue(value);
        }
        if (size >= limit) {
            rehash();
        }
        link(new HashMap.Node<>(hash, key, value));
        size++;
        modCount++;
        return null;
    }

    public synchronized V remove(Object key) {
        HashMap.Node<K, V> node = find(key.hashCode(), key);
        if (node == null) {
            return null;
        }
        int index = indexOf(node.hash);
        HashMap.Node<K, V> before = table[index];
        if (before == node) {
            table[index] = node.next;
        } else {
            while (before.next != node) {
                before = before.next;
            }
            before.next = node.next;
        }
        size--;
        modCount++;
        return node.value;
    }

    public synchronized void putAll(Map<? extends K, ? extends V> source) {
        for (Entry<? extends K, ? extends V> entry : source.entrySet()) {
            put(entry.getKey(), entry.getValue());
        }
    }

    public synchronized void clear() {
        Arrays.fill(table, null);
        size = 0;
        modCount++;
    }

    public synchronized V putIfAbsent(K key, V value) { return Map.super.putIfAbsent(key, value); }
    public synchronized V replace(K key, V value) { return Map.super.replace(key, value); }
    public synchronized boolean replace(K key, V expected, V value) { return Map.super.replace(key, expected, value); }
    public synchronized boolean remove(Object key, Object expected) { return Map.super.remove(key, expected); }

    public synchronized V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return Map.super.compute(key, function);
    }

    public synchronized V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return Map.super.computeIfAbsent(key, function);
    }

    public synchronized V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return Map.super.computeIfPresent(key, function);
    }

    public synchronized V getOrDefault(Object key, V fallback) { return Map.super.getOrDefault(key, fallback); }
    public synchronized void forEach(BiConsumer<? super K, ? super V> action) { Map.super.forEach(action); }

    public synchronized void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Map.super.replaceAll(function);
    }

    public Enumeration<K> keys() { return enumerate(true); }
    public Enumeration<V> elements() { return enumerate(false); }

    /** Unlike an iterator, an enumeration goes on when the table changes. */
    private <T> Enumeration<T> enumerate(boolean keys) {
        return new Enumeration<T>() {
            private HashMap.Node<K, V> next = after(null);
            public boolean hasMoreElements() { return next != null; }

            @SuppressWarnings("unchecked")
            public T nextElement() {
                HashMap.Node<K, V> node = next;
                if (node == null) {
                    throw new NoSuchElementException("Hashtable Enumerator");
                }
                next = after(node);
                return (T)(keys ? node.key : node.value);
            }
        };
    }

    private HashMap.Node<K, V> after(HashMap.Node<K, V> node) {
        if (node != null && node.next != null) {
            return node.next;
        }
        for (int i = (node == null ? table.length : indexOf(node.hash)) - 1; i >= 0; i--) {
            if (table[i] != null) {
                return table[i];
            }
        }
        return null;
    }

    public Set<K> keySet() { return new MapViews.Keys<>(this); }
    public Collection<V> values() { return new MapViews.Values<>(this); }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Entry<K, V>> iterator() { return new Walk(); }
        };
    }

    public synchronized boolean equals(Object other) { return Collections.unmodifiableMap(this).equals(other); }
    public synchronized int hashCode() { return entrySet().hashCode(); }
    public synchronized String toString() { return Collections.unmodifiableMap(this).toString(); }

    @SuppressWarnings("unchecked")
    public synchronized Object clone() {
        Hashtable<K, V> copy = (Hashtable<K, V>)Machine.copy(this);
        copy.table = table.clone();
        for (int i = 0; i < table.length; i++) {
            copy.table[i] = copyChain(table[i]);
        }
        return copy;
    }

    private static <K, V> HashMap.Node<K, V> copyChain(HashMap.Node<K, V> node) {
        if (node == null) {
            return null;
        }
        HashMap.Node<K, V> copy = new HashMap.Node<>(node.hash, node.key, node.value);
        copy.next = copyChain(node.next);
        return copy;
    }

    private final class Walk extends MapViews.Walk<K, V, HashMap.Node<K, V>> {
        Walk() {
            next = after(null);
            expected = modCount;
        }
        int modCount() { return modCount; }
        HashMap.Node<K, V> after(HashMap.Node<K, V> node) { return Hashtable.this.after(node); }
        void delete(HashMap.Node<K, V> node) { Hashtable.this.remove(node.key); }
    }
}
