import javax.realtime.*;

/** The memory areas' interface. Each line of output ends in true, under every scope model. */
public class Areas {
    static int passed;

    public static class Cell { Object next; }

    static void expect(String what, boolean holds) {
        System.out.print(what);
        System.out.println(holds ? " true" : " FALSE");
    }

    static void expectThrown(String what, Class<?> type, Runnable logic) {
        try {
            logic.run();
            expect(what, false);
        } catch (Throwable thrown) {
            expect(what, thrown.getClass() == type);
        }
    }

    static boolean isIn(MemoryArea area, Object object) { return MemoryArea.getMemoryArea(object) == area; }

    static void allocation() throws Exception {
        MemoryArea immortal = ImmortalMemory.instance();
        MemoryArea physical = new ImmortalPhysicalMemory(PhysicalMemoryManager.DMA, 4096);
        expect("heap", isIn(HeapMemory.instance(), new Object()) && isIn(immortal, "constant"));
        expect("newInstance", isIn(immortal, immortal.newInstance(Cell.class)));
        expect("large array", isIn(immortal, immortal.newArray(long.class, 100000)));
        expect("physical", isIn(physical, physical.newArray(Cell.class, 3)) && physical.memoryConsumed() == 24);
        expectThrown("physical base", UnsupportedPhysicalMemoryException.class,
                     () -> new LTPhysicalMemory(null, 0x1000000, 4096));
        SizeEstimator size = new SizeEstimator();
        size.reserve(Cell.class, 100);
        LTMemory exact = new LTMemory(size, size);
        Runnable hundred = () -> {
            for (int i = 0; i < 100; i++) {
                new Cell();
            }
            passed = (int)exact.memoryRemaining() + 1;
        };
        exact.enter(hundred);
        expect("estimate", passed == 1 && exact.memoryConsumed() == 0);
        expectThrown("full", OutOfMemoryError.class, () -> exact.enter(() -> {
            hundred.run();
            new Cell();
        }));
        VTMemory growing = new VTMemory(1024, 1 << 20);
        growing.enter(() -> {
            Object[] large = new Object[5000];
            for (int i = 0; i < large.length; i++) {
                large[i] = HeapMemory.instance().newArray(int.class, 4);
                ((int[])large[i])[0] = i;
                new Cell();
            }
            System.gc();
            expect("grows", growing.memoryConsumed() > 80000 - 4 && ((int[])large[4321])[0] == 4321);
        });
        System.gc();
        expect("roots go with their scope", HeapMemory.instance().memoryConsumed() < 50000);
    }

    static void context() {
        LTMemory outer = new LTMemory(16384);
        expectThrown("unused", InaccessibleAreaException.class, () -> outer.executeInArea(() -> {}));
        outer.enter(() -> {
            Cell cell = new Cell();
            outer.setPortal(cell);
            LTMemory inner = new LTMemory(16384);
            inner.enter(() -> {
                Cell innerCell = new Cell();
                expect("current", RealtimeThread.getCurrentMemoryArea() == inner && inner.depth() == 2);
                expect("portal", outer.getPortal() == cell);
                expectThrown("foreign portal", IllegalAssignmentError.class, () -> outer.setPortal(innerCell));
                outer.executeInArea(() -> {
                    cell.next = new Cell();
                    expectThrown("hidden", InaccessibleAreaException.class, () -> inner.newArray(int.class, 1));
                });
                expect("executeInArea", isIn(outer, cell.next));
            });
        });
        expect("portal is cleared", outer.getPortal() == null && outer.getReferenceCount() == 0);
    }

    static void boundaries() {
        LTMemory scope = new LTMemory(16384);
        try {
            scope.enter(() -> { throw new ArithmeticException("made " + scope.size()); });
        } catch (ThrowBoundaryError error) {
            expect("boundary", error.getMessage().equals("java.lang.ArithmeticException: made 16384"));
        }
        RuntimeException older = new IllegalStateException();
        expectThrown("older exception", IllegalStateException.class, () -> scope.enter(() -> { throw older; }));
        Cell cell = new Cell();
        expectThrown("illegal", IllegalAssignmentError.class,
                     () -> scope.enter(() -> new LTMemory(4096).enter(() -> cell.next = new Cell())));
        expect("left", scope.getReferenceCount() == 0 && cell.next == null);
    }

    static void sharing() throws InterruptedException {
        LTMemory shared = new LTMemory(16384);
        Runnable visit = () -> {
            if (shared.getPortal() == null) {
                shared.setPortal(new int[1]);
            }
            passed = ++((int[])shared.getPortal())[0];
            try {
                Thread.sleep(2);
            } catch (InterruptedException unexpected) {
                passed = -1;
            }
        };
        for (int i = 0; i < 3; i++) {
            new RealtimeThread(null, null, null, shared, null, visit).start();
        }
        expect("counted", shared.getReferenceCount() == 3 && passed == 3);
        shared.joinAndEnter(visit);
        expect("joinAndEnter", passed == 1);
        LTMemory home = new LTMemory(16384);
        home.enter(() -> new RealtimeThread(null, null, null, shared, null, visit).start());
        expect("a thread keeps its scope", home.getReferenceCount() == 1);
        home.join();
        expect("until it ends", home.memoryConsumed() == 0 && shared.getReferenceCount() == 0);
    }

    public static void main(String[] arguments) throws Exception {
        allocation();
        context();
        boundaries();
        sharing();
    }
}
