/** Keeps a tree of the given depth, and replaces its leaves' boxes at random until the heap has filled a few times. */
public class Growing {
    static class Tree {
        Tree left, right;
        int[] box = {0};

        Tree(int depth) {
            if (depth > 0) {
                left = new Tree(depth - 1);
                right = new Tree(depth - 1);
            }
        }

        int sum() { return box[0] + (left == null ? 0 : left.sum() + right.sum()); }
    }

    public static void main(String[] arguments) {
        Tree root = new Tree(Integer.parseInt(arguments[0]));
        int steps = (int)(Runtime.getRuntime().totalMemory() / 200);
        for (int step = 0; step < steps; step++) {
            Tree at = root;
            for (int path = step * 0x9e3779b9; at.left != null; path <<= 1) {
                at = path < 0 ? at.left : at.right;
            }
            at.box = new int[] {at.box[0] + new int[100].length / 100};
        }
        System.out.println(root.sum() == steps);
    }
}
