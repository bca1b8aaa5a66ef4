package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import pjsim.internal.Resources;

/** The place of a resource. The machine has no network, so no other kind exists. */
public final class URL implements Serializable {
    private final String path;
    private final int row;

    /** Public only for pjsim.internal. */
    public URL(String name, int row) {
        path = "/" + name;
        this.row = row;
    }

    public InputStream pjsim$open() { return new Resources(row); }
    public InputStream openStream() throws IOException { return pjsim$open(); }
    public String getProtocol() { return "resource"; }
    public String getHost() { return ""; }
    public int getPort() { return -1; }
    public String getPath() { return path; }
    public String getFile() { return path; }
    public String toExternalForm() { return "resource:" + path; }
    public String toString() { return toExternalForm(); }
    public boolean equals(Object other) { return other instanceof URL place && place.row == row; }
    public int hashCode() { return path.hashCode(); }
}
