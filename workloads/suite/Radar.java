import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javax.realtime.ImmortalMemory;
import javax.realtime.LTMemory;
import javax.realtime.NoHeapRealtimeThread;
import javax.realtime.PeriodicParameters;
import javax.realtime.PriorityParameters;
import javax.realtime.PriorityScheduler;
import javax.realtime.RelativeTime;

/**
 * A critical task follows ships by radar and warns of those that come too close. Its tracks last in one scope, and each
 * sweep works in another inside it. A plain thread keeps the harbour's log of voyages and encounters in the heap. The
 * warnings are checked against a comparison of every pair, and the log must receive all that was sent.
 */
public final class Radar {
    private static final int SWEEPS = 200;
    private static final int PERIOD_MILLISECONDS = 4;
    private static final int SHIPS = 24;
    private static final int SEA = 4096;
    private static final int TOO_CLOSE = 200;
    private static final int SWEEPS_FOR_EACH_CHECK = 16;
    private static final int FIXES_KEPT = 40;
    private static final int ENCOUNTERS_KEPT = 120;

    /** A sweep sends each ship's position, then each pair that is too close, then this. */
    private static final int END_OF_SWEEP = -1;
    private static final int LONGEST_REPORT = 2 * SHIPS + SHIPS * SHIPS / 2;

    private record Point(int x, int y) {
        boolean isNear(Point other) {
            int dx = x - other.x;
            int dy = y - other.y;
            return dx * dx + dy * dy < TOO_CLOSE * TOO_CLOSE;
        }

        Point cell() { return new Point(x / (2 * TOO_CLOSE), y / (2 * TOO_CLOSE)); }
    }

    /** A ship's true course, and the radar's smoothed estimate of where it is. */
    private static final class Track {
        final int ship;
        int x, y, dx, dy;
        int estimatedX, estimatedY;
        /** The ship of which it was last warned. */
        Track threat;

        Track(int ship, Random random) {
            this.ship = ship;
            estimatedX = x = random.nextInt(SEA);
            estimatedY = y = random.nextInt(SEA);
            dx = random.nextInt(61) - 30;
            dy = random.nextInt(61) - 30;
        }

        Point echo(Random random) {
            dx = x + dx < 0 || x + dx >= SEA ? -dx : dx;
            dy = y + dy < 0 || y + dy >= SEA ? -dy : dy;
            x += dx;
            y += dy;
            int noise = random.nextInt(256);
            return new Point(x + (noise & 15), y + (noise >> 4));
        }

        Point update(Point echo) {
            estimatedX += (echo.x() - estimatedX) * 3 / 4;
            estimatedY += (echo.y() - estimatedY) * 3 / 4;
            return new Point(estimatedX, estimatedY);
        }
    }

    private record Plot(Track track, Point position) {}

    /** Lives in the outer scope, and runs in the inner one. */
    private static final class Sweep implements Runnable {
        private final Random random = new Random(10);
        private final List<Track> tracks = new ArrayList<>();
        private final Mailbox mailbox;
        int done;
        int warnings;

        Sweep(Mailbox mailbox) {
            this.mailbox = mailbox;
            for (int ship = 0; ship < SHIPS; ship++) {
                tracks.add(new Track(ship, random));
            }
        }

        public void run() {
            List<Plot> plots = new ArrayList<>();
            for (Track track : tracks) {
                Point position = track.update(track.echo(random));
                plots.add(new Plot(track, position));
                mailbox.put(position.x());
                mailbox.put(position.y());
            }
            int found = warn(plots);
            mailbox.put(END_OF_SWEEP);
            if (done++ % SWEEPS_FOR_EACH_CHECK == 0) {
                Suite.check(found == closePairs(plots), "the grid finds every close pair");
            }
            warnings += found;
        }

        /** A cell is twice the safe distance across, so the ships near one lie in at most four cells. */
        private int warn(List<Plot> plots) {
            Map<Point, List<Plot>> grid = new HashMap<>();
            int found = 0;
            for (Plot plot : plots) {
                Point position = plot.position();
                Point corner = new Point(position.x() - TOO_CLOSE, position.y() - TOO_CLOSE).cell();
                for (int i = 0; i < 4; i++) {
                    List<Plot> others = grid.get(new Point(corner.x() + i % 2, corner.y() + i / 2));
                    if (others != null) {
                        found += warnOf(plot, others);
                    }
                }
                grid.computeIfAbsent(position.cell(), cell -> new ArrayList<>(2)).add(plot);
            }
            return found;
        }

        private int warnOf(Plot plot, List<Plot> others) {
            int found = 0;
            for (Plot other : others) {
                if (plot.position().isNear(other.position())) {
                    plot.track().threat = other.track();
                    other.track().threat = plot.track();
                    mailbox.put(other.track().ship * SHIPS + plot.track().ship);
                    found++;
                }
            }
            return found;
        }

