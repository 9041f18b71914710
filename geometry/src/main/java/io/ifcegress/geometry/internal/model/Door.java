package io.ifcegress.geometry.internal.model;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;

/**
 * A door and what lies on its two sides. If only one side is a space, that is {@code from}.
 *
 * @param threshold the door's line in plan, in the middle of the wall; null if the model does not place the door
 * @param exit it leads out of the building: {@code to} is the outside, or an outdoor floor with a stair to the ground
 * @param closed not to be used in an evacuation
 * @param mark its number on the drawings, or empty
 */
public record Door(
        String guid,
        String name,
        int storey,
        @Nullable LineSegment threshold,
        Side from,
        Side to,
        Size size,
        Operation operation,
        boolean exit,
        boolean closed,
        String mark)
        implements Link {

    /** One that has no mark. */
    public Door(
            String guid,
            String name,
            int storey,
            @Nullable LineSegment threshold,
            Side from,
            Side to,
            Size size,
            Operation operation,
            boolean exit,
            boolean closed) {
        this(guid, name, storey, threshold, from, to, size, operation, exit, closed, "");
    }

    /**
     * The door's dimensions. The width and height are overall, and 0 if unknown.
     *
     * @param depthM the thickness of the wall that the door stands in
     * @param clearWidthM as the model or the settings give it, or null
     * @param spanM the width from which the frame allowance is taken: the overall width, or that of the door's opening
     *     or body if it is narrower
     */
    public record Size(
            double widthM,
            double heightM,
            double depthM,
            @Nullable Double clearWidthM,
            double spanM,
            Leaves leaves) {
        public Size(double widthM, double heightM, double depthM, @Nullable Double clearWidthM) {
            this(widthM, heightM, depthM, clearWidthM, widthM, Leaves.WHOLE);
        }
    }

    /**
     * How much of a door's span opens.
     *
     * @param liningsM the two linings together, or 0 if unknown
     * @param movingShare of the width between the linings; the rest is fixed
     * @param mostM the width of the leaves themselves, or null
     */
    public record Leaves(
            double liningsM, double movingShare, @Nullable Double mostM) {
        public static final Leaves WHOLE = new Leaves(0, 1, null);

        /** The frame allowance stands for the linings, so only the greater of the two is taken off. */
        public double clearWidthM(double spanM, double frameAllowanceM) {
            double clearM = movingShare * Math.max(0, spanM - Math.max(frameAllowanceM, liningsM));
            return mostM == null ? clearM : Math.min(clearM, mostM);
        }
    }

    /**
     * How the door opens.
     *
     * @param leaves 0 if unknown
     */
    public record Operation(Kind kind, int leaves, Swing swing, InFire inFire) {
        public boolean selfClosing() {
            return inFire == InFire.SHUT || inFire == InFire.SHUT_UNLESS_FLED;
        }

        public Operation with(Kind other) {
            return new Operation(other, leaves, swing, inFire);
        }

        public Operation with(Swing other) {
            return new Operation(kind, leaves, other, inFire);
        }

        public Operation with(InFire other) {
            return new Operation(kind, leaves, swing, other);
        }
    }

    /** How a door stands in a fire. One that is shut opens while people pass, and one that is unknown stands open. */
    public enum InFire {
        OPEN,
        SHUT,
        /** The entrance of a flat, which those who flee a fire in that flat leave open. */
        SHUT_UNLESS_FLED,
        UNKNOWN
    }

    /** The way that a door's leaves move. */
    public enum Kind {
        HINGED,
        SLIDING,
        FOLDING,
        REVOLVING,
        LIFTING,
        /** A gate or a barrier for vehicles. A hinged gate of a door's size is {@link #HINGED}. */
        GATE,
        HATCH,
        TURNSTILE,
        UNKNOWN
    }

    /** The side into which the leaves swing. */
    public enum Swing {
        INTO_FROM,
        INTO_TO,
        BOTH_WAYS,
        UNKNOWN
    }

    @Override
    public double widthM() {
        return size.widthM();
    }

    public double clearWidthM(double frameAllowanceM) {
        Double given = size.clearWidthM();
        return given != null ? given : size.leaves().clearWidthM(size.spanM(), frameAllowanceM);
    }

    public String label() {
        return !mark.isEmpty() ? mark : name.isBlank() ? guid : name;
    }

    public Door withSize(Size changed) {
        return new Door(guid, name, storey, threshold, from, to, changed, operation, exit, closed, mark);
    }

    public Door withOperation(Operation changed) {
        return new Door(guid, name, storey, threshold, from, to, size, changed, exit, closed, mark);
    }

    public Door withClosed(boolean changed) {
        return new Door(guid, name, storey, threshold, from, to, size, operation, exit, changed, mark);
    }

    public Door leadingTo(Side changed, boolean isExit) {
        return new Door(guid, name, storey, threshold, from, changed, size, operation, isExit, closed, mark);
    }

    public Door withMark(String changed) {
        return new Door(guid, name, storey, threshold, from, to, size, operation, exit, closed, changed);
    }
}
