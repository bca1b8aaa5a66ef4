package java.util;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

/** A hash table that loses an entry once nothing else keeps its key alive. */
public class WeakHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V> {
    private static final int USUAL_CAPACITY = 16;
    private static final int MOST_CAPACITY = 1 << 30;
    private static final float USUAL_LOAD = 0.75f;
    /** Stands for the key null, since a null referent means that the key has died. */
    private static final String NULL_KEY = "null key of a WeakHashMap";

    private static final class Node<K, V> extends WeakReference<Object> implements Entry<K, V> {
        final int hash;
        final boolean hasNullKey;
        V value;
        Node<K, V> next;

        Node(Object key, int hash, V value, ReferenceQueue<Object> dead) {
            super(key == null ? NULL_KEY : key, dead);
            this.hash = hash;
            this.value = value;
            hasNullKey = key == null;
        }

        boolean has(Object key) {
            if (key == null || hasNullKey) {
                return key == null && hasNullKey;
            }
            Object own = get();
            return own == key || (own != null && key.equals(own));
        }

        @SuppressWarnings("unchecked")
        public K getKey() {
            return hasNullKey ? null : (K)get();
        }

        public V getValue() { return value; }

        public V setValue(V newValue) {
            V old = value;
            value = newValue;
            return old;
        }

        public boolean equals(Object other) {
            return other instanceof Entry<?, ?> entry && Objects.equals(getKey(), entry.getKey()) &&
                Objects.equals(value, entry.getValue());
        }

        public int hashCode() { return Objects.hashCode(getKey()) ^ Objects.hashCode(value); }
        public String toString() { return getKey() + "=" + value; }
    }

    private final ReferenceQueue<Object> dead = new ReferenceQueue<>();
    private final float load;
    private Node<K, V>[] buckets;
    private int size;
    private int sizeToGrowAt;
    private int changes;

    public WeakHashMap() { this(USUAL_CAPACITY); }
    public WeakHashMap(int capacity) { this(capacity, USUAL_LOAD); }

    public WeakHashMap(int capacity, float load) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal Initial Capacity: " + capacity);
        }
        if (!(load > 0)) {
            throw new IllegalArgumentException("Illegal Load factor: " + load);
        }
        this.load = load;
        int length = 1;
        while (length < capacity && length < MOST_CAPACITY) {
            length *= 2;
        }
        makeBuckets(length);
    }

    public WeakHashMap(Map<? extends K, ? extends V> source) {
        this(Math.max((int)(source.size() / USUAL_LOAD) + 1, USUAL_CAPACITY));
        putAll(source);
    }

    @SuppressWarnings("unchecked")
    private void makeBuckets(int length) {
        buckets = (Node<K, V>[]) new Node<?, ?>[ length ];
        sizeToGrowAt = (int)(length * load);
    }

    private static int hashOf(Object key) {
        int hash = Objects.hashCode(key);
        return hash ^ hash >>> 16;
    }

    private void link(Node<K, V> node) {
        int index = node.hash & (buckets.length - 1);
        node.next = buckets[index];
        buckets[index] = node;
    }

    /** The node keeps its `next`, since an iterator may be there. It may have been removed already. */
    private boolean unlink(Node<?, ?> node) {
        int index = node.hash & (buckets.length - 1);
        for (Node<K, V> before = null, at = buckets[index]; at != null; before = at, at = at.next) {
            if (at == node) {
                if (before == null) {
                    buckets[index] = at.next;
                } else {
                    before.next = at.next;
                }
                size--;
                return true;
            }
        }
        return false;
    }

    /** Reading the map calls this too, and threads that only read need no lock of their own. */
    private void dropDead() {
        for (Reference<?> cleared = dead.poll(); cleared != null; cleared = dead.poll()) {
            Node<?, ?> node = (Node<?, ?>)cleared;
            synchronized (dead) {
                if (unlink(node)) {
                    node.value = null;
                }
            }
        }
    }

    private Node<K, V> nodeOf(Object key, int hash) {
        dropDead();
        Node<K, V> node = buckets[hash & (buckets.length - 1)];
        while (node != null && !(node.hash == hash && node.has(key))) {
            node = node.next;
        }
        return node;
    }

    private void grow() {
        Node<K, V>[] old = buckets;
        makeBuckets(old.length * 2);
        for (Node<K, V> node : old) {
            while (node != null) {
                Node<K, V> next = node.next;
                link(node);
                node = next;
            }
        }
    }

    public int size() {
        dropDead();
        return size;
    }

    public boolean containsKey(Object key) { return nodeOf(key, hashOf(key)) != null; }

    public V get(Object key) {
        Node<K, V> node = nodeOf(key, hashOf(key));
        return node == null ? null : node.value;
    }

    public V put(K key, V value) {
        int hash = hashOf(key);
        Node<K, V> node = nodeOf(key, hash);
        if (node != null) {
            return node.setValue(value);
        }
        link(new Node<>(key, hash, value, dead));
        changes++;
        if (++size > sizeToGrowAt && buckets.length < MOST_CAPACITY) {
            grow();
        }
        return null;
    }

    public V remove(Object key) {
        Node<K, V> node = nodeOf(key, hashOf(key));
        if (node == null) {
            return null;
        }
        unlink(node);
        changes++;
        return node.value;
    }

    public void clear() {
        Arrays.fill(buckets, null);
        size = 0;
        changes++;
        dropDead();
    }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Entry<K, V>> iterator() { return new Nodes(); }

            /** Copies, which keep their keys alive. */
            private List<Entry<K, V>> copies() {
                List<Entry<K, V>> all = new ArrayList<>();
                for (Entry<K, V> entry : this) {
                    all.add(new SimpleEntry<>(entry));
                }
                return all;
            }

            public Object[] toArray() { return copies().toArray(); }
            public <T> T[] toArray(T[] array) { return copies().toArray(array); }
        };
    }

    /** Holds the keys of the entry that it has given and of the one that it has promised, so that neither goes. */
    private final class Nodes implements Iterator<Entry<K, V>> {
        private int bucket;
        private int expectedChanges = changes;
        private Node<K, V> coming, given;
        private Object comingKey, givenKey;

        public boolean hasNext() {
            while (comingKey == null) {
                if (coming == null && bucket == buckets.length) {
                    return false;
                }
                coming = coming == null ? buckets[bucket++] : coming.next;
                comingKey = coming == null ? null : coming.get();
            }
            return true;
        }

        private void checkUnchanged() {
            if (changes != expectedChanges) {
                throw new ConcurrentModificationException();
            }
        }

        public Entry<K, V> next() {
            checkUnchanged();
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            given = coming;
            givenKey = comingKey;
            comingKey = null;
            return given;
        }

        public void remove() {
            if (givenKey == null) {
                throw new IllegalStateException();
            }
            checkUnchanged();
            unlink(given);
            givenKey = null;
            expectedChanges = ++changes;
        }
    }
}
