package java.sql;

/** Something worth knowing that did not stop an operation. */
public class SQLWarning extends SQLException {
    public SQLWarning() {}
    public SQLWarning(String reason) { super(reason); }
    public SQLWarning(String reason, String state) { super(reason, state); }
    public SQLWarning(String reason, String state, int code) { super(reason, state, code); }
    public SQLWarning getNextWarning() { return (SQLWarning)getNextException(); }
    public void setNextWarning(SQLWarning next) { setNextException(next); }
}
