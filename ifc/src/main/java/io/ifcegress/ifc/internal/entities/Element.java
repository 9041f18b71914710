package io.ifcegress.ifc.internal.entities;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.GlobalIds;
import io.ifcegress.ifc.internal.step.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An IFC product with its relations. No method throws on a damaged record: the damage is kept for a finding. */
public final class Element {

    /** Real elements lie a few containers deep. */
    private static final int MAX_CONTAINERS = 16;

    final List<Element> parts = new ArrayList<>(0);
    final List<Element> openings = new ArrayList<>(0);
    final List<Element> fillings = new ArrayList<>(0);
    final List<Element> members = new ArrayList<>(0);
    final List<Entity> propertySets = new ArrayList<>(0);
    final List<Entity> classifications = new ArrayList<>(0);

    @Nullable
    Element whole;

    @Nullable
    Element container;

    @Nullable
    Element host;

    @Nullable
    Entity type;

    private final Entity record;
    private final Kind kind;
    private final Bodies bodies;
    private @Nullable Body body;
    private volatile @Nullable PropertyValues properties;
    private volatile @Nullable Message shapeFault;
    private volatile @Nullable Message damage;

    Element(Entity record, Kind kind, Bodies bodies) {
        this.record = record;
        this.kind = kind;
        this.bodies = bodies;
    }

    public Kind kind() {
        return kind;
    }

    public String guid() {
        String guid = text(0);
        return guid.isEmpty() ? GlobalIds.from(record.toString()) : guid;
    }

    public String name() {
        return text(2);
    }

    public String label() {
        return name().isEmpty() ? guid() : name();
    }

    public String text(int attribute) {
        return attempt(() -> record.text(attribute), "").strip();
    }

    /** An enumeration's item, or empty. */
    public String item(int attribute) {
        return attempt(() -> record.item(attribute), "");
    }

    /** NaN where it is not given. */
    public double lengthM(int attribute) {
        return attempt(() -> record.numberOr(attribute, Double.NaN), Double.NaN)
                * bodies.units().lengthM();
    }

    public String typeName() {
        return ofType(found -> found.text(2), "");
    }

    public String typeText(int attribute) {
        return ofType(found -> found.text(attribute), "");
    }

    public DoorParts doorParts() {
        return DoorParts.of(this, propertySets, ofType(found -> found.refs(5), List.of()), bodies.units());
    }

    /** The items of the element's enumerations and of its type's, wherever the schema puts them. */
    public List<String> items() {
        List<String> items = new ArrayList<>();
        for (int attribute = 8; attribute <= 11; attribute++) {
            items.add(item(attribute));
        }
        for (int attribute : new int[] {8, 9, 10}) {
            items.add(ofType(found -> found.item(attribute), ""));
        }
        items.removeIf(String::isEmpty);
        return items;
    }

    /** The codes and names under which the element is classified. */
    public List<String> classes() {
        List<String> classes = new ArrayList<>();
        for (Entity reference : classifications) {
            classes.add(attempt(() -> reference.text(1) + " " + reference.text(2), ""));
        }
        return classes;
    }

    /** Those of the element, then those of its type. */
    public PropertyValues properties() {
        PropertyValues known = properties;
        if (known == null) {
            List<Entity> sets = new ArrayList<>(propertySets);
            sets.addAll(ofType(found -> found.refs(5), List.of()));
            known = new PropertyValues(this, sets, bodies.units());
            // These are asked a dozen times. To keep every wall's too would only fill the heap.
            properties = kind == Kind.DOOR || kind == Kind.SPACE ? known : null;
        }
        return known;
    }

    /** In plan coordinates. Empty if there is no shape, or none that can be read. */
    public synchronized Body body() {
        Body known = body;
        if (known == null) {
            known = bodies.read(record, kind == Kind.SPACE, fault -> shapeFault = fault);
            body = known;
        }
        return known;
    }

    /** As {@link #body}, for an element that may have no bearing on egress, so that a fault in it is no finding. */
    public synchronized Body bodyIfReadable() {
        if (body != null) {
            return body;
        }
        List<Message> faults = new ArrayList<>();
        Body read = bodies.read(record, false, faults::add);
        body = faults.isEmpty() ? read : null;
        return read;
    }

    /** Null if the element has no placement that can be read. */
    public @Nullable Transform placement() {
        try {
            return record.findRef(5) == null ? null : bodies.placementOf(record);
        } catch (UnreadableException e) {
            shapeFault = e.reason();
            return null;
        }
    }

    /** What the element is an aggregated part of. */
    public @Nullable Element whole() {
        return whole;
    }

    public List<Element> parts() {
        return parts;
    }

    /** What is assigned to a zone, or referenced in a spatial element. */
    public List<Element> members() {
        return members;
    }

    public List<Element> openings() {
        return openings;
    }

    /** The doors and windows in an opening. */
    public List<Element> fillings() {
        return fillings;
    }

    /** The opening that a door or a window fills, or the element that an opening is cut in. */
    public @Nullable Element host() {
        return host;
    }

    /** The nearest element of this kind that this one is part of or contained in. */
    public @Nullable Element within(Kind wanted) {
        Element outer = this;
        // Bounded, because containment can be written as a cycle.
        for (int step = 0; step < MAX_CONTAINERS && outer != null; step++) {
            outer = outer.whole != null ? outer.whole : outer.container;
            if (outer != null && outer.kind == wanted) {
                return outer;
            }
        }
        return null;
    }

    /** Why the shape could not be read in full, once it has been asked for. */
    public @Nullable Message shapeFault() {
        return shapeFault;
    }

    /** A fault met so far in the element's attributes, properties or relations. */
    public @Nullable Message damage() {
        return damage;
    }

    void damaged(UnreadableException fault) {
        damage = fault.reason();
    }

    <T> T attempt(Supplier<T> reading, T fallback) {
        try {
            return reading.get();
        } catch (UnreadableException e) {
            damaged(e);
            return fallback;
        }
    }

    private <T> T ofType(Function<Entity, T> reading, T fallback) {
        Entity found = type;
        return found == null ? fallback : attempt(() -> reading.apply(found), fallback);
    }
}
