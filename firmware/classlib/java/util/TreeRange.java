package java.util;

/** A range of a TreeMap, ascending or descending. */
final class TreeRange<K, V> extends TreeView<K, V> {
    private final TreeMap<K, V> tree;
    private final boolean descending;

    /** The limits in the order of this view, each a key and whether it is included. Null is no limit. */
    private final MapEntry<K, Boolean> start;
    private final MapEntry<K, Boolean> finish;
    TreeRange(TreeMap<K, V> tree, boolean descending, MapEntry<K, Boolean> start, MapEntry<K, Boolean> finish) {
        this.tree = tree;
        this.descending = descending;
        this.start = start;
        this.finish = finish;
    }

    /** Whether a key lies past the limit at one end. {@code touching} lets it equal an excluded limit. */
    private boolean isBeyond(Object key, boolean up, boolean touching) {
        MapEntry<K, Boolean> limit = up ? finish : start;
        if (limit == null) {
            return false;
        }
        int sign = tree.compare(key, limit.key);
        return sign == 0 ? !limit.value && !touching : sign > 0 == (up != descending);
    }

    private boolean holds(Object key, boolean touching) {
        return !isBeyond(key, false, touching) && !isBeyond(key, true, touching);
    }

    private TreeNode<K, V> unlessBeyond(TreeNode<K, V> node, boolean up) {
        return node == null || isBeyond(node.key, up, false) ? null : node;
    }

    private MapEntry<K, Boolean> limit(K key, boolean inclusive) {
        tree.compare(key, key);
        if (!holds(key, !inclusive)) {
            throw new IllegalArgumentException("key out of range");
        }
        return new MapEntry<>(key, inclusive);
    }
    public TreeRange<K, V> reversed() { return new TreeRange<>(tree, !descending, finish, start); }
    TreeRange<K, V> bounded(boolean up, K key, boolean inclusive) {
        MapEntry<K, Boolean> limit = limit(key, inclusive);
        return new TreeRange<>(tree, descending, up ? start : limit, up ? limit : finish);
    }
    TreeRange<K, V> between(K from, boolean fromInclusive, K to, boolean toInclusive) {
        return new TreeRange<>(tree, descending, limit(from, fromInclusive), limit(to, toInclusive));
    }
    TreeMap<K, V> tree() { return tree; }
    TreeRange<K, V> asRange() { return this; }
    TreeNode<K, V> end(boolean up) {
        MapEntry<K, Boolean> limit = up ? finish : start;
        return unlessBeyond(
            limit == null ? tree.end(up != descending) : tree.nearest(limit.key, up == descending, limit.value), !up);
    }
    TreeNode<K, V> nearest(K key, boolean up, boolean inclusive) {
        return isBeyond(key, !up, false) ? end(!up) : unlessBeyond(tree.nearest(key, up != descending, inclusive), up);
    }
    TreeNode<K, V> after(TreeNode<K, V> node) { return unlessBeyond(node.neighbour(!descending), true); }

    public Comparator<? super K> comparator() {
        return descending ? Collections.reverseOrder(tree.comparator()) : tree.comparator();
    }

    public boolean isEmpty() { return end(false) == null; }

    public int size() {
        int count = 0;
        for (TreeNode<K, V> node = end(false); node != null; node = after(node)) {
            count++;
        }
        return count;
    }

    public boolean containsKey(Object key) { return holds(key, false) && tree.containsKey(key); }
    public V get(Object key) { return holds(key, false) ? tree.get(key) : null; }
    public V remove(Object key) { return holds(key, false) ? tree.remove(key) : null; }

    public V put(K key, V value) {
        if (!holds(key, false)) {
            throw new IllegalArgumentException("key out of range");
        }
        return tree.put(key, value);
    }
}
