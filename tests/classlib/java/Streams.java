import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Streams, collectors, optionals and functions. */
class Streams extends Trial {
    record Person(String name, int age) {}

    public static void main(String[] arguments) {
        start(arguments);
        show(IntStream.range(4, 6).iterator().nextInt(), Stream.of(1, 2).parallel().count());
        List<Integer> pulled = new ArrayList<>();
        show(Stream.iterate(1, x -> x * 2).peek(pulled::add).filter(x -> x > 4).findFirst(), pulled,
             LongStream.rangeClosed(1, 20).reduce(1, (a, b) -> a * b), IntStream.empty().max(),
             Optional.of("a").map(String::length).filter(n -> n > 1).orElse(-1), message(() -> Optional.empty().get()),
             Function.<Integer>identity().andThen(x -> x + 1).apply(1),
             Predicate.not(String::isEmpty).or(s -> false).test(""));
        AtomicInteger counter = new AtomicInteger(5);
        show(counter.getAndIncrement(), counter.compareAndSet(6, 9), counter.updateAndGet(x -> x * 2),
             new AtomicReference<>("a").accumulateAndGet("b", String::concat));
        for (int i = 0; i < rounds; i++) {
            show(Arrays.toString(stage(stage(stage(IntStream.of(random.ints(below(9), 0, 9).toArray())))).toArray()));
            if (i % 8 == 0) {
                collect(Stream.generate(() -> new Person(text("ab", 2), below(90))).limit(below(7)).toList());
            }
        }
    }

    static IntStream stage(IntStream in) {
        int n = below(6);
        switch (below(10)) {
        case 0:
            return in.limit(n);
        case 1:
            return in.skip(n);
        case 2:
            return in.distinct();
        case 3:
            return in.sorted();
        case 4:
            return in.flatMap(x -> IntStream.iterate(x, y -> y + 1).limit(x % 3));
        case 5:
            return in.takeWhile(x -> x != n);
        case 6:
            return in.dropWhile(x -> x > n);
        case 7:
            return IntStream.concat(in.limit(n), IntStream.range(0, n));
        case 8:
            return in.boxed().dropWhile(x -> x < n).sorted(Comparator.reverseOrder()).skip(1).limit(n).mapToInt(x -> x);
        default:
            return in.asLongStream().filter(x -> x != n).asDoubleStream().mapToInt(x -> (int)(x * 1.5));
        }
    }

    static void collect(List<Person> people) {
        show(people.stream().collect(Collectors.groupingBy(Person::name, Collectors.counting())),
             people.stream().collect(Collectors.groupingBy(
                 p -> p.age() / 30, TreeMap::new, Collectors.mapping(Person::name, Collectors.joining("+", "<", ">")))),
             people.stream().collect(Collectors.partitioningBy(p -> p.age() > 40)),
             message(() -> people.stream().collect(Collectors.toMap(Person::name, Person::age))),
             people.stream().map(Person::name).collect(Collectors.toSet()),
             people.stream().mapToInt(Person::age).summaryStatistics(),
             people.stream().mapToDouble(p -> p.age() / 10.0).sum(),
             people.stream().collect(Collectors.averagingInt(Person::age)),
             people.stream().max(Comparator.comparing(Person::name).thenComparingInt(Person::age)),
             people.stream().anyMatch(p -> p.age() < 18),
             Arrays.toString(people.stream().map(Person::name).toArray(String[] ::new)));
    }
}
