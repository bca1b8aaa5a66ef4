/**
 * Builds and drops binary trees of many sizes beside a tree and an array that stay alive: the pattern of the Ellis,
 * Kovac and Boehm collector benchmark. It prints no times, so its output is the same on every machine.
 *
 * <p>Arguments: {@code --full} for the published sizes, or {@code --depth N} for the depth of the largest tree.
 */
public final class GcBench {
    private static final int FULL_DEPTH = 18;
    private static final int FULL_ARRAY_LENGTH = 500_000;
    private static final int DEFAULT_DEPTH = 14;
    private static final int LEAST_TREE_DEPTH = 4;

    private static final class Node {
        Node left;
        Node right;
        int i;
        int j;

        Node() {}

        Node(Node left, Node right) {
            this.left = left;
            this.right = right;
        }
    }

    private static int nodesIn(int depth) { return (2 << depth) - 1; }

    /** Parents are made first, so each store puts a new object into an older one. */
    private static void growDownwards(Node parent, int depth) {
        if (depth > 0) {
            parent.left = new Node();
            parent.right = new Node();
            growDownwards(parent.left, depth - 1);
            growDownwards(parent.right, depth - 1);
        }
    }

    private static Node topDown(int depth) {
        Node root = new Node();
        growDownwards(root, depth);
        return root;
    }

    /** Children are made first, so each store puts an older object into a new one. */
    private static Node bottomUp(int depth) {
        return depth == 0 ? new Node() : new Node(bottomUp(depth - 1), bottomUp(depth - 1));
    }

    private static int count(Node tree) { return tree == null ? 0 : 1 + count(tree.left) + count(tree.right); }

    /** Only the last tree of each kind is counted, to keep the time in allocation and stores. */
    private static void churn(int depth, int trees) {
        for (int made = 1; made < trees; made++) {
            topDown(depth);
        }
        int topDownNodes = count(topDown(depth));
        for (int made = 1; made < trees; made++) {
            bottomUp(depth);
        }
        int bottomUpNodes = count(bottomUp(depth));
        System.out.println("depth " + depth + ": " + trees + " trees of " + topDownNodes + " nodes top-down, " + trees +
                           " of " + bottomUpNodes + " bottom-up");
    }

    private static double[] halfFilledArray(int length) {
        double[] array = new double[length];
        for (int i = 0; i < length / 2; i++) {
            array[i] = 1.0 / (i + 1);
        }
        return array;
    }

    private static int depthFrom(String[] arguments) {
        if (arguments.length == 0) {
            return DEFAULT_DEPTH;
        }
        if (arguments.length == 1 && arguments[0].equals("--full")) {
            return FULL_DEPTH;
        }
        for (int depth = LEAST_TREE_DEPTH + 2; depth <= FULL_DEPTH + 3; depth++) {
            if (arguments.length == 2 && arguments[0].equals("--depth") && arguments[1].equals("" + depth)) {
                return depth;
            }
        }
        System.err.println("usage: gcbench [--full | --depth N], with N from 6 to 21");
        System.exit(2);
        return 0;
    }

    public static void main(String[] arguments) {
        int stretchDepth = depthFrom(arguments);
        int keptDepth = stretchDepth - 2;
        System.out.println("stretch tree of depth " + stretchDepth + ": " + count(bottomUp(stretchDepth)) + " nodes");

        Node keptTree = topDown(keptDepth);
        double[] keptArray = halfFilledArray((int)((long)FULL_ARRAY_LENGTH << stretchDepth >> FULL_DEPTH));
        for (int depth = LEAST_TREE_DEPTH; depth <= keptDepth; depth += 2) {
            churn(depth, 2 * nodesIn(stretchDepth) / nodesIn(depth));
        }

        int probe = keptArray.length / 4;
        System.out.println("long-lived tree of depth " + keptDepth + ": " + count(keptTree) + " nodes");
        System.out.println("long-lived array of " + keptArray.length +
                           " elements: " + (keptArray[probe] == 1.0 / (probe + 1) ? "intact" : "DAMAGED"));
    }
}
