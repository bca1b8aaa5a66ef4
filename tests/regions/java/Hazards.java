import java.util.ArrayList;
import java.util.List;

/** Places where a family's region is hard to find, or could be freed too soon. */
public class Hazards {
    static class Box implements Cloneable {
        Object content;
        int number;

        Box(int number) { this.number = number; }
        Box copy() throws CloneNotSupportedException { return (Box)clone(); }
    }

    static class Failure extends Exception {
        final Box evidence;
        Failure(Box evidence) { this.evidence = evidence; }
    }

    static class Lazy {
        static int seed = churn();
        static Box make() { return new Box(seed); }
    }

    static class Finalized {
        Box box;
        protected void finalize() { box = null; }
    }

    /** It holds only a string, but that can be replaced, so it is not frozen. */
    static class Label { String text; }

    static final Label LABEL = new Label();
    static final String[] NAMES = {"first", "second"};
    static final Box SHARED = new Box(1);
    static final Object MARKER = new Object();

    /** Overwrites whatever was freed. */
    static int churn() {
        int[] one = new int[200], other = new int[200], large = new int[3000];
        java.util.Arrays.fill(one, -1);
        java.util.Arrays.fill(other, -1);
        java.util.Arrays.fill(large, -1);
        return 7;
    }

    static void show(String name, Object value) {
        churn();
        StringBuilder line = new StringBuilder(name);
        for (; value instanceof Box box; value = box.content) {
            line.append(' ').append(box.number);
        }
        System.out.println(line.append(' ').append(value instanceof String text ? text : value == null ? "." : "?"));
    }

    /** The new box's region is that of `holder`, whatever `content` is. */
    static void wrap(Object content, Box holder, Object alternative) {
        Box wrapper = new Box(2);
        wrapper.content = content != null ? content : alternative;
        if (holder != null) {
            holder.content = wrapper;
        }
    }

    static void arguments() {
        Box holder = new Box(3);
        wrap(null, holder, "constant");
        show("constant", holder);
        wrap(MARKER, holder, null);
        show("marker", holder);
        wrap(5, holder, 500);
        show("box", holder);
        wrap("a", null, "b");
        Box typed = new Box(4);
        wrap(null, typed, Integer.TYPE);
        show("class", typed);
        wrap(new Box(5), SHARED, null);
        show("static", SHARED);
    }

    static void constants(int number) {
        LABEL.text = "label " + number;
        NAMES[0] = "name " + number;
        String[] copy = NAMES.clone();
        copy[1] = "copy " + number;
        Box holder = new Box(6);
        wrap(NAMES[0], holder, copy[1]);
        show(LABEL.text, holder);
        show(copy[0], copy[1]);
    }

    static Box chain(int length) {
        Box box = new Box(length);
        box.content = length > 0 ? chain(length - 1) : null;
        return box;
    }

    static void fail(Box box) throws Failure {
        try {
            throw new Failure(box);
        } finally {
            show("finally", chain(1));
        }
    }

    static synchronized Box locked(int[] numbers) {
        Box box = chain(2);
        synchronized (box) { box.number = numbers[1]; }
        return box;
    }

    static void exceptions() {
        Box kept = chain(3);
        try {
            fail(chain(2));
        } catch (Failure failure) {
            show("caught", failure.evidence);
        }
        try {
            kept.content = locked(new int[1]);
        } catch (ArrayIndexOutOfBoundsException e) {
            show("kept", kept);
        }
    }

    static void copies() throws CloneNotSupportedException {
        show("clone", chain(2).copy());
        Box[] from = {chain(1), chain(2)}, to = new Box[900];
        System.arraycopy(from, 0, to, 898, 2);
        from = null;
        show("arraycopy", to.clone()[899]);
        Box[][][] cube = new Box[2][300][2];
        cube[1][299][1] = chain(1);
        Box[] row = cube[1][299];
        cube = null;
        show("row", row[1]);
    }

    static void threads() throws InterruptedException {
        List<Box> results = new ArrayList<>();
        Thread[] workers = new Thread[3];
        for (int i = 0; i < workers.length; i++) {
            Box given = chain(i);
            workers[i] = new Thread(() -> {
                for (int turn = 0; turn < 40; turn++) {
                    given.number += chain(5).number + churn();
                }
                synchronized (results) { results.add(given); }
            });
            workers[i].start();
        }
        for (Thread worker : workers) {
            worker.join();
        }
        results.sort((a, b) -> a.number - b.number);
        results.forEach(box -> show("thread", box));
    }

    static int descend(int depth) {
        int[] held = {depth};
        return descend(depth + 1) + held[0];
    }

    public static void main(String[] args) throws Exception {
        arguments();
        constants(args.length);
        exceptions();
        copies();
        show("initialiser", Lazy.make());
        Finalized finalized = new Finalized();
        finalized.box = chain(1);
        show("finalized", finalized.box);
        threads();
        try {
            descend(0);
        } catch (StackOverflowError | OutOfMemoryError e) {
            show("recovered", chain(1));
        }
    }
}
