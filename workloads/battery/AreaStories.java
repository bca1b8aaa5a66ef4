package battery;

import javax.realtime.IllegalAssignmentError;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.MemoryAccessError;
import pjsim.Collector;
import pjsim.internal.Scopes;

/**
 * Stories of immortal memory, scopes and critical tasks. A scope's objects are held only by frames that end before it.
 */
final class AreaStories extends Stories {
    private static final int ROOT_BURST = 3000, REFUSALS = 300, DEEPEST = 36;
    /** Takes more steps to scan than lie between two of the points at which its scope is freed. */
    private static final int CLOSED_ARRAY = 4 * LONG_ARRAY;

    private static final Node IMMORTAL = Shapes.newFar();
    private static final Object[] IMMORTAL_ARRAY = new Object[LONG_ARRAY];
    private static final LTMemory FIRST = AreaWorld.newScope(), SECOND = AreaWorld.newScope();
    private static volatile int progress;

    /** The scope's own MemoryArea is in the heap, and only the firmware refers to it. */
    private static void inNewScope(Runnable story) {
        int region = AreaWorld.openScope();
        story.run();
        Report.expect(Scopes.areaOf(region) instanceof LTMemory area && area.depth() > 0, "a scope's area was lost");
        Scopes.leave();
    }

    private static Node inHeap(int id) {
        AreaWorld.makeHeapCurrent();
        Node made = Node.withChild(id);
        Scopes.pop();
        return made;
    }

    private static void expectRefusal(Node holder, Object value) {
        try {
            holder.after = value;
            Report.fail("an illegal assignment was not refused");
        } catch (IllegalAssignmentError refusal) {
            // As it should be.
        }
    }

    private static void rescueFromScope() {
        for (int id = 0; id < 3; id++) {
            AreaWorld.openScope();
            Object rescued = takeFromScopeWhileMarking(id);
            Scopes.leave();
            Collector.finish();
            Node.confirmWithChild(rescued, id);
        }
    }

    /** The first object stays in the scope, the second is overwritten by a store, and the third by a copy. */
    private static Object takeFromScopeWhileMarking(int id) {
        Object[] holder = {inHeap(id)};
        Collector.finish();
        Collector.step();
        Object taken = holder[0];
        if (id == 1) {
            holder[0] = null;
        } else if (id == 2) {
            System.arraycopy(new Object[1], 0, holder, 0, 1);
        }
        return taken;
    }

    private static void droppedRoots() {
        Object[] holders = {IMMORTAL, new Node(0), new Object[Slots.LENGTH]};
        for (Object holder : holders) {
            for (int id = 1; id <= 3; id++) {
                Slots.put(holder, inHeap(id));
                collectTwice();
                Node.confirmWithChild(Slots.get(holder), id);
                Slots.put(holder, null);
                collectTwice();
            }
        }
    }

    /** A root that loses one reference to the heap is still a root, whichever it was and whatever replaced it. */
    private static void twoReferences() {
        Node scoped = Shapes.newFar();
        for (int turn = 0; turn < 4; turn++) {
            Node holder = turn < 2 ? IMMORTAL : scoped;
            holder.slot = inHeap(1);
            Shapes.setFar(holder, inHeap(1));
            if (turn % 2 == 0) {
                holder.slot = null;
            } else {
                Shapes.setFar(holder, holder);
            }
            collectTwice();
            collectTwice();
            Node.confirmWithChild(turn % 2 == 0 ? Shapes.far(holder) : holder.slot, 1);
            holder.slot = null;
            Shapes.setFar(holder, null);
        }
    }

    /** The source has only just become a root, which a barrier that puts its work off has yet to record. */
    private static void copyFromNewRoot() {
        Object[] source = new Object[1], target = new Object[1];
        source[0] = inHeap(1);
        System.arraycopy(source, 0, target, 0, 1);
        Node original = new Node(0);
        original.slot = inHeap(2);
        Node copy = original.copy();
        source[0] = original.slot = null;
        collectTwice();
        Node.confirmWithChild(target[0], 1);
        Node.confirmWithChild(copy.slot, 2);
    }

    private static void longRoots() {
        Object[][] arrays = {IMMORTAL_ARRAY, new Object[LONG_ARRAY]};
        for (Object[] array : arrays) {
            AreaWorld.makeHeapCurrent();
            Shapes.stockForLongArray(new Node(0));
            Shelf.markFront();
            Scopes.pop();
            Shapes.fillFromShelf(array);
            collectTwice();
            System.gc();
            Shapes.confirmFilled(array);
            java.util.Arrays.fill(array, null);
        }
    }

    private static void rootBurst() {
        Node[] holders = new Node[ROOT_BURST];
        for (int i = 0; i < ROOT_BURST; i++) {
            holders[i] = new Node(0);
        }
        AreaWorld.makeHeapCurrent();
        for (int i = 0; i < ROOT_BURST; i++) {
            holders[i].slot = new Node(i);
        }
        Scopes.pop();
        collectTwice();
        for (int i = 0; i < ROOT_BURST; i++) {
            Node.confirm(holders[i].slot, i);
        }
    }

