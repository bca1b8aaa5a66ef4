package battery;

/** The root from which a round's heap objects hang. This one is a static. */
class Anchor {
    private static Object inStatic;

    Object get() { return inStatic; }

    void set(Object object) { inStatic = object; }

    /**
     * One that lies in the oldest scope. The collector comes to that last, so it is done with all other roots while
     * the heap is still white.
     */
    static final class InArea extends Anchor {
        private Object inField;

        @Override
        Object get() {
            return inField;
        }

        @Override
        void set(Object object) {
            inField = object;
        }
    }
}
