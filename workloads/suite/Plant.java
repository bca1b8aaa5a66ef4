import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.realtime.HeapMemory;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RealtimeThread;
import javax.realtime.RelativeTime;

/**
 * A critical task holds the levels of a row of tanks. Each recipe's network of control blocks lives in a scope, and
 * each step's signals in a scope inside that. A real-time thread of lower priority keeps the plant's history in the
 * heap, and answers queries about it in a scope of its own, which thus refers to the heap. The levels must settle, the
 * water must add up, and the history's summaries must agree with its samples.
 */
public final class Plant {
    private static final int RECIPES = 10;
    private static final int STEPS_IN_RECIPE = 42;
    private static final int PERIOD_MILLISECONDS = 2;
    private static final int TANKS = 8;
    private static final int SAMPLES_IN_CHUNK = 8;
    private static final int CHUNKS_KEPT = 12;
    private static final int TOLERANCE = 60;

    private static final class Tank {
        int level = 1000;
        int filled;
        int drained;

        void advance(int inflow) {
            int outflow = level / 16;
            level += inflow - outflow;
            filled += inflow;
            drained += outflow;
        }
    }

    /** A value, with the block that gave it and the signal from which it came. */
    private record Signal(int value, Block source, Signal cause) {}

    private abstract static class Block {
        Block input;

        abstract int transform(int value);

        Signal evaluate() {
            Signal cause = input.evaluate();
            return new Signal(transform(cause.value()), this, cause);
        }

        Block into(Block next) {
            next.input = this;
            return next;
        }
    }

    /** Reads the level three times, and takes the middle reading. */
    private static final class Sensor extends Block {
        final Tank tank;
        final Random noise;

        Sensor(Tank tank, Random noise) {
            this.tank = tank;
            this.noise = noise;
        }

        int transform(int value) { return value + noise.nextInt(16) - 8; }

        Signal evaluate() {
            List<Signal> readings = new ArrayList<>(3);
            for (int i = 0; i < 3; i++) {
                readings.add(new Signal(transform(tank.level), this, null));
            }
            readings.sort((one, other) -> one.value() - other.value());
            return readings.get(1);
        }
    }

    private static final class Regulator extends Block {
        final int target;
        int integral;

        Regulator(int target) {
            this.target = target;
            integral = target / 2;
        }

        int transform(int level) {
            int error = target - level;
            integral += Math.abs(error) < 2 * TOLERANCE ? error / 2 : 0;
            return error / 2 + integral / 8;
        }
    }

    private static final class Limiter extends Block {
        int transform(int value) { return Math.max(0, Math.min(value, 250)); }
    }

    private record Command(Tank tank, Signal flow) {}

    /** Lives in the recipe's scope, and runs in the step's. */
    private static final class Recipe implements Runnable {
        private final Controller controller;
        private final List<Block> valves = new ArrayList<>();
        private final int[] targets = new int[TANKS];

        Recipe(Controller controller) {
            this.controller = controller;
            for (int i = 0; i < TANKS; i++) {
                targets[i] = 800 + controller.random.nextInt(800);
                Block sensor = new Sensor(controller.tanks[i], controller.random);
                valves.add(sensor.into(new Regulator(targets[i])).into(new Limiter()));
            }
        }

        /** All the sensors are read before any valve moves. */
        public void run() {
            List<Command> commands = new ArrayList<>();
            for (int i = 0; i < TANKS; i++) {
                commands.add(new Command(controller.tanks[i], valves.get(i).evaluate()));
            }
            for (Command command : commands) {
                command.tank().advance(command.flow().value());
                controller.mailbox.put(command.tank().level);
                controller.mailbox.put(command.flow().value());
            }
        }

        void checkSettled() {
            for (int i = 0; i < TANKS; i++) {
                Suite.check(Math.abs(controller.tanks[i].level - targets[i]) < TOLERANCE, "the levels settle");
            }
        }
    }

    private static final class Controller extends NoHeapRealtimeThread {
        final Mailbox mailbox = new Mailbox(4096);
        final Random random = new Random(11);
        final Tank[] tanks = new Tank[TANKS];
        int recipes;

        Controller() {
            super(new PriorityParameters(PriorityScheduler.MAX_PRIORITY),
                  new PeriodicParameters(new RelativeTime(PERIOD_MILLISECONDS, 0)), ImmortalMemory.instance());
            for (int i = 0; i < TANKS; i++) {
                tanks[i] = new Tank();
            }
        }

        public void run() {
            LTMemory recipeMemory = new LTMemory(8 * 1024);
            Runnable follow = this::followRecipe;
            for (int i = 0; i < recipes; i++) {
                recipeMemory.enter(follow);
            }
        }

