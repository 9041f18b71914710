package io.ifcegress.ifc.internal.entities;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.StepFile;
import io.ifcegress.ifc.internal.step.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Ties a file's elements to each other, and to their types and properties. */
final class Relations {
    private final StepFile file;
    private final Map<Integer, Element> elements;
    private final List<Message> faults = new ArrayList<>();

    private Relations(StepFile file, Map<Integer, Element> elements) {
        this.file = file;
        this.elements = elements;
    }

    /** Gives the faults of relations that are too damaged to tell whom they concern. */
    static List<Message> tie(StepFile file, Map<Integer, Element> byRecordNumber) {
        var relations = new Relations(file, byRecordNumber);
        relations.join("IFCRELAGGREGATES", 4, 5, (whole, part) -> {
            if (part.whole == null && !part.equals(whole)) {
                whole.parts.add(part);
                part.whole = whole;
            }
        });
        relations.join("IFCRELCONTAINEDINSPATIALSTRUCTURE", 5, 4, (place, element) -> element.container = place);
        relations.join("IFCRELVOIDSELEMENT", 4, 5, (host, opening) -> {
            host.openings.add(opening);
            opening.host = host;
        });
        relations.join("IFCRELFILLSELEMENT", 4, 5, (opening, filling) -> {
            opening.fillings.add(filling);
            filling.host = opening;
        });
        relations.join("IFCRELASSIGNSTOGROUP", 6, 4, (group, member) -> group.members.add(member));
        relations.join("IFCRELASSIGNSTOGROUPBYFACTOR", 6, 4, (group, member) -> group.members.add(member));
        relations.join("IFCRELREFERENCEDINSPATIALSTRUCTURE", 5, 4, (place, member) -> place.members.add(member));
        relations.attach("IFCRELDEFINESBYTYPE", (element, type) -> element.type = type);
        relations.attach("IFCRELDEFINESBYPROPERTIES", (element, set) -> element.propertySets.add(set));
        relations.attach("IFCRELASSOCIATESCLASSIFICATION", (element, code) -> element.classifications.add(code));
        return relations.faults;
    }

    private void join(String type, int oneAttribute, int manyAttribute, BiConsumer<Element, Element> tie) {
        each(type, relation -> {
            List<Element> ones = known(relation, oneAttribute);
            List<Element> many = known(relation, manyAttribute);
            ones.forEach(one -> many.forEach(other -> tie.accept(one, other)));
            ones.forEach(one -> one.attempt(() -> relation.refs(manyAttribute), List.of()));
            many.forEach(other -> other.attempt(() -> relation.refs(oneAttribute), List.of()));
        });
    }

    private void attach(String type, BiConsumer<Element, Entity> attach) {
        each(type, relation -> {
            for (Element element : known(relation, 4)) {
                for (Entity attached : element.attempt(() -> relation.refs(5), List.<Entity>of())) {
                    attach.accept(element, attached);
                }
            }
        });
    }

    private void each(String type, Consumer<Entity> reading) {
        for (Entity relation : file.all(type)) {
            try {
                reading.accept(relation);
            } catch (UnreadableException e) {
                faults.add(e.reason());
            }
        }
    }

    private List<Element> known(Entity relation, int attribute) {
        List<Element> known = new ArrayList<>(1);
        for (int id : relation.ids(attribute)) {
            Element element = elements.get(id);
            if (element != null) {
                known.add(element);
            }
        }
        return known;
    }
}
