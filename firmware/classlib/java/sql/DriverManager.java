package java.sql;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;

/** Knows the drivers, each of which registers itself when its class is initialised. */
public class DriverManager {
    private static final String CANNOT_CONNECT = "08001";

    private static List<Driver> drivers = List.of();
    private static boolean searched;
    private static PrintWriter log;

    private DriverManager() {}
    public static PrintWriter getLogWriter() { return log; }
    public static void setLogWriter(PrintWriter writer) { log = writer; }
    public static Enumeration<Driver> getDrivers() { return Collections.enumeration(registered()); }
    public static Connection getConnection(String url) throws SQLException {
        return getConnection(url, new Properties());
    }

    public static synchronized void registerDriver(Driver driver) throws SQLException {
        if (!drivers.contains(Objects.requireNonNull(driver))) {
            drivers = new CopyOnWriteArrayList<>(drivers);
            drivers.add(driver);
        }
    }

    public static synchronized void deregisterDriver(Driver driver) throws SQLException {
        drivers = new CopyOnWriteArrayList<>(drivers);
        drivers.remove(driver);
    }

    private static synchronized List<Driver> registered() {
        if (!searched) {
            searched = true;
            for (Driver provider : ServiceLoader.load(Driver.class)) {
                Objects.requireNonNull(provider); // making it has registered it
            }
        }
        return drivers;
    }

    public static Driver getDriver(String url) throws SQLException {
        for (Driver driver : registered()) {
            if (driver.acceptsURL(url)) {
                return driver;
            }
        }
        throw new SQLException("No suitable driver", CANNOT_CONNECT);
    }

    public static Connection getConnection(String url, String user, String password) throws SQLException {
        Properties settings = new Properties();
        if (user != null) {
            settings.put("user", user);
        }
        if (password != null) {
            settings.put("password", password);
        }
        return getConnection(url, settings);
    }

    public static Connection getConnection(String url, Properties settings) throws SQLException {
        if (url == null) {
            throw new SQLException("The url cannot be null", CANNOT_CONNECT);
        }
        SQLException failure = null;
        for (Driver driver : registered()) {
            try {
                Connection connection = driver.connect(url, settings);
                if (connection != null) {
                    return connection;
                }
            } catch (SQLException refused) {
                failure = failure == null ? refused : failure;
            }
        }
        throw failure == null ? new SQLException("No suitable driver found for " + url, CANNOT_CONNECT) : failure;
    }
}
