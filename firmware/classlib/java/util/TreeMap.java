package java.util;

import java.io.Serializable;
import pjsim.internal.Machine;

/** A sorted map in an AVL tree. */
public class TreeMap<K, V> extends TreeView<K, V> implements NavigableMap<K, V>, Cloneable, Serializable {
    private final Comparator<? super K> order;
    private TreeNode<K, V> root;
    private int size;
    int modCount;
    public TreeMap() { order = null; }
    public TreeMap(Comparator<? super K> order) { this.order = order; }

    public TreeMap(Map<? extends K, ? extends V> source) {
        this();
        putAll(source);
    }

    public TreeMap(SortedMap<K, ? extends V> source) {
        this(source.comparator());
        putAll(source);
    }
    final int compare(Object a, Object b) { return Orders.compare(order, a, b); }

    private TreeNode<K, V> find(Object key) {
        if (order == null) {
            Objects.requireNonNull(key);
        }
        for (TreeNode<K, V> node = root; node != null;) {
            int sign = compare(key, node.key);
            if (sign == 0) {
                return node;
            }
            node = sign > 0 ? node.right : node.left;
        }
        return null;
    }

    public Comparator<? super K> comparator() { return order; }
    public int size() { return size; }
    public boolean containsKey(Object key) { return find(key) != null; }

    public V get(Object key) {
        TreeNode<K, V> node = find(key);
        return node == null ? null : node.value;
    }

    public V put(K key, V value) {
        TreeNode<K, V> parent = null;
        int sign = root == null ? compare(key, key) : 0;
        for (TreeNode<K, V> node = root; node != null; node = sign > 0 ? node.right : node.left) {
            sign = compare(key, node.key);
            if (sign == 0) {
                return node.setValue(value);
            }
            parent = node;
        }
        if (parent == null) {
            root = new TreeNode<>(key, value);
        } else {
            parent.adopt(sign > 0, new TreeNode<>(key, value));
        }
        size++;
        modCount++;
        rebalance(parent);
        return null;
    }

    public V remove(Object key) {
        TreeNode<K, V> node = find(key);
        if (node == null) {
            return null;
        }
        delete(node);
        return node.value;
    }

    public void clear() {
        root = null;
        size = 0;
        modCount++;
    }

    @SuppressWarnings("unchecked")
    public Object clone() {
        TreeMap<K, V> copy = (TreeMap<K, V>)Machine.copy(this);
        copy.root = null;
        copy.size = 0;
        copy.putAll(this);
        return copy;
    }

    /** Moves nodes rather than their keys, so that an iterator's next node stays valid. */
    final void delete(TreeNode<K, V> node) {
        TreeNode<K, V> lowestChanged = node.parent;
        if (node.left == null || node.right == null) {
            transplant(node, node.child(node.left == null));
        } else {
            TreeNode<K, V> heir = node.right.end(false);
            lowestChanged = heir.parent == node ? heir : heir.parent;
            if (heir.parent != node) {
                transplant(heir, heir.right);
                heir.adopt(true, node.right);
            }
            transplant(node, heir);
            heir.adopt(false, node.left);
            heir.height = node.height;
        }
        size--;
        modCount++;
        rebalance(lowestChanged);
    }

    private void transplant(TreeNode<K, V> old, TreeNode<K, V> replacement) {
        if (old.parent != null) {
            old.parent.adopt(old.parent.right == old, replacement);
            return;
        }
        root = replacement;
        if (replacement != null) {
            replacement.parent = null;
        }
    }

    /** Lifts a child above its parent, and returns it. */
    private TreeNode<K, V> lift(TreeNode<K, V> parent, boolean up) {
        TreeNode<K, V> child = parent.child(up);
        transplant(parent, child);
        parent.adopt(up, child.child(!up));
        child.adopt(!up, parent);
        parent.measure();
        child.measure();
        return child;
    }

    private void rebalance(TreeNode<K, V> lowest) {
        for (TreeNode<K, V> node = lowest; node != null; node = node.parent) {
            int oldHeight = node.height;
            int lean = node.measure();
            if (lean > 1 || lean < -1) {
                boolean up = lean > 0;
                if (node.child(up).measure() == (up ? -1 : 1)) {
                    lift(node.child(up), !up);
                }
                node = lift(node, up);
            }
            if (node.height == oldHeight) {
                return;
            }
        }
    }
    final TreeMap<K, V> tree() { return this; }
    final TreeRange<K, V> asRange() { return new TreeRange<>(this, false, null, null); }
    final TreeNode<K, V> end(boolean up) { return root == null ? null : root.end(up); }
    final TreeNode<K, V> after(TreeNode<K, V> node) { return node.neighbour(true); }
    final TreeNode<K, V> nearest(K key, boolean up, boolean inclusive) {
        TreeNode<K, V> best = null;
        for (TreeNode<K, V> node = root; node != null;) {
            int sign = compare(key, node.key);
            if (sign == 0) {
                return inclusive ? node : node.neighbour(up);
            }
            if (sign < 0 == up) {
                best = node;
            }
            node = node.child(sign > 0);
        }
        return best;
    }
}
