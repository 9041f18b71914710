package io.ifcegress.ifc.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One record, parsed when an attribute is first asked for. Attributes count from 0, and one past the end is unset.
 * Accessors throw {@link UnreadableException} where the record is malformed or refers to a missing one.
 */
public final class Entity {
    private final StepFile file;
    private final int id;
    private final String type;
    private final int offset;
    private volatile @Nullable List<Value> attributes;

    Entity(StepFile file, int id, String type, int offset) {
        this.file = file;
        this.id = id;
        this.type = type;
        this.offset = offset;
    }

    public int id() {
        return id;
    }

    /** In upper case, such as {@code IFCDOOR}. */
    public String type() {
        return type;
    }

    public boolean is(String upperCaseType) {
        return type.equals(upperCaseType);
    }

    public Value value(int index) {
        List<Value> parsed = attributes;
        if (parsed == null) {
            parsed = file.parse(this, offset);
            attributes = parsed;
        }
        return index < parsed.size() ? parsed.get(index) : Value.Unset.UNSET;
    }

    /** A string, or empty. */
    public String text(int index) {
        return value(index).bare() instanceof Value.Text text ? text.value() : "";
    }

    /** An enumeration's item, or empty. */
    public String item(int index) {
        return value(index).bare() instanceof Value.Item item ? item.name() : "";
    }

    public boolean isFalse(int index) {
        return item(index).equals("F");
    }

    public double number(int index) {
        return number(value(index));
    }

    public double numberOr(int index, double fallback) {
        return value(index).bare() instanceof Value.Real real ? real.value() : fallback;
    }

    public double[] numbers(int index) {
        return numbers(value(index));
    }

    /** The numbers in a list that is part of one of this record's attributes. */
    public double[] numbers(Value list) {
        List<Value> members = list.members();
        var numbers = new double[members.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(members.get(i));
        }
        return numbers;
    }

    public Entity ref(int index) {
        return resolve(value(index));
    }

    /** Null only where the attribute is unset. */
    public @Nullable Entity findRef(int index) {
        return value(index) == Value.Unset.UNSET ? null : ref(index);
    }

    public List<Entity> refs(int index) {
        List<Value> members = value(index).members();
        List<Entity> entities = new ArrayList<>(members.size());
        for (Value member : members) {
            entities.add(resolve(member));
        }
        return entities;
    }

    /** The record numbers in an attribute, whether or not such records exist. */
    public List<Integer> ids(int index) {
        List<Integer> ids = new ArrayList<>();
        for (Value member : value(index).members()) {
            if (member instanceof Value.Reference reference) {
                ids.add(reference.id());
            }
        }
        return ids;
    }

    /** The record numbers in all its attributes. */
    public List<Integer> references() {
        value(0);
        List<Integer> ids = new ArrayList<>();
        collect(Objects.requireNonNull(attributes), ids);
        return ids;
    }

    private static void collect(List<Value> values, List<Integer> ids) {
        for (Value value : values) {
            if (value.bare() instanceof Value.Reference reference) {
                ids.add(reference.id());
            } else if (value.bare() instanceof Value.Many many) {
                collect(many.values(), ids);
            }
        }
    }

    public Entity resolve(Value value) {
        if (!(value instanceof Value.Reference reference)) {
            throw malformed();
        }
        Entity target = file.find(reference.id());
        if (target == null) {
            throw new UnreadableException("dangling", toString(), "#" + reference.id());
        }
        return target;
    }

    public UnreadableException malformed() {
        return new UnreadableException("malformed", toString());
    }

    public UnreadableException unsupported() {
        return new UnreadableException("unsupported", toString());
    }

    private double number(Value value) {
        if (value.bare() instanceof Value.Real real) {
            return real.value();
        }
        throw malformed();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entity entity && entity.file == file && entity.id == id;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return "#" + id + "=" + type;
    }
}
