package io.ifcegress.testmodels.internal;

import org.jspecify.annotations.Nullable;

/** A room, given by the centre lines of its walls. Its IfcSpace reaches to the walls' faces. */
public final class Room extends Item<Room> {
    final String longName;
    final Ring outline;
    boolean hasSpace = true;
    private final Storey storey;
    private @Nullable Double heightM;

    Room(Storey storey, String number, String longName, Ring outline) {
        super(number, storey.guidFor("room " + number));
        this.storey = storey;
        this.longName = longName;
        this.outline = outline;
    }

    @Override
    Room self() {
        return this;
    }

    public Room occupants(int people) {
        return rawProperty("Pset_SpaceOccupancyRequirements", "OccupancyNumber", "IFCCOUNTMEASURE(" + people + ")");
    }

    /** From floor to ceiling, where that is not the storey's own. */
    public Room height(double metres) {
        heightM = metres;
        return this;
    }

    /** Keeps the walls and the floor, and leaves out the IfcSpace. */
    public Room withoutSpace() {
        hasSpace = false;
        return this;
    }

    /** A door, centred on a point of this room's outline, that opens out of this room. */
    public Door door(String doorName, double x, double y, double widthM) {
        var door = new Door(doorName, storey.guidFor("door " + doorName), hole(x, y, widthM, 0, Door.HEIGHT_M));
        storey.doors.add(door);
        return door;
    }

    /** An opening of a door's height, with nothing in it. */
    public Room opening(double x, double y, double widthM) {
        return opening(x, y, widthM, 0, Door.HEIGHT_M);
    }

    public Room opening(double x, double y, double widthM, double sillM, double openingHeightM) {
        storey.openings.add(hole(x, y, widthM, sillM, openingHeightM));
        return this;
    }

    public Room window(double x, double y, double widthM) {
        storey.windows.add(hole(x, y, widthM, 0.9, 1.8));
        return this;
    }

    double heightM() {
        return heightM != null ? heightM : storey.heightM() - Storey.SLAB_M;
    }

    private Hole hole(double x, double y, double widthM, double sillM, double holeHeightM) {
        var centre = new Point(x, y);
        Edge side = outline.edges().stream()
                .filter(edge -> edge.holds(centre))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(centre + " is not on the outline of room " + name));
        return new Hole(centre, side.direction().reversed(), widthM, sillM, holeHeightM);
    }
}
