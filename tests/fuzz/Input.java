import java.util.function.IntFunction;

/** The fuzzers' first input: one class that uses most kinds of constant, instruction and attribute. */
public class Input implements Cloneable {
    static final String NAME = "é\0";
    static final long BIG = 1L << 40;
    static Object kept;

    double weight = 2.5;
    Input next;

    synchronized float scaled(short factor) { return (float)(weight * factor); }

    public static void main(String[] arguments) {
        long total = arguments.length + BIG;
        Input first = new Input();
        IntFunction<Object> label = n -> n + NAME;
        Object[][] grid = new Object[2][3];
        for (int i = 0; i < 9; i++) {
            switch (i) {
            case 0, 1, 2 -> grid[0][i] = first;
            default -> total += first.scaled((short)i);
            }
            switch (i) {
            case 5, 500 -> total /= i;
            default -> kept = first.next = new Input();
            }
            try {
                synchronized (first) { total ^= grid[i][0] instanceof Input ? 1 :
                0;
            }
        }
        catch (ArrayIndexOutOfBoundsException e) {
            kept = (CharSequence)label.apply(i);
        }
        finally { total--; }
    }
}
}
