package io.ifcegress.ifc.internal.entities;

import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An element's properties, found by name in any set, since exporters rename the standard sets. The first one wins. */
public final class PropertyValues {
    private record Property(String name, Value value, Entity record) {}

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

    public @Nullable Boolean flag(String name) {
        Property found = find(name::equalsIgnoreCase);
        String word = found != null && found.value().bare() instanceof Value.Item item ? item.name() : text(name);
        return switch (word.toUpperCase(Locale.ROOT)) {
            case "T", "TRUE", "YES" -> true;
            case "F", "FALSE", "NO" -> false;
            default -> null;
        };
    }

    public boolean isTrue(String name) {
        return Boolean.TRUE.equals(flag(name));
    }

    /** NaN where it is not given. */
    public double count(String name) {
        return measure(name::equalsIgnoreCase, 1);
    }

    /** NaN where it is not given. */
    public double areaM2(String name) {
        return measure(name::equalsIgnoreCase, units.areaM2());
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
                if (property.is("IFCPROPERTYSINGLEVALUE") || property.is("IFCPROPERTYENUMERATEDVALUE")) {
                    List<Value> values = property.value(2).members();
                    if (!values.isEmpty() && !values.get(0).bare().equals(new Value.Text(""))) {
                        read.add(new Property(property.text(0), values.get(0), property));
                    }
                }
            }
        }
        return read;
    }
}
