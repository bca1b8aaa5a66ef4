package java.util;

/** A HashMap that iterates in the order of insertion, or of use. */
public class LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V> {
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
}
