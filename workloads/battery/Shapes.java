package battery;

import pjsim.Collector;

/** Stories about objects of every size and layout. */
final class Shapes {
    private static final int SHAPES = 6;
    private static final int[] PLACES = {0, 1, 15, 16, 17, 255, 256, Stories.LONG_ARRAY - 2};
    private static final int[] LENGTHS = {0, 1, 3, 16, 17, 40, 200, 509, 510, 3000};
    private static final int COPIED = 40;

    /** Its references lie in two runs, and the second is too far in for one byte to number. */
    private static final class Far extends Wide { Object far; }

    @SuppressWarnings("unused")
    private static class Wide extends Node {
        long a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, aa, ab, ac, ad, ae, af, b0, b1, b2, b3, b4, b5, b6, b7, b8, b9;
        long ba, bb, bc, bd, be, bf, c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, ca, cb, cc, cd, ce, cf, d0, d1, d2, d3;
        long d4, d5, d6, d7, d8, d9, da, db, dc, dd, de, df, e0, e1, e2, e3, e4, e5, e6, e7, e8, e9, ea, eb, ec, ed;
        long ee, ef, f0, f1, f2, f3, f4, f5, f6, f7, f8, f9, fa, fb, fc, fd, fe, ff, g0, g1, g2, g3, g4, g5, g6, g7;
        long g8, g9, ga, gb, gc, gd, ge, gf, h0, h1, h2, h3, h4, h5, h6, h7, h8, h9, ha, hb, hc, hd, he, hf;

        Wide() { super(0); }
    }

    private Shapes() {}

    static Node newFar() { return new Far(); }
    static Object far(Object holder) { return ((Far)holder).far; }
    static void setFar(Object holder, Object value) { ((Far)holder).far = value; }

    private static Object[] arrayEndingIn(int length, int id) {
        Object[] array = new Object[length];
        if (length > 0) {
            array[length - 1] = new Node(id);
        }
        return array;
    }

    private static void confirmEnd(Object object, int length, int id) {
        Report.expect(object instanceof Object[] array && array.length == length, "an array was lost");
        if (length > 0) {
            Node.confirm(((Object[])object)[length - 1], id);
        }
    }

    private static Object make(int shape) {
        if (shape == 0) {
            Node wide = newFar();
            setFar(wide, new Node(shape));
            return wide;
        }
        return switch (shape) {
            case 1 -> arrayEndingIn(1, shape);
            case 2 -> arrayEndingIn(Stories.LONG_ARRAY, shape);
            case 3 -> new byte[3];
            case 4 -> new long[Stories.LONG_ARRAY];
            default -> new Object();
        };
    }

    private static void confirm(Object object, int shape) {
        switch (shape) {
        case 0 -> Node.confirm(far(object), shape);
        case 1 -> confirmEnd(object, 1, shape);
        case 2 -> confirmEnd(object, Stories.LONG_ARRAY, shape);
        case 3 -> Report.expect(object instanceof byte[] bytes && bytes.length == 3, "an array was lost");
        case 4 -> Report.expect(object instanceof long[] longs && longs.length == Stories.LONG_ARRAY, "an array was lost");
        default -> Report.expect(object.getClass() == Object.class, "an object with no fields was lost");
        }
    }

    static void storeEach() {
        for (int shape = 0; shape < SHAPES; shape++) {
            Shelf.stock(newFar(), SHAPES, Shapes::make);
            Shelf.markFront();
            setFar(Shelf.front(), Shelf.take(shape));
            Statics.put(0, Shelf.take((shape + 1) % SHAPES));
            Statics.put(1, ((Node)Shelf.front()).copy());
            Stories.collectTwice();
            confirm(far(Shelf.front()), shape);
            confirm(Statics.get(0), (shape + 1) % SHAPES);
            confirm(far(Statics.get(1)), shape);
        }
        Statics.put(0, null);
        Statics.put(1, null);
    }

    /** Stores single elements, and a copied run whose every element matters. */
    static void fillFromShelf(Object[] array) {
        Object[] goods = Shelf.goods();
        System.arraycopy(goods, PLACES.length, array, array.length / 2, COPIED);
        for (int i = 0; i < goods.length; i++) {
            if (i < PLACES.length) {
                array[PLACES[i]] = goods[i];
            }
            goods[i] = null;
        }
    }

