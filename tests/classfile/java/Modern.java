// clang-format 14 does not know records, switch expressions or text blocks.
// clang-format off
import java.util.function.Supplier;

/** What Java 9 to 17 added. */
public class Modern {
    static void say(Object o) { System.out.println(o); }

    sealed interface Shape permits Disc, Box {
        private String quoted() { return "'" + this + "'"; }
        default Supplier<String> label() { return this::quoted; }
    }
    record Disc(double radius) implements Shape {
        Disc {
            if (radius < 0) throw new IllegalArgumentException("radius " + radius);
        }
    }
    record Box(int width, int height) implements Shape {}
    record Everything(boolean z, byte b, char c, short s, int i, long j, float f, double d, String text, Shape shape) {}
    record Nothing() {}

    static Everything everything(long j, float f, String text) {
        return new Everything(true, (byte)-3, 'c', (short)-300, 7, j, f, -0.0, text, new Box(1, 2));
    }

    static void records() {
        record Pair<A, B>(A first, B second) {}
        Everything all = everything(1L << 40, Float.NaN, null);
        say(all + " " + all.hashCode());
        say(all.equals(everything(1L << 40, Float.NaN, null)) + " " + all.equals(everything(0, Float.NaN, null)));
        say(all.equals(everything(1L << 40, 1, null)) + " " + all.equals(everything(1L << 40, Float.NaN, "")));
        say(all.equals(null) + " " + all.equals("text") + " " + new Disc(0.0).equals(new Disc(-0.0)));
        say(new Nothing() + " " + new Nothing().hashCode() + " " + new Nothing().equals(new Nothing()));
        say(new Pair<>("a", new Pair<>(1, 2L)) + " " + (all instanceof Record));
        say(new Box(3, 4).label().get());
        try {
            new Disc(-1);
        } catch (IllegalArgumentException e) {
            say(e.getMessage());
        }
    }

    enum Day { MONDAY, SATURDAY, SUNDAY }

    static int hours(Day day, String load) {
        return 1 + switch (day) {
            case SATURDAY, SUNDAY -> 0;
            case MONDAY -> {
                try {
                    yield Integer.parseInt(load);
                } catch (NumberFormatException e) {
                    yield -2;
                }
            }
        };
    }

    static void patterns() {
        for (var thing : new Object[] {new Disc(1.5), new Box(2, 2), new Box(2, 3), null}) {
            if (thing instanceof Box box && box.width() == box.height()) say("square " + box.width());
            else if (!(thing instanceof Disc disc)) say("other " + thing);
            else say("disc " + disc.radius());
        }
        say(hours(Day.SUNDAY, "") + " " + hours(Day.MONDAY, "8") + " " + hours(Day.MONDAY, "many"));
    }

    private static int secret = 41;
    private Modern() {}
    private String whisper() { return "private"; }

    static class Mate extends Modern {
        private int own = 1;
        String whisper() { return "not an override"; }
        String listen() { return ((Modern)this).whisper() + " " + ++secret; }
    }

    static void concatenation(byte b, char c, long j, float f, double d, Object nothing) {
        say(b + "" + c + j + f + d + nothing + true + (String)nothing + (short)(b * 1000));
        say(("\1" + b + "\2\0é" + c).replace('\1', '1').replace('\2', '2').replace('\0', '0').length());
        String text = null;
        text += c;
        text += 1 + 2;
        say(text + ("" + new char[] {'x'}).startsWith("[C@"));
        say(new Object() { @Override public String toString() { return null; } } + "!");
        say("""
            two "lines"
              of text""" + j);
    }

    public static void main(String[] args) {
        records();
        patterns();
        say(new Mate().listen() + " " + new Mate().own);
        concatenation((byte)-7, 'q', -1L << 50, 1.25f, 1e-9, null);
    }
}
