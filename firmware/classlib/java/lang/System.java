package java.lang;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Objects;
import java.util.Properties;
import pjsim.internal.ConsoleInput;
import pjsim.internal.ConsoleOutput;
import pjsim.internal.Machine;
import pjsim.internal.Time;

/** The standard streams, the simulated clock and array copying. */
public final class System {
    /** These three are final in the API. Here setIn, setOut and setErr assign them. */
    public static InputStream in = new ConsoleInput();
    public static PrintStream out = new PrintStream(new ConsoleOutput(Machine.STANDARD_OUTPUT));
    public static PrintStream err = new PrintStream(new ConsoleOutput(Machine.STANDARD_ERROR));
    private System() {}
    public static void setIn(InputStream stream) { in = stream; }
    public static void setOut(PrintStream stream) { out = stream; }
    public static void setErr(PrintStream stream) { err = stream; }
    public static native void arraycopy(Object source, int sourceStart, Object target, int targetStart, int length);
    public static native int identityHashCode(Object object);
    public static long currentTimeMillis() { return Machine.cycles() / Time.CYCLES_PER_MILLI; }
    public static long nanoTime() { return Machine.cycles() * Time.CYCLE_NANOS; }
    public static void exit(int status) { Machine.exit(status); }
    public static void gc() { Runtime.getRuntime().gc(); }
    public static void runFinalization() { Finalizer.runPending(); }
    public static String lineSeparator() { return "\n"; }

    /** The machine has no environment. */
    public static String getenv(String name) {
        Objects.requireNonNull(name);
        return null;
    }

    public static SecurityManager getSecurityManager() { return null; }
    public static Properties getProperties() { return SystemProperties.table(); }
    public static void setProperties(Properties properties) { SystemProperties.table = properties; }
    public static String clearProperty(String key) {
        return (String)getProperties().remove(SystemProperties.checked(key));
    }

    public static String setProperty(String key, String value) {
        return (String)getProperties().setProperty(SystemProperties.checked(key), value);
    }

    public static String getProperty(String key) {
        Properties table = SystemProperties.table;
        SystemProperties.checked(key);
        return table == null ? SystemProperties.initial(key) : table.getProperty(key);
    }

    public static String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }
}
