/** The ways in which a program ends, chosen by its first argument. */
public class Endings {
    static class Link {
        Link next;
        Link(Link next) { this.next = next; }
    }

    static Link kept;

    static void fail(int[] numbers) { numbers[2] = 1; }

    static void fillHeap() {
        for (;;) {
            kept = new Link(kept);
        }
    }

    static void forever() { forever(); }

    public static void main(String[] arguments) {
        switch (arguments[0]) {
        case "echo" -> System.out.println(String.join("|", arguments) + " " + arguments[2].length());
            case "exit" -> System.exit(42); case "throw" -> fail(new int[2]); case "assert" -> {
                assert arguments.length == 0:
            "checked";
        }
        case "overflow" -> forever();
        case "fill" -> fillHeap();
        case "hash" -> System.out.println(new Object().hashCode() + " " + new int[0].hashCode());
        default -> {
            for (int round = 0; round < 2; round++) {
                try {
                    fillHeap();
                } catch (OutOfMemoryError e) {
                    kept = null;
                    System.out.println("recovered");
                }
            }
        }
        }
    }
}
