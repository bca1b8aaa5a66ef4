package battery;

import javax.realtime.IllegalAssignmentError;
import pjsim.Measure;

/** One store under test, and what must come of it. Its round keeps the objects, which a case could not refer to. */
final class Case {
    private static final String CONSTANT = "constant";
    private static final int DISPLACED = 1000;

    final int kind, value;
    final boolean usesArrays, isClone;
    /** Whether the store overwrites a reference to the heap. */
    final boolean displaces;
    private final boolean isLegal;
    private final int id, staticNumber;

    Case(int id, int staticNumber, int task, int kind, int holder, int value) {
        this.id = id;
        this.staticNumber = staticNumber;
        this.kind = kind;
        this.value = value;
        usesArrays = kind == Axis.ELEMENT || kind == Axis.ARRAYCOPY || kind == Axis.ARRAY_CLONE;
        isClone = kind == Axis.CLONE || kind == Axis.ARRAY_CLONE;
        displaces =
            Axis.inHeap(holder) ? holder != Axis.NEW : holder == Axis.IMMORTAL_ROOT || holder == Axis.SCOPE_ROOT;
        isLegal = Axis.inHeap(value) ? task != Axis.CRITICAL
                                     : !Axis.inScope(value) || Axis.inScope(holder) && value <= Axis.GRANDPARENT;
    }

    boolean needsHolder() { return !isClone && kind != Axis.STATIC; }

    Object newValue() {
        if (value == Axis.NULL || value == Axis.CONSTANT) {
            return value == Axis.NULL ? null : CONSTANT;
        }
        return Axis.inHeap(value) ? Node.withChild(id) : new Node(id);
    }

    Object newDisplacedValue() { return new Node(DISPLACED + id); }

    /** The object from which the value is read or copied. */
    Object newSource(Object stored) {
        Object source = Slots.newHolder(usesArrays);
        Slots.put(source, stored);
        return source;
    }

    Object read(Object holder) { return kind == Axis.STATIC ? Statics.get(staticNumber) : Slots.get(holder); }

    void write(Object holder, Object stored) {
        if (kind == Axis.STATIC) {
            Statics.put(staticNumber, stored);
        } else if (holder != null) {
            Slots.put(holder, stored);
        }
    }

    /** Returns the holder, which is new if it is a clone. */
    Object attempt(Object holder, Object source) {
        Report.word(Axis.KINDS[kind], ' ');
        Report.word(Axis.OBJECTS[value], '\n');
        try {
            Object changed = store(holder, source);
            Report.expect(isLegal, "an illegal assignment was not refused");
            return changed;
        } catch (IllegalAssignmentError refusal) {
            Measure.end();
            Report.expect(!isLegal, "a legal assignment was refused");
            return holder;
        }
    }

    /** At Measure.begin, pjsim verify reads `holder` and `stored` by their places in the frame. */
    private Object store(Object holder, Object source) {
        Object stored = Slots.get(source);
        Measure.begin();
        switch (kind) {
        case Axis.FIELD -> ((Node)holder).slot = stored;
        case Axis.STATIC -> Statics.put(staticNumber, stored);
        case Axis.ELEMENT -> ((Object[])holder)[Slots.SLOT] = stored;
        case Axis.ARRAYCOPY -> System.arraycopy(source, Slots.BEFORE, holder, Slots.BEFORE, 3);
        case Axis.CLONE -> holder = ((Node)source).copy();
        default -> holder = ((Object[])source).clone();
        }
        Measure.end();
        return holder;
    }

    void confirm(Object holder, Object displaced) {
        if (isClone && !isLegal) {
            return;
        }
        Object found = read(holder);
        if (!isLegal || value == Axis.NULL || value == Axis.CONSTANT) {
            Report.expect(found == (isLegal ? newValue() : displaced), "a slot holds the wrong reference");
        }
        else if (Axis.inHeap(value)) {
            Node.confirmWithChild(found, id);
        }
        else {
            Node.confirm(found, id);
        }
        if (displaces) {
            Node.confirm(displaced, DISPLACED + id);
        }
        Report.expect(kind == Axis.STATIC || Slots.neighboursAreNull(holder), "a store changed another slot");
    }
}
