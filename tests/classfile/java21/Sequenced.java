import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;

/** What the library has gained since Java 17. Each line sums up many seeded calls. */
public class Sequenced {
    static final Random random = new Random(1);

    static Object attempt(Callable<Object> call) {
        try {
            return call.call();
        } catch (Exception e) {
            return e.getClass().getName();
        }
    }

    static Object change(SequencedCollection<Integer> c, int n) {
        switch (random.nextInt(9)) {
            case 0 -> c.addFirst(n);
            case 1 -> c.addLast(n);
            case 2, 3 -> c.add(n);
            case 4 -> { return c.removeFirst(); }
            case 5 -> { return c.removeLast(); }
            case 6 -> { return c.getFirst() + " " + c.getLast(); }
            case 7 -> { return c.remove(n); }
            default -> { return c instanceof List<Integer> list ? list.set(n % 3, n) + " " + list.indexOf(1) : c.size(); }
        }
        return "";
    }

    static Object change(SequencedMap<Integer, Integer> map, int key, int value) {
        return switch (random.nextInt(12)) {
            case 0 -> map.putFirst(key, value);
            case 1 -> map.putLast(key, value);
            case 2, 3, 4 -> map.put(key, value);
            case 5 -> map.pollFirstEntry();
            case 6 -> map.pollLastEntry();
            case 7 -> map.firstEntry() + " " + map.lastEntry();
            case 8 -> map.sequencedKeySet().getLast();
            case 9 -> map.sequencedValues().reversed().toString();
            case 10 -> map.sequencedEntrySet().reversed().getFirst().toString();
            default -> map.get(key);
        };
    }

    static void exercise(SequencedCollection<Integer> c) {
        int hash = 0;
        for (int i = 0; i < 150; i++) {
            var view = random.nextBoolean() ? c : c.reversed();
            hash = 31 * hash + (attempt(() -> change(view, random.nextInt(9))) + " " + view).hashCode();
        }
        System.out.println(c.getClass().getName() + " " + hash + " " + c.reversed().reversed());
    }

    static void exercise(SequencedMap<Integer, Integer> map) {
        int hash = 0;
        for (int i = 0; i < 150; i++) {
            var view = random.nextBoolean() ? map : map.reversed();
            hash = 31 * hash + (attempt(() -> change(view, random.nextInt(9), random.nextInt(99))) + " " + view).hashCode();
        }
        System.out.println(map.getClass().getName() + " " + hash + " " + map.reversed().reversed());
    }

    public static void main(String[] arguments) throws InterruptedException {
        // From Java 21 on, the type that a list and a deque have in common is SequencedCollection.
        for (var c : Arrays.asList(new ArrayList<Integer>(), new ArrayDeque<Integer>(), new LinkedList<Integer>(),
                                   new Vector<Integer>(), LinkedHashSet.<Integer>newLinkedHashSet(3), new TreeSet<Integer>())) {
            exercise(c);
        }
        exercise(LinkedHashMap.newLinkedHashMap(3));
        exercise(new LinkedHashMap<>(4, 0.75f, true));
        exercise(new TreeMap<>());
        LinkedList<Integer> linked = new LinkedList<>(List.of(1, 2, 3)).reversed();
        linked.push(4);
        System.out.println(linked + " " + linked.peekLast() + List.of(1, 2).reversed() + attempt(List.of(1)::removeLast));

        for (int a : new int[] {7, -7, 6, 0, Integer.MIN_VALUE}) {
            System.out.println(List.of(Math.ceilDiv(a, 3), Math.ceilDiv(a, -3L), Math.ceilMod(a, 3), Math.ceilMod(a, -1),
                                       Math.clamp(a, -2, 6), Math.clamp(a / 2.0, -0.0, 3), Math.clamp(a, 1f, 2f)));
        }
        System.out.println(attempt(() -> Math.clamp(1, 2, 1)) + " " + attempt(() -> Math.clamp(1, Double.NaN, 1)));
        System.out.println(new StringBuilder().repeat("ab", 2).repeat('c', 3) + " " + "banana".indexOf('a', 2, 5) +
                           "banana".indexOf("na", 3, 5) + attempt(() -> "banana".indexOf('a', 4, 9)));
        Map<Integer, Integer> sized = HashMap.newHashMap(13);
        List.of(17, 2, 33).forEach(key -> sized.put(key, key));
        System.out.println(sized + " " + HashSet.newHashSet(0) + attempt(() -> HashMap.newHashMap(-1)));
        try (ExecutorService pool = Executors.newFixedThreadPool(1)) {
            pool.submit(() -> {
                Thread.sleep(Duration.ofMillis(1));
                System.out.println(Thread.currentThread().threadId() > 0 && !Thread.currentThread().isVirtual());
                return null;
            });
        }
        System.out.println("closed");
    }
}
