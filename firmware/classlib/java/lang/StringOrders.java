package java.lang;

import java.util.Comparator;

/** String inherits this constant, so that String itself has no initialiser to check for. */
interface StringOrders {
    Comparator<String> CASE_INSENSITIVE_ORDER = String::compareToIgnoreCase;
}
