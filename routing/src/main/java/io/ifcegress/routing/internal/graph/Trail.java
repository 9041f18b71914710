package io.ifcegress.routing.internal.graph;

import io.ifcegress.routing.internal.flow.PathKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A walk across one space, the crossing that ends it, and all that follows. Routes that merge share their tails. */
public final class Trail {
    private final Segment crossing;
    private final double walkM;
    private final Supplier<List<Coordinate>> line;
    private final double notBeforeS;
    private final @Nullable Trail next;

    Trail(Segment crossing, double walkM, Supplier<List<Coordinate>> line, double notBeforeS, @Nullable Trail next) {
        this.crossing = crossing;
        this.walkM = walkM;
        this.line = line;
        this.notBeforeS = notBeforeS;
        this.next = next;
    }

    public Segment crossing() {
        return crossing;
    }

    public double walkM() {
        return walkM;
    }

    /** That of the walk, worked out when asked for. */
    public List<Coordinate> line() {
        return line.get();
    }

    public double notBeforeS() {
        return notBeforeS;
    }

    /** Null where the crossing leads outside or into a refuge. */
    public @Nullable Trail next() {
        return next;
    }

    /** This one and all that follow it. */
    public List<Trail> onwards() {
        List<Trail> all = new ArrayList<>();
        for (Trail at = this; at != null; at = at.next) {
            all.add(at);
        }
        return all;
    }

    public Segment lastCrossing() {
        return next == null ? crossing : next.lastCrossing();
    }

    /** The same walk and crossing, with another sequel. */
    public Trail followedBy(Trail sequel) {
        return new Trail(crossing, walkM, line, notBeforeS, sequel);
    }

    /** This walk, a wait until the crossing is found to be blocked, and then another way out of the same space. */
    public Trail turningInto(Trail away, double blockedS) {
        Supplier<List<Coordinate>> both = () -> {
            List<Coordinate> points = new ArrayList<>(line());
            points.addAll(away.line());
            return points;
        };
        double setOffS = Math.max(notBeforeS, blockedS - walkM / PathKind.LEVEL.freeMPerS());
        return new Trail(away.crossing, walkM + away.walkM, both, setOffS, away.next);
    }
}
