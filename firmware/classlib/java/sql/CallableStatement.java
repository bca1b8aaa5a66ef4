package java.sql;

import java.math.BigDecimal;

/** A call of a stored procedure. */
public interface CallableStatement extends PreparedStatement {
    void registerOutParameter(int index, int type) throws SQLException;
    boolean wasNull() throws SQLException;
    boolean getBoolean(int index) throws SQLException;
    byte getByte(int index) throws SQLException;
    short getShort(int index) throws SQLException;
    int getInt(int index) throws SQLException;
    long getLong(int index) throws SQLException;
    float getFloat(int index) throws SQLException;
    double getDouble(int index) throws SQLException;
    String getString(int index) throws SQLException;
    byte[] getBytes(int index) throws SQLException;
    BigDecimal getBigDecimal(int index) throws SQLException;
    Date getDate(int index) throws SQLException;
    Time getTime(int index) throws SQLException;
    Timestamp getTimestamp(int index) throws SQLException;
    Object getObject(int index) throws SQLException;
    Blob getBlob(int index) throws SQLException;
    Clob getClob(int index) throws SQLException;
}
