package battery;

import pjsim.internal.Machine;

/**
 * Tells pjsim verify what the battery is doing. It stores no reference and allocates nothing, so it disturbs no case.
 */
final class Report {
    private static final int STANDARD_OUTPUT = 1;

    private Report() {}

    static void word(String text, char end) {
        for (int i = 0, length = text.length(); i < length; i++) {
            Machine.write(STANDARD_OUTPUT, text.charAt(i));
        }
        Machine.write(STANDARD_OUTPUT, end);
    }

    static void expect(boolean holds, String otherwise) {
        if (!holds) {
            fail(otherwise);
        }
    }

    static void fail(String why) {
        word("fault", ' ');
        word(why, '\n');
        Machine.exit(1);
    }
}
