package java.util;

/** What a TreeMap and its ranges share. Here {@code up} means later in the order of the view. */
abstract class TreeView<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V> {
    abstract TreeMap<K, V> tree();
    abstract TreeNode<K, V> end(boolean up);
    abstract TreeNode<K, V> nearest(K key, boolean up, boolean inclusive);
    abstract TreeNode<K, V> after(TreeNode<K, V> node);
    abstract TreeRange<K, V> asRange();
    private static <K> K keyOf(TreeNode<K, ?> node) { return node == null ? null : node.key; }

    private Entry<K, V> snapshot(TreeNode<K, V> node) {
        return node == null ? null : new SimpleImmutableEntry<>(node.key, node.value);
    }

    private K endKey(boolean up) {
        TreeNode<K, V> node = end(up);
        if (node == null) {
            throw new NoSuchElementException();
        }
        return node.key;
    }
    final TreeNode<K, V> poll(boolean up) {
        TreeNode<K, V> node = end(up);
        if (node != null) {
            tree().delete(node);
        }
        return node;
    }

    public K firstKey() { return endKey(false); }
    public K lastKey() { return endKey(true); }
    public Entry<K, V> firstEntry() { return snapshot(end(false)); }
    public Entry<K, V> lastEntry() { return snapshot(end(true)); }
    public Entry<K, V> pollFirstEntry() { return snapshot(poll(false)); }
    public Entry<K, V> pollLastEntry() { return snapshot(poll(true)); }
    public Entry<K, V> lowerEntry(K key) { return snapshot(nearest(key, false, false)); }
    public Entry<K, V> floorEntry(K key) { return snapshot(nearest(key, false, true)); }
    public Entry<K, V> ceilingEntry(K key) { return snapshot(nearest(key, true, true)); }
    public Entry<K, V> higherEntry(K key) { return snapshot(nearest(key, true, false)); }
    public K lowerKey(K key) { return keyOf(nearest(key, false, false)); }
    public K floorKey(K key) { return keyOf(nearest(key, false, true)); }
    public K ceilingKey(K key) { return keyOf(nearest(key, true, true)); }
    public K higherKey(K key) { return keyOf(nearest(key, true, false)); }
    public TreeView<K, V> descendingMap() { return asRange().reversed(); }
    public TreeView<K, V> headMap(K to, boolean inclusive) { return asRange().bounded(true, to, inclusive); }
    public TreeView<K, V> tailMap(K from, boolean inclusive) { return asRange().bounded(false, from, inclusive); }

    public TreeView<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive) {
        if (Orders.compare(comparator(), from, to) > 0) {
            throw new IllegalArgumentException("fromKey > toKey");
        }
        return asRange().between(from, fromInclusive, to, toInclusive);
    }

    public SortedMap<K, V> headMap(K to) { return headMap(to, false); }
    public SortedMap<K, V> tailMap(K from) { return tailMap(from, true); }
    public SortedMap<K, V> subMap(K from, K to) { return subMap(from, true, to, false); }
    public Set<K> keySet() { return navigableKeySet(); }
    public NavigableSet<K> navigableKeySet() { return new TreeSet<>(this, false); }
    public NavigableSet<K> descendingKeySet() { return descendingMap().navigableKeySet(); }

    public Set<Entry<K, V>> entrySet() {
        return new MapViews.Entries<K, V>(this) {
            public Iterator<Entry<K, V>> iterator() { return new Walk(); }
        };
    }

    private final class Walk extends MapViews.Walk<K, V, TreeNode<K, V>> {
        Walk() {
            next = end(false);
            expected = modCount();
        }
        int modCount() { return tree().modCount; }
        TreeNode<K, V> after(TreeNode<K, V> node) { return TreeView.this.after(node); }
        void delete(TreeNode<K, V> node) { tree().delete(node); }
    }
}
