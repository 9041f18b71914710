package io.ifcegress.geometry.internal.model;

import java.util.Locale;

/** What a space is for, as far as it bears on its occupants, its fire load and its part in a route. */
public enum SpaceUse {
    OFFICE,
    MEETING,
    CLASSROOM,
    LABORATORY,
    ASSEMBLY,
    DINING,
    KITCHEN,
    RETAIL,
    SPORTS,
    LIBRARY,
    EXHIBITION,
    WAITING,
    WARD,
    BEDROOM,
    LIVING,
    WORKSHOP,
    CLOAKROOM,
    TOILET,
    STORAGE,
    PLANT,
    PARKING,
    CORRIDOR,
    LOBBY,
    STAIR,
    LIFT,
    SHAFT,
    ATTIC,
    ROOF,
    BALCONY,
    UNKNOWN;

    /** The word for this use in settings and results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isCirculation() {
        return this == CORRIDOR || this == LOBBY || this == STAIR;
    }

    /** Whether people stay in such a room, and do not only pass through it or fetch something. */
    public boolean isOccupied() {
        return switch (this) {
            case CLOAKROOM,
                    TOILET,
                    STORAGE,
                    PLANT,
                    PARKING,
                    CORRIDOR,
                    LOBBY,
                    STAIR,
                    LIFT,
                    SHAFT,
                    ATTIC,
                    ROOF,
                    BALCONY -> false;
            default -> true;
        };
    }

    /** Lifts and shafts hold nobody, and no route may pass through one. */
    public boolean isWell() {
        return this == LIFT || this == SHAFT;
    }
}
