package io.ifcegress.testmodels.internal;

/**
 * An opening in a wall.
 *
 * @param along the wall's direction, such that a door in the opening swings to its left
 */
record Hole(Point centre, Point along, double widthM, double sillM, double heightM) {
    Point jamb() {
        return centre.plus(along, -widthM / 2);
    }
}
