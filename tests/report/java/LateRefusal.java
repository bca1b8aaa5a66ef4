import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;

/** Makes a great many dull assignments, and then one that is illegal. */
final class LateRefusal {
    Object field;

    static void churn(LateRefusal holder, int times) {
        for (int i = 0; i < times; i++) {
            holder.field = holder;
        }
    }

    static void afterwards(LateRefusal holder) {
        for (int i = 0; i < 700; i++) {
            holder.field = null;
        }
    }

    public static void main(String[] arguments) {
        LateRefusal onHeap = new LateRefusal();
        churn(onHeap, 300_000);
        new LTMemory(8192, 8192).enter(() -> {
            try {
                onHeap.field = new Object();
            } catch (IllegalAssignmentError expected) {
                System.out.println("refused");
            }
        });
        afterwards(onHeap);
    }
}
