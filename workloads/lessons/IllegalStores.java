import javax.realtime.HeapMemory;
import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;

/** Lesson 4: stores between the heap, an outer scope and an inner one. */
public final class IllegalStores {
    static final class Box { Object content; }

    static void store(String title, Box holder, Box value) {
        try {
            holder.content = value;
            holder.content = null;
            System.out.println(title + ": allowed");
        } catch (IllegalAssignmentError error) {
            System.out.println(title + ": refused");
        }
    }

    static void inInnerScope(Box onHeap, Box outer) {
        Box inner = new Box();
        store("inner to outer", inner, outer);
        store("outer to inner", outer, inner);
        store("inner to heap", inner, onHeap);
        store("heap to inner", onHeap, inner);
        HeapMemory.instance().enter(() -> store("heap to inner, from within the heap", onHeap, inner));
    }

    static void inOuterScope(Box onHeap) {
        Box outer = new Box();
        new LTMemory(16384, 16384).enter(() -> inInnerScope(onHeap, outer));
    }

    public static void main(String[] arguments) {
        Box onHeap = new Box();
        new LTMemory(16384, 16384).enter(() -> inOuterScope(onHeap));
    }
}
