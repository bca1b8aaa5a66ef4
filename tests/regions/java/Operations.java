/** Times the region operations, or misuses them for the checker to notice. The natives are in operations.c. */
public class Operations {
    static Object kept;

    static native void measure(int pages);
    static native int worst(int operation);
    static native Object makeApart(Object model);
    static native void freeRegionOf(Object object);

    public static void main(String[] args) {
        if (args[0].equals("cross")) {
            kept = makeApart(new int[0]);
        } else if (args[0].equals("free")) {
            Object held = makeApart(new int[0]);
            freeRegionOf(held);
            System.out.println(held.hashCode());
        } else {
            String[] names = {"create", "allocate", "add a page", "allocate large", "find", "destroy"};
            measure(Integer.parseInt(args[0]));
            for (int i = 0; i < names.length; i++) {
                System.out.println(names[i] + ": " + worst(i));
            }
        }
    }
}
