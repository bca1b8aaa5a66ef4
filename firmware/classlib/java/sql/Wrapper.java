package java.sql;

/** Gives the driver's own object behind an interface. */
public interface Wrapper {
    <T> T unwrap(Class<T> type) throws SQLException;
    boolean isWrapperFor(Class<?> type) throws SQLException;
}
