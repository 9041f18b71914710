package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.PropertyValues;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.words.Vocabulary;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;

/** A door's size and way of opening: what its attributes and properties say, checked against its geometry. */
final class DoorFacts {
    /** A leaf is this much smaller than its door, which the frame allowance already covers. */
    private static final double TOLERANCE_M = 0.1;

    /** Exporters measure over the architraves, the frame or the leaves alone, which differ by up to this. */
    private static final double FRAME_M = 0.25;

    /** A smaller declared size is in the wrong unit. */
    private static final double LEAST_SIZE_M = 0.4;

    /** A door whose axis is more than 45 degrees off square to its threshold tells no side. */
    private static final double SWING_COSINE = 0.7;

    /** A clear width may exceed the door's by the rounding of a centimetre. */
    private static final double ROUNDED_WIDTH_M = 0.005;

    /** No frame takes three quarters of a door, so a smaller figure is a slip or another unit. */
    private static final double LEAST_CLEAR_SHARE = 0.25;

    private final Element door;
    private final PropertyValues properties;
    private final Findings findings;

    DoorFacts(Element door, Findings findings) {
        this.door = door;
        this.properties = door.properties();
        this.findings = findings;
    }

    /** True only where the model says so outright. */
    boolean isCalledInner() {
        return Boolean.FALSE.equals(properties.flag("IsExternal"));
    }

    Door.Size size(@Nullable Doorway doorway) {
        double widthM = positive(door.lengthM(9));
        double heightM = positive(door.lengthM(8));
        boolean measured = doorway != null && doorway.source() != Doorway.Source.PLACEMENT;
        boolean swapped = heightM > 0
                && widthM > heightM
                && (doorway == null || Math.abs(doorway.widthM() - heightM) < Math.abs(doorway.widthM() - widthM));
        if (swapped) {
            findings.add(Severity.NOTE, "door-size.swapped", door, Text.decimal(widthM, 2), Text.decimal(heightM, 2));
            double width = heightM;
            heightM = widthM;
            widthM = width;
        }
        double spanM = widthM;
        if (doorway != null && measured) {
            widthM = checked(widthM, doorway);
            double slackM = doorway.source() == Doorway.Source.OPENING ? 0 : TOLERANCE_M;
            spanM = doorway.widthM() < widthM - slackM ? doorway.widthM() : widthM;
            heightM = heightM > LEAST_SIZE_M ? Math.min(heightM, doorway.heightM() + TOLERANCE_M) : doorway.heightM();
        }
        Double statedM = clearWidthM(widthM);
        Door.Leaves leaves = new DoorLeaves(door, Tolerances.toMillimetre(spanM), findings)
                .read(doorway, DoorKinds.of(door, Tolerances.toMillimetre(widthM)), statedM != null);
        double openM = leaves.clearWidthM(spanM, 0);
        if (statedM != null && openM < spanM && statedM > openM + TOLERANCE_M) {
            findings.add(Severity.WARNING, "door-size.leaves", door, Text.decimal(statedM, 2), Text.decimal(openM, 2));
            statedM = null;
        }
        return new Door.Size(
                Tolerances.toMillimetre(widthM),
                Tolerances.toMillimetre(heightM),
                doorway == null ? 0 : doorway.depthM(),
                statedM,
                Tolerances.toMillimetre(spanM),
                leaves);
    }

    /** The threshold, if there is one, has the door's {@code from} side on its left. */
    Door.Operation operation(@Nullable LineSegment threshold, double widthM) {
        String operation = door.items().stream()
                .filter(item -> item.matches(".*(SWING|SLID|FOLD|REVOLV|ROLL|LIFT|TURNSTILE).*"))
                .findFirst()
                .orElse("");
        Door.Kind kind = DoorKinds.of(door, widthM);
        int leaves = operation.startsWith("DOUBLE_DOOR") || operation.startsWith("DOUBLE_PANEL")
                ? 2
                : operation.isEmpty() ? 0 : 1;
        Transform placement = door.placement();
        Door.Swing swing = Door.Swing.UNKNOWN;
        if (kind == Door.Kind.HINGED && operation.contains("DOUBLE_SWING")) {
            swing = Door.Swing.BOTH_WAYS;
        } else if (kind == Door.Kind.HINGED && placement != null && threshold != null) {
            // By IfcDoorTypeOperationEnum, a leaf swings towards the positive y axis of the door's placement.
            double towardsFrom = Lines.leftOfM(
                            threshold, placement.origin().plus(placement.y()).inPlan())
                    - Lines.leftOfM(threshold, placement.origin().inPlan());
            swing = towardsFrom > SWING_COSINE
                    ? Door.Swing.INTO_FROM
                    : towardsFrom < -SWING_COSINE ? Door.Swing.INTO_TO : swing;
        }
        return new Door.Operation(kind, leaves, swing, inFire());
    }

    /** A fire door or a smoke door must close by itself, so it does unless the model denies that. */
    private Door.InFire inFire() {
        Boolean closer = properties.flag("SelfClosing");
        if (closer != null) {
            return closer ? Door.InFire.SHUT : Door.InFire.OPEN;
        }
        return properties.isTrue("SmokeStop") || FireRatings.minutes(door).isPresent()
                ? Door.InFire.SHUT
                : Door.InFire.UNKNOWN;
    }

    /** The overall width. Where the two disagree by more than a frame, the narrower holds. */
    private double checked(double declaredM, Doorway doorway) {
        double measuredM = doorway.widthM();
        if (declaredM == 0) {
            return measuredM;
        }
        if (Math.abs(measuredM - declaredM) <= FRAME_M) {
            return declaredM;
        }
        double taken = declaredM < measuredM && declaredM > LEAST_SIZE_M ? declaredM : measuredM;
        if (taken == measuredM || doorway.source() == Doorway.Source.OPENING) {
            findings.add(
                    Severity.NOTE,
                    "door-size",
                    door,
                    Text.decimal(declaredM, 2),
                    Text.decimal(measuredM, 2),
                    Text.decimal(taken, 2));
        }
        return taken;
    }

    private @Nullable Double clearWidthM(double widthM) {
        double clearM = properties.lengthM(name -> Vocabulary.ELEMENTS.means("clear-width", name));
        if (!(clearM > 0)) {
            return null;
        }
        if (widthM > 0 && (clearM > widthM + ROUNDED_WIDTH_M || clearM < LEAST_CLEAR_SHARE * widthM)) {
            findings.add(Severity.WARNING, "door-size.clear", door, Text.decimal(clearM, 3), Text.decimal(widthM, 2));
            return null;
        }
        return Tolerances.toMillimetre(clearM);
    }

    private static double positive(double lengthM) {
        return lengthM > 0 ? lengthM : 0;
    }
}
