import javax.realtime.HeapMemory;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;

/**
 * Enters nested scoped regions again and again, and in each makes stores in every legal direction: from the heap,
 * immortal memory and the scope to the heap and to immortal memory, and from the scope to itself and to outer ones.
 *
 * <p>Arguments: the number of rounds, and the depth of nesting.
 */
public final class Scopes {
    private static final int DEFAULT_ROUNDS = 200;
    private static final int DEFAULT_DEPTH = 4;
    private static final int CELLS_PER_SCOPE = 48;
    private static final long SCOPE_BYTES = 8 * 1024;
    private static final int REPORTS = 4;

    private static final class Cell {
        final int value;
        Cell heap;
        Cell immortal;
        Cell sibling;
        Cell outer;

        Cell(int value) { this.value = value; }
    }

    private static Cell immortalCell;
    private static Cell heapCell = new Cell(1);
    private static int checksum;

    /** Makes a heap cell that only a scoped cell refers to, and some garbage to keep the collector busy. */
    private static final class HeapMaker implements Runnable {
        Cell holder;

        public void run() {
            int[] garbage = new int[16 + (holder.value & 15)];
            holder.heap = new Cell(holder.value + garbage.length);
        }
    }

    private static final class Level implements Runnable {
        private final Cell outer;
        private final int levelsLeft;

        Level(Cell outer, int levelsLeft) {
            this.outer = outer;
            this.levelsLeft = levelsLeft;
        }

        public void run() {
            Cell newest = fill();
            if (levelsLeft > 1) {
                enter(newest, levelsLeft - 1);
            }
            for (Cell cell = newest; cell != null; cell = cell.sibling) {
                checksum = checksum * 31 + cell.heap.value + cell.immortal.value + cell.outer.value;
            }
        }

        /** A list of cells in this scope, each of which points to the heap, immortal memory and an outer area. */
        private Cell fill() {
            HeapMaker maker = new HeapMaker();
            Cell newest = null;
            Cell target = outer;
            for (int number = 0; number < CELLS_PER_SCOPE; number++) {
                Cell cell = new Cell((checksum >>> 20) + number);
                maker.holder = cell;
                HeapMemory.instance().executeInArea(maker);
                cell.immortal = immortalCell;
                cell.sibling = newest;
                cell.outer = target;
                target = target.outer != null ? target.outer : outer;
                newest = cell;
            }
            publish(newest.heap);
            return newest;
        }
    }

    /** The stores whose holder outlives every scope. */
    private static void publish(Cell fresh) {
        checksum += immortalCell.heap.value + heapCell.value;
        fresh.immortal = immortalCell;
        fresh.heap = heapCell;
        heapCell.heap = null;
        immortalCell.heap = heapCell;
        immortalCell.immortal = immortalCell;
        heapCell = fresh;
    }

    /** Each scope is made inside the one that it is entered from, which suits every scope model. */
    private static void enter(Cell outer, int levels) {
        new LTMemory(SCOPE_BYTES, SCOPE_BYTES).enter(new Level(outer, levels));
    }

    public static void main(String[] arguments) {
        int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : DEFAULT_ROUNDS;
        int depth = arguments.length > 1 ? Integer.parseInt(arguments[1]) : DEFAULT_DEPTH;
        ImmortalMemory.instance().enter(() -> immortalCell = new Cell(7));
        immortalCell.heap = heapCell;
        int done = 0;
        for (int part = 1; part <= REPORTS; part++) {
            for (int end = (int)((long)rounds * part / REPORTS); done < end; done++) {
                enter(immortalCell, depth);
            }
            System.out.println(done + " rounds of " + depth + " scopes: checksum " + Integer.toHexString(checksum));
        }
    }
}
