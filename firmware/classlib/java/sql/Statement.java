package java.sql;

/** Runs SQL. */
public interface Statement extends Wrapper, AutoCloseable {
    boolean execute(String sql) throws SQLException;
    ResultSet executeQuery(String sql) throws SQLException;
    int executeUpdate(String sql) throws SQLException;
    int executeUpdate(String sql, int generatedKeys) throws SQLException;
    void addBatch(String sql) throws SQLException;
    int[] executeBatch() throws SQLException;
    Connection getConnection() throws SQLException;
    SQLWarning getWarnings() throws SQLException;
    void setEscapeProcessing(boolean enabled) throws SQLException;
    ResultSet getResultSet() throws SQLException;
    ResultSet getGeneratedKeys() throws SQLException;
    int getUpdateCount() throws SQLException;
    int getMaxRows() throws SQLException;
    int getFetchSize() throws SQLException;
    int getQueryTimeout() throws SQLException;
    int getResultSetType() throws SQLException;
    int getResultSetConcurrency() throws SQLException;
    void setMaxRows(int value) throws SQLException;
    void setFetchSize(int value) throws SQLException;
    void setQueryTimeout(int value) throws SQLException;
    boolean getMoreResults() throws SQLException;
    boolean isClosed() throws SQLException;
    void clearBatch() throws SQLException;
    void clearWarnings() throws SQLException;
    void cancel() throws SQLException;
    void close() throws SQLException;
}
