import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Stack;
import java.util.Vector;

/** Random operations on lists, queues and bit sets, and sorting. */
class Sequences extends Trial {
    public static void main(String[] arguments) {
        start(arguments);
        List<List<Integer>> lists = List.of(new ArrayList<>(), new LinkedList<>(), new Vector<>(1), new Stack<>(),
                                            Collections.synchronizedList(new ArrayList<>()));
        List<Deque<Integer>> deques = List.of(new ArrayDeque<>(2), new LinkedList<>());
        PriorityQueue<Integer> heap = new PriorityQueue<>(List.of(5, 3, 9, 1, 7));
        BitSet bits = new BitSet();
        for (int i = 0; i < rounds; i++) {
            for (List<Integer> list : lists) {
                show(outcome(listCase(list, below(list.size() + 3) - 1, below(20))), list, list.hashCode());
            }
            for (Deque<Integer> deque : deques) {
                show(outcome(dequeCase(deque, below(9))), deque);
            }
            int value = below(30);
            show(outcome(pick(()
                                  -> heap.add(value),
                              ()
                                  -> heap.offer(value),
                              heap::poll, () -> heap.remove(value), () -> heap.removeIf(x -> x % 13 == value))),
                 heap);
            changeBits(bits, below(100), below(100));
            if (i % 8 == 0) {
                sorting(below(40));
            }
        }
        List<String> fixed = List.of("b", "a");
        show(outcome(() -> fixed.add("c")), effect(() -> fixed.sort(null)), outcome(() -> List.of("a", null)),
             message(() -> new ArrayList<>(fixed).get(2)), fixed.equals(Arrays.asList("b", "a")),
             Arrays.toString(fixed.toArray(new String[3])), Collections.nCopies(2, 'x'),
             Arrays.deepToString(new int[][] {{1}, {}, null}), Arrays.deepEquals(new int[][] {{1}}, new int[][] {{1}}));
    }

    static Case listCase(List<Integer> list, int i, Integer value) {
        return pick(()
                        -> list.add(value),
                    ()
                        -> list.addAll(List.of(value, i)),
                    ()
                        -> effect(() -> list.add(i, value)),
                    ()
                        -> list.addAll(i, List.of(1, value)),
                    ()
                        -> list.remove(i),
                    ()
                        -> list.remove(value),
                    ()
                        -> list.set(i, value),
                    ()
                        -> list.get(i),
                    ()
                        -> list.indexOf(value) + " " + list.lastIndexOf(value),
                    ()
                        -> list.removeIf(x -> x % 5 == value % 5),
                    ()
                        -> list.retainAll(new ArrayList<>(list.subList(0, i))),
                    ()
                        -> effect(() -> list.subList(i / 2, i).clear()),
                    ()
                        -> effect(() -> list.sort(Comparator.comparing(x -> x % 4))),
                    ()
                        -> effect(() -> Collections.shuffle(list, new Random(value))),
                    ()
                        -> effect(() -> Collections.rotate(list, value)),
                    () -> Collections.max(list), () -> walk(list.listIterator(i), value), () -> effect(() -> {
                        for (int x : list) {
                            if (x == value) {
                                list.add(0);
                            }
                        }
                    }));
    }

    static Object walk(ListIterator<Integer> at, int value) {
        List<Object> seen = new ArrayList<>();
        for (int step = 0; step < 5; step++) {
            seen.add(outcome(
                pick(at::next, at::previous, at::nextIndex,
                     () -> effect(at::remove), () -> effect(() -> at.set(value)), () -> effect(() -> at.add(value)))));
        }
        return seen;
    }

    static Case dequeCase(Deque<Integer> deque, Integer value) {
        return pick(()
                        -> deque.offer(value),
                    ()
                        -> deque.offerFirst(value),
                    ()
                        -> deque.add(value),
                    ()
                        -> effect(() -> deque.push(value)),
                    deque::pop, deque::pollLast, deque::peek, deque::getLast,
                    ()
                        -> deque.remove(value),
                    () -> deque.removeLastOccurrence(value), () -> deque.descendingIterator().next());
    }

    static void changeBits(BitSet bits, int i, int j) {
        BitSet other = new BitSet();
        other.set(i, i + j);
        Action change =
            pick(()
                     -> bits.set(i),
                 ()
                     -> bits.flip(i, j),
                 () -> bits.clear(i, i + j), () -> bits.and(other), () -> bits.xor(other), () -> bits.andNot(other));
        show(effect(change), bits.hashCode(), bits.cardinality(), bits.length(), bits.nextSetBit(i),
             bits.nextClearBit(i), bits.previousSetBit(j), bits.previousClearBit(j), bits.get(i, i + 5),
             bits.intersects(other));
    }

    static void sorting(int count) {
        int[] ints = random.ints(count, -20, 20).toArray();
        long[] longs = random.longs(count).toArray();
        double[] doubles = new double[count];
        String[] words = new String[count];
        Arrays.setAll(doubles, i -> anyDouble());
        Arrays.setAll(words, i -> text("abc", 3));
        char[] chars = String.join("", words).toCharArray();
        Arrays.sort(ints);
        Arrays.sort(longs, count / 4, count);
        Arrays.sort(doubles);
        Arrays.sort(chars);
        Arrays.sort(words, Comparator.comparingInt(String::length).reversed());
        show(Arrays.toString(ints), Arrays.hashCode(longs), Arrays.hashCode(doubles), new String(chars),
             Arrays.toString(words), Arrays.binarySearch(ints, below(40) - 20),
             outcome(() -> Arrays.toString(Arrays.copyOfRange(words, 30, 33))));
    }
}
