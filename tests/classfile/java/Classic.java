import java.util.ArrayList;
import java.util.List;

/** The language up to Java 7. */
public class Classic {
    static void say(Object o) { System.out.println(o); }

    static int trace(String what, int value) {
        say(what);
        return value;
    }

    interface Limits {
        int TOP = trace("Limits initialised", 9);
    }

    static class Base implements Limits {
        static int shared = trace("Base initialised", 1);
        int hidden = 1;
        Base() { describe(); }
        void describe() { say("base"); }
        Object self() { return this; }
        private String secret() { return "base secret"; }
        String reveal() { return secret(); }
    }

    static class Derived extends Base implements Cloneable {
        static { say("Derived initialised"); }
        int hidden = 2;
        long wide = 1L << 40;
        @Override
        void describe() {
            say("derived sees " + hidden);
        }
        @Override
        Derived self() {
            return this;
        }
        String secret() { return "derived secret"; }
        Derived copy() throws CloneNotSupportedException { return (Derived)super.clone(); }
    }

    static class Faulty { static int value = 1 / trace("Faulty initialised", 0); }
    static class Ping { static int value = Pong.value + 1; }
    static class Pong { static int value = Ping.value + 10; }

    static void initialisation() throws Exception {
        say(new Derived[2].length);
        say(Derived.shared);
        Derived derived = new Derived();
        Base base = derived;
        say(base.hidden + " " + derived.hidden + " " + base.reveal() + " " + (base.self() == derived));
        say(Derived.TOP + derived.copy().wide);
        say(Ping.value + " " + Pong.value);
        for (int attempt = 0; attempt < 2; attempt++) {
            try {
                say(Faulty.value);
            } catch (LinkageError e) {
                say(e.getClass().getName());
            }
        }
    }

    private int counter = 3;

    class Inner {
        private int step = 2;
        class Innermost {
            int next() { return counter += step; }
        }
    }

    abstract static class Eager {
        Eager() { say(early()); }
        abstract String early();
    }

    static void nesting(final String captured) {
        Classic outer = new Classic();
        Inner.Innermost innermost = outer.new Inner().new Innermost();
        say(innermost.next() + innermost.next() + outer.counter);
        new Eager() {
            @Override
            String early() {
                return captured;
            }
        };
    }

    enum Operation {
        ADD {
            @Override
            int apply(int a, int b) {
                return a + b;
            }
        },
        MULTIPLY {
            @Override
            int apply(int a, int b) {
                return a * b;
            }
        };
        abstract int apply(int a, int b);
    }

    static String classify(int n) {
        switch (n) {
        case -1:
        case 0:
        case 1:
            return "near";
        case 3:
            return "three";
        default:
        }
        switch (n) {
        case Integer.MIN_VALUE:
            return "least";
        case 1000:
            return "thousand";
        case Integer.MAX_VALUE:
            return "most";
        default:
            return "other";
        }
    }

    @SuppressWarnings("fallthrough")
    static void switches() {
        for (int n : new int[] {Integer.MIN_VALUE, -2, -1, 2, 3, 1000, Integer.MAX_VALUE}) {
            say(classify(n));
        }
        for (String word : new String[] {"Aa", "BB", "C#"}) { // equal hash codes
            switch (word) {
            case "Aa":
                say("first");
                break;
            case "BB":
                say("second"); // falls through
            default:
                say("rest");
            }
        }
        for (Operation operation : Operation.values()) {
            switch (operation) {
            case ADD:
                say(operation + " " + operation.apply(3, 4));
                break;
            default:
                say(Operation.valueOf(operation.name()).apply(3, 4));
            }
        }
    }

    static class Resource implements AutoCloseable {
        final String name;
        Resource(String name) { this.name = name; }
        @Override
        public void close() {
            throw new IllegalStateException("closing " + name);
        }
    }

