package java.lang;

/** Code to run. */
public interface Runnable {
    void run();
}
