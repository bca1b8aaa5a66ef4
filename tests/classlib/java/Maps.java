import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Random operations on maps and sets. Printing them checks the order of iteration too. */
class Maps extends Trial {
    enum Day {
        MON,
        TUE {
        },
        WED
    }

    public static void main(String[] arguments) {
        start(arguments);
        Map<Integer, Integer> recent = new LinkedHashMap<>(4, 0.75f, true) {
            protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) { return size() > 6; }
        };
        TreeMap<Integer, Integer> tree = new TreeMap<>();
        List<Map<Integer, Integer>> maps =
            List.of(new HashMap<>(), new HashMap<>(1), new Hashtable<>(), new LinkedHashMap<>(), recent, tree);
        for (int i = 0; i < rounds; i++) {
            for (Map<Integer, Integer> map : maps) {
                show(outcome(mapCase(map, key(), below(5))), i % 4 == 0 ? map : map.size());
            }
            navigate(pick(tree, tree.descendingMap()), key(), key(), key());
            if (i % 8 == 0) {
                counting();
            }
        }
        Map<Day, Integer> days = new EnumMap<>(Day.class);
        days.put(Day.WED, 3);
        days.put(Day.TUE, 2);
        show(days, EnumSet.complementOf(EnumSet.of(Day.TUE)), EnumSet.range(Day.TUE, Day.WED),
             Day.valueOf("TUE").compareTo(Day.MON), message(() -> Day.valueOf("SUN")),
             new TreeMap<>(Map.of(2, "b", 1, "a")), message(() -> Map.of(1, 1, 1, 2)),
             outcome(() -> Collections.unmodifiableMap(days).put(Day.MON, 1)),
             days.equals(Map.of(Day.TUE, 2, Day.WED, 3)));
    }

    static int key() { return below(48) * 37 - 300; }

    static Case mapCase(Map<Integer, Integer> map, int key, int value) {
        return pick(
            ()
                -> map.put(key, value),
            ()
                -> map.put(key, value),
            ()
                -> map.putIfAbsent(key, value),
            ()
                -> map.merge(key, value, Integer::sum),
            ()
                -> map.computeIfAbsent(key, k -> value),
            ()
                -> map.compute(key, (k, old) -> old == null ? (Integer)value : null),
            ()
                -> map.computeIfPresent(key, (k, old) -> old + 1),
            ()
                -> map.remove(key),
            ()
                -> map.remove(key, value),
            ()
                -> map.getOrDefault(key, -1),
            ()
                -> map.containsValue(value),
            ()
                -> map.keySet().removeIf(k -> k % 7 == value),
            () -> new HashMap<>(map).keySet(), () -> new HashSet<>(map.keySet()), map::hashCode, () -> effect(() -> {
                for (int k : map.keySet()) {
                    map.remove(k);
                }
            }));
    }

    static void navigate(NavigableMap<Integer, Integer> map, int a, int b, int c) {
        show(map.floorKey(a), map.higherEntry(a), map.ceilingKey(b), map.lowerKey(b), outcome(map::firstKey),
             map.lastEntry());
        show(outcome(() -> {
                 NavigableMap<Integer, Integer> range = map.subMap(a, random.nextBoolean(), b, random.nextBoolean());
                 return List.of(range, range.size(), "" + range.ceilingKey(c) + range.lowerKey(c) + range.get(c),
                                outcome(() -> range.headMap(c)), outcome(() -> "" + range.put(c, 0)),
                                range.descendingKeySet());
             }),
             new TreeSet<>(map.keySet()).tailSet(c).size());
    }

    /** Fresh maps, since growing is where orders could part. Multiples of 16 make long chains. */
    static void counting() {
        Map<String, Integer> words = new HashMap<>();
        HashMap<Integer, Integer> crowded = new HashMap<>();
        for (int i = below(30); i > 0; i--) {
            words.merge(text("abcd", 3), 1, Integer::sum);
        }
        for (int i = below(12); i > 0; i--) {
            if (random.nextBoolean()) {
                crowded.put(i * 16, i);
            } else {
                crowded.computeIfAbsent(i * 16, k -> 0);
            }
        }
        Map<String, Integer> both = new HashMap<>(Map.of("z", 0));
        both.putAll(words);
        show(words, crowded, crowded.clone(), both, new Hashtable<>(words));
    }
}
