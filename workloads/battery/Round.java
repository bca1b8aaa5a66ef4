package battery;

import pjsim.Collector;

/**
 * Cases that differ only in kind and value, and share the collections before and after their stores. Each has its own
 * holder and source. Once the sources are emptied, the store under test is all that keeps a value alive.
 *
 * <p>The heap is laid out so that tracing it in any order gives each object the colour that it should have:
 *
 * <pre>
 * anchor -> black -> black -> ... -> gate -+-> grey objects
 *                                          +-> tables (grey) -> holders and sources -> white objects
 * </pre>
 */
final class Round implements Runnable {
    /** The gate has the tables after its link, and then each case's holder and value, if they are grey or black. */
    private static final int TABLES = 1, GATE_HEADER = 2;
    private static final int HOLDERS = 0, SOURCES = 1;

    /**
     * For a snapshot collector: the values that the stores overwrite are moved to an array made during marking, which
     * it never scans, so only the barrier saves them. Under other collectors that move would be a case in itself.
     */
    static boolean risksDisplacedValues;

    private final World world;
    private final Anchor anchor;
    private final int phase, task, holder;
    private final Case[] cases;
    private final Object[] holdersOutsideHeap;

    Round(World world, int phase, int task, int holder, int[] kinds, int[] values) {
        Report.expect(values.length <= Statics.COUNT && kinds.length <= Axis.KINDS.length, "a round is too large");
        this.world = world;
        this.phase = phase;
        this.task = task;
        this.holder = holder;
        anchor = world.newAnchor();
        cases = new Case[kinds.length * values.length];
        holdersOutsideHeap = new Object[cases.length];
        for (int i = 0; i < cases.length; i++) {
            int column = i % values.length;
            cases[i] = new Case(i + 1, column, task, kinds[i / values.length], holder, values[column]);
            if (!Axis.inHeap(holder) && cases[i].needsHolder()) {
                holdersOutsideHeap[i] = world.emptyHolder(holder, cases[i].usesArrays, i);
            }
        }
    }

    /** Each step is a method, so that no frame still refers to the heap's objects when the collector looks. */
    void play() {
        world.enter(Axis.OLD);
        buildOldObjects();
        Object[] displaced = risksDisplacedValues ? null : takeDisplacedValues();
        System.gc();
        steer();
        addNewObjects();
        displaced = risksDisplacedValues ? takeDisplacedValues() : displaced;
        world.leave(Axis.OLD);

        world.runAs(task, this);
        emptySources();
        if (phase == Axis.IDLE) {
            Collector.step();
        }
        Collector.finish();
        confirmAll(displaced);

        // A root or tag that is left wrong does its harm in the next cycle.
        dropAllButHolders();
        System.gc();
        confirmAll(displaced);
        emptyHolders();
    }

    private Object[] gate() {
        Object at = anchor.get();
        for (Object next; (next = Slots.link(at)) != null;) {
            at = next;
        }
        return (Object[])at;
    }

    private Object[] table(int which) { return (Object[])((Object[])gate()[TABLES])[which]; }

    private Object[] holders() { return Axis.inHeap(holder) ? table(HOLDERS) : holdersOutsideHeap; }

    private void arrange(Object object, int colour, Object[] gate, int place) {
        if (Axis.isBlack(colour)) {
            Slots.setLink(object, anchor.get());
            anchor.set(object);
        }
        if (Axis.isBlack(colour) || Axis.isGrey(colour)) {
            gate[place] = object;
        }
    }

