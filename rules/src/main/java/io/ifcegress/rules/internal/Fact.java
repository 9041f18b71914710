package io.ifcegress.rules.internal;

/** What a rule's conditions and limits can speak of. Lengths are metres, and yes and no are 1 and 0. */
enum Fact {
    SPRINKLERED("sprinklered"),
    VOICE_ALARM("voiceAlarm"),
    CONSTRUCTION("construction"),
    BUILDING_STOREYS("buildingStoreys"),
    PEOPLE("people"),
    OCCUPANTS("occupants"),
    AREA("area"),
    VOLUME("volume"),
    HEIGHT("height"),
    BASEMENT("basement"),
    EXITS("exits"),
    STOREY_PEOPLE("storeyPeople"),
    FULLEST_STOREY("fullestStorey"),
    STOREYS("storeys"),
    DOOR_REQUIRED("doorRequired"),
    FLIGHT_WIDTH("flightWidth"),
    FLIGHT_REQUIRED("flightRequired"),
    JOINING("joining"),
    ROOM_EXITS("roomExits"),
    WIDTH("width"),
    LENGTH("length"),
    DIAGONAL("diagonal"),
    DISTANCE("distance"),
    DENSITY("density"),
    DEAD_END("deadEnd"),
    SEATS("seats"),
    IN_DWELLING("inDwelling"),
    BUILDING_HEIGHT("buildingHeight"),
    BUILDING_AREA("buildingArea"),
    LEVEL("level"),
    DWELLINGS("dwellings"),
    ENTRANCE("entrance"),
    DEPTH("depth"),
    HAZARD("hazard"),
    HALL("hall"),
    OWN_EXIT("ownExit"),
    OPEN_ENDS("openEnds"),
    ROW_SEATS("rowSeats"),
    LOBBIES("lobbies"),
    RISER("riser"),
    OUTDOOR("outdoor"),
    FLIGHTS("flights"),
    RISE("rise"),
    CLEAR_HEIGHT("clearHeight");

    final String word;

    Fact(String word) {
        this.word = word;
    }
}
