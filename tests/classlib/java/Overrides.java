import java.io.*;
import java.text.DecimalFormat;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.ReentrantLock;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Marks in streams, and other methods for which the inherited one would not do. */
final class Overrides extends Trial {
    /** Has no marks, and gives a few bytes at a time. */
    private static final class Trickle extends InputStream {
        private int left = 300;

        public int read() { return left == 0 ? -1 : --left & 0xff; }
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return super.read(bytes, offset, Math.min(length, 7));
        }
    }

    /** Has only the atomic operations, so the rest are the interface's. */
    private static final class Shared extends AbstractMap<Integer, Integer> implements ConcurrentMap<Integer, Integer> {
        private final Map<Integer, Integer> map = new TreeMap<>();

        public Set<Entry<Integer, Integer>> entrySet() { return map.entrySet(); }
        public Integer putIfAbsent(Integer key, Integer value) { return map.putIfAbsent(key, value); }
        public boolean remove(Object key, Object value) { return map.remove(key, value); }
        public boolean replace(Integer key, Integer old, Integer value) { return map.replace(key, old, value); }
        public Integer replace(Integer key, Integer value) { return map.replace(key, value); }
    }

    private static void exercise(InputStream in) throws IOException {
        List<Object> seen = new ArrayList<>(List.of(in.markSupported(), effect(in::reset)));
        for (int i = 0; i < 40; i++) {
            byte[] bytes = new byte[below(20)];
            switch (below(6)) {
            case 0 -> in.mark(400);
            case 1 -> seen.add(effect(in::reset));
            case 2 -> seen.add(new DataInputStream(in).skipBytes(below(20)));
            case 3 -> seen.add(effect(() -> new DataInputStream(in).readFully(bytes)) + " " + Arrays.hashCode(bytes));
            default -> seen.add(in.read());
            }
        }
        show(seen, in.readAllBytes().length, in.read());
    }

    private static void exercise(Reader in) throws IOException {
        List<Object> seen = new ArrayList<>(List.of(in.markSupported(), effect(in::reset)));
        for (int i = 0; i < 40; i++) {
            switch (below(6)) {
            case 0 -> seen.add(effect(() -> in.mark(400)));
            case 1 -> seen.add(effect(in::reset));
            case 2 -> seen.add(outcome(() -> in.skip(below(8) - 2)));
            case 3 -> seen.add(in instanceof BufferedReader lines ? lines.readLine() : "");
                default -> seen.add(in.read());
            }
        }
        show(seen);
    }

    private static void streams() throws IOException {
        byte[] bytes = new byte[200];
        random.nextBytes(bytes);
        exercise(new BufferedInputStream(new Trickle(), 1 + below(16)));
        exercise(new DataInputStream(new BufferedInputStream(new ByteArrayInputStream(bytes))));
        exercise(new DataInputStream(new ByteArrayInputStream(bytes, 5, 100)));
        exercise(new DataInputStream(new Trickle()));
        String text = text("abcdef\n", 120);
        exercise(new StringReader(text));
        exercise(new BufferedReader(new StringReader(text), 1 + below(16)));
        exercise(new InputStreamReader(new ByteArrayInputStream(text.getBytes())));

        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        OutputStream out = new BufferedOutputStream(sink, 16);
        out.write(bytes, 0, below(8));
        out.write(bytes, 0, below(32));
        show(sink.size());
    }

    private static void maps() {
        Map<Integer, Integer> recent = new LinkedHashMap<>(4, 0.75f, true);
        Map<Integer, Integer> shared = new Shared();
        for (int i = 0; i < 20; i++) {
            int key = below(5);
            Integer value = pick(null, 0, 1);
            switch (below(5)) {
            case 0 -> show(recent.remove(key, value), shared.compute(key, (k, old) -> value));
            case 1 -> show(recent.replace(key, value, 1), shared.computeIfAbsent(key, k -> value));
            case 2 -> show(recent.computeIfPresent(key, (k, old) -> value), shared.computeIfPresent(key, (k, old) -> value));
            default -> show(recent.put(key, value), shared.merge(key, 2, Integer::sum));
            }
        }
        shared.replaceAll(Integer::sum);
        show(recent, shared);
    }

    private static String state(Object object) { return object.toString().replaceAll("@\\w+", ""); }

    private static void descriptions() throws Exception {
        StreamTokenizer tokens = new StreamTokenizer(new StringReader("word 1.5 'in quotes' +\n"));
        tokens.eolIsSignificant(true);
        for (int i = 0; i < 7; i++, tokens.nextToken()) {
            show(tokens);
        }
        ReentrantLock lock = new ReentrantLock();
        FutureTask<Integer> task = new FutureTask<>(() -> 1);
        Matcher matcher = Pattern.compile("b+").matcher("abbc");
        show(state(lock), state(new Semaphore(2)), state(new CountDownLatch(3)), new ThreadGroup("g"), matcher);
        lock.lock();
        task.run();
        show(state(lock), state(task), task instanceof RunnableFuture, matcher.find(), matcher);
    }

    private static void equalities() {
        for (String pattern : List.of("0.0", "0.00", "#,##0.0", "$0.0", "0.0;-0.0", "0.0;(0.0)", "0.0%")) {
                    show(new DecimalFormat("0.0").equals(new DecimalFormat(pattern)),
                         new HashSet<>(List.of(new DecimalFormat(pattern))).contains(new DecimalFormat(pattern)));
                }
                Map<String, String> one = new IdentityHashMap<>(Map.of("key", "value"));
                Map<String, String> other = new IdentityHashMap<>(Map.of("key", new String("value")));
                show(one.equals(other), one.equals(new IdentityHashMap<>(one)), one.hashCode() == other.hashCode(),
                     other.values().contains("value"), other.values().remove("value"), one.values().remove("value"),
                     one);
            }

            public static void main(String[] arguments) throws Exception {
                start(arguments);
                for (int round = 0; round < rounds; round++) {
                    streams();
                    maps();
                }
                descriptions();
                equalities();
                Queue<Integer> queue = new PriorityQueue<>(List.of(1));
                RandomGenerator generator = new Random(5);
                show(effect(() -> queue.addAll(queue)), effect(() -> ThreadLocalRandom.current().setSeed(1)),
                     generator.nextInt(100));
                System.in.mark(100);
                show(System.in.markSupported(), System.in.read(), System.in.read(), effect(System.in::reset),
                     System.in.available(), System.in.read(new byte[100]),
                     new ByteArrayInputStream(new byte[0]).read(new byte[0]));
            }
        }
