import java.util.Random;

/** Every shape of reference store, with objects that only the stack keeps alive while the collector runs. */
public class Stores {
    static class Node implements Cloneable {
        int number;
        Node left, right;

        Node(int number) { this.number = number; }

        public Node clone() {
            try {
                return (Node)super.clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    static class Heavy extends Node {
        long padding;
        Node extra;

        Heavy(int number) { super(number); }
    }

    static Random random;
    static Node shared;
    static Node[] table = new Node[64];
    static int made;

    static Node fresh() {
        byte[] litter = new byte[random.nextInt(600)];
        return litter.length % 2 == 0 ? new Node(made++) : new Heavy(made++);
    }

    static Node any() { return table[random.nextInt(table.length)]; }

    static synchronized Node join(Node a, long between, Node b, Node c) {
        a.left = b;
        a.right = between > 0 ? c : fresh();
        return a;
    }

    static void store(Node a, Node b) {
        switch (random.nextInt(11)) {
        case 0 -> a.left = b;
        case 1 -> a.right = fresh();
        case 2 -> any().left = b;
        case 3 -> any().right = any().left;
        case 4 -> a.left = a = fresh();
        case 5 -> a.left = a.right = null;
        case 6 -> shared = b;
        case 7 -> shared = a.clone();
        case 8 -> System.arraycopy(table, random.nextInt(60), table, random.nextInt(60), 2);
        case 9 -> a.right = new Node[][] {{fresh()}, (new Node[2][3])[0], table.clone()}[0][0];
        default -> a = join(fresh(), random.nextInt(2), fresh(), shared);
        }
        if (a instanceof Heavy heavy) {
            heavy.extra = b.left;
            b.left = null;
        }
        table[random.nextInt(table.length)] = a;
    }

    static int digest(Node node, int levels) {
        if (node == null || levels == 0) {
            return 1;
        }
        int extra = node instanceof Heavy heavy ? digest(heavy.extra, levels - 1) :
            0;
            return node.number + 3 * digest(node.left, levels - 1) + 7 * digest(node.right, levels - 1) + extra;
        }

        public static void main(String[] arguments) {
            random = new Random(Long.parseLong(arguments[0]));
            for (int i = 0; i < table.length; i++) {
                table[i] = fresh();
            }
            for (int round = 1; round <= 4000; round++) {
                store(round % 2 == 0 ? fresh() : any(), any());
                if (round % 500 == 0) {
                    int sum = digest(shared, 4);
                    for (Node node : table) {
                        sum = sum * 31 + digest(node, 4);
                    }
                    System.out.println(sum);
                }
            }
        }
    }
