/** Native methods that guest/natives.c defines. */
public class Natives {
    static class Counter {
        static int start = 40;
        static int next(int step) { return start += step; }
    }

    int field = 5;

    static native long mix(int a, long b, byte[] c);
    static native int twice(int value);
    static native double twice(double value);
    native int readField();
    static native int callBack(Object object);
    static native int aggregateStack();
    static native void crash();

    public static void main(String[] arguments) {
        if (arguments.length > 0) {
            crash();
        }
        System.out.println(mix(1, 1L << 40, new byte[] {3, 4}) + " " + twice(4) + " " + twice(0.75));
        System.out.println(new Natives().readField() + " " + callBack("four"));
        int before = aggregateStack();
        try {
            callBack(null);
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage() + " " + (aggregateStack() == before));
        }
    }
}
