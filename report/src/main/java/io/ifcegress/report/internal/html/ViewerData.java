package io.ifcegress.report.internal.html;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Playback;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.drawing.Colouring;
import io.ifcegress.report.internal.drawing.Pixel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the page's script needs besides the page. Places are in tenths of a pixel.
 *
 * @param bands for each colouring, each space's class
 * @param paths each is a storey, and then x and y in turn
 * @param fires one for each run
 */
public record ViewerData(
        double pixelsPerM,
        Map<String, List<String>> bands,
        List<List<Long>> paths,
        List<Playback.Run> runs,
        List<Signs> fires,
        List<Climb> climbs) {
    /** A place on a storey's plan, in pixels. */
    public record Spot(int storey, double x, double y) {}

    /** What one run marks on the plans. */
    public record Signs(@Nullable Spot fire, @Nullable Spot blockedExit) {}

    /** A stair between two storeys, and how many take it. */
    public record Climb(Spot foot, Spot head, int people) {}

    private static List<Signs> signs(Page page) {
        Results results = page.headline.results();
        Map<String, Spot> spots = new HashMap<>();
        for (int i = 0; i < results.plan().storeys().size(); i++) {
            int storey = i;
            Plan.Floor floor = results.plan().storeys().get(i);
            floor.spaces()
                    .forEach(room ->
                            spots.put(results.spaces().get(room.index()).guid(), spot(page, storey, room.label())));
            floor.doors()
                    .forEach(door -> spots.put(
                            results.doors().get(door.index()).guid(),
                            spot(
                                    page,
                                    storey,
                                    new Plan.Point(
                                            (door.start().x() + door.end().x()) / 2,
                                            (door.start().y() + door.end().y()) / 2))));
        }
        // The runs after the first are those of the scenarios, in their order.
        return Stream.concat(
                        Stream.of(new Signs(null, null)),
                        Stream.ofNullable(results.risk())
                                .flatMap(risk -> risk.scenarios().stream())
                                .map(fire -> new Signs(spots.get(fire.origin()), spots.get(fire.blockedExit()))))
                .limit(results.playback().runs().size())
                .toList();
    }

    private static List<Climb> climbs(Page page) {
        Results results = page.headline.results();
        Map<Integer, Spot> feet = new HashMap<>();
        List<Climb> climbs = new ArrayList<>();
        for (int storey = 0; storey < results.plan().storeys().size(); storey++) {
            for (Plan.Steps steps : results.plan().storeys().get(storey).stairs()) {
                Spot foot = steps.line().isEmpty()
                        ? null
                        : feet.putIfAbsent(
                                steps.index(), spot(page, storey, steps.line().get(0)));
                if (foot != null) {
                    climbs.add(new Climb(
                            foot,
                            spot(page, storey, steps.line().get(steps.line().size() - 1)),
                            results.stairs().get(steps.index()).people()));
                }
            }
        }
        return climbs;
    }

    private static Spot spot(Page page, int storey, Plan.Point point) {
        Pixel at = page.frame.at(point);
        return new Spot(storey, Math.round(at.x()), Math.round(at.y()));
    }

    public static String json(Page page) {
        Results results = page.headline.results();
        Map<String, List<String>> bands = new LinkedHashMap<>();
        for (Colouring colouring : page.colourings) {
            bands.put(
                    colouring.key(),
                    results.spaces().stream()
                            .map(space -> colouring.pen(space).key())
                            .toList());
        }
        List<List<Long>> paths = results.playback().paths().stream()
                .map(path -> Stream.concat(
                                Stream.of((long) path.storey()),
                                path.line().stream()
                                        .map(page.frame::at)
                                        .flatMap(at -> Stream.of(Math.round(10 * at.x()), Math.round(10 * at.y()))))
                        .toList())
                .toList();
        try {
            // A GlobalId is whatever the model says, so it must not be able to close the script element.
            return new JsonMapper()
                    .writeValueAsString(new ViewerData(
                            page.frame.pixelsPerM(),
                            bands,
                            paths,
                            results.playback().runs(),
                            signs(page),
                            climbs(page)))
                    .replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
