package java.text;

import java.io.Serializable;

/** Turns objects into text. */
public abstract class Format implements Serializable, Cloneable {
    Format() {}
    abstract String text(Object value);
    public final String format(Object value) { return text(value); }
    public Object clone() { return pjsim.internal.Machine.copy(this); }
}
