package io.ifcegress.ifc.internal.entities;

import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An element's properties, found by name in any set, since exporters rename the standard sets. The first one wins. */
public final class PropertyValues {
    private static final Set<String> YES = Set.of(
            "t",
            "true",
            "yes",
            "y",
            "1",
            "да",
            "истина",
            "есть",
            "ja",
            "wahr",
            "oui",
            "vrai",
            "waar",
            "sí",
            "si",
            "sì",
            "verdadero",
            "vero",
            "sim",
            "tak");

    private static final Set<String> NO = Set.of(
            "f",
            "false",
            "no",
            "n",
            "0",
            "none",
            "нет",
            "ложь",
            "отсутствует",
            "nein",
            "falsch",
            "keine",
            "non",
            "faux",
            "nee",
            "onwaar",
            "geen",
            "falso",
            "não",
            "nie",
            "brak",
            "ne",
            "nej",
            "nei",
            "ei");

    /**
     * A property as it is written.
     *
     * @param values one, or the members of a list, or the ends of a range
     * @param unitM2 what a number stands for, if it is an area
     */
    public record Stated(String name, List<Value> values, double unitM2) {}

    private record Property(String name, List<Value> values, Entity record) {
        Value value() {
            return values.get(0);
        }
    }

    private final List<Property> properties = new ArrayList<>();
    private final Element owner;
    private final Units units;

    PropertyValues(Element owner, List<Entity> sets, Units units) {
        this.owner = owner;
        this.units = units;
        for (Entity set : sets) {
            properties.addAll(owner.attempt(() -> read(set), List.of()));
        }
    }

    /** Empty where it is not given. */
    public String text(String name) {
        Property found = find(name::equalsIgnoreCase);
        return found != null && found.value().bare() instanceof Value.Text text
                ? text.value().strip()
                : "";
    }

    /** Null where it is not given, or says neither yes nor no. */
    public @Nullable Boolean flag(String name) {
        String word = word(name);
        if (YES.contains(word)) {
            return true;
        }
        return NO.contains(word) ? Boolean.FALSE : null;
    }

    /** Whether it is given and says neither yes nor no, as the logical "unknown" and "partly" do. */
    public boolean isUnclear(String name) {
        return flag(name) == null && !word(name).isEmpty();
    }

    private String word(String name) {
        Property found = find(name::equalsIgnoreCase);
        Value value = found == null ? Value.Unset.UNSET : found.value().bare();
        if (value instanceof Value.Real real) {
            return real.value() == 0 ? "0" : real.value() == 1 ? "1" : String.valueOf(real.value());
        }
        return (value instanceof Value.Item item ? item.name() : text(name))
                .toLowerCase(Locale.ROOT)
                .replace(".", "");
    }

    /** Every property with such a name, those of the element before those of its type. */
    public List<Stated> stated(Predicate<String> name) {
        return properties.stream()
                .filter(property -> name.test(property.name()))
                .map(property -> new Stated(
                        property.name(),
                        property.values(),
                        owner.attempt(() -> unitOf(property.record(), units.areaM2()), Double.NaN)))
                .toList();
    }

    public boolean isTrue(String name) {
        return Boolean.TRUE.equals(flag(name));
    }

    /** NaN where it is not given. */
    public double count(String name) {
        return measure(name::equalsIgnoreCase, 1);
    }

    /** NaN where it is not given. */
    public double lengthM(Predicate<String> name) {
        return measure(name, units.lengthM());
    }

    private double measure(Predicate<String> name, double fileUnit) {
        Property found = find(name);
        if (found == null) {
            return Double.NaN;
        }
        Value value = found.value().bare();
        if (value instanceof Value.Text text && text.value().strip().matches("\\d{1,9}([.,]\\d{1,2})?")) {
            return Double.parseDouble(text.value().strip().replace(',', '.')) * fileUnit;
        }
        return value instanceof Value.Real real
                ? real.value() * owner.attempt(() -> unitOf(found.record(), fileUnit), Double.NaN)
                : Double.NaN;
    }

    private static double unitOf(Entity property, double fileUnit) {
        Entity unit = property.is("IFCPROPERTYSINGLEVALUE") ? property.findRef(3) : null;
        return unit == null || unit.is("IFCCONTEXTDEPENDENTUNIT") ? fileUnit : Units.factor(unit, 0);
    }

    private @Nullable Property find(Predicate<String> name) {
        for (Property property : properties) {
            if (name.test(property.name())) {
                return property;
            }
        }
        return null;
    }

    private static List<Property> read(Entity set) {
        List<Property> read = new ArrayList<>();
        // Our own mark-up holds results, which must not come back as inputs.
        if (set.is("IFCPROPERTYSET") && !set.text(2).startsWith("Egress_")) {
            for (Entity property : set.refs(4)) {
                List<Value> values = valueAttributes(property).stream()
                        .flatMap(attribute -> property.value(attribute).members().stream())
                        .map(Value::bare)
                        .filter(value -> !value.equals(new Value.Text("")))
                        .toList();
                if (!values.isEmpty()) {
                    read.add(new Property(property.text(0), values, property));
                }
            }
        }
        return read;
    }

    /** A range's lower end comes first, since a width is read from the first value. */
    private static List<Integer> valueAttributes(Entity property) {
        return switch (property.type()) {
            case "IFCPROPERTYSINGLEVALUE", "IFCPROPERTYENUMERATEDVALUE", "IFCPROPERTYLISTVALUE" -> List.of(2);
            case "IFCPROPERTYBOUNDEDVALUE" -> List.of(3, 2, 5);
            default -> List.of();
        };
    }
}
