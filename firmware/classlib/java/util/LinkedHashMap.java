package java.util;

/** A HashMap that iterates in the order of insertion, or of use. */
public class LinkedHashMap<K, V> extends HashMap<K, V> implements SequencedMap<K, V> {
    private boolean accessOrder;
    private Link<K, V> eldest;
    private Link<K, V> youngest;

    private static final class Link<K, V> extends Node<K, V> {
        Link<K, V> older;
        Link<K, V> younger;
        Link(int hash, K key, V value) { super(hash, key, value); }
    }

    public LinkedHashMap() {}
    public LinkedHashMap(int capacity) { super(capacity); }
    public LinkedHashMap(int capacity, float loadFactor) { super(capacity, loadFactor); }

    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor);
        this.accessOrder = accessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> source) { copyFrom(source); }

    public static <K, V> LinkedHashMap<K, V> newLinkedHashMap(int entries) {
        return new LinkedHashMap<>(capacityFor(entries, "mappings"));
    }

    protected boolean removeEldestEntry(Map.Entry<K, V> entry) { return false; }

    public void clear() {
        super.clear();
        eldest = null;
        youngest = null;
    }

    private void append(Link<K, V> link) {
        if (youngest == null) {
            eldest = link;
        } else {
            youngest.younger = link;
            link.older = youngest;
        }
        youngest = link;
    }
    Node<K, V> newNode(int hash, K key, V value) { return new Link<>(hash, key, value); }
    void inserted(Node<K, V> node) {
        append((Link<K, V>)node);
        Link<K, V> candidate = eldest;
        if (removeEldestEntry(candidate) && candidate == eldest) {
            unlink(candidate);
        }
    }
    void used(Node<K, V> node) {
        if (accessOrder && node != youngest) {
            Link<K, V> link = (Link<K, V>)node;
            removed(link);
            link.younger = null;
            append(link);
            modCount++;
        }
    }
    void removed(Node<K, V> node) {
        Link<K, V> link = (Link<K, V>)node;
        if (link.older == null) {
            eldest = link.younger;
        } else {
            link.older.younger = link.younger;
        }
        if (link.younger == null) {
            youngest = link.older;
        } else {
            link.younger.older = link.older;
        }
    }
    void forget() {
        super.forget();
        eldest = null;
        youngest = null;
    }
    Node<K, V> after(Node<K, V> node) { return node == null ? eldest : ((Link<K, V>)node).younger; }

    public V putFirst(K key, V value) { return putAtEnd(key, value, false); }
    public V putLast(K key, V value) { return putAtEnd(key, value, true); }
    public SequencedMap<K, V> reversed() { return new YoungestFirst(); }

    private V putAtEnd(K key, V value, boolean last) {
        V old = put(key, value);
        Link<K, V> link = (Link<K, V>)find(key);
        if (link != null && link != (last ? youngest : eldest)) {
            removed(link);
            link.older = null;
            link.younger = last ? null : eldest;
            if (last) {
                append(link);
            } else {
                eldest.older = link;
                eldest = link;
            }
            modCount++;
        }
        return old;
    }

    private final class YoungestFirst extends AbstractMap<K, V> implements SequencedMap<K, V> {
        public int size() { return reversed().size(); }
        public boolean containsKey(Object key) { return reversed().containsKey(key); }
        public V get(Object key) { return reversed().get(key); }
        public V put(K key, V value) { return reversed().put(key, value); }
        public V putFirst(K key, V value) { return reversed().putLast(key, value); }
        public V putLast(K key, V value) { return reversed().putFirst(key, value); }
        public V remove(Object key) { return reversed().remove(key); }
        public void clear() { reversed().clear(); }
        public SequencedMap<K, V> reversed() { return LinkedHashMap.this; }

        public Set<Entry<K, V>> entrySet() {
            return new MapViews.Entries<K, V>(this) {
                public Iterator<Entry<K, V>> iterator() { return new WalkBack(); }
            };
        }
    }

    private final class WalkBack extends MapViews.Walk<K, V, Link<K, V>> {
        WalkBack() {
            next = youngest;
            expected = modCount;
        }
        int modCount() { return modCount; }
        Link<K, V> after(Link<K, V> link) { return link.older; }
        void delete(Link<K, V> link) { unlink(link); }
    }
}
