package battery;

import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PriorityParameters;
import javax.realtime.RealtimeThread;
import pjsim.internal.Scopes;

/**
 * Adds immortal memory, real-time threads, and a fresh family of scopes for each round:
 *
 * <pre>
 * grandparent -+- parent -+- scope --- child
 *              +- uncle   +- sibling
 * </pre>
 *
 * It drives the scope stack directly. MemoryArea's methods take closures, which could not hold objects of two unrelated
 * scopes, and their frames would make every refusal's stack trace dear.
 */
final class AreaWorld extends World {
    /** More scopes than any map has cars. */
    static final int PAST_THE_CARS = 32;

    private final int[] regions = new int[Axis.OBJECTS.length];
    private final Object[] immortalNodes = new Object[Statics.COUNT * Axis.KINDS.length];
    private final Object[] immortalArrays = new Object[Statics.COUNT * Axis.KINDS.length];

    /** Made in immortal memory, where a critical task may read it. */
    AreaWorld() { regions[Axis.IMMORTAL] = regions[Axis.IMMORTAL_ROOT] = Scopes.region(ImmortalMemory.instance()); }

    static LTMemory newScope() { return new LTMemory(1 << 20); }

    /** Enters a new scope, which is a child of the current area under every scope model. Returns its region. */
    static int openScope() {
        LTMemory area = newScope();
        Report.expect(Scopes.enter(area) == Scopes.OK, "a new scope could not be entered");
        return Scopes.region(area);
    }

    static void makeCurrent(int region) {
        Report.expect(Scopes.pushRegion(region) == Scopes.OK, "an enclosing area could not be made current");
    }

    static void makeHeapCurrent() { makeCurrent(0); }

    static void runInThread(boolean critical, Runnable logic) {
        PriorityParameters priority = new PriorityParameters(30);
        Thread thread = critical ? new NoHeapRealtimeThread(priority, null, null, newScope(), null, logic)
                                 : new RealtimeThread(priority, null, null, null, null, logic);
        thread.start();
        Stories.join(thread);
    }

    @Override
    boolean hasAreas() {
        return true;
    }

    @Override
    void withCars(int cars, Runnable action) {
        int fillers = cars == Axis.SHARED ? PAST_THE_CARS : 0;
        for (int i = 0; i < fillers; i++) {
            openScope();
        }
        makeHeapCurrent();
        action.run();
        Scopes.pop();
        for (int i = 0; i < fillers; i++) {
            Scopes.leave();
        }
    }

    @Override
    void inFamily(Runnable action) {
        openFamily();
        action.run();
        closeFamily();
    }

    private void openFamily() {
        regions[Axis.GRANDPARENT] = openScope();
        regions[Axis.UNCLE] = openScope();
        makeCurrent(regions[Axis.GRANDPARENT]);
        regions[Axis.PARENT] = openScope();
        regions[Axis.SIBLING] = openScope();
        makeCurrent(regions[Axis.PARENT]);
        regions[Axis.SCOPE] = regions[Axis.SCOPE_ROOT] = openScope();
        regions[Axis.CHILD] = openScope();
    }

    private void closeFamily() {
        Scopes.leave();
        closeBranch();
        closeBranch();
        Scopes.leave();
    }

    /** Leaves a scope, and then the one beside it. */
    private static void closeBranch() {
        Scopes.leave();
        Scopes.pop();
        Scopes.leave();
    }

    private LTMemory scope(int object) { return (LTMemory)Scopes.areaOf(regions[object]); }

    private static boolean isAside(int object) { return object == Axis.SIBLING || object == Axis.UNCLE; }

    @Override
    void enter(int object) {
        if (isAside(object)) {
            makeCurrent(regions[object == Axis.SIBLING ? Axis.PARENT : Axis.GRANDPARENT]);
            Report.expect(Scopes.enter(scope(object)) == Scopes.OK, "a scope could not be entered from its parent");
        } else {
            makeCurrent(regions[object == Axis.NULL || object == Axis.CONSTANT ? Axis.CHILD : object]);
        }
    }

    @Override
    void leave(int object) {
        if (isAside(object)) {
            Scopes.leave();
        }
        Scopes.pop();
    }

    /** Immortal holders serve again and again, so they are roots that the collector has dropped. */
    @Override
    Object emptyHolder(int holder, boolean isArray, int number) {
        if (Axis.inScope(holder) || Axis.inHeap(holder)) {
            return super.emptyHolder(holder, isArray, number);
        }
        Object[] pool = isArray ? immortalArrays : immortalNodes;
        if (pool[number] == null) {
            pool[number] = super.emptyHolder(holder, isArray, number);
        }
        return pool[number];
    }

    @Override
    void runAs(int task, Runnable stores) {
        if (task == Axis.PLAIN) {
            stores.run();
        } else {
            runInThread(task == Axis.CRITICAL, stores);
        }
    }

    @Override
    Anchor newAnchor() {
        enter(Axis.GRANDPARENT);
        Anchor anchor = new Anchor.InArea();
        leave(Axis.GRANDPARENT);
        return anchor;
    }
}
