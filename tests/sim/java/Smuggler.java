import javax.realtime.IllegalAssignmentError;
import javax.realtime.LTMemory;

/** Tries to keep a scoped object in the first field of a heap object that has two. */
public final class Smuggler {
    Object first, second;

    public static void main(String[] arguments) {
        Smuggler holder = new Smuggler();
        new LTMemory(1 << 14).enter(() -> {
            try {
                holder.first = new Object();
            } catch (IllegalAssignmentError expected) {
                System.out.println("refused");
            }
        });
        System.out.println(holder.first == holder.second);
    }
}
