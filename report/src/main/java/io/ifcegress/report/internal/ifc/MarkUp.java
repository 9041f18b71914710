package io.ifcegress.report.internal.ifc;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.geometry.internal.ifc.Units;
import io.ifcegress.geometry.internal.step.Entity;
import io.ifcegress.geometry.internal.step.GlobalIds;
import io.ifcegress.geometry.internal.step.StepFile;
import io.ifcegress.geometry.internal.step.StepText;
import io.ifcegress.geometry.internal.step.UnreadableException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a model again with every record as it was, plus our property sets. Those of an earlier run are replaced. */
public final class MarkUp {
    private final List<String> records = new ArrayList<>();
    private final Map<String, Integer> timesSeen = new HashMap<>();
    private final String history;
    private long lastId;

    private MarkUp(StepFile model) {
        lastId = model.maxId();
        // Only IFC2X3 demands an owner history, and a file that has none is no worse for our having none.
        history = model.all("IFCOWNERHISTORY").stream()
                .filter(any -> model.schema().equals("IFC2X3"))
                .map(first -> "#" + first.id())
                .findFirst()
                .orElse("$");
    }

    public static void write(StepFile model, Results results, OutputStream out) throws IOException {
        var markUp = new MarkUp(model);
        double unitM = Units.of(model).lengthM();
        model.all("IFCBUILDING").forEach(building -> markUp.attach(PropertySet.of(results), building));
        markUp.attachAll(
                model.all("IFCSPACE"), results.spaces(), SpaceResult::guid, space -> PropertySet.of(space, unitM));
        markUp.attachAll(
                model.all("IFCDOOR", "IFCDOORSTANDARDCASE"),
                results.doors(),
                DoorResult::guid,
                door -> PropertySet.of(door, unitM));
        Set<Long> earlier = EarlierMarkUp.recordsIn(model);
        model.writeWith(earlier.isEmpty() ? out : new RecordFilter(out, earlier), markUp.records);
    }

    /**
     * Elements that share a GlobalId are paired with their results in the order of the file. If the numbers differ there
     * is no telling whose figures are whose, and they get none.
     */
    private <T> void attachAll(
            List<Entity> elements, List<T> results, Function<T, String> guid, Function<T, PropertySet> properties) {
        Map<String, List<T>> resultsByGuid = results.stream().collect(Collectors.groupingBy(guid));
        Map<String, List<Entity>> elementsByGuid = elements.stream().collect(Collectors.groupingBy(MarkUp::guidOf));
        for (Entity element : elements) {
            List<Entity> namesakes = elementsByGuid.getOrDefault(guidOf(element), List.of());
            List<T> found = resultsByGuid.getOrDefault(guidOf(element), List.of());
            if (found.size() == namesakes.size()) {
                attach(properties.apply(found.get(namesakes.indexOf(element))), element);
            }
        }
    }

    private void attach(PropertySet set, Entity element) {
        String properties = set.properties.stream()
                .map(each -> add("IFCPROPERTYSINGLEVALUE", StepText.quote(each.name()), "$", each.value(), "$"))
                .collect(Collectors.joining(",", "(", ")"));
        String owner = set.name + "/" + guidOf(element);
        String seed = owner + "/" + timesSeen.merge(owner, 1, Integer::sum);
        String written = add("IFCPROPERTYSET", guid(seed), history, StepText.quote(set.name), "$", properties);
        add("IFCRELDEFINESBYPROPERTIES", guid(seed + "/relation"), history, "$,$", "(#" + element.id() + ")", written);
    }

    private String add(String type, String... attributes) {
        String reference = "#" + ++lastId;
        records.add(reference + "=" + type + "(" + String.join(",", attributes) + ");");
        return reference;
    }

    private static String guid(String seed) {
        return StepText.quote(GlobalIds.from(seed));
    }

    private static String guidOf(Entity element) {
        try {
            return element.text(0);
        } catch (UnreadableException alreadyAFinding) {
            return element.toString();
        }
    }
}
