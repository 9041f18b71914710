package io.ifcegress.report.internal.drawing;

import java.util.Locale;

/**
 * How each kind of shape is painted, in the page and in pictures alike. A colour is RRGGBB or RRGGBBAA in hex, or empty
 * for none. No two meanings differ in hue alone.
 */
public enum Pen {
    ROOM("faf6ec", "aab2bc", 0.7, 0),
    CIRCULATION("eaf0f6", "aab2bc", 0.7, 0),
    DERIVED("f2eefa", "7b5cb8", 1.2, 4),
    UNREACHABLE("f6cdc8", "b9281b", 2, 6),
    IGNORED("88888811", "aab2bc", 1, 2),
    WALL("3d4753", "", 0, 0),
    STAIR("d0d9e3cc", "74818f", 0.8, 0),
    CLIMB("", "566370", 0.8, 0),
    CLIMB_HEAD("566370", "", 0, 0),
    ROUTE("", "2b74c98c", 3, 0),
    ROUTE_HEAD("2b74c9cc", "", 0, 0),
    PASSAGE("", "8b96a3", 1, 3),
    DOOR("", "d9a441", 4, 0),
    CLOSED("", "000000", 4, 2),
    EXIT("", "17724a", 5, 0),
    EXIT_HEAD("17724a", "", 0, 0),
    NARROW("", "b9281b", 5, 0),
    RING("b9281b18", "b9281b", 1.8, 0),
    CHOSEN("7a1fd133", "7a1fd1", 4, 0),
    FIRE("f08a2466", "b9281b", 2.5, 0),
    BLOCKED("", "000000", 3, 0),
    POINT("ffffff", "1d2733", 1.5, 0),
    RULER("", "1d2733", 1.2, 0),
    GRID("", "dbe0e6", 1, 0),
    LINE1("", "0072b2", 2.2, 0),
    LINE2("", "d55e00", 2.2, 7),
    LINE3("", "009e73", 2.2, 2.5),
    LINE4("", "1d2733", 1.2, 0),
    LIMIT("", "b9281b", 1.4, 5),
    BAR("9cc4e0", "0072b2", 1, 0),
    NO_BAND("eceef1", "aab2bc", 0.7, 0),
    BAND0("fff9db", "aab2bc", 0.7, 0),
    BAND1("fee3a0", "aab2bc", 0.7, 0),
    BAND2("fdc47c", "aab2bc", 0.7, 0),
    BAND3("f59a5e", "aab2bc", 0.7, 0),
    BAND4("e05d55", "aab2bc", 0.7, 0);

    public final String fill;
    public final String stroke;
    public final double width;

    /** The length of a dash and of a gap; 0 for a solid line. */
    public final double dash;

    Pen(String fill, String stroke, double width, double dash) {
        this.fill = fill;
        this.stroke = stroke;
        this.width = width;
        this.dash = dash;
    }

    /** Its class in the page. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
