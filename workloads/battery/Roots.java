package battery;

import pjsim.Collector;

/** Stories in which a stack, a thread, a lock or a finalizer is all that keeps an object alive. */
final class Roots {
    private static final int DEPTH = 40, FINALIZED = 8;

    private static volatile int finalized;
    private static volatile boolean released;
    private static Object revived, contended;

    private static final class Mortal extends Node {
        Mortal(int id) {
            super(id);
            slot = new Node(-id);
        }

        /** The others wait in the queue while this one collects. */
        @Override
        @SuppressWarnings({"deprecation", "removal"})
        protected void finalize() {
            System.gc();
            confirmWithChild(this, id);
            link = revived;
            revived = this;
            finalized++;
        }
    }

    private static final class Carrier extends RuntimeException {
        private static final long serialVersionUID = 1;
        final transient Object load = Node.withChild(1);
    }

    private Roots() {}

    private static int collected() {
        Stories.collectTwice();
        return 0;
    }

    private static void confirmBoth(Object first, int between, Object second) {
        Node.confirmWithChild(first, 1);
        Node.confirmWithChild(second, 2 + between);
    }

    /** Wide and primitive locals lie between the references, and one slot holds first a number and then a reference. */
    private static void holdAndDescend(int depth, long wide, Object argument) {
        {
            int number = depth * 0x1234567;
            wide += number;
        }
        Node local = Node.withChild(depth);
        if (depth < DEPTH) {
            holdAndDescend(depth + 1, wide, Node.withChild(DEPTH + depth + 1));
        } else {
            collected();
        }
        Node.confirmWithChild(local, depth);
        Node.confirmWithChild(argument, DEPTH + depth);
    }

    /** No barrier sees a reference that is moved from the heap to a stack. */
    private static void holdWhatMarkingHasNotSeen() { Node.confirmWithChild(finishHolding(Shelf.take(0)), 0); }

    private static Object finishHolding(Object object) {
        collected();
        return object;
    }

    static void holdInFrames() {
        holdAndDescend(0, 1, Node.withChild(DEPTH));
        confirmBoth(Node.withChild(1), collected(), Node.withChild(2));
        try {
            throw new Carrier();
        } catch (Carrier caught) {
            collected();
            Node.confirmWithChild(caught.load, 1);
        }
        Shelf.stock(new Node(0), 1, Node::withChild);
        Shelf.markFront();
        holdWhatMarkingHasNotSeen();
    }

    private static final class Sleeper extends Thread {
        private final int number;
        private final Object owned;

        Sleeper(int number) {
            this.number = number;
            owned = Node.withChild(number);
        }

        /** The first thread to come holds the lock, the second is blocked, and the third waits on a lock of its own. */
        private void linger() {
            if (number == 2) {
                waitForRelease();
            }
            synchronized (contended) {
                while (!released) {
                    Thread.yield();
                }
            }
        }

        private synchronized void waitForRelease() {
            try {
                while (!released) {
                    wait(1);
                }
            } catch (InterruptedException unexpected) {
                throw new AssertionError(unexpected);
            }
        }

        @Override
        public void run() {
            Object taken = Shelf.take(number);
            linger();
            Node.confirmWithChild(taken, number);
            Node.confirmWithChild(((Sleeper)currentThread()).owned, number);
            synchronized (Roots.class) { finalized++; }
        }
    }

    private static void awaitCount(int count) {
        for (int tries = 0; finalized < count; tries++) {
            Report.expect(tries < 100000, "a thread or finalizer never ran");
            Thread.yield();
        }
    }

    private static void awaitEmptyShelf() {
        for (int i = 0; i < Shelf.goods().length; i++) {
            while (Shelf.goods()[i] != null) {
                Thread.yield();
            }
        }
    }

    /** Nothing refers to the threads but the scheduler. */
    static void holdInThreads() {
        int threads = 3;
        finalized = 0;
        released = false;
        contended = new Node(0);
        Shelf.stock(new Node(0), threads, Node::withChild);
        Shelf.markFront();
        for (int number = 0; number < threads; number++) {
            new Sleeper(number).start();
        }
        awaitEmptyShelf();
        Thread.yield();
        collected();
        released = true;
        awaitCount(threads);
    }

    private static void makeMortals() {
        for (int id = 1; id <= FINALIZED; id++) {
            new Mortal(id);
        }
    }

    static void holdForFinalizers() {
        finalized = 0;
        Mortal living = new Mortal(FINALIZED + 1);
        makeMortals();
        collected();
        awaitCount(FINALIZED);
        collected();
        int count = 0;
        for (Node node = (Node)revived; node != null; node = (Node)node.link, count++) {
            Node.confirmWithChild(node, node.id);
        }
        Report.expect(count == FINALIZED && living.link == null, "a finalizer ran for an object that was alive");
        // Kept for good, so that its finalizer disturbs no later story.
        revived = living;
    }

    /** One collection at a time, since a second may move an object back to where it was. */
    private static void lockAndCollect(int count) {
        Node lock = new Node(count);
        int hash = lock.hashCode();
        synchronized (lock) {
            if (count > 1) {
                lockAndCollect(count - 1);
            } else {
                System.gc();
            }
            Report.expect(Thread.holdsLock(lock), "a lock was lost in a collection");
        }
        Report.expect(lock.hashCode() == hash, "an object's hash code changed in a collection");
    }

    /** Holds one lock, then one in each of the core's two registers, then more than they have room for. */
    static void keepIdentity() {
        String interned = new String(new char[] {'i', 'd', '3'}).intern();
        for (int count = 1; count <= 3; count++) {
            lockAndCollect(count);
        }
        Report.expect(new String(interned.toCharArray()).intern() == interned, "an interned string changed");
    }
}
