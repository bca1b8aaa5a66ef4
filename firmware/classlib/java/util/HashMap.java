package java.util;

import java.io.Serializable;
import java.util.function.BiFunction;
import java.util.function.Function;
import pjsim.internal.Machine;

/**
 * A hash table with chains. The API leaves its order open, but programs print it, so the table grows at the same
 * moments, and chains take new keys at the same ends, as can be observed on the host's JVM.
 */
public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, Serializable {
    private static final int DEFAULT_CAPACITY = 16;
    private static final int MAX_CAPACITY = 1 << 30;

    /** A table smaller than SMALL_TABLE also grows when a chain gets longer than LONG_CHAIN. */
    private static final int SMALL_TABLE = 64;
    private static final int LONG_CHAIN = 8;

    private final float loadFactor;
    private Node<K, V>[] table;

    /** The capacity asked for, until there is a table; then the size beyond which it grows. */
    private int limit;
    private int size;
    int modCount;

    static class Node<K, V> extends MapEntry<K, V> {
        final int hash;
        Node<K, V> next;
        Node(int hash, K key, V value) {
            super(key, value);
            this.hash = hash;
        }
    }

    public HashMap() { loadFactor = 0.75f; }
    public HashMap(int capacity) { this(capacity, 0.75f); }

    public HashMap(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
        limit = powerOfTwoFor(capacity);
    }

    public HashMap(Map<? extends K, ? extends V> source) {
        this();
        copyFrom(source);
    }

    public static <K, V> HashMap<K, V> newHashMap(int entries) {
        return new HashMap<>(capacityFor(entries, "mappings"));
    }

    static int capacityFor(int count, String what) {
        if (count < 0) {
            throw new IllegalArgumentException("Negative number of " + what + ": " + count);
        }
        return (int)Math.min(count + (count + 2L) / 3, MAX_CAPACITY);
    }

    private static int powerOfTwoFor(int capacity) {
        return capacity <= 1 ? 1 : Integer.highestOneBit(Math.min(capacity, MAX_CAPACITY) - 1) << 1;
    }

    private static int spread(Object key) {
        int hash = key == null ? 0 : key.hashCode();
        return hash ^ hash >>> 16;
    }

    // LinkedHashMap overrides these five.
    Node<K, V> newNode(int hash, K key, V value) { return new Node<>(hash, key, value); }
    void inserted(Node<K, V> node) {}
    void used(Node<K, V> node) {}
    void removed(Node<K, V> node) {}
    void forget() {
        table = null;
        limit = 0;
        size = 0;
    }

    @SuppressWarnings("unchecked")
    private void grow() {
        Node<K, V>[] old = table;
        int capacity = old != null ? old.length << 1 : limit > 0 ? limit : DEFAULT_CAPACITY;
        Node<K, V>[] larger =
            (Node<K, V>[])(old == null ? new Node<?, ?>[ capacity ] : Machine.newArrayBeside(old, capacity));
        for (int i = 0; old != null && i < old.length; i++) {
            split(old[i], larger, old.length);
        }
        table = larger;
        limit = old != null && old.length >= DEFAULT_CAPACITY ? limit << 1 : (int)(capacity * loadFactor);
    }

    /** Deals a chain to its two successors by one bit of the hash, keeping its order. */
    private static <K, V> void split(Node<K, V> chain, Node<K, V>[] larger, int bit) {
        Node<K, V> lowTail = null;
        Node<K, V> highTail = null;
        for (Node<K, V> node = chain; node != null; node = node.next) {
            boolean high = (node.hash & bit) != 0;
            Node<K, V> tail = high ? highTail : lowTail;
            if (tail == null) {
                larger[node.hash & larger.length - 1] = node;
            } else if (tail.next != node) {
                tail.next = node;
            }
            if (high) {
                highTail = node;
            } else {
                lowTail = node;
            }
        }
        if (lowTail != null && highTail != null) {
            (lowTail.next == null ? highTail : lowTail).next = null;
        }
    }

    private Node<K, V> find(int hash, Object key) {
        Node<K, V>[] chains = table;
        Node<K, V> node = chains == null ? null : chains[hash & chains.length - 1];
        while (node != null && (node.hash != hash || node.key != key && (key == null || !key.equals(node.key)))) {
            node = node.next;
        }
        return node;
    }

    final Node<K, V> find(Object key) { return find(spread(key), key); }

    /** Adds a key at the end of its chain, as put does, or at the start, as the computing methods do. */
    private void insert(int hash, K key, V value, boolean atEnd) {
        if (table == null) {
            grow();
        }
        int index = hash & table.length - 1;
        Node<K, V> node = newNode(hash, key, value);
        Node<K, V> tail = table[index];
        int length = 1;
        for (; tail != null && tail.next != null; tail = tail.next) {
            length++;
        }
        if (tail == null) {
            table[index] = node;
        } else if (atEnd) {
            tail.next = node;
        } else {
            node.next = table[index];
            table[index] = node;
        }
        size++;
        modCount++;
        if (length >= (atEnd ? LONG_CHAIN : LONG_CHAIN - 1) && table.length < SMALL_TABLE) {
            grow();
        }
        if (atEnd && size > limit) {
            grow();
        }
        inserted(node);
    }
    final void unlink(Node<K, V> node) {
        int index = node.hash & table.length - 1;
        Node<K, V> before = table[index];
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
        removed(node);
    }

    private V store(K key, V value, boolean replaces) {
        int hash = spread(key);
        Node<K, V> node = find(hash, key);
        if (node == null) {
            insert(hash, key, value, true);
            return null;
        }
        V old = node.value;
        if (value != old && (replaces || old == null)) {
            node.value = value;
        }
        used(node);
        return old;
    }

    private V lookUp(Object key, V fallback) {
        Node<K, V> node = find(spread(key), key);
        if (node == null) {
            return fallback;
        }
        used(node);
        return node.value;
    }
    final void copyFrom(Map<? extends K, ? extends V> source) {
        int count = source.size();
        if (table == null && count > 0) {
            limit = Math.max(limit, powerOfTwoFor((int)(count / loadFactor + 1)));
        }
        while (table != null && count > limit) {
            grow();
        }
        for (Entry<? extends K, ? extends V> entry : source.entrySet()) {
            store(entry.getKey(), entry.getValue(), true);
        }
    }

    public int size() { return size; }
    public boolean isEmpty() { return size == 0; }
    public boolean containsKey(Object key) { return find(spread(key), key) != null; }
    public V get(Object key) { return lookUp(key, null); }
    public V getOrDefault(Object key, V fallback) { return lookUp(key, fallback); }
    public V put(K key, V value) { return store(key, value, true); }
    public V putIfAbsent(K key, V value) { return store(key, value, false); }
    public void putAll(Map<? extends K, ? extends V> source) { copyFrom(source); }

    public V remove(Object key) {
        Node<K, V> node = find(spread(key), key);
        if (node == null) {
            return null;
        }
        unlink(node);
        return node.value;
    }

    public void clear() {
        for (int i = 0; size > 0 && i < table.length; i++) {
            if (table[i] != null) {
                table[i] = null;
            }
        }
        size = 0;
        modCount++;
    }

    private Node<K, V> findToCompute(int hash, K key) {
        if (table == null || size > limit) {
            grow();
        }
        return find(hash, key);
    }

    /** Gives a key the value that a function computed, where null removes it. */
    private V settle(int hash, K key, Node<K, V> node, int expectedModCount, V value) {
        if (modCount != expectedModCount) {
            throw new ConcurrentModificationException();
        }
        if (node == null) {
            if (value != null) {
                insert(hash, key, value, false);
            }
        } else if (value == null) {
            unlink(node);
        } else {
            node.value = value;
            used(node);
        }
        return value;
    }

    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        int hash = spread(key);
        Node<K, V> node = findToCompute(hash, key);
        if (node != null && node.value != null) {
            used(node);
            return node.value;
        }
        int expected = modCount;
        V value = function.apply(key);
        return value == null ? null : settle(hash, key, node, expected, value);
    }

    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        Node<K, V> node = find(key);
        return node == null || node.value == null
            ? null
            : settle(node.hash, key, node, modCount, function.apply(key, node.value));
    }

    /** A miss is not a use, which matters to a LinkedHashMap in the order of use. */
    private Node<K, V> findWith(Object key, Object value) {
        Node<K, V> node = find(key);
        return node != null && Objects.equals(node.value, value) ? node : null;
    }

    public boolean remove(Object key, Object expected) {
        Node<K, V> node = findWith(key, expected);
        if (node != null) {
            unlink(node);
        }
        return node != null;
    }

    public boolean replace(K key, V expected, V value) {
        Node<K, V> node = findWith(key, expected);
        if (node != null) {
            node.value = value;
            used(node);
        }
        return node != null;
    }

    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        int hash = spread(key);
        Node<K, V> node = findToCompute(hash, key);
        return settle(hash, key, node, modCount, function.apply(key, node == null ? null : node.value));
    }

    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        Objects.requireNonNull(value);
        int hash = spread(key);
        Node<K, V> node = findToCompute(hash, key);
        return settle(hash, key, node, modCount,
                      node == null || node.value == null ? value : function.apply(node.value, value));
    }

    @SuppressWarnings("unchecked")
    public Object clone() {
        HashMap<K, V> copy = (HashMap<K, V>)Machine.copy(this);
        copy.forget();
        copy.copyFrom(this);
        return copy;
    }

    /** The node after this one in the order of iteration, or the first after null. */
    Node<K, V> after(Node<K, V> node) {
        if (node != null && node.next != null) {
            return node.next;
        }
        Node<K, V>[] chains = table;
        for (int i = node == null ? 0 : (node.hash & chains.length - 1) + 1; size > 0 && i < chains.length; i++) {
            if (chains[i] != null) {
                return chains[i];
            }
        }
        return null;
    }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Entry<K, V>> iterator() { return new Walk(); }
        };
    }

    private final class Walk extends MapViews.Walk<K, V, Node<K, V>> {
        Walk() {
            next = after(null);
            expected = modCount;
        }
        int modCount() { return modCount; }
        Node<K, V> after(Node<K, V> node) { return HashMap.this.after(node); }
        void delete(Node<K, V> node) { unlink(node); }
    }
}
