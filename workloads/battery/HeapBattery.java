package battery;

/**
 * The program that pjsim verify runs against a design whose collector has no memory areas. Its arguments are one of:
 *
 * <pre>
 * cases PHASES TASKS CARS HOLDERS KINDS VALUES ...    every combination of six lists, and of any further six
 * snapshot-cases ...                                  the same, with the overwritten values at risk as well
 * stories NAME ...
 * random SEED STEPS
 * storm SEED STEPS
 * </pre>
 */
public final class HeapBattery {
    private static final int AXES = 6;

    private HeapBattery() {}

    private static void playRounds(World world, String[] lists, int first, int cars) {
        int[] holders = Axis.parse(lists[first + 3], Axis.OBJECTS), kinds = Axis.parse(lists[first + 4], Axis.KINDS);
        int[] values = Axis.parse(lists[first + 5], Axis.OBJECTS);
        for (int phase : Axis.parse(lists[first], Axis.PHASES)) {
            for (int task : Axis.parse(lists[first + 1], Axis.TASKS)) {
                for (int holder : holders) {
                    Report.word("round", ' ');
                    Report.word(Axis.PHASES[phase], ' ');
                    Report.word(Axis.TASKS[task], ' ');
                    Report.word(Axis.CARS[cars], ' ');
                    Report.word(Axis.OBJECTS[holder], '\n');
                    world.inFamily(() -> new Round(world, phase, task, holder, kinds, values).play());
                }
            }
        }
    }

    private static void playCases(World world, String[] lists, int first) {
        for (int cars : Axis.parse(lists[first + 2], Axis.CARS)) {
            world.withCars(cars, () -> playRounds(world, lists, first, cars));
        }
    }

    static void run(World world, Stories stories, String[] arguments) {
        String part = arguments.length == 0 ? "" : arguments[0];
        Round.risksDisplacedValues = part.equals("snapshot-cases");
        if ((part.equals("cases") || Round.risksDisplacedValues) && arguments.length % AXES == 1) {
            for (int first = 1; first < arguments.length; first += AXES) {
                playCases(world, arguments, first);
            }
        } else if (part.equals("stories")) {
            for (int i = 1; i < arguments.length; i++) {
                Report.word("story", ' ');
                Report.word(arguments[i], '\n');
                stories.tell(arguments[i]);
            }
        } else if (part.equals("random") && arguments.length == 3) {
            Churn.run(Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
        } else if (part.equals("storm") && arguments.length == 3) {
            world.inFamily(new Storm(world, Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2])));
        } else {
            System.err.println(
                "pjsim verify runs this program. Its arguments are one of:\n"
                +
                "  cases PHASES TASKS CARS HOLDERS KINDS VALUES\n  stories NAME...\n  random SEED STEPS\n  storm SEED STEPS");
            System.exit(2);
        }
        Report.word("done", '\n');
    }

    public static void main(String[] arguments) { run(new World(), new Stories(), arguments); }
}