        private static int closePairs(List<Plot> plots) {
            int count = 0;
            for (int i = 0; i < plots.size(); i++) {
                Point position = plots.get(i).position();
                for (int j = 0; j < i; j++) {
                    count += position.isNear(plots.get(j).position()) ? 1 : 0;
                }
            }
            return count;
        }
    }

    private static final class Watch extends NoHeapRealtimeThread {
        final Mailbox mailbox = new Mailbox(4096);
        int sweeps;
        int warnings;

        Watch() {
            super(new PriorityParameters(PriorityScheduler.MAX_PRIORITY),
                  new PeriodicParameters(new RelativeTime(PERIOD_MILLISECONDS, 0)), ImmortalMemory.instance());
        }

        public void run() { new LTMemory(16 * 1024).enter(this::keepWatch); }

        /** A period is skipped when the log is far behind, so the results do not depend on the timing. */
        private void keepWatch() {
            Sweep sweep = new Sweep(mailbox);
            LTMemory scratch = new LTMemory(32 * 1024);
            while (sweep.done < sweeps) {
                if (mailbox.hasRoomFor(LONGEST_REPORT)) {
                    scratch.enter(sweep);
                }
                waitForNextPeriod();
            }
            warnings = sweep.warnings;
        }
    }

    /** Static, and so in immortal memory. */
    private static final Watch WATCH = new Watch();

    private record Fix(int time, Point position, String entry) {}

    private static final class Voyage {
        final String name;
        final Deque<Fix> fixes = new ArrayDeque<>();
        int warnings;

        Voyage(String name) { this.name = name; }

        void log(int time, Point position) {
            fixes.addLast(new Fix(time, position, name + " at " + position.x() + "E " + position.y() + "N"));
            if (fixes.size() > FIXES_KEPT) {
                fixes.removeFirst();
            }
        }
    }

    private static final class Encounter {
        final String title;
        final List<Fix> evidence = new ArrayList<>();
        int lastSeen;

        Encounter(String title) { this.title = title; }
    }

    private static final class Log {
        private final List<Voyage> voyages = new ArrayList<>();
        private final Map<Integer, Encounter> open = new TreeMap<>();
        private final Deque<Encounter> closed = new ArrayDeque<>();
        int warnings;
        int encounters;
        int digest;

        Log() {
            for (int ship = 0; ship < SHIPS; ship++) {
                voyages.add(new Voyage("ship " + ship));
            }
        }

        void readSweep(int time, Mailbox mailbox) throws InterruptedException {
            for (Voyage voyage : voyages) {
                voyage.log(time, new Point(mailbox.take(), mailbox.take()));
            }
            for (int pair = mailbox.take(); pair != END_OF_SWEEP; pair = mailbox.take()) {
                noteWarning(time, pair);
            }
            for (Encounter encounter : open.values()) {
                if (encounter.lastSeen < time) {
                    archive(encounter);
                }
            }
            open.values().removeIf(encounter -> encounter.lastSeen < time);
        }

        private void noteWarning(int time, int pair) {
            Voyage one = voyages.get(pair / SHIPS);
            Voyage other = voyages.get(pair % SHIPS);
            Suite.check(one.fixes.getLast().position().isNear(other.fixes.getLast().position()), "a warning is true");
            Encounter encounter = open.computeIfAbsent(pair, key -> new Encounter(one.name + " and " + other.name));
            encounter.lastSeen = time;
            if (encounter.evidence.size() < 4) {
                encounter.evidence.add(one.fixes.getLast());
                encounter.evidence.add(other.fixes.getLast());
            }
            one.warnings++;
            other.warnings++;
            warnings++;
        }

        private void archive(Encounter encounter) {
            encounters++;
            closed.addLast(encounter);
            if (closed.size() > ENCOUNTERS_KEPT) {
                closed.removeFirst();
            }
        }

        void writeBulletin() {
            List<Voyage> ranked = new ArrayList<>(voyages);
            ranked.sort(Comparator.comparingInt(voyage -> - voyage.warnings));
            StringBuilder bulletin = new StringBuilder();
            for (Voyage voyage : ranked.subList(0, 5)) {
                bulletin.append(voyage.fixes.getLast().entry() + ", " + voyage.warnings + " warnings\n");
            }
            for (Encounter encounter : open.values()) {
                bulletin.append(encounter.title + " since " + encounter.evidence.get(0).time() + "\n");
            }
            digest = digest * 31 + bulletin.toString().hashCode();
        }
    }

    public static void main(String[] arguments) throws InterruptedException {
        WATCH.sweeps = Suite.size(arguments, SWEEPS);
        WATCH.start();
        Log log = new Log();
        for (int time = 0; time < WATCH.sweeps; time++) {
            log.readSweep(time, WATCH.mailbox);
            if (time % 4 == 0) {
                log.writeBulletin();
            }
        }
        WATCH.join();
        Suite.check(log.warnings == WATCH.warnings, "the log has every warning");
        System.out.println(WATCH.sweeps + " sweeps, " + log.warnings + " warnings, " + log.encounters + " encounters");
        System.out.println("bulletins " + Integer.toHexString(log.digest));
    }
}
