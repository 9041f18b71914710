package io.ifcegress.testmodels.internal;

import java.util.LinkedHashMap;
import java.util.Map;

/** Anything in a test building that has a name, a GlobalId and properties. */
public abstract class Item<T extends Item<T>> {
    final String name;
    final Map<String, Map<String, String>> propertySets = new LinkedHashMap<>();
    private String guid;

    Item(String name, String guid) {
        this.name = name;
        this.guid = guid;
    }

    abstract T self();

    public String guid() {
        return guid;
    }

    public T withGuid(String given) {
        guid = given;
        return self();
    }

    public T property(String set, String property, boolean value) {
        return rawProperty(set, property, value ? "IFCBOOLEAN(.T.)" : "IFCBOOLEAN(.F.)");
    }

    public T property(String set, String property, String label) {
        return rawProperty(set, property, "IFCLABEL(" + Step.text(label) + ")");
    }

    /** A property whose value is STEP text in the file's units, such as {@code IFCAREAMEASURE(6.)}. */
    public T rawProperty(String set, String property, String value) {
        propertySets.computeIfAbsent(set, unused -> new LinkedHashMap<>()).put(property, value);
        return self();
    }
}
