package java.text;

import java.util.Calendar;
import java.util.Date;
import java.util.TimeZone;

/** Turns dates into text and back. */
public abstract class DateFormat extends Format {
    protected Calendar calendar;

    DateFormat() {}
    public abstract StringBuffer format(Date date, StringBuffer out, FieldPosition position);
    public abstract Date parse(String text) throws ParseException;
    public final String format(Date date) { return format(date, new StringBuffer(), new FieldPosition(0)).toString(); }
    public Calendar getCalendar() { return calendar; }
    public void setCalendar(Calendar calendar) { this.calendar = calendar; }
    public TimeZone getTimeZone() { return calendar.getTimeZone(); }
    public void setTimeZone(TimeZone zone) { calendar.setTimeZone(zone); }
    public boolean isLenient() { return calendar.isLenient(); }
    public void setLenient(boolean lenient) { calendar.setLenient(lenient); }

    String text(Object value) {
        if (!(value instanceof Date || value instanceof Number)) {
            throw new IllegalArgumentException("Cannot format given Object as a Date");
        }
        return format(value instanceof Date date ? date : new Date(((Number)value).longValue()));
    }

    public Object clone() {
        DateFormat copy = (DateFormat)super.clone();
        copy.calendar = (Calendar)calendar.clone();
        return copy;
    }
}
