import pjsim.Collector;

/** Walks a list again and again without allocating, either between two cycles or from the start of one. */
public class Walking {
    static final int LINKS = 100, WALKS = 1000;

    record Link(Link next) {}

    public static void main(String[] arguments) {
        Link list = null;
        for (int i = 0; i < LINKS; i++) {
            list = new Link(list);
        }
        if (arguments[0].equals("marking")) {
            Collector.step();
        }
        int seen = 0;
        for (int walk = 0; walk < WALKS; walk++) {
            for (Link at = list; at != null; at = at.next) {
                seen++;
            }
        }
        System.out.println(seen == LINKS * WALKS);
    }
}
