package java.sql;

/** Describes a database and its tables. */
public interface DatabaseMetaData extends Wrapper {
    Connection getConnection() throws SQLException;
    String getURL() throws SQLException;
    String getUserName() throws SQLException;
    String getDatabaseProductName() throws SQLException;
    String getDatabaseProductVersion() throws SQLException;
    String getDriverName() throws SQLException;
    String getDriverVersion() throws SQLException;
    String getIdentifierQuoteString() throws SQLException;
    int getDatabaseMajorVersion() throws SQLException;
    int getDatabaseMinorVersion() throws SQLException;
    int getDefaultTransactionIsolation() throws SQLException;
    boolean isReadOnly() throws SQLException;
    boolean supportsTransactions() throws SQLException;
    boolean supportsBatchUpdates() throws SQLException;
    boolean supportsSavepoints() throws SQLException;
    ResultSet getCatalogs() throws SQLException;
    ResultSet getSchemas() throws SQLException;
    ResultSet getTableTypes() throws SQLException;
    ResultSet getTypeInfo() throws SQLException;
    ResultSet getPrimaryKeys(String catalog, String schema, String name) throws SQLException;
    ResultSet getImportedKeys(String catalog, String schema, String name) throws SQLException;
    ResultSet getExportedKeys(String catalog, String schema, String name) throws SQLException;
    ResultSet getProcedures(String catalog, String schema, String name) throws SQLException;
    ResultSet getTables(String catalog, String schema, String table, String[] types) throws SQLException;
    ResultSet getColumns(String catalog, String schema, String table, String column) throws SQLException;
    ResultSet getIndexInfo(String catalog, String schema, String table, boolean unique, boolean approximate)
        throws SQLException;
    int getDriverMajorVersion();
    int getDriverMinorVersion();
}
