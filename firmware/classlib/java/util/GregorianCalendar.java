package java.util;

public class GregorianCalendar extends Calendar {
    public static final int BC = 0;
    public static final int AD = 1;

    public GregorianCalendar() { this(TimeZone.getDefault()); }
    public GregorianCalendar(TimeZone zone) { this(zone, Locale.getDefault()); }
    public GregorianCalendar(Locale locale) { this(TimeZone.getDefault(), locale); }
    public GregorianCalendar(TimeZone zone, Locale locale) { super(zone, locale, System.currentTimeMillis()); }
    public GregorianCalendar(int year, int month, int day) { this(year, month, day, 0, 0); }
    public GregorianCalendar(int year, int month, int day, int hour, int minute) {
        this(year, month, day, hour, minute, 0);
    }

    public GregorianCalendar(int year, int month, int day, int hour, int minute, int second) {
        super(TimeZone.getDefault(), Locale.getDefault(), 0);
        set(ERA, AD);
        set(year, month, day, hour, minute, second);
    }

    public boolean isLeapYear(int year) { return Days.isLeap(year); }
}
