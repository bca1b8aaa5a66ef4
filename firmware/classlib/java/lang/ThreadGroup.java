package java.lang;

/** Only a name: threads are not grouped. */
public class ThreadGroup {
    private final String name;

    public ThreadGroup(String name) { this.name = name; }
    public final String getName() { return name; }
}
