package java.sql;

/** A session with a database. */
public interface Connection extends Wrapper, AutoCloseable {
    Statement createStatement() throws SQLException;
    Statement createStatement(int type, int concurrency) throws SQLException;
    PreparedStatement prepareStatement(String sql) throws SQLException;
    PreparedStatement prepareStatement(String sql, int generatedKeys) throws SQLException;
    PreparedStatement prepareStatement(String sql, int type, int concurrency) throws SQLException;
    CallableStatement prepareCall(String sql) throws SQLException;
    String nativeSQL(String sql) throws SQLException;
    DatabaseMetaData getMetaData() throws SQLException;
    SQLWarning getWarnings() throws SQLException;
    Savepoint setSavepoint() throws SQLException;
    Savepoint setSavepoint(String name) throws SQLException;
    void rollback(Savepoint place) throws SQLException;
    void releaseSavepoint(Savepoint place) throws SQLException;
    void setAutoCommit(boolean automatic) throws SQLException;
    void setReadOnly(boolean readOnly) throws SQLException;
    void setTransactionIsolation(int level) throws SQLException;
    void setCatalog(String catalog) throws SQLException;
    int getTransactionIsolation() throws SQLException;
    int getHoldability() throws SQLException;
    String getCatalog() throws SQLException;
    boolean isValid(int seconds) throws SQLException;
    boolean getAutoCommit() throws SQLException;
    boolean isReadOnly() throws SQLException;
    boolean isClosed() throws SQLException;
    void commit() throws SQLException;
    void rollback() throws SQLException;
    void clearWarnings() throws SQLException;
    void close() throws SQLException;
}
