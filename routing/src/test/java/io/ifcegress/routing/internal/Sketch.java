package io.ifcegress.routing.internal;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.model.Storey;
import io.ifcegress.routing.internal.flow.IndividualFlow;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.routing.internal.people.Occupants;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** A building drawn by hand for a test. Walls have no thickness, and door widths are clear. */
final class Sketch {
    static final int OUTSIDE = Side.OUTSIDE;

    private final List<Space> spaces = new ArrayList<>();
    private final List<Door> doors = new ArrayList<>();
    private final List<Passage> passages = new ArrayList<>();
    private final List<Stair> stairs = new ArrayList<>();

    int room(SpaceUse use, Integer people, double x0, double y0, double x1, double y1) {
        return room(use, people, (Polygon) new GeometryFactory().toGeometry(new Envelope(x0, x1, y0, y1)));
    }

    int room(SpaceUse use, Integer people, String wkt) {
        try {
            return room(use, people, (Polygon) new WKTReader().read(wkt));
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    int room(SpaceUse use, Integer people, Polygon floor) {
        String name = "R" + spaces.size();
        spaces.add(new Space(
                name, name, "", 0, floor, floor, 0, 3, use, new Space.Occupancy(people, null), false, false, null));
        return spaces.size() - 1;
    }

    int door(int from, int to, double x, double y, double clearM) {
        return door(from, to, x, y, clearM, 2.1, Door.Kind.HINGED);
    }

    /** With its jambs, in a wall that runs east and west. */
    int wideDoor(int from, int to, double x, double y, double clearM) {
        return door(from, to, new LineSegment(x - clearM / 2, y, x + clearM / 2, y), clearM, 2.1, Door.Kind.HINGED);
    }

    int door(int from, int to, double x, double y, double clearM, double heightM, Door.Kind kind) {
        return door(from, to, new LineSegment(x, y, x, y), clearM, heightM, kind);
    }

    private int door(int from, int to, LineSegment threshold, double clearM, double heightM, Door.Kind kind) {
        String name = "D" + doors.size();
        var at = new Coordinate(threshold.midPoint().x, threshold.midPoint().y, 0);
        doors.add(new Door(
                name,
                name,
                0,
                threshold,
                new Side(from, at),
                new Side(to, at),
                new Door.Size(clearM + 0.1, heightM, 0, clearM),
                new Door.Operation(kind, 1, Door.Swing.UNKNOWN, Door.InFire.UNKNOWN),
                to == OUTSIDE,
                false));
        return doors.size() - 1;
    }

    void passage(int from, int to, double x0, double y0, double x1, double y1) {
        var line = new LineSegment(x0, y0, x1, y1);
        passages.add(new Passage(
                "P" + passages.size(), line, new Side(from, line.midPoint()), new Side(to, line.midPoint())));
    }

    /** A straight flight that climbs eastwards from (x, y). */
    void stair(int foot, int head, double x, double y, double runM, double riseM, double widthM, boolean ramp) {
        var bottom = new Coordinate(x, y, 0);
        var top = new Coordinate(x + runM, y, riseM);
        stairs.add(new Stair(
                "S" + stairs.size(),
                "",
                ramp,
                new Side(foot, bottom),
                new Side(head, top),
                widthM,
                List.of(new Stair.Part(false, widthM, List.of(bottom, top))),
                new GeometryFactory().createPolygon()));
    }

    Building building() {
        var storey = new Storey("G", "Ground", 0, new GeometryFactory().createPolygon());
        return new Building(
                "", "IFC4", new Coordinate(), List.of(storey), spaces, doors, passages, stairs, "", null, List.of());
    }

    EvacuationPlan plan() {
        var routes = new Routes(new EvacuationGraph(new Ways(building(), 0.1)), Routes.Limits.NO_FIRE);
        return new EvacuationPlan(routes, Occupants.of(building(), "F4.3").counts(), 0.1);
    }

    Evacuation evacuate() {
        return Evacuation.of(plan(), IndividualFlow.STANDARD, space -> 0);
    }
}
