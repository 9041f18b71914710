package io.ifcegress.ifc.internal.shape;

import io.ifcegress.geometry.internal.plan.Vec;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A shape, as far as a plan needs it. Boolean operations are done on sections, in two dimensions, where JTS is robust.
 */
public interface Solid extends Cutter {
    /** May be larger than the solid, where something has been cut from it. */
    Extent extent();

    /** The corners, before anything is cut away. */
    List<Vec> vertices();

    /** How many corners there are, without making them. */
    long size();

    /** The cut by a level plane. */
    Geometry section(double z);

    /** The shadow in plan. */
    Geometry footprint();

    /** The faces that look up and are no steeper than {@link Surface#MAX_SLOPE}. */
    List<Surface> tops();

    @Override
    Solid moved(Transform transform);

    @Override
    default Geometry section(double z, Envelope within) {
        return section(z);
    }
}
