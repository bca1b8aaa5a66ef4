package battery;

import javax.realtime.IllegalAssignmentError;
import pjsim.Collector;
import pjsim.Measure;

/**
 * Cases that differ only in their value, and share the collections before and after their stores. Each has its own
 * holder, and its own source, from which the value is read or copied. Once the sources are emptied, the store under
 * test is all that keeps a value alive.
 *
 * <p>The heap is laid out so that tracing it in any order gives each object the colour that it should have:
 *
 * <pre>
 * anchor -> black -> black -> ... -> gate -+-> grey objects
 *                                          +-> tables (grey) -> holders and sources -> white objects
 * </pre>
 */
final class Round implements Runnable {
    private static final String CONSTANT = "constant";
    private static final int FIRST_VALUE = 100, FIRST_DISPLACED = 200;
    /** The gate has the tables after its link, and then each case's holder and value, if they are grey or black. */
    private static final int TABLES = 1, GATE_HEADER = 2;
    private static final int HOLDERS = 0, SOURCES = 1;

    private final World world;
    private final int phase, task, cars, kind, holder;
    private final int[] values;
    private final Object[] holdersOutsideHeap;
    private final boolean usesArrays, isClone;

    Round(World world, int phase, int task, int cars, int kind, int holder, int[] values) {
        Report.expect(values.length <= Statics.COUNT, "a round has too many values");
        this.world = world;
        this.phase = phase;
        this.task = task;
        this.cars = cars;
        this.kind = kind;
        this.holder = holder;
        this.values = values.clone();
        holdersOutsideHeap = new Object[values.length];
        usesArrays = kind == Axis.ELEMENT || kind == Axis.ARRAYCOPY || kind == Axis.ARRAY_CLONE;
        isClone = kind == Axis.CLONE || kind == Axis.ARRAY_CLONE;
    }

    /** Each step is a method, so that no frame still refers to the heap's objects when the collector looks. */
    void play() {
        Report.word("round", '\n');
        world.enter(Axis.OLD);
        buildOldObjects();
        System.gc();
        steer();
        addNewObjects();
        Object[] displaced = takeDisplacedValues();
        world.leave(Axis.OLD);

        world.runAs(task, this);
        emptySources();
        confirmAll(displaced);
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
        Object at = world.anchor();
        while (Slots.link(at) != null) {
            at = Slots.link(at);
        }
        return (Object[])at;
    }

    private Object[] table(int which) { return (Object[])((Object[])gate()[TABLES])[which]; }

    private Object[] holders() { return Axis.inHeap(holder) ? table(HOLDERS) : holdersOutsideHeap; }

    private Object read(Object[] holders, int i) { return kind == Axis.STATIC ? Statics.get(i) : Slots.get(holders[i]); }

    private void write(Object[] holders, int i, Object value) {
        if (kind == Axis.STATIC) {
            Statics.put(i, value);
        } else if (holders[i] != null) {
            Slots.put(holders[i], value);
        }
    }

    /** Whether the store overwrites a reference to the heap. */
    private boolean displaces() {
        return Axis.inHeap(holder) ? holder != Axis.NEW : holder == Axis.IMMORTAL_ROOT || holder == Axis.SCOPE_ROOT;
    }

    private Object sourceOf(Object value) {
        Object source = Slots.newHolder(usesArrays);
        Slots.put(source, value);
        return source;
    }

    private void arrange(Object object, int colour, Object[] gate, int place) {
        if (Axis.isBlack(colour)) {
            Slots.setLink(object, world.anchor());
            world.setAnchor(object);
        }
        if (Axis.isBlack(colour) || Axis.isGrey(colour)) {
            gate[place] = object;
        }
    }