    private void buildOldObjects() {
        Object[] gate = new Object[GATE_HEADER + 2 * cases.length];
        gate[TABLES] = new Object[] {new Object[cases.length], new Object[cases.length], null, null};
        anchor.set(gate);
        Object[] holders = holders(), sources = table(SOURCES);
        for (int i = 0; i < cases.length; i++) {
            Case each = cases[i];
            if (Axis.inHeap(holder) && holder != Axis.NEW) {
                holders[i] = Slots.newHolder(each.usesArrays);
                arrange(holders[i], holder, gate, GATE_HEADER + 2 * i);
            }
            if (each.displaces) {
                each.write(holders[i], each.newDisplacedValue());
            }
            if (Axis.inHeap(each.value) && each.value != Axis.NEW) {
                Object value = each.newValue();
                sources[i] = each.newSource(value);
                arrange(value, each.value, gate, GATE_HEADER + 2 * i + 1);
            }
        }
    }

    private void steer() {
        if (phase != Axis.IDLE) {
            Collector.step();
        }
        if (phase == Axis.MARKING) {
            markAsFarAsGate();
        }
        while (phase == Axis.SWEEPING && Collector.isMarking()) {
            Collector.step();
        }
    }

    /** The gate has been scanned and the sources have not, so only the gate's references have this cycle's tag. */
    private void markAsFarAsGate() {
        Object[] gate = gate(), sources = table(SOURCES);
        Collector.markUntilBlack(gate);
        for (Object object : gate) {
            if (object != null) {
                Collector.markUntilGrey(object);
            }
        }
        for (int i = 0; i < cases.length; i++) {
            if (cases[i].value == Axis.GREY || cases[i].value == Axis.BLACK) {
                Slots.put(sources[i], gate[GATE_HEADER + 2 * i + 1]);
            }
        }
    }

    private void addNewObjects() {
        Object[] holders = holders(), sources = table(SOURCES);
        for (int i = 0; i < cases.length; i++) {
            if (holder == Axis.NEW && cases[i].needsHolder()) {
                holders[i] = Slots.newHolder(cases[i].usesArrays);
            }
            if (cases[i].value == Axis.NEW) {
                sources[i] = cases[i].newSource(cases[i].newValue());
            }
        }
    }

    private Object[] takeDisplacedValues() {
        Object[] holders = holders(), displaced = new Object[cases.length];
        for (int i = 0; i < cases.length; i++) {
            if (cases[i].displaces) {
                displaced[i] = cases[i].read(holders[i]);
            }
        }
        return displaced;
    }

    private Object sourceOutsideHeap(Case each) {
        world.enter(each.value);
        Object source = each.newSource(each.newValue());
        world.leave(each.value);
        return source;
    }

    /** Makes the stores, in the thread of the round's task. It reads the heap only if some case is about the heap. */
    @Override
    public void run() {
        Object[] holders = holders(), sources = null;
        for (int i = 0; i < cases.length; i++) {
            Case each = cases[i];
            if (Axis.inHeap(each.value) && sources == null) {
                sources = table(SOURCES);
            }
            Object source = Axis.inHeap(each.value) ? sources[i] : sourceOutsideHeap(each);
            if (each.isClone) {
                world.enter(holder);
                Object copy = each.attempt(null, source);
                world.leave(holder);
                holders[i] = copy;
            } else {
                each.attempt(holders[i], source);
            }
        }
    }

    private void emptySources() {
        for (Object source : table(SOURCES)) {
            if (source != null) {
                Slots.put(source, null);
            }
        }
    }

    private void confirmAll(Object[] displaced) {
        Object[] holders = holders();
        for (int i = 0; i < cases.length; i++) {
            cases[i].confirm(holders[i], displaced[i]);
        }
    }

    private void dropAllButHolders() {
        Object[] gate = gate();
        for (Object at = anchor.get(), next; at != gate; at = next) {
            next = Slots.link(at);
            Slots.setLink(at, null);
        }
        anchor.set(gate);
        for (int place = GATE_HEADER; place < gate.length; place++) {
            if (gate[place] != null) {
                gate[place] = null;
            }
        }
    }

    private void emptyHolders() {
        for (int i = 0; i < cases.length && !Axis.inHeap(holder); i++) {
            cases[i].write(holdersOutsideHeap[i], null);
        }
        anchor.set(null);
    }
}
