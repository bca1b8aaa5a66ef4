package java.sql;

import java.io.InputStream;

/** A large value of bytes. */
public interface Blob {
    long length() throws SQLException;
    byte[] getBytes(long position, int length) throws SQLException;
    InputStream getBinaryStream() throws SQLException;
    long position(byte[] pattern, long start) throws SQLException;
    int setBytes(long position, byte[] bytes) throws SQLException;
    void truncate(long length) throws SQLException;
    void free() throws SQLException;
}
