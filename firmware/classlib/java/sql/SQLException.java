package java.sql;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** A database's error, to which further ones may be chained. */
public class SQLException extends Exception implements Iterable<Throwable> {
    private String state;
    private int code;
    private SQLException next;

    public SQLException() {}
    public SQLException(String reason) { super(reason); }
    public SQLException(Throwable cause) { super(cause); }
    public SQLException(String reason, Throwable cause) { super(reason, cause); }
    public SQLException(String reason, String state) { this(reason, state, 0); }
    public SQLException(String reason, String state, Throwable cause) { this(reason, state, 0, cause); }

    public SQLException(String reason, String state, int code) {
        super(reason);
        this.state = state;
        this.code = code;
    }

    public SQLException(String reason, String state, int code, Throwable cause) {
        this(reason, state, code);
        initCause(cause);
    }

    public String getSQLState() { return state; }
    public int getErrorCode() { return code; }
    public SQLException getNextException() { return next; }

    public synchronized void setNextException(SQLException added) {
        SQLException last = this;
        while (last.next != null) {
            last = last.next;
        }
        last.next = added;
    }

    /** Each exception of the chain, followed by its causes. */
    public Iterator<Throwable> iterator() {
        List<Throwable> all = new ArrayList<>();
        for (SQLException link = this; link != null; link = link.next) {
            for (Throwable cause = link; cause != null; cause = cause.getCause()) {
                all.add(cause);
            }
        }
        return List.copyOf(all).iterator();
    }
}
