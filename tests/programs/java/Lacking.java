import java.util.function.Supplier;

/** The tests take away Gone, GoneException and GoneRole, and put a Changed without members in place of this one. */
public class Lacking {
    native int unwritten();

    static void attempt(String what, Supplier<Object> action) {
        try {
            System.out.println(what + ": " + action.get());
        } catch (NoClassDefFoundError error) {
            System.out.println(what + ": " + error + ", from " + error.getCause());
        } catch (LinkageError error) {
            System.out.println(what + ": " + error.getClass());
        }
    }

    /** The throw comes with references and a long on the stack, in a loop, between a switch and its targets. */
    static Object busy(int rounds) {
        StringBuilder log = new StringBuilder();
        for (int i = 0; i < rounds; i++) {
            try {
                switch (i % 3) {
                case 0:
                    log.append(Math.max(1L << 40, i + Gone.count()));
                    break;
                case 1:
                    log.append(new int[] {i}.length).append(new Changed().wide);
                    break;
                default:
                    log.append("plain");
                }
            } catch (LinkageError error) {
                System.gc();
                log.append('!');
            } finally {
                log.append(i);
            }
        }
        return log;
    }

    static Object neverCalled() { return new Changed(7); }

    static class Catcher {
        static void run() {
            try {
                System.out.println();
            } catch (GoneException never) {
                System.out.println("caught");
            }
        }
    }

    public static void main(String[] arguments) {
        Object nothing = arguments.length > 9 ? neverCalled() : null;
        Object something = "text";
        if (arguments.length > 9) {
            Catcher.run();
        }
        attempt("new", () -> new Gone());
        attempt("array", () -> new Gone[1]);
        attempt("literal", () -> Gone.class);
        attempt("subclass", () -> new Heir().toString());
        attempt("interface", () -> new Actor().toString());
        attempt("lambda", () -> (GoneRole)() -> {});
        attempt("test of null", () -> nothing instanceof Gone);
        attempt("test", () -> something instanceof Gone);
        attempt("cast of null", () -> (Gone)nothing);
        attempt("cast", () -> (Gone)something);
        attempt("method", () -> new Changed().method());
        attempt("static field", () -> Changed.shared);
        attempt("native", () -> new Lacking().unwritten());
        attempt("busy", () -> busy(6));
    }
}

class Gone {
    static int count() { return 1; }
}

class GoneException extends RuntimeException {}

interface GoneRole {
    void act();
}

class Heir extends Gone {}

class Actor implements GoneRole {
    public void act() {}
}

class Changed {
    static Object shared;
    long wide;

    Changed() {}
    Changed(int size) {}
    int method() { return 1; }
}
