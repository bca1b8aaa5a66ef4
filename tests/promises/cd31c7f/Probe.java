/** Calls the natives of natives.c. */
public class Probe {
    int scale = 3;

    native int times(int value);

    static native int twice(int value);

    static native long twice(long value);

    static int plusOne(int value) { return value + 1; }

    public static void main(String[] arguments) {
        Probe probe = new Probe();
        System.out.println(probe.times(14) + " " + twice(5) + " " + twice(1L << 40));
        try {
            probe.times(-1);
        } catch (IllegalArgumentException refused) {
            System.out.println(refused.getMessage());
        }
    }
}
