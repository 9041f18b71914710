package io.ifcegress.fire.internal.compartments;

import io.ifcegress.fire.internal.network.Compartment;
import org.locationtech.jts.geom.Geometry;

/** A compartment, with the piece of a space that it stands for. */
public record Part(int space, Geometry outline, Compartment compartment) {}
