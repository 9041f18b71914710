package io.ifcegress.fire.internal.fds;

import io.ifcegress.fire.internal.compartments.Opening;
import io.ifcegress.fire.internal.compartments.Part;
import io.ifcegress.fire.internal.exchange.Handover;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.geometry.internal.plan.Areas;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * A place on people's way where FDS is to measure every hazard at head height.
 *
 * @param name which, after a hazard's prefix, names its column
 */
record Sensor(int compartment, Coordinate point, String name) {
    /** From a door's line to where people wait for it. */
    private static final double BEFORE_DOOR_M = 0.6;

    /** One in the middle of each compartment, but a corner of the one that burns, and one on each side of each way. */
    static List<Sensor> of(Handover scenario) {
        List<Part> parts = scenario.rooms.parts();
        List<Sensor> sensors = new ArrayList<>();
        int[] counts = new int[parts.size()];
        BiFunction<Integer, Coordinate, Sensor> at =
                (part, point) -> new Sensor(part, point, "R" + (part + 1) + "_" + ++counts[part]);
        for (int i = 0; i < parts.size(); i++) {
            Geometry outline = parts.get(i).outline();
            Coordinate middle = outline.getInteriorPoint().getCoordinate();
            Coordinate corner =
                    Collections.max(List.of(outline.getCoordinates()), Comparator.comparingDouble(middle::distance));
            boolean burns = i == scenario.network.fires().get(0).compartment();
            sensors.add(at.apply(i, burns ? new LineSegment(corner, middle).pointAlong(0.3) : middle));
        }
        for (Opening opening : scenario.rooms.openings()) {
            LineSegment line = opening.threshold();
            for (int part : new int[] {opening.vent().from(), opening.vent().to()}) {
                if (line != null
                        && line.getLength() > 0
                        && part != Network.OUTSIDE
                        && opening.state() != Opening.State.SHUT) {
                    sensors.add(at.apply(
                            part,
                            Collections.min(
                                    List.of(
                                            line.pointAlongOffset(0.5, BEFORE_DOOR_M),
                                            line.pointAlongOffset(0.5, -BEFORE_DOOR_M)),
                                    Comparator.comparingDouble(point ->
                                            Areas.distanceM(parts.get(part).outline(), point)))));
                }
            }
        }
        return sensors;
    }

    String column(Hazard hazard) {
        return hazard.key() + "_" + name;
    }

    static String quantity(Hazard hazard) {
        return switch (hazard) {
            case TEMPERATURE -> "'TEMPERATURE'";
            case VISIBILITY -> "'VISIBILITY'";
            case OXYGEN -> "'DENSITY', SPEC_ID='OXYGEN'";
            case CO2 -> "'DENSITY', SPEC_ID='CARBON DIOXIDE'";
            case CO -> "'DENSITY', SPEC_ID='CARBON MONOXIDE'";
            case HCL -> "'DENSITY', SPEC_ID='HYDROGEN CHLORIDE'";
            case HEAT_FLUX -> "'RADIOMETER GAS', ORIENTATION=0,0,1";
        };
    }
}
