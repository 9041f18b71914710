package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.ifc.internal.entities.DoorParts;
import io.ifcegress.ifc.internal.entities.Element;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** How much of a door opens: not its linings, its fixed panels or its side lights. */
final class DoorLeaves {
    /** Doors for hospital beds have the widest hinged leaves, and stay within this. */
    static final double WIDEST_LEAF_M = 1.5;

    /** What a leaf that cannot be as wide as it is drawn is credited with: the widest in ordinary use. */
    private static final double WIDE_LEAF_M = 1.2;

    /** Leaves that fall short of the span by no more than this have a usual frame, which the allowance covers. */
    private static final double USUAL_FRAME_M = 0.15;

    /** A loss of width beyond this is more than any frame, and worth a word. */
    private static final double NOTED_LOSS_M = 0.25;

    /** Shares are rounded by exporters, as thirds are. */
    private static final double SHARE_TOLERANCE = 0.02;

    /** The part of a door that is taken to open when the size of its fixed part is unknown. */
    private static final double ASSUMED_LEAF_SHARE = 0.5;

    private final Element door;
    private final DoorParts parts;
    private final Findings findings;
    private final List<String> named;
    private final double spanM;

    DoorLeaves(Element door, double spanM, Findings findings) {
        this.door = door;
        this.parts = door.doorParts();
        this.findings = findings;
        this.named = DoorKinds.meanings(door);
        this.spanM = spanM;
    }

    /** {@code stated} tells that the model gives a clear width, which leaves no room for a guess. */
    Door.Leaves read(@Nullable Doorway doorway, Door.Kind kind, boolean stated) {
        if (!(spanM > 0)) {
            return Door.Leaves.WHOLE;
        }
        // Linings that would meet are in the wrong unit.
        double liningsM = parts.liningM() > 0 && 2 * parts.liningM() < spanM ? 2 * parts.liningM() : 0;
        double share = movingShare();
        boolean hinged = kind == Door.Kind.HINGED || kind == Door.Kind.UNKNOWN;
        int count = count();
        Double drawnM = hinged && doorway != null ? drawnM(doorway, count, share) : null;
        if (Double.isNaN(share) && hasFixedPart() && drawnM == null && !stated) {
            var half = new Door.Leaves(liningsM, ASSUMED_LEAF_SHARE, null);
            report(Severity.WARNING, "door-leaf.assumed", half);
            return half;
        }
        var leaves = new Door.Leaves(liningsM, Double.isNaN(share) ? 1 : share, drawnM);
        double openM = leaves.clearWidthM(spanM, 0);
        if (hinged && count == 1 && openM > WIDEST_LEAF_M && !stated) {
            leaves = new Door.Leaves(liningsM, leaves.movingShare(), WIDE_LEAF_M);
            report(Severity.WARNING, "door-leaf.wide", leaves);
        } else if (hinged && openM > Math.max(count == 1 ? 1 : 2, parts.panels().size()) * WIDEST_LEAF_M) {
            report(Severity.WARNING, "door-leaf.wide-kept", leaves);
        } else if (openM == 0) {
            report(Severity.WARNING, "door-leaf.fixed", leaves);
        } else if (openM < spanM - NOTED_LOSS_M) {
            report(Severity.NOTE, "door-leaf", leaves);
        }
        return leaves;
    }

    /** The leaves that move; 0 if unknown. Exporters write a single swing by default, so other signs come first. */
    private int count() {
        long moving = parts.panels().stream().filter(DoorParts.Panel::moves).count();
        if (hasItem("SWING_FIXED")) {
            return 1;
        } else if (moving > 2) {
            return 0;
        } else if (moving == 2 || hasItem("DOUBLE_DOOR") || hasItem("DOUBLE_PANEL") || named.contains("double")) {
            return 2;
        }
        return hasItem("SINGLE_SWING") || hasItem("DOUBLE_SWING") || named.contains("single") ? 1 : 0;
    }

    /** NaN where the panels' properties do not tell. */
    private double movingShare() {
        List<DoorParts.Panel> moving =
                parts.panels().stream().filter(DoorParts.Panel::moves).toList();
        List<DoorParts.Panel> fixed =
                parts.panels().stream().filter(DoorParts.Panel::isFixed).toList();
        double share;
        if (moving.isEmpty()) {
            share = fixed.isEmpty() ? Double.NaN : 1 - sum(fixed);
        } else if (fixed.isEmpty()) {
            // One record may stand for both leaves of a pair.
            share = sum(moving) * (parts.panels().size() == 1 && count() == 2 ? 2 : 1);
        } else {
            share = DoubleStream.of(sum(moving), 1 - sum(fixed))
                    .filter(each -> each > 0 && each < 1)
                    .min()
                    .orElse(Double.NaN);
        }
        if (share > 1 - SHARE_TOLERANCE) {
            // The default of 1 says nothing of a door that is known to have a fixed part.
            return hasFixedPart() ? Double.NaN : 1;
        }
        return share < SHARE_TOLERANCE ? 0 : share;
    }

    /** NaN unless each panel has a share. */
    private static double sum(List<DoorParts.Panel> panels) {
        return panels.stream()
                .mapToDouble(panel -> panel.share() > 0 && panel.share() <= 1 ? panel.share() : Double.NaN)
                .sum();
    }

    private boolean hasFixedPart() {
        return hasItem("SWING_FIXED")
                || named.contains("side-light")
                || parts.panels().stream().anyMatch(DoorParts.Panel::isFixed);
    }

    /** The width of the leaves in the door's shape, or null if that shows nothing but leaves in a usual frame. */
    private @Nullable Double drawnM(Doorway doorway, int count, double share) {
        if (parts.panels().stream().filter(DoorParts.Panel::moves).count() > 2) {
            return null;
        }
        List<LeafShapes.Panel> panels =
                findings.guarded(door, () -> LeafShapes.of(door.body(), doorway.threshold()), List.of());
        if (share < 1 && panels.size() > 1) {
            // The properties say which part moves, which the shape leaves to a guess.
            return null;
        }
        Double widthM = MovingPanels.widthM(panels, count == 0 && hasFixedPart() && panels.size() < 3 ? 1 : count);
        if (widthM == null || widthM >= spanM - USUAL_FRAME_M) {
            return null;
        }
        boolean undivided = panels.size() == 1 && hasFixedPart() && widthM > spanM - NOTED_LOSS_M;
        return undivided ? null : Double.valueOf(Tolerances.toMillimetre(widthM));
    }

    private boolean hasItem(String start) {
        return door.items().stream().anyMatch(item -> item.startsWith(start));
    }

    private void report(Severity severity, String key, Door.Leaves leaves) {
        findings.add(severity, key, door, Text.decimal(spanM, 2), Text.decimal(leaves.clearWidthM(spanM, 0), 2));
    }
}