    private void buildOldObjects() {
        Object[] gate = new Object[GATE_HEADER + 2 * values.length];
        gate[TABLES] = new Object[] {new Object[values.length], new Object[values.length]};
        world.setAnchor(gate);
        Object[] holders = holders(), sources = table(SOURCES);
        for (int i = 0; i < values.length; i++) {
            if (Axis.inHeap(holder) && holder != Axis.NEW) {
                holders[i] = Slots.newHolder(usesArrays);
                arrange(holders[i], holder, gate, GATE_HEADER + 2 * i);
            } else if (!Axis.inHeap(holder) && !isClone && kind != Axis.STATIC) {
                holders[i] = world.emptyHolder(holder, usesArrays, i);
            }
            if (displaces()) {
                write(holders, i, new Node(FIRST_DISPLACED + i));
            }
            if (Axis.inHeap(values[i]) && values[i] != Axis.NEW) {
                Node value = Node.withChild(FIRST_VALUE + i);
                sources[i] = sourceOf(value);
                arrange(value, values[i], gate, GATE_HEADER + 2 * i + 1);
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

    /** The gate's references have been scanned and the sources' have not, so only the gate's have this cycle's tag. */
    private void markAsFarAsGate() {
        Object[] gate = gate(), sources = table(SOURCES);
        Collector.markUntilBlack(gate);
        for (Object object : gate) {
            if (object != null) {
                Collector.markUntilGrey(object);
            }
        }
        for (int i = 0; i < values.length; i++) {
            if (values[i] == Axis.GREY || values[i] == Axis.BLACK) {
                Slots.put(sources[i], gate[GATE_HEADER + 2 * i + 1]);
            }
        }
    }

    private void addNewObjects() {
        Object[] holders = holders(), sources = table(SOURCES);
        for (int i = 0; i < values.length; i++) {
            if (holder == Axis.NEW && !isClone) {
                holders[i] = Slots.newHolder(usesArrays);
            }
            if (values[i] == Axis.NEW) {
                sources[i] = sourceOf(Node.withChild(FIRST_VALUE + i));
            }
        }
    }

    /** A snapshot collector never scans this new array, so only the store that displaces a value can save it. */
    private Object[] takeDisplacedValues() {
        Object[] holders = holders(), displaced = new Object[displaces() ? values.length : 0];
        for (int i = 0; i < displaced.length; i++) {
            displaced[i] = read(holders, i);
        }
        return displaced;
    }

    private boolean isLegal(int value) {
        if (Axis.inHeap(value)) {
            return task != Axis.CRITICAL;
        }
        return !Axis.inScope(value) || Axis.inScope(holder) && value <= Axis.GRANDPARENT;
    }

    private Object sourceOutsideHeap(int i) {
        int value = values[i];
        world.enter(value);
        Object source = sourceOf(value == Axis.NULL ? null : value == Axis.CONSTANT ? CONSTANT : new Node(FIRST_VALUE + i));
        world.leave(value);
        return source;
    }

    private void announce(int value) {
        Report.word("case", ' ');
        Report.word(Axis.PHASES[phase], ' ');
        Report.word(Axis.TASKS[task], ' ');
        Report.word(Axis.CARS[cars], ' ');
        Report.word(Axis.KINDS[kind], ' ');
        Report.word(Axis.OBJECTS[holder], ' ');
        Report.word(Axis.OBJECTS[value], '\n');
    }

    /** Makes the stores, in the thread of the round's task. */
    @Override
    public void run() {
        Object[] holders = holders(), sources = null;
        for (int i = 0; i < values.length; i++) {
            if (Axis.inHeap(values[i]) && sources == null) {
                sources = table(SOURCES);
            }
            Object source = Axis.inHeap(values[i]) ? sources[i] : sourceOutsideHeap(i);
            announce(values[i]);
            if (isClone) {
                world.enter(holder);
            }
            Object changed = null;
            try {
                changed = store(holders[i], source, i);
                Report.expect(isLegal(values[i]), "an illegal assignment was not refused");
            } catch (IllegalAssignmentError refusal) {
                Measure.end();
                Report.expect(!isLegal(values[i]), "a legal assignment was refused");
            }
            if (isClone) {
                world.leave(holder);
                holders[i] = changed;
            }
        }
    }

    /** The store under test. Returns its holder. */
    private Object store(Object target, Object source, int i) {
        Object value = Slots.get(source);
        Measure.begin();
        switch (kind) {
        case Axis.FIELD -> ((Node)target).slot = value;
        case Axis.STATIC -> Statics.put(i, value);
        case Axis.ELEMENT -> ((Object[])target)[Slots.SLOT] = value;
        case Axis.ARRAYCOPY -> System.arraycopy(source, Slots.BEFORE, target, Slots.BEFORE, 3);
        case Axis.CLONE -> target = ((Node)source).copy();
        default -> target = ((Object[])source).clone();
        }
        Measure.end();
        return target;
    }

    private void emptySources() {
        for (Object source : table(SOURCES)) {
            if (source != null) {
                Slots.put(source, null);
            }
        }
    }

    private void confirm(Object found, int i) {
        int value = values[i];
        if (!isLegal(value) && displaces()) {
            Node.confirm(found, FIRST_DISPLACED + i);
        } else if (!isLegal(value) || value == Axis.NULL || value == Axis.CONSTANT) {
            Report.expect(found == (value == Axis.CONSTANT ? CONSTANT : null), "a slot holds the wrong reference");
        } else if (Axis.inHeap(value)) {
            Node.confirmWithChild(found, FIRST_VALUE + i);
        } else {
            Node.confirm(found, FIRST_VALUE + i);
        }
    }

    private void confirmAll(Object[] displaced) {
        Object[] holders = holders();
        for (int i = 0; i < values.length; i++) {
            if (!isClone || isLegal(values[i])) {
                confirm(read(holders, i), i);
                Report.expect(kind == Axis.STATIC || Slots.neighboursAreNull(holders[i]), "a store changed another slot");
            }
            if (i < displaced.length) {
                Node.confirm(displaced[i], FIRST_DISPLACED + i);
            }
        }
    }

    private void dropAllButHolders() {
        Object[] gate = gate();
        for (Object at = world.anchor(), next; at != gate; at = next) {
            next = Slots.link(at);
            Slots.setLink(at, null);
        }
        world.setAnchor(gate);
        for (int place = GATE_HEADER; place < gate.length; place++) {
            gate[place] = null;
        }
    }

    private void emptyHolders() {
        Object[] holders = holders();
        for (int i = 0; i < values.length; i++) {
            write(holders, i, null);
        }
        world.setAnchor(null);
    }
}
