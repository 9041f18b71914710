package io.ifcegress.report.internal.words;

import java.time.LocalDate;
import java.time.ZoneId;

/** Which program wrote a report, and when. */
public final class Release {
    private Release() {}

    /** Such as "ifc-egress 0.2.0". Classes that are in no jar have no version. */
    public static String name() {
        String version = Release.class.getPackage().getImplementationVersion();
        return version == null ? "ifc-egress" : "ifc-egress " + version;
    }

    public static String today() {
        return LocalDate.now(ZoneId.systemDefault()).toString();
    }
}
