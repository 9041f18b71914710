package io.ifcegress.geometry.internal.importing;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.text.Message;
import io.ifcegress.geometry.internal.text.Severity;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Cuts walls, columns and smaller rooms out of each of the model's rooms. */
final class WalkableFloors {
    /** Narrower than a person sideways. */
    private static final double SLIT_M = 0.3;

    /** An overlap of no more than this is a rounding error or a coat of plaster. */
    private static final double GRAZE_M = 0.03;

    private static final double MIN_PART_M2 = 1;

    /** The other parts of rooms that walls cut in two. They become floors of their own. */
    final List<Space> offcuts = new ArrayList<>();

    private final Floors rooms;
    private final Levels levels;
    private final Findings findings;

    WalkableFloors(Floors rooms, Levels levels, Findings findings) {
        this.rooms = rooms;
        this.levels = levels;
        this.findings = findings;
    }

    Space withFloor(Space room) {
        if (!Floors.hasFloor(room)) {
            return room;
        }
        Geometry free = room.isUsed() ? free(room) : room.footprint();
        Polygon main = Areas.largest(free.getArea() > 0.1 * room.areaM2() ? free : room.footprint());
        for (Polygon part : Areas.parts(free)) {
            if (room.isUsed() && part.getArea() >= MIN_PART_M2 && !part.equalsExact(main)) {
                offcuts.add(DerivedFloors.floor(part, room.floorZ(), room.heightM(), room.storey(), room.outdoor())
                        .withUse(room.use()));
                findings.add(
                        Severity.WARNING,
                        "space-split",
                        List.of(room.guid()),
                        room.label(),
                        Message.fixed(part.getArea(), 1));
            }
        }
        return room.withWalkable(main);
    }

    private Geometry free(Space room) {
        Geometry footprint = room.footprint();
        List<Geometry> obstacles =
                new ArrayList<>(levels.nearest(room.floorZ()).walls().near(footprint.getEnvelopeInternal(), 0));
        for (Space other : rooms.spacesNear(footprint.getEnvelopeInternal(), 0)) {
            if (other.areaM2() < room.areaM2()
                    && Floors.isAt(other, room.floorZ() - Floors.STEP_M, room.floorZ() + Floors.STEP_M)) {
                obstacles.add(other.footprint());
            }
        }
        PreparedGeometry core = PreparedGeometryFactory.prepare(Areas.grown(footprint, -GRAZE_M));
        obstacles.removeIf(obstacle -> !core.intersects(obstacle));
        if (obstacles.isEmpty()) {
            return footprint;
        }
        return Areas.tidied(Areas.widerThan(Areas.minus(footprint, obstacles), SLIT_M));
    }
}
