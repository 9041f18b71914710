package io.ifcegress.report.internal.ifc;

import io.ifcegress.ifc.internal.entities.Units;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.GlobalIds;
import io.ifcegress.ifc.internal.step.StepFile;
import io.ifcegress.ifc.internal.step.StepText;
import io.ifcegress.ifc.internal.step.UnreadableException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The records that we add to a model. Attributes are STEP text, and so is the reference that adding one returns. */
final class Appendix {
    final StepFile model;
    final double unitM;
    final List<String> records = new ArrayList<>();

    private final Set<Integer> earlier;
    private final Map<String, Integer> timesSeen = new HashMap<>();
    private final Map<String, String> shared = new HashMap<>();
    private final String history;
    private long lastId;

    Appendix(StepFile model) {
        this.model = model;
        unitM = Units.of(model).lengthM();
        earlier = EarlierMarkUp.recordsIn(model);
        lastId = model.maxId();
        // Only IFC2X3 demands an owner history, and a file that has none is no worse for our having none.
        history = model.all("IFCOWNERHISTORY").stream()
                .filter(any -> isIfc2x3())
                .map(Appendix::ref)
                .findFirst()
                .orElse("$");
    }

    boolean isIfc2x3() {
        return model.schema().equals("IFC2X3");
    }

    /** The model's records of these types, less those of an earlier mark-up. */
    List<Entity> all(String... types) {
        return model.all(types).stream()
                .filter(record -> !earlier.contains(record.id()))
                .toList();
    }

    String add(String type, String... attributes) {
        String reference = "#" + ++lastId;
        records.add(reference + "=" + type + "(" + String.join(",", attributes) + ");");
        return reference;
    }

    /** Adds the record only if it has not been added in this way before. */
    String share(String type, String... attributes) {
        return shared.computeIfAbsent(type + List.of(attributes), key -> add(type, attributes));
    }

    /** An IfcRoot, with the attributes that follow its owner history. */
    String addRoot(String type, String guid, String... attributes) {
        return add(type, StepText.quote(guid), history, String.join(",", attributes));
    }

    /** The same for the same seeds in the same order, so that a GlobalId lasts from run to run. */
    String newGuid(String seed) {
        return GlobalIds.from(seed + "/" + timesSeen.merge(seed, 1, Integer::sum));
    }

    /** In the file's unit, to the millionth of it. */
    String length(double metres) {
        return real(Math.rint(metres / unitM * 1e6) / 1e6);
    }

    void writeTo(OutputStream out) throws IOException {
        Set<Long> dropped = earlier.stream().map(Integer::longValue).collect(Collectors.toSet());
        model.writeWith(dropped.isEmpty() ? out : new RecordFilter(out, dropped), records);
    }

    /** Java's text for a finite double always has the point that STEP demands. */
    static String real(double value) {
        return Double.toString(value);
    }

    static String ref(Entity record) {
        return "#" + record.id();
    }

    static String list(List<String> items) {
        return "(" + String.join(",", items) + ")";
    }

    static String guidOf(Entity element) {
        try {
            return element.text(0);
        } catch (UnreadableException alreadyAFinding) {
            return element.toString();
        }
    }
}
