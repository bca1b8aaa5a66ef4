/** When classes are initialised, in which order, and what happens if that fails or two threads meet. */
public class Initialization {
    static int say(String text) {
        System.out.println(text);
        return text.length();
    }

    interface Plain {
        int MARK = say("Plain");
    }

    interface WithDefault {
        int MARK = say("WithDefault");
        default void nothing() {}
    }

    static class Base { static int inherited = say("Base"); }

    static class Middle extends Base {}

    static class Derived extends Middle implements Plain, WithDefault {
        static final String CONSTANT = "constant";
        static int own = say("Derived");
    }

    static class Stored {
        static Object value = "first";
        static { say("Stored"); }
    }

    static class Egg {
        static long size = 1;
        static { size = Hen.weigh() + 10; }
    }

    static class Hen {
        static long weigh() { return Egg.size + 100; }
    }

    /** Reaches, while it is being initialised, a site that must still fail afterwards. */
    static class Broken {
        static int value = 5;
        static {
            say("during: " + readBroken());
            if (value == 5) {
                throw new IllegalStateException("broken");
            }
        }
    }

    static class BrokenChild extends Broken {}

    static class Fatal {
        static int value;
        static {
            if (value == 0) {
                throw new AssertionError("fatal");
            }
        }
    }

    static class Slow {
        static int value = 1;
        static {
            rival.start();
            readSlow();
            try {
                Thread.sleep(20);
            } catch (InterruptedException e) {
                say("interrupted");
            }
            value = 2;
        }
    }

    static int readBroken() { return Broken.value; }

    static int readSlow() { return Slow.value; }

    static int seenByRival;
    static Thread rival = new Thread(() -> seenByRival = readSlow());

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (ExceptionInInitializerError e) {
            say("wrapped " + e.getCause());
        } catch (Error e) {
            say(e.toString());
        }
    }

    public static void main(String[] arguments) throws InterruptedException {
        say(Derived.CONSTANT + " " + new Derived[1].length + " " + Derived.class.getName());
        say("inherited " + Derived.inherited);
        for (int i = 0; i < 2; i++) {
            say("made " + (new Derived() != null));
        }
        say("mark " + Derived.own + Plain.MARK);
        Stored.value = new StringBuilder("second");
        say(Stored.value + " " + Egg.size + " " + Hen.weigh());
        attempt(() -> readBroken());
        attempt(() -> readBroken());
        attempt(() -> new BrokenChild());
        attempt(() -> Fatal.value++);
        attempt(() -> Fatal.value++);
        say("slow " + readSlow());
        rival.join();
        say("rival " + seenByRival);
    }
}
