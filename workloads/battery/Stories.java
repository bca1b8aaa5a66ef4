package battery;

import pjsim.Collector;

/** Stores whose history matters, which no single case can show. docs/verify.md says what each story does. */
class Stories {
    private static final int BURST = 6000, BURST_CYCLES = 12;
    /** Long enough to lie apart from its header, and to be scanned in slices. */
    static final int LONG_ARRAY = 600;

    private static Object first, second;

    static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException unexpected) {
            throw new AssertionError(unexpected);
        }
    }

    /** Ends the cycle under way, or makes the least collection, and then a whole one. */
    static void collectTwice() {
        Collector.step();
        Collector.finish();
        System.gc();
    }

    private static void sameAgain() {
        Shelf.stock(new Node(0), 1, Node::withChild);
        for (int cycle = 0; cycle < 4; cycle++) {
            Shelf.markFront();
            Slots.put(Shelf.front(), Shelf.take(0));
            Collector.finish();
            Node.confirmWithChild(Slots.get(Shelf.front()), 0);
            Shelf.putBack(0, Slots.get(Shelf.front()));
            Slots.put(Shelf.front(), null);
        }
    }

    private static void rescueFromStatic() {
        first = Node.withChild(1);
        Collector.finish();
        Collector.step();
        Object rescued = first;
        first = null;
        Collector.finish();
        Node.confirmWithChild(rescued, 1);
    }

    /** What a reference says of its object's age must not last into a later cycle, however it travels. */
    private static void ageingHolders() {
        Collector.finish();
        Collector.step();
        Shelf.stock(new Object[3], 3, Node::withChild);
        Shelf.markFront();
        Object[] front = (Object[])Shelf.front();
        front[0] = Shelf.take(0);
        System.arraycopy(Shelf.goods(), 1, front, 1, 1);
        front = null;
        Collector.finish();
        for (int id = 0; id < 3; id++) {
            ageingHolder(id).after = Node.withChild(id);
        }
        Collector.step();
        Object[] taken = new Object[3];
        for (int id = 0; id < 3; id++) {
            taken[id] = ageingHolder(id).after;
            ageingHolder(id).after = null;
        }
        Collector.finish();
        for (int id = 0; id < 3; id++) {
            Node.confirmWithChild(taken[id], id);
        }
    }

    /** The first was stored, the second copied and the third left where it was. */
    private static Node ageingHolder(int id) { return (Node)(id < 2 ? (Object[])Shelf.front() : Shelf.goods())[id]; }

    /** The first holder of each pair needs less of the barrier than the second, and is then emptied. */
    private static void sameValue() {
        Shelf.stock(new Node(0), 3, Node::withChild);
        Shelf.markFront();
        storeTwice();
        collectTwice();
        Node.confirmWithChild(Slots.get(Shelf.front()), 0);
        Node.confirmWithChild(second, 1);
        second = null;
    }

    private static void storeTwice() {
        Node unreached = (Node)Shelf.take(2), front = (Node)Shelf.front();
        Object value = Shelf.take(0), other = Shelf.take(1);
        unreached.after = unreached;
        unreached.before = value;
        front.slot = value;
        front.after = front;
        first = other;
        second = other;
        first = unreached.before = null;
    }

    private static void oneStatic(int id) {
        first = Node.withChild(id);
        collectTwice();
        Node.confirmWithChild(first, id);
        first = null;
    }

    private static void droppedStatic() {
        for (int id = 1; id <= 3; id++) {
            oneStatic(id);
            collectTwice();
        }
    }

    /** Every store matters, so a handler that fails once in a while, or fills a buffer, loses an object. */
    private static void burst() {
        Shelf.stock(new Object[BURST + 1], BURST, id -> new int[] {id});
        for (int cycle = 0; cycle < BURST_CYCLES; cycle++) {
            Shelf.markFront();
            moveAllToFront();
            Collector.step();
            Collector.finish();
            moveAllBack();
        }
    }

    private static void moveAllToFront() {
        Object[] front = (Object[])Shelf.front(), goods = Shelf.goods();
        for (int i = 0; i < goods.length; i++) {
            front[i] = goods[i];
            goods[i] = null;
        }
    }

    private static void moveAllBack() {
        Object[] front = (Object[])Shelf.front(), goods = Shelf.goods();
        for (int i = 0; i < goods.length; i++) {
            Report.expect(front[i] instanceof int[] number &&number[0] == i, "an object of a burst was lost");
            goods[i] = front[i];
            front[i] = null;
        }
    }

    void tell(String name) {
        switch (name) {
        case "one-static" -> oneStatic(1);
        case "same-again" -> sameAgain();
        case "same-value" -> sameValue();
        case "ageing-holders" -> ageingHolders();
        case "rescue-from-static" -> rescueFromStatic();
        case "dropped-static" -> droppedStatic();
        case "shapes" -> Shapes.storeEach();
        case "long-arrays" -> Shapes.storeIntoLongArrays();
        case "overlapping-copies" -> Shapes.copyWithinArray();
        case "allocation" -> Shapes.allocateAtEveryStep();
        case "scattered" -> Shapes.scatterSurvivors();
        case "stacks" -> Roots.holdInFrames();
        case "threads" -> Roots.holdInThreads();
        case "finalizers" -> Roots.holdForFinalizers();
        case "loads" -> Loads.loadEveryWay();
        case "references" -> Loads.takeReferentsBack();
        case "identity" -> Roots.keepIdentity();
        case "elders" -> Elders.exchangeTokens();
        case "burst" -> burst();
        default -> throw new IllegalArgumentException("there is no story called " + name);
        }
        Shelf.clear();
    }
}
