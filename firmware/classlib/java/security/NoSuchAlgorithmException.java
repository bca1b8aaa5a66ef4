package java.security;

/** The library has no algorithm of that name. */
public class NoSuchAlgorithmException extends GeneralSecurityException {
    public NoSuchAlgorithmException() {}
    public NoSuchAlgorithmException(String message) { super(message); }
}
