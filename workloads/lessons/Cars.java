import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;

/** Lesson 2: stores within one car and between two, then tries to leak an object from each of 20 scopes. */
public final class Cars {
    static final class Box { Object content; }

    static final int SCOPES = 20;
    static int refused;

    static void tryToLeak(Box onHeap, int depth) {
        try {
            onHeap.content = new Box();
            System.out.println("an object leaked from the scope at depth " + depth);
            onHeap.content = null;
        } catch (IllegalAssignmentError error) {
            refused++;
        }
        if (depth < SCOPES) {
            new LTMemory(4096, 4096).enter(() -> tryToLeak(onHeap, depth + 1));
        }
    }

    static void crossCars(Box onHeap, Box immortal) {
        onHeap.content = onHeap;
        onHeap.content = immortal;
        immortal.content = immortal;
        immortal.content = null;
    }

    public static void main(String[] arguments) {
        Box onHeap = new Box();
        ImmortalMemory.instance().executeInArea(() -> crossCars(onHeap, new Box()));
        new LTMemory(4096, 4096).enter(() -> tryToLeak(onHeap, 1));
        System.out.println(refused + " of " + SCOPES + " leaks were refused");
    }
}
