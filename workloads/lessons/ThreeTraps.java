import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import pjsim.Collector;

/** Lesson 5: one store for each of the three traps, then a critical task that keeps to immortal memory. */
public final class ThreeTraps {
    static final class Box { Box first, second; }

    static Box immortal;

    static void threeStores(Box black, Box red) {
        black.second = black.first.first; // to a white object
        black.second = red;               // to another car
        red.second = black;               // both: from a red object into the heap
    }

    static final class Critical extends NoHeapRealtimeThread {
        Critical() {
            super(new PriorityParameters(PriorityScheduler.instance().getMaxPriority()), ImmortalMemory.instance());
        }

        @Override
        public void run() {
            try {
                immortal.first = immortal;
                immortal.second = null;
                System.out.println("the critical task made its stores");
            } catch (IllegalAssignmentError error) {
                System.out.println("the critical task was refused");
            }
        }
    }

    public static void main(String[] arguments) {
        ImmortalMemory.instance().executeInArea(() -> immortal = new Box());
        Box box = new Box();
        box.first = new Box();
        box.first.first = new Box();

        Collector.startMarking();
        Collector.markUntilBlack(box);
        threeStores(box, immortal);
        Collector.finish();

        ImmortalMemory.instance().executeInArea(() -> new Critical().start());
    }
}
