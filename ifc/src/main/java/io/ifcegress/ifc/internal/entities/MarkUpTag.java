package io.ifcegress.ifc.internal.entities;

import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.UnreadableException;

/** Tells what an earlier check added to a model, so that it is never read as a part of the design. */
public final class MarkUpTag {
    /** The ObjectType of our products, and the name of our relations and styles. */
    public static final String TEXT = "Egress_MarkUp";

    private static final int OBJECT_TYPE = 4;

    private MarkUpTag() {}

    public static boolean isOn(Entity product) {
        return isAt(product, OBJECT_TYPE);
    }

    public static boolean isAt(Entity record, int attribute) {
        try {
            return record.text(attribute).equals(TEXT);
        } catch (UnreadableException notAsWeWriteIt) {
            return false;
        }
    }
}
