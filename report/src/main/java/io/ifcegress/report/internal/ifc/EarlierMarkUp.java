package io.ifcegress.report.internal.ifc;

import io.ifcegress.ifc.internal.entities.MarkUpTag;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.StepFile;
import io.ifcegress.ifc.internal.step.UnreadableException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds our own records in a model, by their names, so that it makes no odds if another tool has renumbered them. */
final class EarlierMarkUp {
    private static final int NAME = 2;
    private static final int RELATING_SET = 5;

    /** What our property sets, products and styles are made of. */
    private static final Set<String> PARTS = Set.of(
            "IFCPROPERTYSINGLEVALUE",
            "IFCSIUNIT",
            "IFCLOCALPLACEMENT",
            "IFCAXIS2PLACEMENT3D",
            "IFCCARTESIANPOINT",
            "IFCDIRECTION",
            "IFCPRODUCTDEFINITIONSHAPE",
            "IFCSHAPEREPRESENTATION",
            "IFCEXTRUDEDAREASOLID",
            "IFCARBITRARYCLOSEDPROFILEDEF",
            "IFCARBITRARYPROFILEDEFWITHVOIDS",
            "IFCPOLYLINE",
            "IFCGEOMETRICCURVESET",
            "IFCPRESENTATIONSTYLEASSIGNMENT",
            "IFCSURFACESTYLE",
            "IFCSURFACESTYLERENDERING",
            "IFCCURVESTYLE",
            "IFCCOLOURRGB");

    private EarlierMarkUp() {}

    /** Those that can go: whatever a record of somebody else's refers to must stay. */
    static Set<Integer> recordsIn(StepFile model) {
        List<Entity> roots = new ArrayList<>(model.all("IFCPROPERTYSET").stream()
                .filter(EarlierMarkUp::isOurSet)
                .toList());
        Set<Integer> sets = roots.stream().map(Entity::id).collect(Collectors.toSet());
        if (sets.isEmpty()) {
            return Set.of();
        }
        model.all("IFCRELDEFINESBYPROPERTIES").stream()
                .filter(relation -> relatesOnly(relation, sets))
                .forEach(roots::add);
        model.all("IFCSPACE", "IFCANNOTATION").stream().filter(MarkUpTag::isOn).forEach(roots::add);
        model.all("IFCRELAGGREGATES", "IFCRELCONTAINEDINSPATIALSTRUCTURE", "IFCSTYLEDITEM").stream()
                .filter(record -> MarkUpTag.isAt(record, NAME))
                .forEach(roots::add);
        Set<Integer> ours = roots.stream().map(Entity::id).collect(Collectors.toSet());
        follow(model, roots, part -> PARTS.contains(part.type()) && ours.add(part.id()));
        Set<Integer> candidates = Set.copyOf(ours);
        model.records()
                .filter(record -> !candidates.contains(record.id()))
                .forEach(record -> follow(model, List.of(record), part -> ours.remove(part.id())));
        return ours;
    }

    /** Goes from records to those that they refer to, and on from each that the visit accepts. */
    private static void follow(StepFile model, List<Entity> from, Predicate<Entity> visit) {
        Deque<Entity> front = new ArrayDeque<>(from);
        while (!front.isEmpty()) {
            for (int id : references(front.remove())) {
                Entity next = model.find(id);
                if (next != null && visit.test(next)) {
                    front.add(next);
                }
            }
        }
    }

    private static boolean isOurSet(Entity set) {
        try {
            return PropertySet.NAMES.contains(set.text(NAME));
        } catch (UnreadableException notAsWeWriteIt) {
            return false;
        }
    }

    private static boolean relatesOnly(Entity relation, Set<Integer> sets) {
        try {
            return !relation.ids(RELATING_SET).isEmpty() && sets.containsAll(relation.ids(RELATING_SET));
        } catch (UnreadableException notAsWeWriteIt) {
            return false;
        }
    }

    private static List<Integer> references(Entity record) {
        try {
            return record.references();
        } catch (UnreadableException notAsWeWriteIt) {
            return List.of();
        }
    }
}
