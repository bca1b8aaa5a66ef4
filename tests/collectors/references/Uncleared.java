import java.lang.ref.WeakReference;

public class Uncleared {
    static WeakReference<Object> weak;

    static native void pretendKept(Object reference);
    static native void swap(Object reference, Object other);

    public static void main(String[] arguments) {
        weak = new WeakReference<>(new Object());
        if (arguments[0].equals("kept")) {
            pretendKept(weak);
        } else if (arguments[0].equals("swapped")) {
            swap(weak, arguments);
        }
        System.gc();
        System.exit(weak.get() == null ? 0 : arguments.length);
    }
}
