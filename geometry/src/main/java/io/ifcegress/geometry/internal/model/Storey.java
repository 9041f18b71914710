package io.ifcegress.geometry.internal.model;

import org.locationtech.jts.geom.Geometry;

/**
 * One level of the building.
 *
 * @param walls walls, columns and glazing as a plan cuts them, with gaps at the doors
 */
public record Storey(String guid, String name, double elevationM, Geometry walls) {}
