/** Native methods, in guest/holding.c, that use references after the collector may have moved their objects. */
public class Holding {
    int value = 3;

    static void churn() {
        for (int i = 0; i < 3; i++) {
            sink = new int[i];
        }
        ((Holding)(sink = kept)).value += 10;
    }

    static void fail() { throw new IllegalStateException(); }

    static Object sink;
    static Holding kept = new Holding();

    native int afterAllocating(long between, Holding other);
    static native int throughHelper(Holding holding);
    static native int inLoop(Holding holding, int rounds);
    static native int heldLocal();
    static native int forgottenLocal();
    static native void throwWhileHolding();

    static Holding fetch() { return kept; }

    public static void main(String[] arguments) {
        if (arguments.length > 0) {
            System.out.println(forgottenLocal());
            return;
        }
        System.out.println(kept.afterAllocating(1L << 33, kept));
        System.out.println(throughHelper(kept));
        System.out.println(inLoop(kept, 3));
        try {
            throwWhileHolding();
        } catch (IllegalStateException e) {
            System.out.println(heldLocal());
        }
    }
}
