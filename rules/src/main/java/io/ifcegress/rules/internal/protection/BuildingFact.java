package io.ifcegress.rules.internal.protection;

import java.util.stream.Stream;

/** What the codes on protection ask about a building. */
public enum BuildingFact {
    /** From the ground to the sills of the top storey. */
    HEIGHT_M("heightM"),
    /** Above the ground. */
    STOREYS("storeys"),
    AREA_M2("areaM2"),
    /** Of the largest storey. */
    STOREY_M2("storeyM2"),
    PEOPLE("people"),
    /** In one room. */
    LARGEST_CROWD("largestCrowd"),
    WARD_PEOPLE("wardPeople"),
    /** Halls that rise through another storey. */
    ATRIA("atria"),
    EXHIBITION_M2("exhibitionM2"),
    /** Of the floor. */
    PARKING_SHARE("parkingShare"),
    BASEMENT_PARKING_M2("basementParkingM2"),
    BASEMENT_RETAIL_M2("basementRetailM2"),
    BASEMENT_STORE_M2("basementStoreM2"),
    LARGEST_STORE_M2("largestStoreM2"),
    /** Those who stay on a storey below the ground that has a corridor. */
    BASEMENT_CORRIDOR_PEOPLE("basementCorridorPeople"),
    /** The longest. */
    CORRIDOR_M("corridorM"),
    /** The longest that has too little outer wall to be aired by windows. */
    BLIND_CORRIDOR_M("blindCorridorM"),
    /** Offices, shops, halls and the like, which need smoke extraction unless their windows open. */
    WORKROOM_M2("workroomM2");

    private final String key;

    BuildingFact(String key) {
        this.key = key;
    }

    /** By its name in the table. */
    static BuildingFact named(String key) {
        return Stream.of(values())
                .filter(fact -> fact.key.equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No fact " + key));
    }
}
