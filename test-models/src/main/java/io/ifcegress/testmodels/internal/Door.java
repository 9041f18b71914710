package io.ifcegress.testmodels.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A door that fills an opening of its own size. Above 1.3 m it has two leaves, unless told otherwise. */
public final class Door extends Item<Door> {
    static final double HEIGHT_M = 2.1;
    private static final double WIDEST_LEAF_M = 1.3;

    Hole hole;
    String operation;

    @Nullable
    Double declaredWidthM;

    @Nullable
    Double declaredHeightM;

    final List<Panel> panels = new ArrayList<>();
    double liningM;
    String predefinedType = "DOOR";
    String userDefinedOperation = "";
    boolean hasOpening = true;
    boolean hasBody = true;

    record Panel(String operation, double share) {}

    Door(String name, String guid, Hole hole) {
        super(name, guid);
        this.hole = hole;
        operation = hole.widthM() > WIDEST_LEAF_M ? "DOUBLE_DOOR_SINGLE_SWING" : "SINGLE_SWING_LEFT";
        declaredWidthM = hole.widthM();
        declaredHeightM = hole.heightM();
    }

    @Override
    Door self() {
        return this;
    }

    /** Swings into the room that it was added to. */
    public Door opensInwards() {
        hole = new Hole(hole.centre(), hole.along().reversed(), hole.widthM(), hole.sillM(), hole.heightM());
        return this;
    }

    public Door height(double metres) {
        hole = new Hole(hole.centre(), hole.along(), hole.widthM(), hole.sillM(), metres);
        declaredHeightM = metres;
        return this;
    }

    /** An IFC operation type, such as {@code SLIDING_TO_LEFT} or {@code REVOLVING}. */
    public Door operation(String type) {
        operation = type;
        return this;
    }

    /** Adds a panel to the door's type, such as {@code SWINGING} or {@code FIXEDPANEL}, with its share of the width. */
    public Door panel(String panelOperation, double share) {
        panels.add(new Panel(panelOperation, share));
        return this;
    }

    /** Gives the door's type a lining of this thickness at each jamb. */
    public Door lining(double metres) {
        liningM = metres;
        return this;
    }

    /** Such as {@code GATE}; dropped in IFC2X3. */
    public Door predefinedType(String given) {
        predefinedType = given;
        return this;
    }

    /** An operation in words; IFC2X3 drops the words. */
    public Door userDefinedOperation(String words) {
        userDefinedOperation = words;
        return operation("USERDEFINED");
    }

    /** What OverallWidth and OverallHeight say, whatever the geometry is. Null leaves one unset. */
    public Door declaredSize(@Nullable Double widthM, @Nullable Double heightM) {
        declaredWidthM = widthM;
        declaredHeightM = heightM;
        return this;
    }

    /** Leaves the wall uncut. */
    public Door withoutOpening() {
        hasOpening = false;
        return this;
    }

    public Door withoutBody() {
        hasBody = false;
        return this;
    }
}
