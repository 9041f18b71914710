package io.ifcegress.geometry.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * A stretch of one area's edge that faces another area.
 *
 * @param edge directed with the first area on its left
 * @param gapM the mean distance across to the second area
 */
public record Contact(LineSegment edge, double gapM) {
    /** The cosine of 25°: edges that differ by more meet at a corner and do not face each other. */
    private static final double FACING = 0.9;

    /** Neighbours that are drawn slightly into each other still touch. */
    private static final double MAX_OVERLAP_M = 0.05;

    /** Edges that share less meet only at a corner. */
    private static final double MIN_LENGTH_M = 0.01;

    /** The edges are those of {@link Areas#edges}. */
    public static List<Contact> between(List<LineSegment> first, List<LineSegment> second, double maxGapM) {
        List<Contact> contacts = new ArrayList<>();
        for (LineSegment edge : first) {
            var reach = new Envelope(edge.p0, edge.p1);
            reach.expandBy(maxGapM);
            for (LineSegment other : second) {
                if (reach.intersects(other.p0, other.p1) && Lines.cosine(edge, other) < -FACING) {
                    add(edge, other, maxGapM, contacts);
                }
            }
        }
        return contacts;
    }

    /** A point some way from the middle of the edge towards the second area; back into the first if negative. */
    public Coordinate across(double distanceM) {
        return edge.pointAlongOffset(0.5, -distanceM);
    }

    private static void add(LineSegment edge, LineSegment other, double maxGapM, List<Contact> contacts) {
        double start = edge.projectionFactor(other.p1);
        double end = edge.projectionFactor(other.p0);
        double from = Math.max(0, start);
        double to = Math.min(1, end);
        if ((to - from) * edge.getLength() >= MIN_LENGTH_M) {
            Coordinate opposite = other.pointAlong((end - (from + to) / 2) / (end - start));
            double gap = -Lines.leftOfM(edge, opposite);
            if (gap >= -MAX_OVERLAP_M && gap <= maxGapM) {
                contacts.add(new Contact(Lines.part(edge, from, to), Math.max(0, gap)));
            }
        }
    }
}
