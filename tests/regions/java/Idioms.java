import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Everyday Java whose objects all die within a turn, so that a second turn must need no more memory. */
public class Idioms {
    enum Colour { RED, GREEN }
    record Pair(String name, int count) {}

    static final RuntimeException STOP = new RuntimeException();

    static int text(int n) {
        String joined = "turn " + n + ' ' + n * 0.5 + Colour.GREEN;
        return joined.toUpperCase().substring(2).split(" ").length + String.format("%5d %s", n, joined).length();
    }

    static int boxes(int n) {
        Map<Integer, Long> squares = new HashMap<>();
        for (int i = 120; i < 140; i++) {
            squares.put(i, (long)i * n);
        }
        return squares.get(130).intValue();
    }

    static int lists(int n) {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            pairs.add(new Pair(i % 2 == 0 ? "even" : "odd" + i, i * n % 7));
        }
        pairs.sort(Comparator.comparingInt(Pair::count));
        return new LinkedList<>(pairs).getLast().toString().length();
    }

    static int trees(int n) {
        TreeMap<String, Colour> colours = new TreeMap<>();
        colours.put("a" + n, Colour.RED);
        colours.put("b", Colour.values()[n % 2]);
        return colours.toString().length() + new HashSet<>(colours.keySet()).size();
    }

    static int lambdas(int n) {
        int[] calls = {0};
        Function<Integer, int[]> make = size -> new int[size + calls[0]++];
        return make.andThen(array -> array.length).apply(n);
    }

    static int streams(int n) {
        return IntStream.range(0, 10)
            .mapToObj(i -> "x" + i * n)
            .filter(s -> s.length() > 2)
            .collect(Collectors.toList())
            .size();
    }

    static int large(int n) {
        long[][] grid = new long[3][2000];
        grid[2][1999] += n;
        return (int)grid[2].clone()[1999];
    }

    static int abandon(int n) {
        int[] held = new int[200];
        if (n >= 0) {
            throw STOP;
        }
        return held.length;
    }

    static int exceptions(int n) {
        try {
            int[] held = new int[100];
            return abandon(n) + held.length;
        } catch (RuntimeException e) {
            return n;
        }
    }

    static int run(int idiom, int n) {
        return switch (idiom) {
            case 0 -> text(n);
            case 1 -> boxes(n);
            case 2 -> lists(n);
            case 3 -> trees(n);
            case 4 -> lambdas(n);
            case 5 -> streams(n);
            case 6 -> large(n);
            default -> exceptions(n);
        };
    }

    public static void main(String[] args) {
        for (int idiom = 0; idiom < 8; idiom++) {
            int sum = run(idiom, 1);
            long free = Runtime.getRuntime().freeMemory();
            for (int n = 2; n < Integer.parseInt(args[0]); n++) {
                sum += run(idiom, n);
            }
            long lost = free - Runtime.getRuntime().freeMemory();
            System.out.println(idiom + ": " + sum);
            System.err.println(idiom + " lost " + lost);
        }
    }
}
