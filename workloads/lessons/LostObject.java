import pjsim.Collector;

/** Lesson 1: moves an object's only reference behind the collector's back. */
public final class LostObject {
    static final class Node {
        final char name;
        Node left, right;

        Node(char name) { this.name = name; }
    }

    public static void main(String[] arguments) {
        Node a = new Node('A');
        a.left = new Node('B');
        a.left.left = new Node('C');

        Collector.startMarking();
        Collector.markUntilBlack(a);
        a.right = a.left.left; // C gains a reference from A...
        a.left.left = null;    // ...and loses the one from B.
        Collector.finish();

        for (int i = 0; i < 1000; i++) {
            new Node('?'); // These fill whatever the sweep has freed.
        }
        System.out.println("a.right is " + a.right.name);
    }
}
