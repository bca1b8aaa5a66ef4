import javax.realtime.HeapMemory;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;

/** Leaves heap objects with no holder but one outside the heap, and looks at them again after many collections. */
public final class Roots {
    private static final class Box {
        Box held;
        final Box[] stored = new Box[1], copied = new Box[1];
        int number;
    }

    private static Box immortal, onlyInStatic;

    private static Box numbered(int number) {
        Box box = new Box();
        box.number = number;
        return box;
    }

    private static void fill(Box holder, int first) {
        HeapMemory.instance().executeInArea(() -> {
            holder.held = numbered(first);
            holder.stored[0] = numbered(first + 1);
            System.arraycopy(new Box[] {numbered(first + 2)}, 0, holder.copied, 0, 1);
        });
    }

    private static void churn() {
        for (int i = 0; i < 5000; i++) {
            numbered(-1);
        }
    }

    private static String numbers(Box holder) {
        return holder.held.number + " " + holder.stored[0].number + " " + holder.copied[0].number;
    }

    public static void main(String[] arguments) {
        onlyInStatic = numbered(1);
        ImmortalMemory.instance().enter(() -> immortal = new Box());
        new LTMemory(1 << 14).enter(() -> {
            Box scoped = new Box();
            fill(immortal, 2);
            fill(scoped, 5);
            HeapMemory.instance().executeInArea(Roots::churn);
            System.out.println(onlyInStatic.number + " " + numbers(immortal) + " " + numbers(scoped));
        });
    }
}
