import java.util.function.IntSupplier;

/** Its test replaces Wall and Gate with classes that have lost their interface and their methods. */
public class Stale {
    interface Door {
        int open();
    }

    abstract static class Frame { abstract int size(); }

    static class Wall implements Door {
        public int open() { return 1; }
    }

    static class Gate extends Frame implements Door {
        public int open() { return 2; }
        int size() { return 3; }
    }

    static class Arch extends Frame implements Door {
        public int open() { return 4; }
        int size() { return 5; }
    }

    static void open(Door door) { show(() -> door.open()); }

    static void show(IntSupplier call) {
        try {
            System.out.println(call.getAsInt());
        } catch (Error e) {
            System.out.println(e.getClass());
        }
    }

    public static void main(String[] arguments) {
        open(new Wall());
        open(new Gate());
        open(new Arch());
        for (Frame frame : new Frame[] {new Gate(), new Arch()}) {
            show(() -> frame.size());
        }
    }
}
