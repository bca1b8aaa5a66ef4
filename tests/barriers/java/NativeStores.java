import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;

/** Natives store the only references to heap objects in immortal ones. tests/barriers/guest/natives.c has them. */
public class NativeStores {
    int before = 1;
    Object content;

    static NativeStores holder;
    static Object[] array;

    static native void setContent(NativeStores holder, Object value);
    static native void setElement(Object[] array, int index, Object value);

    static void attempt(Runnable store) {
        try {
            store.run();
        } catch (RuntimeException | IllegalAssignmentError refusal) {
            System.out.println(refusal.getClass().getSimpleName());
        }
    }

    public static void main(String[] arguments) {
        ImmortalMemory.instance().executeInArea(() -> {
            holder = new NativeStores();
            array = new StringBuilder[2];
        });
        setContent(holder, new StringBuilder("field"));
        setElement(array, 1, new StringBuilder("element"));
        System.gc();
        System.out.println(holder.before + " " + holder.content + " " + array[1]);
        attempt(() -> setContent(null, ""));
        attempt(() -> setElement(array, 0, ""));
        attempt(() -> setElement(array, 2, null));
        attempt(() -> new LTMemory(8192).enter(() -> setContent(holder, new Object())));
    }
}
