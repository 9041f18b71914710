package io.ifcegress.testmodels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Any IFC element, with a shape of the test's own making, placed at its storey's origin. It may have no shape. */
public final class Element extends Item<Element> {
    final String type;
    final List<Function<Shapes, String>> solids = new ArrayList<>();
    String records = "";
    String identifier = "'Body'";
    String representationType = "SweptSolid";
    String longName = "";
    String predefinedType = "";

    @Nullable
    String attributes;

    @Nullable
    Element whole;

    @Nullable
    Element voided;

    @Nullable
    Element filled;

    Element(String type, String name, String guid) {
        super(name, guid);
        this.type = type;
    }

    @Override
    Element self() {
        return this;
    }

    /** Adds a box between two corners, in metres; heights are from the storey's floor. */
    public Element box(double x0, double y0, double z0, double x1, double y1, double z1) {
        solids.add(shapes -> shapes.box(x0, y0, z0, x1, y1, z1));
        return this;
    }

    /** Adds an upright prism on the corners x, y, x, y and so on. */
    public Element prism(double z0, double z1, double... xy) {
        solids.add(shapes -> shapes.prism(Ring.of(xy), List.of(), z0, z1));
        return this;
    }

    /**
     * Gives the shape as STEP records in the file's units, such as {@code #1=IFCCARTESIANPOINT((0.,0.,0.));}. They are
     * numbered afresh, and those that no other refers to become the representation's items. {@code #context} stands for
     * the model's geometric context.
     */
    public Element shape(String ifcRepresentationType, String... stepRecords) {
        representationType = ifcRepresentationType;
        records = String.join("\n", stepRecords);
        return this;
    }

    /** The representation's identifier, in place of {@code Body}. Null leaves it unset. */
    public Element identifier(@Nullable String given) {
        identifier = given == null ? Step.UNSET : Step.text(given);
        return this;
    }

    /** For an IfcSpace. */
    public Element longName(String given) {
        longName = given;
        return this;
    }

    /** Such as {@code LANDING}; dropped where the schema has no such attribute. */
    public Element predefinedType(String given) {
        predefinedType = given;
        return this;
    }

    /** The attributes that follow Representation, as STEP text, in place of the builder's own. */
    public Element attributes(String stepText) {
        attributes = stepText;
        return this;
    }

    /** Aggregates this into an element that was added earlier. */
    public Element partOf(Element other) {
        whole = other;
        return this;
    }

    /** Makes this opening cut an element that was added earlier. */
    public Element voids(Element other) {
        voided = other;
        return this;
    }

    /** Makes this fill an opening that was added earlier. */
    public Element fills(Element opening) {
        filled = opening;
        return this;
    }
}
