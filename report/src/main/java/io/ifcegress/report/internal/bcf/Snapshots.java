package io.ifcegress.report.internal.bcf;

import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.content.Elements;
import io.ifcegress.report.internal.drawing.Frame;
import io.ifcegress.report.internal.drawing.Png;
import io.ifcegress.report.internal.drawing.StoreyDrawing;
import io.ifcegress.report.internal.words.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A topic's picture: the plan of the storey that shows most of its elements, with those picked out. */
final class Snapshots {
    private static final double SCALE = 0.6;

    /** Painting takes time, so topics past this many show their storey with nothing picked out. */
    private static final int MOST_PAINTED = 100;

    private final List<StoreyDrawing> storeys;
    private final Elements elements;
    private final Map<View, byte[]> painted = new HashMap<>();

    private record View(int storey, Set<String> elements) {}

    Snapshots(Results results, Words words) {
        storeys = StoreyDrawing.allOf(results, new Frame(results.plan()), words);
        elements = new Elements(results);
    }

    /** Empty if there is no plan. */
    Optional<byte[]> of(List<String> guids) {
        Set<String> shown = Set.copyOf(elements.of(guids));
        Set<String> picked = painted.size() < MOST_PAINTED ? shown : Set.of();
        return StoreyDrawing.bestFor(shown, storeys)
                .map(storey -> painted.computeIfAbsent(
                        new View(storey.storey(), picked), view -> Png.of(storey.pointingAt(picked), SCALE)));
    }
}
