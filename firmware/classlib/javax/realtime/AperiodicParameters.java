package javax.realtime;

/** One job, released when the thread starts. */
public class AperiodicParameters extends ReleaseParameters {
    public AperiodicParameters() { this(null, null, null, null); }

    public AperiodicParameters(RelativeTime cost, RelativeTime deadline, AsyncEventHandler overrunHandler,
                               AsyncEventHandler missHandler) {
        super(cost, deadline, overrunHandler, missHandler);
    }
}
