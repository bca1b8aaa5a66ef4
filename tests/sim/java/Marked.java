import pjsim.Measure;

/** Makes 100 stores outside its two marked parts for each 10 inside them, and ends as its argument says. */
public final class Marked {
    private static final class Link { Link next; }

    private static Link last;

    private static void outside(Link link) {
        for (int i = 0; i < 100; i++) {
            link.next = link;
        }
    }

    private static void inside(Link link) {
        for (int i = 0; i < 10; i++) {
            last = link;
        }
    }

    public static void main(String[] arguments) {
        Link link = new Link();
        for (int part = 0; part < 2; part++) {
            outside(link);
            Measure.begin();
            inside(link);
            Measure.end();
        }
        switch (arguments.length == 0 ? "" : arguments[0]) {
        case "exit" -> System.exit(7);
        case "throw" -> throw new IllegalStateException("=as asked");
        case "spin" -> {
            System.out.println("spinning");
            while (true) {
                inside(link);
            }
        }
        case "flood" -> {
            while (true) {
                System.out.println("more");
            }
        }
        case "hoard" -> {
            while (true) {
                link = link.next = new Link();
            }
        }
        default -> System.out.println(String.join("|", arguments));
        }
    }
}
