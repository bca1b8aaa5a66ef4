package java.sql;

import java.io.InputStream;
import java.io.Reader;

/** A large value of characters. */
public interface Clob {
    long length() throws SQLException;
    String getSubString(long position, int length) throws SQLException;
    Reader getCharacterStream() throws SQLException;
    InputStream getAsciiStream() throws SQLException;
    long position(String pattern, long start) throws SQLException;
    int setString(long position, String text) throws SQLException;
    void truncate(long length) throws SQLException;
    void free() throws SQLException;
}
