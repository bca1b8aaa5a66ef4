package battery;

/** HeapBattery with immortal memory, scopes and critical tasks as well. */
public final class Battery {
    /** A class is initialised in immortal memory. */
    private static final World WORLD = new AreaWorld();

    private Battery() {}

    public static void main(String[] arguments) { HeapBattery.run(WORLD, new AreaStories(), arguments); }
}
