package io.ifcegress.geometry.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a model tells of a building besides its plan. Spaces are named by their GlobalIds.
 *
 * @param words what the names of the building and the project say
 * @param dwellings the spaces of each zone that is named as a dwelling
 * @param fittings by space
 */
public record Clues(Set<Word> words, List<Set<String>> dwellings, Map<String, Set<Fitting>> fittings, Fabric fabric) {
    public static final Clues NONE = new Clues(Set.of(), List.of(), Map.of(), Fabric.UNKNOWN);

    /** A kind of building. {@code RESIDENTIAL} may be a house or a block of flats. */
    public enum Word {
        FLATS,
        HOSTEL,
        HOTEL,
        HOSPITAL,
        SCHOOL,
        COLLEGE,
        OFFICES,
        HOUSE,
        RESIDENTIAL
    }

    /** Furniture or equipment that marks a home. */
    public enum Fitting {
        BED,
        COOKER,
        BATH,
        WC
    }

    public boolean has(Space space, Fitting fitting) {
        return fittings.getOrDefault(space.guid(), Set.of()).contains(fitting);
    }
}
