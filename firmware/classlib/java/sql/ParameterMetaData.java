package java.sql;

/** Describes the parameters of a statement. */
public interface ParameterMetaData extends Wrapper {
    int getParameterCount() throws SQLException;
    int getParameterType(int index) throws SQLException;
    int getParameterMode(int index) throws SQLException;
    int getPrecision(int index) throws SQLException;
    int getScale(int index) throws SQLException;
    int isNullable(int index) throws SQLException;
    String getParameterTypeName(int index) throws SQLException;
    String getParameterClassName(int index) throws SQLException;
}