    private static void holdInScope() {
        Node holder = new Node(0);
        holder.slot = inHeap(1);
        collectTwice();
        Node.confirmWithChild(holder.slot, 1);
    }

    /** Each use of the scope puts a new holder at the address of the last. */
    private static void reuseScope() {
        for (int use = 0; use < 3; use++) {
            FIRST.enter(AreaStories::holdInScope);
        }
    }

    private static void fillWithRoots() {
        Object[] array = new Object[CLOSED_ARRAY];
        array[0] = inHeap(1);
        array[CLOSED_ARRAY - 1] = inHeap(2);
        for (int i = 0; i < 3; i++) {
            new Node(0).slot = inHeap(3);
        }
    }

    /** Fills the memory that a scope has given back with numbers that would be wild as references. */
    private static int[] scribble() {
        int[] numbers = new int[CLOSED_ARRAY];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = wildNumber(i);
        }
        java.util.Arrays.fill(new int[100], 0x40c00004);
        return numbers;
    }

    /** Both tags, since the one that is stale changes with each cycle. */
    private static int wildNumber(int i) { return i % 2 == 0 ? 0x80c00004 : 0x40c00004; }

    private static void closeAfterSteps(int steps) {
        inNewScope(() -> {
            fillWithRoots();
            for (int step = 0; step < steps && (step == 0 || Collector.isMarking()); step++) {
                Collector.step();
            }
            progress = Collector.isMarking() ? 0 : 1;
            new Node(0).slot = inHeap(4);
        });
        inNewScope(() -> {
            int[] numbers = scribble();
            Collector.finish();
            Report.expect(numbers[CLOSED_ARRAY - 1] == wildNumber(1) && numbers[CLOSED_ARRAY - 2] == wildNumber(0),
                          "the collector changed numbers in the memory of a scope that was freed");
        });
    }

    /** Frees a scope at one point of marking after another, while an older scope's root waits to be scanned. */
    private static void closeWhileMarking() {
        inNewScope(() -> {
            Node older = new Node(0);
            older.slot = inHeap(5);
            progress = 0;
            for (int steps = 1; progress == 0; steps += 1 + steps / 16) {
                AreaWorld.makeHeapCurrent();
                closeAfterSteps(steps);
                Scopes.pop();
                Node.confirmWithChild(older.slot, 5);
            }
        });
    }

    private static void await(int stage) {
        while (progress < stage) {
            Thread.yield();
        }
    }

    /**
     * The second thread stays in SECOND while the first leaves. It may be refused entry, by the single parent
     * rule.
     */
    private static Thread startGuest(Runnable visit) {
        progress = 0;
        AreaWorld.makeHeapCurrent();
        Thread guest = new Thread(() -> {
            boolean entered = Scopes.enter(SECOND) == Scopes.OK;
            progress = 1;
            await(2);
            if (entered) {
                visit.run();
                Scopes.leave();
            }
        });
        guest.start();
        Scopes.pop();
        await(1);
        return guest;
    }

    private static void setPortal(Object held) {
        Node portal = new Node(0);
        SECOND.setPortal(portal);
        try {
            portal.slot = held;
        } catch (IllegalAssignmentError refusal) {
            // A model that fixes parents at creation does not take the two scopes for nested.
        }
    }

    private static void visitPortal() {
        collectTwice();
        Object held = ((Node)SECOND.getPortal()).slot;
        if (held != null) {
            Node.confirmWithChild(held, 1);
        }
    }

    private static void dismiss(Thread guest) {
        inNewScope(AreaStories::scribble);
        progress = 2;
        join(guest);
    }

    private static Thread leaveGuestBehind(boolean holdsOuterObject) {
        Object held = holdsOuterObject ? Node.withChild(1) : inHeap(1);
        Scopes.enter(SECOND);
        setPortal(held);
        Thread guest = startGuest(AreaStories::visitPortal);
        Scopes.leave();
        return guest;
    }

    private static void shareScope() { dismiss(leaveGuestBehind(false)); }

    private static void enterUnderSecondParent() {
        Scopes.enter(FIRST);
        Thread guest = leaveGuestBehind(true);
        Scopes.leave();
        dismiss(guest);
    }

    /** At each depth, on the way in and out, so that the cars run out between any two scopes and come back. */
    private static void storeOnRung(Node rung, boolean triesIllegal) {
        Node outer = (Node)rung.link, outermost = rung;
        while (outermost.link != null) {
            outermost = (Node)outermost.link;
        }
        if (!triesIllegal) {
            rung.before = outermost;
            rung.before = rung;
            rung.slot = inHeap(rung.id);
        } else if (outer != null) {
            expectRefusal(outer, rung);
            expectRefusal(outermost, rung);
            expectRefusal(IMMORTAL, rung);
        }
    }

    private static void climb(Node outer, int depth, boolean triesIllegal) {
        Node rung = new Node(depth);
        rung.link = outer;
        storeOnRung(rung, triesIllegal);
        if (depth < DEEPEST) {
            AreaWorld.openScope();
            climb(rung, depth + 1, triesIllegal);
            Scopes.leave();
        }
        if (!triesIllegal) {
            if (depth == DEEPEST) {
                collectTwice();
            }
            Node.confirmWithChild(rung.slot, depth);
        }
        storeOnRung(rung, triesIllegal);
    }

    private static void storeOutwards(Node outer) { new Node(0).slot = outer; }

    /** The two scopes have the cars, records and addresses that a legal store has just used, but are not nested. */
    private static void storeSideways(Node value, int parent) {
        AreaWorld.makeCurrent(parent);
        AreaWorld.openScope();
        expectRefusal(new Node(0), value);
        Scopes.leave();
        Scopes.pop();
    }

    private static void nestThenSwap(int parent) {
        Node value = new Node(0);
        for (int turn = 0; turn < 2; turn++) {
            AreaWorld.openScope();
            storeOutwards(value);
            Scopes.leave();
            storeSideways(value, parent);
        }
    }

    /** The second time, the value's scope is deeper than the holder's. */
    private static void swapScopes() {
        Runnable story = () -> nestThenSwap(Scopes.region(ImmortalMemory.instance()));
        inNewScope(story);
        inNewScope(() -> inNewScope(story));
    }

    private static void storeUnseen(Node outer) {
        Node inner = new Node(0);
        AreaWorld.makeCurrent(Scopes.region(ImmortalMemory.instance()));
        expectRefusal(outer, inner);
        try {
            inner.slot = outer;
        } catch (IllegalAssignmentError refusal) {
            // A model without a single parent knows only what is on the stack. The checker knows which this is.
        }
        Scopes.pop();
    }

    /** Makes immortal memory current, so that neither scope is on the visible stack. */
    private static void storeBetweenHiddenScopes() {
        Node outer = new Node(0);
        AreaWorld.openScope();
        storeUnseen(outer);
        Scopes.leave();
    }

    private static void startChild(Node outer) {
        new Thread(() -> {
            await(1);
            Node.confirmWithChild(outer, 1);
            progress = 2;
        }).start();
    }

    private static void startChildInInnerScope() {
        Node outer = Node.withChild(1);
        AreaWorld.openScope();
        startChild(outer);
        Scopes.leave();
    }

    /** A thread that is made in a scope keeps it, and those around it, after its maker has left them. */
    private static void leaveChildThreadBehind() {
        progress = 0;
        AreaWorld.openScope();
        startChildInInnerScope();
        Scopes.leave();
        inNewScope(AreaStories::scribble);
        progress = 1;
        await(2);
    }

    private static void refuseCriticalTask() {
        Node holder = new Node(0);
        for (int i = 0; i < REFUSALS; i++) {
            try {
                expectRefusal(holder, IMMORTAL.slot);
                Report.expect(!Scopes.criticalReadsChecked(), "a critical task read a reference to the heap");
            } catch (MemoryAccessError refusal) {
                Report.expect(Scopes.criticalReadsChecked(), "a critical task could not read a reference to the heap");
            }
        }
    }

    private static void refuseRepeatedly(Node holder) {
        Node value = new Node(0);
        for (int i = 0; i < REFUSALS; i++) {
            expectRefusal(holder, value);
        }
    }

    private static void refusalBurst() {
        Node outer = new Node(0);
        refuseRepeatedly(inHeap(1));
        AreaWorld.openScope();
        refuseRepeatedly(outer);
        Scopes.leave();
        IMMORTAL.slot = inHeap(1);
        AreaWorld.runInThread(true, new Runnable() {
            @Override
            public void run() {
                refuseCriticalTask();
            }
        });
        IMMORTAL.slot = null;
    }

    @Override
    void tell(String name) {
        switch (name) {
        case "one-root" -> inNewScope(AreaStories::holdInScope);
        case "dropped-root" -> inNewScope(AreaStories::droppedRoots);
        case "two-references" -> inNewScope(AreaStories::twoReferences);
        case "copied-root" -> inNewScope(AreaStories::copyFromNewRoot);
        case "long-roots" -> inNewScope(AreaStories::longRoots);
        case "root-burst" -> inNewScope(AreaStories::rootBurst);
        case "reused-scope" -> reuseScope();
        case "closing-scope" -> closeWhileMarking();
        case "rescue-from-scope" -> rescueFromScope();
        case "shared-scope" -> shareScope();
        case "ladder" -> inNewScope(() -> climb(null, 1, false));
        case "illegal-ladder" -> inNewScope(() -> climb(null, 1, true));
        case "swapped-scopes" -> swapScopes();
        case "hidden-scopes" -> inNewScope(AreaStories::storeBetweenHiddenScopes);
        case "inherited-scopes" -> leaveChildThreadBehind();
        case "second-parent" -> enterUnderSecondParent();
        case "refusal-burst" -> inNewScope(AreaStories::refusalBurst);
        default -> super.tell(name);
        }
        Shelf.clear();
    }
}
