package io.ifcegress.testmodels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One floor plan. Walls stand round every room, a slab lies under them all, and a roof covers those under no other. */
public final class Storey extends Item<Storey> {
    static final double SLAB_M = 0.3;
    private static final double LONE_STOREY_HEIGHT_M = 3.3;

    final double elevationM;
    final List<Room> rooms = new ArrayList<>();
    final List<Door> doors = new ArrayList<>();
    final List<Hole> openings = new ArrayList<>();
    final List<Hole> windows = new ArrayList<>();
    final List<Edge> openEdges = new ArrayList<>();
    final List<Ring> wells = new ArrayList<>();
    final List<Stair> stairs = new ArrayList<>();
    final List<Element> elements = new ArrayList<>();
    private final TestBuilding building;

    Storey(TestBuilding building, String name, double elevationM) {
        super(name, building.guids.next("storey " + name));
        this.building = building;
        this.elevationM = elevationM;
    }

    @Override
    Storey self() {
        return this;
    }

    /** A rectangular room between two corners of its walls' centre lines. */
    public Room room(String number, String longName, double x0, double y0, double x1, double y1) {
        return polygonRoom(number, longName, x0, y0, x1, y0, x1, y1, x0, y1);
    }

    /** A room whose walls' centre lines have the corners x, y, x, y and so on. */
    public Room polygonRoom(String number, String longName, double... xy) {
        return added(rooms, new Room(this, number, longName, Ring.of(xy)));
    }

    /** Leaves out the wall along this stretch of the rooms' outlines. The spaces on its sides touch. */
    public Storey noWall(double x0, double y0, double x1, double y1) {
        openEdges.add(new Edge(Point.snapped(x0, y0), Point.snapped(x1, y1)));
        return this;
    }

    /** Cuts a rectangular hole in this storey's floor. */
    public Storey well(double x0, double y0, double x1, double y1) {
        wells.add(Ring.rectangle(x0, y0, x1, y1));
        return this;
    }

    /** A square column. The space around it is not cut. */
    public Element column(double x, double y, double sideM) {
        Element column = element("IfcColumn", "Column");
        double half = sideM / 2;
        column.solids.add(shapes -> shapes.box(x - half, y - half, 0, x + half, y + half, heightM() - SLAB_M));
        return column;
    }

    /** Starts at the middle of its first riser, and climbs towards the heading: 0 is along x, 90 along y. */
    public Stair straightStair(String stairName, double x, double y, double headingDegrees, double widthM) {
        return stair(stairName, Stair.Form.STRAIGHT, new Point(x, y), headingDegrees, widthM);
    }

    /** Starts as {@link #straightStair} does, and turns left half-way up. */
    public Stair uStair(String stairName, double x, double y, double headingDegrees, double widthM) {
        return stair(stairName, Stair.Form.U, new Point(x, y), headingDegrees, widthM);
    }

    /** Starts at the middle of its lower edge; the run is its length in plan. */
    public Stair ramp(String rampName, double x, double y, double headingDegrees, double widthM, double runM) {
        Stair ramp = stair(rampName, Stair.Form.RAMP, new Point(x, y), headingDegrees, widthM);
        ramp.rampRunM = runM;
        return ramp;
    }

    /** An element of any type, such as {@code IfcSlab} or {@code IfcSpace}, for what the other methods cannot draw. */
    public Element element(String ifcType, String elementName) {
        String type = ifcType.toUpperCase(Locale.ROOT);
        return added(elements, new Element(type, elementName, guidFor(type + " " + elementName)));
    }

    String guidFor(String what) {
        return building.guids.next(name + "/" + what);
    }

    Optional<Storey> above() {
        return neighbour(1);
    }

    Optional<Storey> below() {
        return neighbour(-1);
    }

    /** From floor to floor. The top storey is as high as the one below it. */
    double heightM() {
        return above().map(upper -> upper.elevationM - elevationM)
                .or(() -> below().map(lower -> elevationM - lower.elevationM))
                .orElse(LONE_STOREY_HEIGHT_M);
    }

    private Optional<Storey> neighbour(int step) {
        int index = building.storeys.indexOf(this) + step;
        return index >= 0 && index < building.storeys.size()
                ? Optional.of(building.storeys.get(index))
                : Optional.empty();
    }

    private Stair stair(String stairName, Stair.Form form, Point foot, double headingDegrees, double widthM) {
        return added(stairs, new Stair(stairName, guidFor("stair " + stairName), form, foot, headingDegrees, widthM));
    }

    private static <T> T added(List<T> list, T item) {
        list.add(item);
        return item;
    }
}
