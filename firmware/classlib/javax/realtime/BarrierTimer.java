package javax.realtime;

import pjsim.internal.Machine;
import pjsim.internal.Scopes;

/**
 * Measures barrier overheads by running stores against the cycle counter. An overhead is what a loop of reference
 * stores takes beyond the same loop storing integers, in per cent of the stores in that loop.
 */
final class BarrierTimer implements Runnable {
    private static final int STORES = 64;
    private static final int SCOPE_BYTES = 4096;

    private static final class Holder {
        Object reference;
        int number;
    }

    private final int levelsLeft;
    private final Object value;
    private final int[] result;

    private BarrierTimer(int levels, Object value, int[] result) {
        this.levelsLeft = levels;
        this.value = value;
        this.result = result;
    }

    /** Enters a fresh scope for each level, then times stores of the value, or of an object of the first area. */
    public void run() {
        Object stored = value != null ? value : new Object();
        if (levelsLeft > 0) {
            new LTMemory(SCOPE_BYTES).enter(new BarrierTimer(levelsLeft - 1, stored, result));
            return;
        }
        Object[] values = new Object[STORES];
        for (int i = 0; i < STORES; i++) {
            values[i] = stored;
        }
        overhead(values);
        result[0] = overhead(values);
    }

    static int betweenAreas(MemoryArea area) {
        boolean toHeap = area instanceof ImmortalMemory && !Scopes.callerIsCritical();
        return inArea(area, 0, toHeap ? HeapMemory.instance().newArray(int.class, 0) : "immortal");
    }

    static int throughScopes(ScopedMemory outermost, int levels) {
        if (levels < 0) {
            throw new IllegalArgumentException("the nesting " + levels + " is negative");
        }
        return inArea(outermost, levels, null);
    }

    private static int inArea(MemoryArea area, int levels, Object value) {
        int[] result = (int[])ImmortalMemory.instance().newArray(int.class, 1);
        BarrierTimer timer = new BarrierTimer(levels, value, result);
        if (area instanceof ScopedMemory && !((ScopedMemory)area).isReachable()) {
            area.enter(timer);
        } else {
            area.executeInArea(timer);
        }
        return result[0];
    }

    /** White objects go into a black one. They hang from a long array, which the collector has not reached. */
    static int whileMarking() {
        int[] result = new int[1];
        HeapMemory.instance().executeInArea(new Runnable() {
            public void run() {
                Object[] values = new Object[STORES];
                for (int i = 0; i < STORES; i++) {
                    values[i] = new Object();
                }
                overhead(values);
                IncrementalGC.restartMarking();
                result[0] = overhead(values);
                System.gc();
            }
        });
        return result[0];
    }

    private static int overhead(Object[] values) {
        Holder holder = new Holder();
        long loop = Long.MAX_VALUE;
        long plain = Long.MAX_VALUE;
        // The first round warms the caches.
        for (int round = 0; round < 2; round++) {
            loop = Math.min(loop, timeLoop(values));
            plain = Math.min(plain, timeNumbers(holder, values));
        }
        long checked = timeReferences(holder, values);
        return (int)(Math.max(checked - plain, 0) * 100 / Math.max(plain - loop, STORES));
    }

    private static long timeLoop(Object[] values) {
        long start = Machine.cycles();
        for (int i = 0; i < STORES; i++) {
            Object value = values[i];
        }
        return Machine.cycles() - start;
    }

    private static long timeNumbers(Holder holder, Object[] values) {
        long start = Machine.cycles();
        for (int i = 0; i < STORES; i++) {
            Object value = values[i];
            holder.number = i;
        }
        return Machine.cycles() - start;
    }

    private static long timeReferences(Holder holder, Object[] values) {
        long start = Machine.cycles();
        for (int i = 0; i < STORES; i++) {
            Object value = values[i];
            holder.reference = value;
        }
        return Machine.cycles() - start;
    }
}
