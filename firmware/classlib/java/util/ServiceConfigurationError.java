package java.util;

/** A provider of a service cannot be made. */
public class ServiceConfigurationError extends Error {
    public ServiceConfigurationError(String message) { super(message); }
    public ServiceConfigurationError(String message, Throwable cause) { super(message, cause); }
}
