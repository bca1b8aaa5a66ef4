import java.util.Arrays;
import java.util.Random;
import javax.realtime.ImmortalMemory;
import javax.realtime.IncrementalGC;
import javax.realtime.LTMemory;
import pjsim.Measure;

/**
 * Reference stores of chosen kinds, in random order, while the collector is marking. Only they are marked for
 * measurement.
 *
 * <p>Each argument is KIND=PERCENT, or stores=COUNT. The remaining stores are within the heap and need nothing.
 */
public final class StoreMix {
    private static final int PLAIN = 0;
    /** A heap object into an immortal one. */
    private static final int ROOT = 1;
    /** An immortal object into the heap. */
    private static final int IMMORTAL = 2;
    /** An object of an outer scope into one of an inner scope. */
    private static final int NESTED = 3;
    private static final int NULL = 4;
    /** Null into a scope. */
    private static final int SCOPED_NULL = 5;
    /** A white object into a black one. */
    private static final int WHITE = 6;
    private static final String[] NAMES = {"plain", "root", "immortal", "nested", "null", "scoped-null", "white"};

    private static final class Cell { Object field; }

    private final byte[] kinds;
    private final Object[] whites;
    private final Cell immortal = inImmortalMemory();

    private StoreMix(int stores, double[] percents) {
        kinds = new byte[stores];
        int filled = 0;
        int whiteCount = 0;
        for (int kind = ROOT; kind <= WHITE; kind++) {
            whiteCount = Math.min((int)(stores * percents[kind] / 100), stores - filled);
            Arrays.fill(kinds, filled, filled + whiteCount, (byte)kind);
            filled += whiteCount;
        }
        shuffle(kinds);
        whites = new Object[whiteCount];
        for (int i = 0; i < whiteCount; i++) {
            whites[i] = new Object();
        }
    }

    private static Cell inImmortalMemory() {
        Cell[] made = new Cell[1];
        ImmortalMemory.instance().executeInArea(() -> made[0] = new Cell());
        return made[0];
    }

    private static void shuffle(byte[] kinds) {
        Random random = new Random(1);
        for (int i = kinds.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            byte kind = kinds[i];
            kinds[i] = kinds[other];
            kinds[other] = kind;
        }
    }

    private void store(Cell black, Cell outer, Cell inner) {
        int nextWhite = 0;
        Measure.begin();
        for (byte kind : kinds) {
            Cell holder = black;
            Object value = null;
            switch (kind) {
            case PLAIN:
                value = black;
                break;
            case ROOT:
                holder = immortal;
                value = black;
                break;
            case IMMORTAL:
                value = immortal;
                break;
            case NESTED:
                holder = inner;
                value = outer;
                break;
            case NULL:
                break;
            case SCOPED_NULL:
                holder = inner;
                break;
            default:
                value = whites[nextWhite++];
            }
            holder.field = value;
        }
        Measure.end();
    }

    private void run() {
        LTMemory outerScope = new LTMemory(4096);
        new IncrementalGC().startMarking();
        Cell black = new Cell();
        outerScope.enter(() -> {
            Cell outer = new Cell();
            new LTMemory(4096).enter(() -> store(black, outer, new Cell()));
        });
    }

    private static void refuse(String argument) {
        System.err.println("store-mix: " + argument + ": expected stores=COUNT, or KIND=PERCENT up to 100 in all, of " +
                           String.join(", ", NAMES));
        System.exit(2);
    }

    public static void main(String[] arguments) {
        int stores = 10000;
        double[] percents = new double[NAMES.length];
        double total = 0;
        for (String argument : arguments) {
            int equals = argument.indexOf('=');
            String name = argument.substring(0, Math.max(equals, 0));
            int kind = Arrays.asList(NAMES).indexOf(name);
            try {
                double number = Double.parseDouble(argument.substring(equals + 1));
                if (name.equals("stores") && number >= 1) {
                    stores = (int)number;
                } else if (kind >= 0 && number >= 0 && (total += number) <= 100) {
                    percents[kind] += number;
                } else {
                    refuse(argument);
                }
            } catch (NumberFormatException malformed) {
                refuse(argument);
            }
        }
        new StoreMix(stores, percents).run();
        System.out.println(stores + " stores");
    }
}
