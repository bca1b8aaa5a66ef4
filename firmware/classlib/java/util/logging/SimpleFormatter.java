package java.util.logging;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.text.SimpleDateFormat;
import java.util.Date;

/** A line for the time and the source, and one for the message. */
public class SimpleFormatter extends Formatter {
    public SimpleFormatter() {}

    public String format(LogRecord record) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        String source = record.getSourceClassName(), method = record.getSourceMethodName();
        out.print(new SimpleDateFormat("MMM dd, yyyy h:mm:ss a ").format(new Date(record.getMillis())));
        out.println(source == null ? record.getLoggerName() : method == null ? source : source + " " + method);
        out.println(record.getLevel() + ": " + formatMessage(record));
        if (record.getThrown() != null) {
            record.getThrown().printStackTrace(out);
            out.println();
        }
        return text.toString();
    }
}
