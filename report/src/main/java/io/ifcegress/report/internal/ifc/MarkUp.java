package io.ifcegress.report.internal.ifc;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.StepFile;
import io.ifcegress.ifc.internal.step.StepText;
import io.ifcegress.report.internal.words.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a model again with every record as it was, plus our own. Those of an earlier run are replaced. */
public final class MarkUp {
    private final Appendix out;

    private MarkUp(StepFile model) {
        out = new Appendix(model);
    }

    /** Of several files, only the main one gets the routes, the door markers and the derived rooms. */
    public static void write(StepFile model, boolean main, Results results, Words words, OutputStream stream)
            throws IOException {
        var markUp = new MarkUp(model);
        Appendix out = markUp.out;
        out.all("IFCBUILDING").forEach(building -> markUp.attach(PropertySet.of(results, out), building));
        markUp.attachAll(
                out.all("IFCSPACE"), results.spaces(), SpaceResult::guid, space -> PropertySet.of(space, results, out));
        markUp.attachAll(
                out.all("IFCDOOR", "IFCDOORSTANDARDCASE"),
                results.doors(),
                DoorResult::guid,
                door -> PropertySet.of(door, out));
        Map<String, List<StairResult>> climbs =
                results.stairs().stream().collect(Collectors.groupingBy(StairResult::guid));
        for (Entity stair : out.all(
                "IFCSTAIR", "IFCSTAIRFLIGHT", "IFCRAMP", "IFCRAMPFLIGHT", "IFCSLAB", "IFCBUILDINGELEMENTPROXY")) {
            List<StairResult> own = climbs.get(Appendix.guidOf(stair));
            if (own != null) {
                markUp.attach(PropertySet.of(own, out), stair);
            }
        }
        Shapes.contextOf(model)
                .ifPresent(context -> new Overlay(out, context, results, words)
                        .draw(
                                main,
                                (space, added) ->
                                        markUp.attach(PropertySet.of(space, results, out), space.guid(), added)));
        out.writeTo(stream);
    }

    /**
     * Elements that share a GlobalId are paired with their results in the order of the file. If the numbers differ there
     * is no telling whose figures are whose, and they get none.
     */
    private <T> void attachAll(
            List<Entity> elements, List<T> results, Function<T, String> guid, Function<T, PropertySet> properties) {
        Map<String, List<T>> resultsByGuid = results.stream().collect(Collectors.groupingBy(guid));
        Map<String, List<Entity>> elementsByGuid = elements.stream().collect(Collectors.groupingBy(Appendix::guidOf));
        for (Entity element : elements) {
            List<Entity> namesakes = elementsByGuid.getOrDefault(Appendix.guidOf(element), List.of());
            List<T> found = resultsByGuid.getOrDefault(Appendix.guidOf(element), List.of());
            if (found.size() == namesakes.size()) {
                attach(properties.apply(found.get(namesakes.indexOf(element))), element);
            }
        }
    }

    private void attach(PropertySet set, Entity element) {
        attach(set, Appendix.guidOf(element), Appendix.ref(element));
    }

    private void attach(PropertySet set, String guid, String element) {
        String seed = set.name + "/" + guid;
        String written = out.addRoot(
                "IFCPROPERTYSET", out.newGuid(seed), StepText.quote(set.name), "$", Appendix.list(set.properties));
        out.addRoot("IFCRELDEFINESBYPROPERTIES", out.newGuid(seed + "/relation"), "$,$", "(" + element + ")", written);
    }
}
