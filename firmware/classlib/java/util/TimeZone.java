package java.util;

import java.io.Serializable;

/** A fixed offset from UTC. The library has no table of the world's zones. */
public class TimeZone implements Serializable, Cloneable {
    private static final int MINUTE = 60_000;

    private static TimeZone usual;

    private final String id;
    private final int offset;

    private TimeZone(String id, int offset) {
        this.id = id;
        this.offset = offset;
    }

    public static TimeZone getDefault() { return usual == null ? new TimeZone("UTC", 0) : usual; }
    public static void setDefault(TimeZone zone) { usual = zone; }

    public static TimeZone getTimeZone(String id) {
        if (id.equals("UTC") || id.equals("GMT")) {
            return new TimeZone(id, 0);
        }
        if (!id.startsWith("GMT+") && !id.startsWith("GMT-")) {
            throw new UnsupportedOperationException("pjsim has no time zone " + id + "; it has UTC, GMT and GMT+hh:mm");
        }
        int digits = Integer.parseInt(id.substring(4).replace(":", ""));
        int hours = id.length() <= 6 ? digits : digits / 100;
        int minutes = id.length() <= 6 ? 0 : digits % 100;
        if (hours > 23 || minutes > 59) {
            return new TimeZone("GMT", 0);
        }
        String name = id.substring(0, 4) + hours / 10 + hours % 10 + ":" + minutes / 10 + minutes % 10;
        return new TimeZone(name, (id.charAt(3) == '-' ? -MINUTE : MINUTE) * (hours * 60 + minutes));
    }

    public String getID() { return id; }
    public int getRawOffset() { return offset; }
    public int getOffset(long millis) { return offset; }
    public int getDSTSavings() { return 0; }
    public boolean useDaylightTime() { return false; }
    public boolean inDaylightTime(Date date) { return false; }
    public boolean hasSameRules(TimeZone other) { return other != null && other.offset == offset; }
    public Object clone() { return new TimeZone(id, offset); }
    public boolean equals(Object other) { return other instanceof TimeZone zone && zone.id.equals(id); }
    public int hashCode() { return offset; }
}
