package io.ifcegress.report.internal.ifc;

import io.ifcegress.geometry.internal.step.Entity;
import io.ifcegress.geometry.internal.step.StepFile;
import io.ifcegress.geometry.internal.step.UnreadableException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds our own records in a model, by their names, so that it makes no odds if another tool has renumbered them. */
final class EarlierMarkUp {
    private static final int NAME = 2;
    private static final int PROPERTIES = 4;
    private static final int RELATING_SET = 5;

    private EarlierMarkUp() {}

    /** Our property sets, their relations, and those of their properties that no other set shares. */
    static Set<Long> recordsIn(StepFile model) {
        List<Entity> sets = model.all("IFCPROPERTYSET");
        Set<Integer> ours = new HashSet<>();
        Set<Integer> records = new HashSet<>();
        for (Entity set : sets) {
            if (isOurs(set)) {
                ours.add(set.id());
                records.addAll(ids(set, PROPERTIES));
            }
        }
        if (ours.isEmpty()) {
            return Set.of();
        }
        sets.stream()
                .filter(set -> !ours.contains(set.id()))
                .forEach(set -> ids(set, PROPERTIES).forEach(records::remove));
        for (Entity relation : model.all("IFCRELDEFINESBYPROPERTIES")) {
            List<Integer> related = ids(relation, RELATING_SET);
            if (!related.isEmpty() && ours.containsAll(related)) {
                records.add(relation.id());
            }
        }
        records.addAll(ours);
        return records.stream().map(Integer::longValue).collect(Collectors.toSet());
    }

    private static boolean isOurs(Entity set) {
        try {
            return PropertySet.NAMES.contains(set.text(NAME));
        } catch (UnreadableException notAsWeWriteIt) {
            return false;
        }
    }

    private static List<Integer> ids(Entity entity, int attribute) {
        try {
            return entity.ids(attribute);
        } catch (UnreadableException notAsWeWriteIt) {
            return List.of();
        }
    }
}
