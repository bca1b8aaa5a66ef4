package java.lang;

import java.util.Iterator;

/** What a for-each loop can walk. */
public interface Iterable<T> {
    Iterator<T> iterator();
}
