package io.ifcegress.ifc.internal.step;

import java.util.List;

/** An attribute of a record, as ISO 10303-21 writes it. */
public sealed interface Value {
    /** Both {@code $} and {@code *}. */
    enum Unset implements Value {
        UNSET
    }

    /** An integer or a real. */
    record Real(double value) implements Value {}

    /** A string, with its escapes decoded. */
    record Text(String value) implements Value {}

    /** An enumeration's item or a logical, in upper case and without its dots. */
    record Item(String name) implements Value {}

    /** The number of another record. */
    record Reference(int id) implements Value {}

    /** A list or a set. */
    record Many(List<Value> values) implements Value {}

    /** A value with its type named, such as {@code IFCLABEL('a')}. */
    record Typed(String type, Value value) implements Value {}

    /** This value without the names of its types. */
    default Value bare() {
        return this instanceof Typed typed ? typed.value().bare() : this;
    }

    /** The members of a list; none of an unset value; otherwise the value alone. */
    default List<Value> members() {
        Value bare = bare();
        if (bare instanceof Many many) {
            return many.values();
        }
        return bare == Unset.UNSET ? List.of() : List.of(bare);
    }
}
