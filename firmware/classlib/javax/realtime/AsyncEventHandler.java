package javax.realtime;

/** Work to do when a deadline is missed. It runs in the thread that missed it, when that job ends. */
public class AsyncEventHandler implements Runnable {
    private final Runnable logic;

    public AsyncEventHandler() { this(null); }
    public AsyncEventHandler(Runnable logic) { this.logic = logic; }
    public final void run() { handleAsyncEvent(); }

    public void handleAsyncEvent() {
        if (logic != null) {
            logic.run();
        }
    }
}
