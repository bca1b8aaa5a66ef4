package java.sql;

import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.Calendar;

/** SQL that was compiled once, with parameters numbered from 1. */
public interface PreparedStatement extends Statement {
    boolean execute() throws SQLException;
    ResultSet executeQuery() throws SQLException;
    int executeUpdate() throws SQLException;
    void addBatch() throws SQLException;
    void clearParameters() throws SQLException;
    ResultSetMetaData getMetaData() throws SQLException;
    ParameterMetaData getParameterMetaData() throws SQLException;
    void setNull(int index, int type) throws SQLException;
    void setObject(int index, Object value, int type) throws SQLException;
    void setBoolean(int index, boolean value) throws SQLException;
    void setByte(int index, byte value) throws SQLException;
    void setShort(int index, short value) throws SQLException;
    void setInt(int index, int value) throws SQLException;
    void setLong(int index, long value) throws SQLException;
    void setFloat(int index, float value) throws SQLException;
    void setDouble(int index, double value) throws SQLException;
    void setString(int index, String value) throws SQLException;
    void setBytes(int index, byte[] value) throws SQLException;
    void setBigDecimal(int index, BigDecimal value) throws SQLException;
    void setDate(int index, Date value) throws SQLException;
    void setTime(int index, Time value) throws SQLException;
    void setTimestamp(int index, Timestamp value) throws SQLException;
    void setObject(int index, Object value) throws SQLException;
    void setBlob(int index, Blob value) throws SQLException;
    void setClob(int index, Clob value) throws SQLException;
    void setDate(int index, Date value, Calendar zone) throws SQLException;
    void setTime(int index, Time value, Calendar zone) throws SQLException;
    void setTimestamp(int index, Timestamp value, Calendar zone) throws SQLException;
    void setBinaryStream(int index, InputStream in, int length) throws SQLException;
    void setAsciiStream(int index, InputStream in, int length) throws SQLException;
    void setCharacterStream(int index, Reader in, int length) throws SQLException;
}
