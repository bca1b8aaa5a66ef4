import java.util.ArrayList;
import java.util.List;

/** Each way for a loop to keep memory, and some loops that keep none. A line that deserves a warning says so. */
public class Leaks {
    static class Link { Link next; }

    static Link last;

    static void attach(Link holder) { holder.next = new Link(); }
    static void publish() { last = new Link(); }
    static boolean same(Link a, Link b) { return a == b; }
    static void fail() { throw new IllegalStateException(); }

    static void throughCall(int turns) {
        Link head = new Link();
        while (turns-- > 0) {
            attach(head); // warning: new Leaks$Link at Leaks.java:10 joins the region of 'head'
        }
    }

    static void throughLibrary(int turns) {
        List<String> names = new ArrayList<>();
        while (turns-- > 0) {
            names.add("name " + turns); // warning: joins the region of 'names'
            names.clear();
        }
    }

    static void throughStatic(int turns) {
        while (turns-- > 0) {
            publish(); // warning: new Leaks$Link at Leaks.java:11 is connected to the static field Leaks.last
        }
    }

    static void twiceOnOneLine(int turns) {
        while (turns-- > 0) {
            same(last = new Link(), last = new Link()); // warning: the static field Leaks.last
        }
    }

    static void throughException(int turns) {
        while (turns-- > 0) {
            try {
                fail();
            } catch (IllegalStateException e) { // warning: each exception that the loop catches
                turns--;
            }
        }
    }

    static void freshEachTurn(int turns) {
        while (turns-- > 0) {
            Link head = new Link();
            attach(head);
        }
    }

    static void onlyOnTheWayOut(int turns) {
        Link head = new Link();
        for (int i = 0; i < turns; i++) {
            if (i == 3) {
                attach(head);
                break;
            }
        }
    }

    public static void main(String[] args) {
        int turns = Integer.parseInt(args[0]);
        throughCall(turns);
        throughLibrary(turns);
        throughStatic(turns);
        twiceOnOneLine(turns);
        throughException(turns);
        freshEachTurn(turns);
        onlyOnTheWayOut(turns);
        while (args.length > 1) {
            publish(); // warning: the permanent region may explode
        }
    }
}
