package java.sql;

/** A place to which a transaction can be rolled back. */
public interface Savepoint {
    int getSavepointId() throws SQLException;
    String getSavepointName() throws SQLException;
}
