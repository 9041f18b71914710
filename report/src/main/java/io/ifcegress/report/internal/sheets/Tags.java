package io.ifcegress.report.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Finds each tag the nearest place at which it covers no other tag and no door. */
final class Tags {
    static final double SIZE_PT = 5.5;
    static final double LINE_PT = 6.6;
    static final double PADDING_PT = 1.5;

    private static final double WIDEST_PT = 80;
    private static final double STEP_PT = 3;

    private final Quadtree taken = new Quadtree();
    private final Envelope field;
    private final Lettering lettering;
    final List<Tag> placed = new ArrayList<>();

    /**
     * Lines of text in a box.
     *
     * @param anchor what it is about, to which a leader runs if it lies elsewhere
     * @param layer gives its frame's colour
     */
    record Tag(Envelope box, Coordinate anchor, List<String> lines, Layer layer) {
        double baselinePt(int line) {
            return box.getMaxY() - PADDING_PT - (line + 0.78) * LINE_PT;
        }
    }

    Tags(Envelope field, Lettering lettering) {
        this.field = field;
        this.lettering = lettering;
    }

    void keepClear(Envelope area) {
        taken.insert(area, area);
    }

    /** False if the sheet has no room left for it. */
    boolean place(Coordinate anchor, List<String> text, Layer layer) {
        List<String> lines = text.stream()
                .filter(line -> !line.isBlank())
                .map(line -> lettering.shortened(line, SIZE_PT, layer == Layer.TAGS ? WIDEST_PT : 2 * WIDEST_PT))
                .toList();
        double halfWidth = lines.stream()
                                .mapToDouble(line -> lettering.widthPt(line, SIZE_PT))
                                .max()
                                .orElse(0)
                        / 2
                + PADDING_PT;
        double halfHeight = lines.size() * LINE_PT / 2 + PADDING_PT;
        for (double radius = 0; radius < field.getDiameter(); radius += Math.max(STEP_PT, radius / 12)) {
            int steps = radius == 0 ? 1 : 24;
            for (int i = 0; i < steps; i++) {
                double x = anchor.x + radius * Math.sin(2 * Math.PI * i / steps);
                double y = anchor.y + radius * Math.cos(2 * Math.PI * i / steps);
                var box = new Envelope(x - halfWidth, x + halfWidth, y - halfHeight, y + halfHeight);
                if (field.contains(box) && isFree(box)) {
                    var clear = new Envelope(box);
                    clear.expandBy(1);
                    keepClear(clear);
                    return placed.add(new Tag(box, anchor, lines, layer));
                }
            }
        }
        return false;
    }

    private boolean isFree(Envelope box) {
        var hit = new boolean[1];
        taken.query(box, other -> hit[0] |= ((Envelope) other).intersects(box));
        return !hit[0];
    }
}
