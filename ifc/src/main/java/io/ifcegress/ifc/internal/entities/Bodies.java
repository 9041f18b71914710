package io.ifcegress.ifc.internal.entities;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Solid;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.StepFile;
import io.ifcegress.ifc.internal.step.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses among a product's representations, and puts the chosen one in its place. */
final class Bodies {
    /** For a space that has an outline and no volume: a low room, which fills with smoke sooner. */
    private static final double OUTLINE_HEIGHT_M = 2.5;

    /** Best first. */
    private enum Rank {
        BODY,
        OTHER_SOLID,
        OUTLINE,
        BOX
    }

    private final Units units;
    private final Placements placements;
    private final Transform toPlan;
    private final Map<Integer, Solid> sharedShapes = new ConcurrentHashMap<>();

    Bodies(StepFile file, Units units, Transform toPlan) {
        this.units = units;
        this.placements = new Placements(file, units);
        this.toPlan = toPlan;
    }

    Units units() {
        return units;
    }

    Transform placementOf(Entity product) {
        return toPlan.after(placements.world(product.findRef(5)));
    }

    /** Where the best representation is faulty, the fault is reported and the next best stands in. */
    Body read(Entity product, boolean outlineServes, Consumer<Message> faults) {
        try {
            Entity shape = product.findRef(6);
            List<Entity> representations = shape == null ? List.of() : shape.refs(2);
            for (Rank rank : Rank.values()) {
                if (rank != Rank.OUTLINE || outlineServes) {
                    Body body = read(representations, rank, faults);
                    if (!body.isEmpty()) {
                        return placed(body, product);
                    }
                }
            }
        } catch (UnreadableException e) {
            faults.accept(e.reason());
        }
        return Body.NONE;
    }

    private Body placed(Body body, Entity product) {
        Body placed = body.moved(placementOf(product));
        double reach = placed.extent().plan().centre().distance(Vec.ZERO.inPlan())
                + placed.extent().plan().getDiameter()
                + Math.abs(placed.extent().bottomZ())
                + Math.abs(placed.extent().topZ());
        if (!(reach < Placements.MAX_COORDINATE_M)) {
            throw product.malformed();
        }
        return placed;
    }

    private Body read(List<Entity> representations, Rank rank, Consumer<Message> faults) {
        List<Body> read = new ArrayList<>();
        try {
            for (Entity representation : representations) {
                if (rankOf(representation) == rank) {
                    var solids = new Solids(placements, units, sharedShapes);
                    List<Entity> items = representation.refs(3);
                    read.add(rank == Rank.OUTLINE ? solids.outlines(items, OUTLINE_HEIGHT_M) : solids.all(items));
                }
            }
        } catch (UnreadableException e) {
            faults.accept(e.reason());
            return Body.NONE;
        }
        return new Body(read);
    }

    private static @Nullable Rank rankOf(Entity representation) {
        if (!representation.is("IFCSHAPEREPRESENTATION")) {
            return null;
        }
        if (representation.text(2).equalsIgnoreCase("BoundingBox")) {
            return Rank.BOX;
        }
        return switch (representation.text(1).toLowerCase(Locale.ROOT)) {
            case "body" -> Rank.BODY;
            case "box" -> Rank.BOX;
            case "footprint" -> Rank.OUTLINE;
            case "axis", "plan", "annotation", "profile", "clearance", "lighting", "cog", "boundary", "walkingline" ->
                null;
            default -> Rank.OTHER_SOLID;
        };
    }
}
