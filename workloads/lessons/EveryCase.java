import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import pjsim.Collector;

/** Lesson 6: while the collector marks, stores null and an object of each region into a holder in each region. */
public final class EveryCase {
    static final class Box { Box content, spare; }

    static final String[] NAMES = {"heap", "immortal", "outer", "inner", "null"};
    static Box immortal;

    static boolean isAllowed(Box holder, Box value) {
        try {
            holder.content = value;
            return true;
        } catch (IllegalAssignmentError error) {
            return false;
        }
    }

    static void storeAll(Box onHeap, Box outer, Box inner) {
        Box[] boxes = {onHeap, immortal, outer, inner, null};
        for (int holder = 0; boxes[holder] != null; holder++) {
            Collector.startMarking();
            Collector.markUntilBlack(onHeap);
            boxes[holder].content = onHeap.spare.spare; // a white object
            StringBuilder line = new StringBuilder(NAMES[holder]).append(" may hold:");
            for (int value = 0; value < boxes.length; value++) {
                line.append(isAllowed(boxes[holder], boxes[value]) ? " " + NAMES[value] : "");
            }
            Collector.finish();
            System.out.println(line);
        }
    }

    public static void main(String[] arguments) {
        ImmortalMemory.instance().executeInArea(() -> immortal = new Box());
        Box onHeap = new Box();
        onHeap.spare = new Box();
        onHeap.spare.spare = new Box();
        new LTMemory(65536, 65536).enter(() -> {
            Box outer = new Box();
            new LTMemory(65536, 65536).enter(() -> storeAll(onHeap, outer, new Box()));
        });
    }
}
