/** What the programs of the suite share: their argument, and how they check themselves. */
final class Suite {
    private static final int SHORT_DIVISOR = 5;
    private static final int LARGEST_MULTIPLE = 9999;

    private Suite() {}

    /** How much work to do: `standard` with no argument, a fifth of it with --short, or that multiple of it. */
    static int size(String[] arguments, int standard) {
        if (arguments.length == 0) {
            return standard;
        }
        if (arguments.length == 1 && arguments[0].equals("--short")) {
            return Math.max(standard / SHORT_DIVISOR, 1);
        }
        int multiple = arguments.length == 1 ? numberOrZero(arguments[0]) : 0;
        if (multiple < 1 || multiple > LARGEST_MULTIPLE) {
            System.err.println("the one argument is --short, or a multiple of the work from 1 to " + LARGEST_MULTIPLE);
            System.exit(2);
        }
        return standard * multiple;
    }

    private static int numberOrZero(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException notANumber) {
            return 0;
        }
    }

    /** Ends the program with status 1, whichever thread finds the fault. */
    static void check(boolean holds, String claim) {
        if (!holds) {
            System.err.println("check failed: " + claim);
            System.exit(1);
        }
    }
}
