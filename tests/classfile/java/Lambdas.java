import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.*;

/** What Java 8 added: lambdas, method references with every adaptation, and methods in interfaces. */
public class Lambdas {
    static void say(Object o) { System.out.println(o); }

    static int trace(String what) {
        say(what);
        return 0;
    }

    interface Named {
        int LOADED = trace("Named initialised");
        default String name() { return "named"; }
        static String kind() { return "static in an interface"; }
    }
    interface Left extends Named {
        @Override
        default String name() {
            return "left of " + Named.super.name();
        }
    }
    interface Right extends Named {
        default Supplier<String> later() { return () -> name() + " later"; }
    }
    interface Plain {
        int LOADED = trace("Plain initialised");
    }
    static class Diamond implements Right, Left, Plain {}
    abstract static class Partial implements Right {}
    static class Parent {
        public String name() { return "the class wins"; }
    }
    static class Child extends Parent implements Left {
        Supplier<String> inherited() { return super::name; }
    }

    static void defaults() {
        say(new Diamond().name());
        say(new Diamond().later().get());
        Partial partial = new Partial() {};
        say(partial.name() + ", " + ((Named) new Child()).name() + ", " + new Child().inherited().get());
        say(Named.kind());
    }

    interface Source {
        Object get();
    }
    interface TextSource {
        String get();
    }
    interface Both extends Source, TextSource {}
    interface Sink<T> {
        void take(T value);
    }
    interface TextSink {
        void take(String value);
    }
    interface Sinks extends Sink<String>, TextSink {}
    interface Marker {}
    interface Mixed {
        double of(byte b, char c, int i, long l, float f);
    }

    private int state = 5;
    private int bump() { return ++state; }
    static long twice(long n) { return 2 * n; }
    static double sum(int b, long c, float i, double l, double f) { return b + c + i + l + f; }
    static int count(Object... items) { return items.length; }
    static <T> T same(T value) { return value; }

    void captures() {
        long big = 1L << 35;
        double half = 0.5;
        char mark = '!';
        Function<Integer, Supplier<String>> curried = n -> () -> big + n + " " + half + mark + bump();
        say(curried.apply(1).get());
        IntSupplier bound = this::bump;
        ToIntFunction<Lambdas> unbound = Lambdas::bump;
        say(bound.getAsInt() + " " + unbound.applyAsInt(this));
        List<Runnable> all = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            int turn = i;
            all.add(() -> say(turn));
            all.add(() -> say("captures nothing"));
        }
        all.forEach(Runnable::run);
        say((all.get(0) == all.get(2)) + " " + (all.get(1) == all.get(3)));
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    static void adaptations() {
        say(((Function<Integer, Object>)Lambdas::twice).apply(21));
        say(((IntToDoubleFunction)Lambdas::twice).applyAsDouble(4));
        say(((ToLongFunction<Character>)Lambdas::twice).applyAsLong('a'));
        say(((IntUnaryOperator)Lambdas::same).applyAsInt(7));
        say(((ToDoubleFunction<Integer>)Lambdas::same).applyAsDouble(8));
        say(((Predicate<Boolean>)Lambdas::same).test(true));
        say(((Mixed)Lambdas::sum).of((byte)-1, 'a', 3, 4, 0.5f));
        say(((BiFunction<String, String, Integer>)Lambdas::count).apply("a", "b"));
        say(((BiFunction<String, Integer, Character>)String::charAt).apply("abc", 1));
        say(((ToIntFunction<List<?>>)List::size).applyAsInt(new ArrayList<>()));
        say(((Function<CharSequence, String>)CharSequence::toString).apply("text"));
        say(((Function<String, StringBuilder>)StringBuilder::new).apply("ab").reverse());
        say(((IntFunction<int[][]>)int[][] ::new).apply(3).length);
        say(((UnaryOperator<int[]>)int[] ::clone).apply(new int[4]).length);
        ((LongConsumer)Lambdas::twice).accept(1);
        ((Runnable)Lambdas::new).run();
        try {
            ((Function)(Function<String, Object>)Lambdas::same).apply(1);
        } catch (ClassCastException e) {
            say("the argument is checked");
        }
        try {
            ((Function<Long, Long>)Lambdas::twice).apply(null);
        } catch (NullPointerException e) {
            say("null cannot be unboxed");
        }
    }

    static void bridges() {
        Both both = () -> "bridged";
        say(((Source)both).get() + " " + ((TextSource)both).get());
        Sinks sinks = Lambdas::say;
        ((Sink<String>)sinks).take("generic");
        ((TextSink)sinks).take("specific");
        Object marked = (Runnable & Marker & Serializable)() -> {};
        say((marked instanceof Marker) + " " + (marked instanceof Serializable) + " " + (both instanceof Serializable));
    }

    public static void main(String[] args) {
        defaults();
        new Lambdas().captures();
        adaptations();
        bridges();
    }
}
