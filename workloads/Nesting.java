import javax.realtime.LTMemory;
import pjsim.Measure;

/**
 * Stores a reference from the innermost of a row of nested scopes to the outermost. Only those stores are marked for
 * measurement, so marked.barrier.cycles_per_assignment is the cost of one check at that depth.
 *
 * <p>Arguments: how many scopes lie inside the outermost, the number of stores, and "parent" to refer to the scope
 * just outside the innermost instead.
 */
public final class Nesting implements Runnable {
    private static final long SCOPE_BYTES = 1024;

    private static int stores;
    private static boolean refersToParent;

    private final Object outer;
    private final int levelsLeft;
    private Object field;

    private Nesting(Object outer, int levelsLeft) {
        this.outer = outer;
        this.levelsLeft = levelsLeft;
    }

    public void run() {
        Object target = outer == null || refersToParent && levelsLeft > 0 ? new Object() : outer;
        if (levelsLeft > 0) {
            new LTMemory(SCOPE_BYTES).enter(new Nesting(target, levelsLeft - 1));
            return;
        }
        Nesting holder = new Nesting(null, 0);
        Measure.begin();
        for (int left = stores; left > 0; left--) {
            holder.field = target;
        }
        Measure.end();
        System.out.println(holder.field == target ? "stored" : "not stored");
    }

    public static void main(String[] arguments) {
        int depth = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 8;
        stores = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10000;
        refersToParent = arguments.length > 2 && arguments[2].equals("parent");
        new LTMemory(SCOPE_BYTES).enter(new Nesting(null, depth));
    }
}
