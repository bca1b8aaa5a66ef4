package java.lang;

import pjsim.internal.Machine;

/** The interned strings that are not constants of the image. They are copied to immortal memory, as RTSJ asks. */
final class InternedStrings {
    private static final int BUCKETS = 128;
    private static final InternedStrings[] TABLE = new InternedStrings[BUCKETS];

    private final String text;
    private final InternedStrings next;

    private InternedStrings(String text, InternedStrings next) {
        this.text = text;
        this.next = next;
    }

    static synchronized String intern(String text) {
        int bucket = text.hashCode() & BUCKETS - 1;
        for (InternedStrings entry = TABLE[bucket]; entry != null; entry = entry.next) {
            if (entry.text.equals(text)) {
                return entry.text;
            }
        }
        int previous = Machine.enterImmortal();
        try {
            TABLE[bucket] = new InternedStrings(new String(text), TABLE[bucket]);
        } finally {
            Machine.leaveImmortal(previous);
        }
        return TABLE[bucket].text;
    }
}