    static int overruled() {
        for (int i = 0;; i++) {
            try {
                if (i < 2) {
                    throw new Error();
                }
                return i;
            } finally {
                if (i < 3) {
                    continue;
                }
            }
        }
    }

    static void fail(int how) {
        Object[] strings = new String[1];
        Object text = "text";
        switch (how) {
        case 0:
            strings[0] = how;
            break;
        case 1:
            strings[1] = text;
            break;
        case 2:
            say((Integer)text);
            break;
        case 3:
            say(strings[0].hashCode());
            break;
        case 4:
            say(new int[2][how - 5]);
            break;
        case 5:
            say(5L % (how - 5));
            break;
        case 6:
            say((Runnable)text);
            break;
        case 7:
            synchronized (strings) { throw null; }
        default:
            fail(how + 1);
            fail(how + 2);
        }
    }

    static void exceptions() {
        try (Resource a = new Resource("a"); Resource b = new Resource("b")) {
            throw new IllegalArgumentException(a.name + b.name);
        } catch (IllegalArgumentException | IllegalStateException e) {
            say(e.getMessage() + ", " + e.getSuppressed()[0].getMessage() + ", " + e.getSuppressed().length);
        }
        say(overruled());
        for (int how = 0; how < 9; how++) {
            try {
                fail(how);
            } catch (RuntimeException | StackOverflowError e) {
                say(e.getClass().getName());
            }
        }
        assert trace("assertions are off", 0) == 1;
    }

    @SafeVarargs
    static <T extends Comparable<T>> T largest(T... values) {
        T best = values[0];
        for (T value : values) {
            best = value.compareTo(best) > 0 ? value : best;
        }
        return best;
    }

    static byte tiny;
    static char letter = 'a';
    static double ratio = 0.1;

    static void values() {
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            numbers.add(i * i);
        }
        int sum = 0;
        for (int n : numbers) {
            sum += n;
        }
        say(sum + " " + largest(3, 9, 4) + " " + largest("b", "a"));

        long[][][] cube = new long[2][3][];
        cube[1][2] = new long[] {5, 6};
        say(cube[1][2][1]++ + ++cube[1][2][1] + cube[1][2].clone()[1] + " " + cube[0][0]);
        Object any = cube;
        say((any instanceof Object[][]) + " " + (any instanceof Cloneable[]) + " " + (any instanceof long[][]));
        say(any.getClass().getName() + " " + int.class + " " + String[].class.getName());

        tiny += 200;
        letter *= 1.1;
        ratio *= 3;
        double nan = ratio * 0 / 0;
        say(tiny + " " + (tiny >>> 28) + " " + letter + " " + ratio + " " + (float)ratio + " " + (ratio % 0.25));
        say((int)nan + " " + (long)(1 / (ratio * 0)) + " " + (nan < 1) + " " + (nan >= 1) + " " + (short)(ratio * 1e6));
        long big = Long.MIN_VALUE + sum;
        say(big / -7 + " " + big % 7 + " " + (big >> 65) + " " + (big >>> 33) + " " + big * big + " " + (float)big);
        say(("con"
                 + "stant" ==
             "constant") +
            " "
            + "\0\u00e9\ud83d\ude00".length() + " " + 0b1010_1010);
    }

    static class Plugin {
        static { say("Plugin initialised"); }
        @Override
        public String toString() {
            return "plugin";
        }
    }

    static void reflection() throws Exception {
        Class<?> plugin = Class.forName("Classic$Plugin");
        say(plugin.getName());
        say(plugin.newInstance());
        say(plugin.getDeclaredConstructor().newInstance());
        say(java.lang.reflect.Array.newInstance(Plugin.class, 2).getClass().getName());
        try {
            Class.forName("Absent");
        } catch (ClassNotFoundException e) {
            say(e.getMessage());
        }
    }

    public static void main(String[] args) throws Exception {
        initialisation();
        nesting("captured before super()");
        switches();
        exceptions();
        values();
        reflection();
    }
}
