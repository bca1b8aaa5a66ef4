import javax.realtime.LTMemory;

/** Finalizers run once, in the heap and in scopes, and may bring their object back. */
public class Finalizers {
    static int finalized;
    static Finalizers revived;

    final int[] payload = {42};
    final boolean revives;

    Finalizers(boolean revives) { this.revives = revives; }

    @SuppressWarnings("deprecation")
    protected void finalize() {
        finalized += payload[0] / 42;
        if (revives) {
            revived = this;
        }
        throw new IllegalStateException("dropped");
    }

    static void make(int count, boolean revives) {
        for (int i = 0; i < count; i++) {
            new Finalizers(revives);
        }
    }

    static void collect() {
        System.gc();
        System.runFinalization();
    }

    public static void main(String[] arguments) {
        Finalizers kept = new Finalizers(false);
        make(20000, false);
        System.out.println("some ran unasked " + (finalized > 0));
        collect();
        System.out.println("heap " + finalized);
        make(1, true);
        collect();
        collect();
        System.out.println("revived " + revived.payload[0]);
        revived = null;
        collect();
        System.out.println("once only " + finalized + " " + kept.payload[0]);
        finalized = 0;
        LTMemory scope = new LTMemory(64 * 1024);
        scope.enter(() -> {
            make(10, false);
            System.gc();
            System.out.println("inside " + finalized);
        });
        System.out.println("scope " + finalized + " " + scope.memoryConsumed());
    }
}
