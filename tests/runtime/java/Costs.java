/** A benchmark: prints the cycles that common operations take on the core, with warm caches. */
public class Costs {
    static final int TURNS = 500;
    static final int NANOS_PER_CYCLE = 10;

    interface Shape {
        int sides();
    }

    static class Square implements Shape {
        Square next;
        public int sides() { return 4; }
    }

    static class Tile extends Square {
        public int sides() { return 6; }
    }

    static Square square = new Square();
    static Square tile = new Tile();
    static Square[] squares = new Square[1];
    static Object[] objects = new Object[1];
    static long wide = 1234567890123L;
    static double real = 2.5;
    static RuntimeException failure = new RuntimeException();

    static final String[] NAMES = {
        "empty loop",           "static call",    "virtual call",      "interface call",    "new Object()",
        "new int[4]",           "field store",    "store in Object[]", "store in Square[]", "cast to the exact class",
        "cast to a superclass", "lookupswitch",   "long multiply",     "long divide",       "synchronized",
        "throw and catch",      "Math.sqrt",      "Math.sin",          "Math.log",          "Math.pow",
        "Integer.toString",     "Double.toString"};

    static int nothing() { return 4; }

    static long time(int operation) {
        Square first = square, second = tile;
        Shape shape = second;
        Object exact = first, derived = second;
        Object[] anything = objects;
        Square[] typed = squares;
        long a = wide, b;
        double x = real, y;
        int n;
        Object made;
        long start = System.nanoTime();
        for (int i = 0; i < TURNS; i++) {
            switch (operation) {
            case 0:
                n = 0;
                break;
            case 1:
                n = nothing();
                break;
            case 2:
                n = second.sides();
                break;
            case 3:
                n = shape.sides();
                break;
            case 4:
                made = new Object();
                break;
            case 5:
                made = new int[4];
                break;
            case 6:
                first.next = second;
                break;
            case 7:
                anything[0] = second;
                break;
            case 8:
                typed[0] = second;
                break;
            case 9:
                made = (Square)exact;
                break;
            case 10:
                made = (Square)derived;
                break;
            case 11:
                switch (i) {
                case 1000, 2000, 3000, 4000 -> n = 1;
                default -> n = 0;
                }
                break;
            case 12:
                    b = a * a;
                    break;
                case 13:
                    b = a / 1000;
                    break;
                case 14:
                    synchronized (first) { n = i; }
                    break;
                case 15:
                    try {
                        throw failure;
                    } catch (RuntimeException e) {
                        break;
                    }
                case 16:
                    y = Math.sqrt(x);
                    break;
                case 17:
                    y = Math.sin(x);
                    break;
                case 18:
                    y = Math.log(x);
                    break;
                case 19:
                    y = Math.pow(x, x);
                    break;
                case 20:
                    made = Integer.toString(123456);
                    break;
                case 21:
                    made = Double.toString(x / 7);
                    break;
                default:
                    break;
                }
            }
            return (System.nanoTime() - start) / NANOS_PER_CYCLE;
        }

        public static void main(String[] arguments) {
            time(0);
            long loop = time(0);
            for (int operation = 1; operation < NAMES.length; operation++) {
                System.out.printf("%-24s %6d%n", NAMES[operation], (time(operation) - loop + TURNS / 2) / TURNS);
            }
        }
    }
