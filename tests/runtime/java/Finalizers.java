/** Finalizers run once, for dead objects only, and may throw or bring their object back. */
public class Finalizers {
    static int finalized;
    static Mortal revived;

    static class Mortal implements Cloneable {
        final int[] payload;

        Mortal(int number) { payload = new int[] {number}; }

        Mortal copy() throws CloneNotSupportedException { return (Mortal)clone(); }

        @Override
        protected void finalize() {
            synchronized (Finalizers.class) { finalized += payload[0]; }
            if (payload[0] == 1000) {
                revived = this;
            }
            throw new IllegalStateException("dropped");
        }
    }

    static void litter() throws CloneNotSupportedException {
        for (int i = 0; i < 10; i++) {
            new Mortal(1).copy();
        }
        new Mortal(1000);
    }

    static void collect() {
        System.gc();
        System.runFinalization();
    }

    public static void main(String[] arguments) throws Exception {
        Mortal alive = new Mortal(50000);
        litter();
        collect();
        System.out.println(finalized + " " + revived.payload[0]);
        revived = null;
        collect();
        System.out.println(finalized + " " + alive.payload[0]);
    }
}
