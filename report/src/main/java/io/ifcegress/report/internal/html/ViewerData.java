package io.ifcegress.report.internal.html;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.ifcegress.assessment.Playback;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.drawing.Colouring;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the page's script needs besides the page. Places are in tenths of a pixel.
 *
 * @param bands for each colouring, each space's class
 * @param paths each is a storey, and then x and y in turn
 */
public record ViewerData(
        double pixelsPerM, Map<String, List<String>> bands, List<List<Long>> paths, List<Playback.Run> runs) {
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
                            results.playback().runs()))
                    .replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
