package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Fabric;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Extent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads windows and fire ratings from the model's elements. */
final class ModelFabric implements Fabric {
    /** A window sits no deeper in its wall. */
    private static final double WINDOW_REACH_M = 0.6;

    /** A wall this near a room bounds it, through its finishes. */
    private static final double WALL_REACH_M = 0.1;

    /** A wall that runs along a room for less only butts against the room's own wall. */
    private static final double LEAST_WALL_M = 0.6;

    /** A French window may start a little below the finished floor. */
    private static final double BELOW_FLOOR_M = 0.3;

    private final Products products;
    private @Nullable PlanIndex<Pane> windows;
    private @Nullable PlanIndex<Element> ratedWalls;
    private @Nullable Map<String, Element> doors;

    private record Pane(Extent extent, double widthM, double heightM) {}

    ModelFabric(Products products) {
        this.products = products;
    }

    @Override
    public boolean hasWindows() {
        return !products.all(Kind.WINDOW).isEmpty();
    }

    @Override
    public synchronized List<Window> windowsOf(Space room) {
        if (windows == null) {
            windows = new PlanIndex<>(
                    products.all(Kind.WINDOW).stream()
                            .flatMap(window -> pane(window).stream())
                            .toList(),
                    pane -> pane.extent().plan());
        }
        return windows.near(room.footprint().getEnvelopeInternal(), WINDOW_REACH_M).stream()
                .filter(pane -> pane.extent().bottomZ() > room.floorZ() - BELOW_FLOOR_M
                        && pane.extent().bottomZ() < room.floorZ() + room.heightM()
                        && Areas.distanceM(
                                        room.footprint(), pane.extent().plan().centre())
                                < WINDOW_REACH_M)
                .map(pane ->
                        new Window(pane.widthM(), pane.heightM(), pane.extent().bottomZ() - room.floorZ()))
                .toList();
    }

    @Override
    public synchronized OptionalDouble wallMinutes(Space room) {
        if (ratedWalls == null) {
            ratedWalls = new PlanIndex<>(
                    products.all(Kind.WALL).stream()
                            .filter(wall -> FireRatings.minutes(wall).isPresent()
                                    && !wall.properties().isTrue("IsExternal")
                                    && !wall.bodyIfReadable().isEmpty())
                            .toList(),
                    wall -> wall.bodyIfReadable().extent().plan());
        }
        double z = room.floorZ() + Clearances.WAIST_M;
        return ratedWalls.near(room.footprint().getEnvelopeInternal(), WALL_REACH_M).stream()
                .filter(wall -> wall.bodyIfReadable().extent().spans(z)
                        && Areas.common(Areas.grown(wall.bodyIfReadable().section(z), WALL_REACH_M), room.footprint())
                                        .getEnvelopeInternal()
                                        .getDiameter()
                                > LEAST_WALL_M)
                .flatMapToDouble(wall -> FireRatings.minutes(wall).stream())
                .min();
    }

    @Override
    public synchronized OptionalDouble doorMinutes(Door door) {
        if (doors == null) {
            doors = products.all(Kind.DOOR).stream()
                    .collect(Collectors.toMap(Element::guid, each -> each, (first, again) -> first));
        }
        Element element = doors.get(door.guid());
        return element == null ? OptionalDouble.empty() : FireRatings.minutes(element);
    }

    /** The opening is a plain box, and so much cheaper to read than the window. */
    private static Optional<Pane> pane(Element window) {
        Element opening = window.host();
        Body body = opening == null || opening.bodyIfReadable().isEmpty()
                ? window.bodyIfReadable()
                : opening.bodyIfReadable();
        if (body.isEmpty()) {
            return Optional.empty();
        }
        Extent extent = body.extent();
        double widthM = window.lengthM(9);
        double heightM = window.lengthM(8);
        return Optional.of(new Pane(
                extent, widthM > 0 ? widthM : extent.plan().maxExtent(), heightM > 0 ? heightM : extent.heightM()));
    }
}
