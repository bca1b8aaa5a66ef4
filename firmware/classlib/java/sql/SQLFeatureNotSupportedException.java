package java.sql;

/** The driver leaves out an optional part of JDBC. */
public class SQLFeatureNotSupportedException extends SQLException {
    public SQLFeatureNotSupportedException() {}
    public SQLFeatureNotSupportedException(String reason) { super(reason); }
    public SQLFeatureNotSupportedException(String reason, String state) { super(reason, state); }
    public SQLFeatureNotSupportedException(String reason, String state, int code) { super(reason, state, code); }
}
