/** Exceptions that the core and the runtime raise, and how they unwind. */
public class Faults {
    static class Box {
        int number;
        long wide;
        Object reference;
        void touch() {}
    }

    static Box none;
    static int zero;
    static int depth;

    static void attempt(boolean withMessage, Runnable action) {
        try {
            action.run();
            System.out.println("nothing thrown");
        } catch (Throwable e) {
            int line = 0;
            for (StackTraceElement frame : e.getStackTrace()) {
                line = line == 0 && frame.getClassName().equals("Faults") ? frame.getLineNumber() : line;
            }
            System.out.println(line + ": " + (withMessage ? e : e.getClass().getName()));
        }
    }

    static void nulls() {
        Object[] noArray = null;
        attempt(false, () -> zero = none.number);
        attempt(false, () -> none.wide = 1);
        attempt(false, () -> none.reference = new Box());
        attempt(false, () -> none.touch());
        attempt(false, () -> ((Runnable)null).run());
        attempt(false, () -> zero = noArray.length);
        attempt(false, () -> noArray[0] = "text");
        attempt(false, () -> noArray[0] = null);
        attempt(false, () -> { throw null; });
        attempt(false, () -> {
            synchronized (none) { zero++;
    }
});
}

static void arrays() {
    Object[] strings = new String[2];
    attempt(true, () -> zero = (new int[3])[3]);
    attempt(true, () -> (new long[3])[-1] = 5);
    attempt(true, () -> (new byte[0])[0] = 5);
    attempt(true, () -> strings[2] = "text");
    attempt(true, () -> strings[-1] = null);
    attempt(true, () -> strings[2] = new Box());
    attempt(true, () -> strings[1] = new Box());
    attempt(true, () -> zero = new int[zero - 3].length);
    attempt(true, () -> zero = new Box[0][zero - 4].length);
    attempt(false, () -> zero = new long[Integer.MAX_VALUE].length);
}

static void copies() {
    String[] target = new String[3];
    attempt(false, () -> System.arraycopy(null, 0, target, 0, 0));
    attempt(false, () -> System.arraycopy("text", 0, "text", 0, 0));
    attempt(false, () -> System.arraycopy(new int[1], 0, new float[1], 0, 1));
    attempt(false, () -> System.arraycopy(new int[1], 0, target, 0, 0));
    attempt(false, () -> System.arraycopy(target, 1, target, 0, 3));
    attempt(false, () -> System.arraycopy(target, 0, target, Integer.MAX_VALUE, 2));
    attempt(false, () -> System.arraycopy(target, 0, target, 0, -1));
    attempt(false, () -> System.arraycopy(target, 3, target, 3, 0));
    attempt(false, () -> System.arraycopy(new Object[] {"kept", new Box(), "lost"}, 0, target, 0, 3));
    System.out.println(target[0] + target[1] + target[2]);
    for (int shift = -300; shift <= 300; shift += 43) {
        char[] letters = new char[1200];
        Object[] names = new Object[1200];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = (char)i;
            names[i] = i % 7 == 0 ? target : null;
        }
        System.arraycopy(letters, 301, letters, 301 + shift, 555);
        System.arraycopy(names, 301, names, 301 + shift, 555);
        int digest = 0;
        for (int i = 0; i < letters.length; i++) {
            digest = digest * 31 + letters[i] + (names[i] == null ? 0 : 5);
        }
        System.out.println(digest);
    }
}

static synchronized int descend(int levels, StringBuilder log) {
    try {
        return levels == 0 ? 1 / zero : descend(levels - 1, log);
    } catch (IllegalStateException wrong) {
        return -1;
    } finally {
        log.append(levels);
    }
}

static void recurse() {
    depth++;
    recurse();
}

/** The allocator, and not this method, is what reaches deepest. */
static Object recurseAllocating(Object lock) {
    synchronized (lock) { return recurseAllocating(new int[1][1] == null ? null : lock); }
}

static void overflows() {
    for (int round = 0; round < 2; round++) {
        depth = 0;
        try {
            recurse();
        } catch (StackOverflowError e) {
            System.out.println("overflow after many calls: " + (depth > 5000));
        }
    }
    Object lock = new Object();
    try {
        recurseAllocating(lock);
    } catch (StackOverflowError e) {
        System.out.println("overflow left the lock held: " + Thread.holdsLock(lock));
    }
}

public static void main(String[] arguments) {
    nulls();
    arrays();
    copies();
    attempt(true, () -> zero = 1 % zero);
    attempt(true, () -> zero = (int)(1L % zero));
    attempt(false, () -> none = (Box)(Object)arguments);
    StringBuilder log = new StringBuilder();
    attempt(true, () -> descend(300, log));
    System.out.println(log.length() + " " + Thread.holdsLock(Faults.class));
    overflows();
}
}
