package java.lang;

/** Only a name: threads are not grouped. */
public class ThreadGroup implements Thread.UncaughtExceptionHandler {
    private final String name;

    public ThreadGroup(String name) { this.name = name; }
    public final String getName() { return name; }
    public void uncaughtException(Thread thread, Throwable exception) { exception.printStackTrace(); }

    public String toString() { return getClass().getName() + "[name=" + name + ",maxpri=" + Thread.MAX_PRIORITY + "]"; }
}
