package io.ifcegress.ifc.internal.entities;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.ifc.internal.step.UnreadableException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;

/** The elements of one or more files, as one model in shared world coordinates. */
public final class Products {
    /** The origin is a multiple of this, so it stays at zero for a model near zero, and put between revisions. */
    private static final double ORIGIN_GRID_M = 1000;

    private final Map<Kind, List<Element>> byKind = new EnumMap<>(Kind.class);
    private final List<Finding> findings = new ArrayList<>();
    private final Vec origin;

    public Products(List<ModelFile> files) {
        origin = originOf(files.get(0));
        Set<String> earlierGuids = new HashSet<>();
        for (ModelFile file : files) {
            Transform aligned = file.equals(files.get(0))
                    ? Transform.IDENTITY
                    : Alignment.of(file, unitsOf(file), files.get(0), unitsOf(files.get(0)), findings);
            List<Element> elements =
                    read(file, Transform.shift(origin.times(-1)).after(aligned));
            if (files.size() > 1) {
                // Within a file GlobalIds repeat by mistake; across files they mark the same element, if of one kind.
                elements.removeIf(element -> earlierGuids.contains(element.kind() + element.guid()));
                elements.forEach(element -> earlierGuids.add(element.kind() + element.guid()));
            }
            for (Element element : elements) {
                byKind.computeIfAbsent(element.kind(), kind -> new ArrayList<>())
                        .add(element);
            }
        }
    }

    /** Where the plan's zero lies in the world. */
    public Vec origin() {
        return origin;
    }

    public List<Element> all(Kind... kinds) {
        List<Element> all = new ArrayList<>();
        for (Kind kind : kinds) {
            all.addAll(byKind.getOrDefault(kind, List.of()));
        }
        return all;
    }

    /** Doubts about the files as wholes. */
    public List<Finding> findings() {
        return findings;
    }

    private List<Element> read(ModelFile file, Transform toPlan) {
        Units units = unitsOf(file);
        if (!units.declared()) {
            findings.add(Finding.of("ifc.units-assumed", Severity.WARNING, List.of(), file.name()));
        }
        var bodies = new Bodies(file.step(), units, toPlan);
        Map<String, Kind> kinds = new HashMap<>();
        for (Kind kind : Kind.values()) {
            kind.entityNames().forEach(name -> kinds.put(name, kind));
        }
        List<Element> elements = new ArrayList<>();
        Map<Integer, Element> byRecordNumber = new HashMap<>();
        for (Entity record : file.step().all(kinds.keySet().toArray(new String[0]))) {
            if (record.is("IFCSPACE") && MarkUpTag.isOn(record)) {
                continue;
            }
            var element = new Element(record, kinds.getOrDefault(record.type(), Kind.PROXY), bodies);
            elements.add(element);
            byRecordNumber.put(record.id(), element);
        }
        for (Message fault : Relations.tie(file.step(), byRecordNumber)) {
            findings.add(
                    Finding.of("ifc.record-damaged", Severity.WARNING, List.of(), Text.verbatim(file.name()), fault));
        }
        return elements;
    }

    private static Units unitsOf(ModelFile file) {
        try {
            return Units.of(file.step());
        } catch (UnreadableException e) {
            throw new BadInputException("ifc.file.bad-units", Text.verbatim(file.name()), e.reason());
        }
    }

    private static Vec originOf(ModelFile file) {
        var bodies = new Bodies(file.step(), unitsOf(file), Transform.IDENTITY);
        for (Entity record : file.step().all("IFCSPACE", "IFCWALL", "IFCWALLSTANDARDCASE", "IFCSLAB")) {
            Body body = bodies.read(record, false, fault -> {});
            if (!body.isEmpty()) {
                Envelope plan = body.extent().plan();
                return new Vec(onGrid(plan.centre().x), onGrid(plan.centre().y), 0);
            }
        }
        return Vec.ZERO;
    }

    private static double onGrid(double metres) {
        return Math.round(metres / ORIGIN_GRID_M) * ORIGIN_GRID_M;
    }
}