    static void stockForLongArray(Object front) { Shelf.stock(front, PLACES.length + COPIED, Node::withChild); }

    static void confirmFilled(Object[] array) {
        for (int i = 0; i < PLACES.length + COPIED; i++) {
            Node.confirmWithChild(array[i < PLACES.length ? PLACES[i] : array.length / 2 + i - PLACES.length], i);
            }
    }

    static void storeIntoLongArrays() {
        stockForLongArray(new Object[Stories.LONG_ARRAY]);
        Shelf.markFront();
        fillFromShelf((Object[])Shelf.front());
        Stories.collectTwice();
        confirmFilled((Object[])Shelf.front());

        stockForLongArray(new Node(0));
        Shelf.markFront();
        cloneFilledArray();
        Stories.collectTwice();
        confirmFilled((Object[])Slots.get(Shelf.front()));
    }

    private static void cloneFilledArray() {
        Object[] original = new Object[Stories.LONG_ARRAY];
        fillFromShelf(original);
        Slots.put(Shelf.front(), original.clone());
    }

    /** Moves elements from the part of an array that is yet to be scanned into the part that has been, and back. */
    static void copyWithinArray() {
        int length = 4 * COPIED;
        for (int shift : new int[] {-COPIED - 20, -1, 1, COPIED}) {
            int from = length / 2;
            stockRun(length, from);
            Collector.step();
            markFirstSlices();
            shiftRun(from, shift);
            Stories.collectTwice();
            for (int i = 0; i < COPIED; i++) {
                Node.confirm(((Object[])Statics.get(0))[from + shift + i], i);
            }
        }
        Statics.put(0, null);
    }

    private static void stockRun(int length, int from) {
        Object[] array = new Object[length];
        for (int i = 0; i < COPIED; i++) {
            array[from + i] = new Node(i);
        }
        Statics.put(0, array);
    }

    private static void markFirstSlices() { Collector.markUntilGrey(((Object[])Statics.get(0))[2 * COPIED]); }

    private static void shiftRun(int from, int shift) {
        Object[] array = (Object[])Statics.get(0);
        System.arraycopy(array, from, array, from + shift, COPIED);
        for (int i = from; i < from + COPIED; i++) {
            if (i < from + shift || i >= from + shift + COPIED) {
                array[i] = null;
            }
        }
    }

    /** Gives a collector that compacts something to move, and has it stop after every move. */
    static void scatterSurvivors() {
        System.gc();
        Node[] kept = new Node[200];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = Node.withChild(i);
            arrayEndingIn(40, i);
        }
        Collector.step();
        int sweepingSteps = Collector.isMarking() ? 20 * kept.length : 0;
        while (Collector.isMarking()) {
            Collector.step();
        }
        for (int step = 0; step < sweepingSteps && !Collector.isMarking(); step++) {
            Collector.step();
        }
        // The freed memory is used before the next cycle goes on, which could rescue what was left behind.
        for (int i = 0; i < 2 * kept.length; i++) {
            arrayEndingIn(40, i);
        }
        Collector.finish();
        for (int i = 0; i < kept.length; i++) {
            Node.confirmWithChild(kept[i], i);
        }
    }

    /** An object that is made during marking may be the only live one among its neighbours. */
    private static void allocateBesideGarbage() {
        for (int length = 24; length < 400; length += length / 2) {
            System.gc();
            arrayEndingIn(length, 0);
            Collector.step();
            Object kept = arrayEndingIn(length, length);
            Collector.finish();
            confirmEnd(kept, length, length);
        }
    }

    /** Keeps one object of some size, and drops another, after each step of a few cycles. */
    static void allocateAtEveryStep() {
        allocateBesideGarbage();
        Object[] kept = new Object[4 * LENGTHS.length];
        int steps = 6 * kept.length;
        for (int step = 0; step < steps + kept.length; step++) {
            int place = step % kept.length, length = LENGTHS[step % LENGTHS.length];
            if (step >= kept.length) {
                confirmEnd(kept[place], length, step - kept.length);
            }
            if (step < steps) {
                kept[place] = arrayEndingIn(length, step);
                arrayEndingIn(length / 2, step);
            }
            for (int hurry = 0; hurry == 0 || hurry < 60 && Collector.isMarking(); hurry++) {
                Collector.step();
            }
        }
        Collector.finish();
    }
}
