package battery;

import pjsim.Collector;

/**
 * A seeded random mutator of the heap and the statics. Beside each reference it keeps the number of the object that it
 * stored there, so every read tells whether the collector has kept the graph, with no help from the checker.
 */
final class Churn implements Runnable {
    private static final int THREADS = 2, TABLE = 48, STATICS_EACH = Statics.COUNT / THREADS;

    private static final class Cell extends Node {
        int slotId, hash;
        Cell[] many;
        int[] manyIds;

        Cell(int id) { super(id); }
    }

    private final int firstStatic, steps;
    private final int[] staticIds = new int[STATICS_EACH];
    private final Cell table = new Cell(1);
    private int state, lastId = 1;

    private Churn(int seed, int number, int steps) {
        state = (seed * THREADS + number) * 0x9e3779b9 | 1;
        firstStatic = number * STATICS_EACH;
        this.steps = steps;
        addArray(table, TABLE);
    }

    /** Xorshift, as in Mutator. */
    private int below(int bound) {
        state ^= state << 13;
        state ^= state >>> 17;
        state ^= state << 5;
        return (state >>> 1) % bound;
    }

    private static int idOf(Cell cell) { return cell == null ? 0 : cell.id; }

    private static Cell confirmed(Object found, int id) {
        if (id == 0) {
            Report.expect(found == null, "a slot holds the wrong reference");
        } else {
            Node.confirm(found, id);
        }
        return (Cell)found;
    }

    private static void addArray(Cell cell, int length) {
        cell.many = new Cell[length];
        cell.manyIds = new int[length];
    }

    private Cell make() {
        Cell cell = new Cell(++lastId);
        if (below(4) == 0) {
            addArray(cell, below(40) == 0 ? Stories.LONG_ARRAY : 1 + below(24));
        }
        return cell;
    }

    /** Reads one of the holder's slots, and perhaps empties it: how a collector with a poor barrier loses an object. */
    private Cell read(Cell holder, boolean empties) {
        int place = holder.many == null ? -1 : below(holder.many.length + 1) - 1;
        Cell found =
            place < 0 ? confirmed(holder.slot, holder.slotId) : confirmed(holder.many[place], holder.manyIds[place]);
        if (empties) {
            write(holder, place, null);
        }
        return found;
    }

    private static void write(Cell holder, int place, Cell value) {
        if (place < 0) {
            holder.slot = value;
            holder.slotId = idOf(value);
        } else {
            holder.many[place] = value;
            holder.manyIds[place] = idOf(value);
        }
    }

    private Cell pick() {
        int number = below(STATICS_EACH);
        Cell at = below(4) == 0 ? confirmed(Statics.get(firstStatic + number), staticIds[number]) : null;
        at = at == null ? table : at;
        for (int hops = below(5); hops > 0; hops--) {
            Cell next = read(at, false);
            at = next == null ? at : next;
        }
        return at;
    }

    private void keep(Cell value) {
        if (below(8) == 0) {
            int number = below(STATICS_EACH);
            Statics.put(firstStatic + number, value);
            staticIds[number] = idOf(value);
        } else {
            Cell holder = pick();
            write(holder, holder.many == null ? -1 : below(holder.many.length + 1) - 1, value);
        }
    }

    private void copyRun(Cell from, Cell to) {
        if (from.many != null && to.many != null) {
            int count = below(Math.min(Math.min(from.many.length, to.many.length), 8) + 1);
            int start = below(from.many.length - count + 1), place = below(to.many.length - count + 1);
            System.arraycopy(from.many, start, to.many, place, count);
            System.arraycopy(from.manyIds, start, to.manyIds, place, count);
        }
    }

    private Cell duplicate(Cell original) {
        Cell copy = (Cell)original.copy();
        copy.hash = 0;
        if (copy.many != null) {
            copy.many = copy.many.clone();
            copy.manyIds = copy.manyIds.clone();
        }
        return copy;
    }

    private static void lockAndHash(Cell cell) {
        synchronized (cell) {
            Thread.yield();
            Report.expect(cell.hash == 0 || cell.hash == cell.hashCode(), "an object's hash code changed");
            cell.hash = cell.hashCode();
        }
    }

    /** Left to itself, the collector would mark for only a few of the steps. */
    private void steerCollector() {
        int choice = below(16);
        if (choice == 0) {
            Collector.finish();
        } else if (choice < 4) {
            Collector.markUntilBlack(pick());
        } else {
            Collector.step();
        }
    }

    private void takeStep() {
        int choice = below(64);
        if (choice < 20) {
            keep(make());
        } else if (choice < 32) {
            keep(pick());
        } else if (choice < 52) {
            keep(read(pick(), true));
        } else if (choice < 56) {
            copyRun(pick(), pick());
        } else if (choice < 58) {
            keep(duplicate(pick()));
        } else if (choice < 59) {
            lockAndHash(pick());
        } else if (choice < 61) {
            pick().after = new byte[below(3000)];
        } else {
            steerCollector();
        }
    }

    @Override
    public void run() {
        for (int step = 0; step < steps; step++) {
            takeStep();
        }
    }

    static void run(int seed, int steps) {
        Thread[] threads = new Thread[THREADS];
        for (int number = 0; number < THREADS; number++) {
            threads[number] = new Thread(new Churn(seed, number, steps));
            threads[number].setUncaughtExceptionHandler((thread, exception) -> {
                exception.printStackTrace();
                Report.fail("a thread of the mutator threw an exception");
            });
            threads[number].start();
        }
        for (Thread thread : threads) {
            Stories.join(thread);
        }
    }
}
