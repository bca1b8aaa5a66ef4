package java.util;

/** Constants of Collections. Here they cost nothing to a program that uses only its methods. */
@SuppressWarnings("rawtypes")
interface Empties {
    List EMPTY_LIST = Collections.emptyList();
    Set EMPTY_SET = Collections.emptySet();
    Map EMPTY_MAP = Collections.emptyMap();
}
