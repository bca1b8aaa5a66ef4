package java.sql;

/** A batch has failed, after some of its statements may have run. */
public class BatchUpdateException extends SQLException {
    private final int[] counts;

    public BatchUpdateException(int[] counts) { this(null, counts); }
    public BatchUpdateException(String reason, int[] counts) { this(reason, null, counts); }
    public BatchUpdateException(String reason, String state, int[] counts) { this(reason, state, 0, counts); }

    public BatchUpdateException(String reason, String state, int code, int[] counts) {
        super(reason, state, code);
        this.counts = counts == null ? null : counts.clone();
    }

    public int[] getUpdateCounts() { return counts == null ? null : counts.clone(); }
}
