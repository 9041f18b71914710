package io.ifcegress.routing.internal.graph;

import java.util.Set;

/**
 * What holds for some people's routes and not for everyone's.
 *
 * @param shutLinks links that they know to be blocked
 * @param shutSpaces spaces that they do not enter
 * @param onlyExit the one exit that they take, or {@link Routes#NONE}
 * @param stepFree they cannot use stairs
 * @param refuges where they may wait for rescue if they cannot get outside
 */
public record Terms(
        Set<Integer> shutLinks, Set<Integer> shutSpaces, int onlyExit, boolean stepFree, Set<Integer> refuges) {
    public static final Terms ANY = new Terms(Set.of(), Set.of(), Routes.NONE, false, Set.of());

    public Terms withExit(int exit) {
        return new Terms(shutLinks, shutSpaces, exit, stepFree, refuges);
    }

    public Terms withShut(Set<Integer> links, Set<Integer> spaces) {
        return new Terms(Set.copyOf(links), Set.copyOf(spaces), onlyExit, stepFree, refuges);
    }

    public static Terms onWheels(Set<Integer> refuges) {
        return new Terms(Set.of(), Set.of(), Routes.NONE, true, Set.copyOf(refuges));
    }
}
