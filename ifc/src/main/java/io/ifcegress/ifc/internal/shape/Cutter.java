package io.ifcegress.ifc.internal.shape;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What can be taken out of a solid: another solid, or a half-space. */
public interface Cutter {
    /** The cut by a level plane, which need be right only within the given part of the plan. */
    Geometry section(double z, Envelope within);

    Cutter moved(Transform transform);
}
