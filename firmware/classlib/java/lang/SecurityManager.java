package java.lang;

/** There is never one. Programs name the class to find that out. */
public class SecurityManager {
    /** The parameter keeps a program's call of the API's constructor from linking. */
    private SecurityManager(Void unused) {}
}
