package java.text;

/** Some ways of formatting ask for one. It is not told where its field went. */
public class FieldPosition {
    private final int field;

    public FieldPosition(int field) { this.field = field; }
    public int getField() { return field; }
    public boolean equals(Object other) { return other instanceof FieldPosition position && position.field == field; }
    public int hashCode() { return field << 24; }
    public String toString() { return getClass().getName() + "[field=" + field + "]"; }
}