        /** A period is skipped when the history is far behind, so the results do not depend on the timing. */
        private void followRecipe() {
            Recipe recipe = new Recipe(this);
            LTMemory stepMemory = new LTMemory(8 * 1024);
            int steps = 0;
            while (steps < STEPS_IN_RECIPE) {
                if (mailbox.hasRoomFor(2 * TANKS)) {
                    stepMemory.enter(recipe);
                    steps++;
                }
                waitForNextPeriod();
            }
            recipe.checkSettled();
        }
    }

    /** Static, and so in immortal memory. */
    private static final Controller CONTROLLER = new Controller();

    private record Sample(int time, int value, String text) {}

    private record Summary(Sample lowest, Sample highest, int sum) {
        static Summary of(Sample sample) { return new Summary(sample, sample, sample.value()); }

        Summary plus(Summary other) {
            return new Summary(other.lowest.value() < lowest.value() ? other.lowest : lowest,
                               other.highest.value() > highest.value() ? other.highest : highest, sum + other.sum);
        }
    }

    private static final class Chunk {
        final List<Sample> samples = new ArrayList<>();
        Summary summary;

        void add(Sample sample) {
            samples.add(sample);
            summary = summary == null ? Summary.of(sample) : summary.plus(Summary.of(sample));
        }
    }

    /** The recent history of one quantity. */
    private static final class Series {
        final Deque<Chunk> chunks = new ArrayDeque<>();
        int total;

        void add(Sample sample) {
            if (chunks.isEmpty() || chunks.getLast().samples.size() == SAMPLES_IN_CHUNK) {
                chunks.addLast(new Chunk());
            }
            if (chunks.size() > CHUNKS_KEPT) {
                chunks.removeFirst();
            }
            chunks.getLast().add(sample);
            total += sample.value();
        }
    }

    private static final class Historian extends RealtimeThread {
        private final Map<String, Series> history = new HashMap<>();
        private final Random random = new Random(12);
        private final int steps;
        int queries;
        int digest;

        Historian(int steps) {
            super(new PriorityParameters(PriorityScheduler.MIN_PRIORITY), null, null, HeapMemory.instance(), null,
                  null);
            this.steps = steps;
        }

        Series series(String quantity, int tank) {
            return history.computeIfAbsent(quantity + tank, name -> new Series());
        }

        private void note(String quantity, int tank, int time) throws InterruptedException {
            int value = CONTROLLER.mailbox.take();
            series(quantity, tank).add(new Sample(time, value, value / 10 + "." + value % 10));
        }

        public void run() {
            LTMemory queryMemory = new LTMemory(16 * 1024);
            try {
                for (int time = 0; time < steps; time++) {
                    for (int tank = 0; tank < TANKS; tank++) {
                        note("level", tank, time);
                        note("flow", tank, time);
                    }
                    if (time % 4 == 0) {
                        Series asked = series(random.nextBoolean() ? "level" : "flow", random.nextInt(TANKS));
                        queryMemory.enter(() -> answer(asked));
                    }
                }
            } catch (InterruptedException unexpected) {
                Suite.check(false, "the historian is not interrupted");
            }
        }

        /** Summarises a series, and lists the latest samples that were above its mean. */
        private void answer(Series series) {
            List<Sample> samples = new ArrayList<>();
            Summary whole = null;
            for (Chunk chunk : series.chunks) {
                samples.addAll(chunk.samples);
                whole = whole == null ? chunk.summary : whole.plus(chunk.summary);
            }
            int mean = whole.sum() / samples.size();
            int sum = 0;
            List<Sample> high = new ArrayList<>();
            for (Sample sample : samples) {
                sum += sample.value();
                if (sample.value() > mean) {
                    high.add(sample);
                }
            }
            Suite.check(sum == whole.sum(), "the summaries agree with the samples");
            StringBuilder reply = new StringBuilder(whole.lowest().text() + " to " + whole.highest().text());
            for (Sample sample : high.subList(Math.max(high.size() - 4, 0), high.size())) {
                reply.append("; ").append(sample.text()).append(" at ").append(sample.time());
            }
            queries++;
            digest = digest * 31 + reply.toString().hashCode();
        }
    }

    public static void main(String[] arguments) throws InterruptedException {
        CONTROLLER.recipes = Suite.size(arguments, RECIPES);
        Historian historian = new Historian(CONTROLLER.recipes * STEPS_IN_RECIPE);
        CONTROLLER.start();
        historian.start();
        CONTROLLER.join();
        historian.join();
        int water = 0;
        for (int i = 0; i < TANKS; i++) {
            Tank tank = CONTROLLER.tanks[i];
            Suite.check(historian.series("flow", i).total == tank.filled, "the history has every flow");
            Suite.check(tank.level == new Tank().level + tank.filled - tank.drained, "the water adds up");
            water += tank.filled;
        }
        System.out.println(CONTROLLER.recipes + " recipes used " + water + " litres");
        System.out.println(historian.queries + " queries, replies " + Integer.toHexString(historian.digest));
    }
}
