package battery;

/** The object that the battery stores, and stores into. Only `slot` is under test; its neighbours must stay null. */
class Node implements Cloneable {
    /** First, since a free list overwrites the start of a cell. */
    int proof;
    int id;
    Object link;
    Object before;
    Object slot;
    Object after;

    Node(int id) {
        this.id = id;
        proof = ~id;
    }

    /** A node with a child that nothing else refers to, which is lost if the node is marked but never scanned. */
    static Node withChild(int id) {
        Node node = new Node(id);
        node.slot = new Node(-id);
        return node;
    }

    static void confirm(Object object, int id) {
        Report.expect(object instanceof Node && ((Node)object).id == id && ((Node)object).proof == ~id,
                      "a reference no longer leads to the object that was stored");
    }

    static void confirmWithChild(Object object, int id) {
        confirm(object, id);
        confirm(((Node)object).slot, -id);
    }

    Node copy() {
        try {
            return (Node)clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
