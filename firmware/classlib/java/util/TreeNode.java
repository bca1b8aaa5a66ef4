package java.util;

/** A node of the AVL tree of a TreeMap. Where a method takes {@code up}, true means towards the greater keys. */
final class TreeNode<K, V> extends MapEntry<K, V> {
    TreeNode<K, V> parent;
    TreeNode<K, V> left;
    TreeNode<K, V> right;
    int height = 1;
    TreeNode(K key, V value) { super(key, value); }
    TreeNode<K, V> child(boolean up) { return up ? right : left; }
    void adopt(boolean up, TreeNode<K, V> child) {
        if (up) {
            right = child;
        } else {
            left = child;
        }
        if (child != null) {
            child.parent = this;
        }
    }

    /** The last node of this subtree in a direction. */
    TreeNode<K, V> end(boolean up) {
        TreeNode<K, V> node = this;
        while (node.child(up) != null) {
            node = node.child(up);
        }
        return node;
    }
    TreeNode<K, V> neighbour(boolean up) {
        if (child(up) != null) {
            return child(up).end(!up);
        }
        TreeNode<K, V> node = this;
        while (node.parent != null && node.parent.child(up) == node) {
            node = node.parent;
        }
        return node.parent;
    }

    /** Sets the height from the children's, and returns by how much the right one is taller. */
    int measure() {
        int leftHeight = left == null ? 0 : left.height;
        int rightHeight = right == null ? 0 : right.height;
        height = 1 + (leftHeight > rightHeight ? leftHeight : rightHeight);
        return rightHeight - leftHeight;
    }
}
