package battery;

/** Where objects can live, and who can store them. This world has the heap, the statics and plain threads alone. */
class World {
    boolean hasAreas() { return false; }

    /** Calls `action` while new scopes get a car each, or while they must share one. */
    void withCars(int cars, Runnable action) {
        Report.expect(cars == Axis.OWN, "this battery has no scopes");
        action.run();
    }

    /** Calls `action` in the innermost of a new family of scopes, if this world has any. */
    void inFamily(Runnable action) { action.run(); }

    /** Until `leave`, allocates in the area that suits such a holder or value. */
    void enter(int object) { Report.expect(object <= Axis.CONSTANT, "this battery has no memory areas"); }

    void leave(int object) {}

    /** A holder outside the heap, which has no reference in it. */
    Object emptyHolder(int holder, boolean isArray, int number) {
        enter(holder);
        Object made = Slots.newHolder(isArray);
        leave(holder);
        return made;
    }

    void runAs(int task, Runnable stores) {
        Report.expect(task == Axis.PLAIN, "this battery has no real-time threads");
        stores.run();
    }

    Anchor newAnchor() { return new Anchor(); }
}
