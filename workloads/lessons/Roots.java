import pjsim.Collector;

/** Lesson 3: a heap object that only a static refers to. */
public final class Roots {
    static final class Note {
        final String text;

        Note(String text) { this.text = text; }
    }

    static Note kept;

    static void keep(String text) { kept = new Note(text); }

    static void collect() {
        Collector.startMarking();
        Collector.finish();
        for (int i = 0; i < 1000; i++) {
            new Note("rubbish"); // These fill whatever the sweep has freed.
        }
    }

    public static void main(String[] arguments) {
        keep("the first note");
        keep("the second note");
        collect();
        System.out.println("kept " + kept.text);

        kept = null;
        collect();
        System.out.println("kept nothing");
    }
}
