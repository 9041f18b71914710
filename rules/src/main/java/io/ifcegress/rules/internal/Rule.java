package io.ifcegress.rules.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The questions that a rule set answers with a limit, and the facts that each can go by. */
enum Rule {
    TOLERANCE(Sense.FIRST, "", 0.2),
    LEAF_DEDUCTION(Sense.FIRST, "", 1),
    OCCUPANT_AREA(Sense.FIRST, "m2", 1000, Fact.AREA),
    GROSS_AREA(Sense.FIRST, "m2", 1000),
    HANDRAIL_ALLOWANCE(Sense.FIRST, "m", 0.5),
    DOOR_WIDTH(
            Sense.AT_LEAST,
            "m",
            20,
            Fact.PEOPLE,
            Fact.STOREY_PEOPLE,
            Fact.OCCUPANTS,
            Fact.AREA,
            Fact.VOLUME,
            Fact.EXITS,
            Fact.FLIGHT_WIDTH,
            Fact.FLIGHT_REQUIRED,
            Fact.JOINING),
    DOOR_HEIGHT(Sense.AT_LEAST, "m", 5, Fact.PEOPLE),
    DOOR_SWING(Sense.AT_MOST, "people", 100_000, Fact.AREA, Fact.OWN_EXIT),
    DOOR_KIND(Sense.AT_MOST, "people", 100_000),
    CORRIDOR_WIDTH(Sense.AT_LEAST, "m", 20, Fact.PEOPLE, Fact.STOREY_PEOPLE, Fact.LENGTH),
    STAIR_WIDTH(
            Sense.AT_LEAST,
            "m",
            20,
            Fact.PEOPLE,
            Fact.STOREY_PEOPLE,
            Fact.FULLEST_STOREY,
            Fact.STOREYS,
            Fact.DOOR_REQUIRED,
            Fact.HEIGHT,
            Fact.DWELLINGS),
    ROOM_EXITS(Sense.AT_LEAST, "exits", 20, Fact.PEOPLE, Fact.AREA, Fact.DISTANCE, Fact.BASEMENT),
    STOREY_EXITS(
            Sense.AT_LEAST,
            "exits",
            20,
            Fact.PEOPLE,
            Fact.AREA,
            Fact.HEIGHT,
            Fact.BASEMENT,
            Fact.ROOM_EXITS,
            Fact.DISTANCE,
            Fact.LEVEL,
            Fact.DWELLINGS),
    ROOM_EXIT_SPACING(Sense.AT_LEAST, "m", 1000, Fact.DIAGONAL),
    STOREY_EXIT_SPACING(Sense.AT_LEAST, "m", 1000, Fact.DIAGONAL, Fact.LENGTH),
    EXIT_CAPACITY(Sense.AT_MOST, "people", 100_000, Fact.WIDTH, Fact.VOLUME, Fact.PEOPLE),
    EXIT_LOSS(Sense.AT_LEAST, "people", 100_000, Fact.PEOPLE),
    ROOM_DISTANCE(
            Sense.AT_MOST,
            "m",
            1000,
            Fact.PEOPLE,
            Fact.OCCUPANTS,
            Fact.AREA,
            Fact.VOLUME,
            Fact.BASEMENT,
            Fact.CLEAR_HEIGHT),
    HALL_TIME(Sense.AT_MOST, "s", 3600, Fact.PEOPLE, Fact.VOLUME),
    CORRIDOR_DISTANCE(Sense.AT_MOST, "m", 1000, Fact.DENSITY, Fact.DEAD_END, Fact.HEIGHT, Fact.ENTRANCE),
    FLAT_DISTANCE(Sense.AT_MOST, "m", 1000, Fact.HEIGHT),
    TRAVEL_DISTANCE(Sense.AT_MOST, "m", 1000, Fact.PEOPLE, Fact.OCCUPANTS, Fact.AREA),
    COMMON_PATH(Sense.AT_MOST, "m", 1000, Fact.PEOPLE, Fact.BASEMENT, Fact.OCCUPANTS, Fact.AREA),
    ROUTE_ANGLE(Sense.FIRST, "", 180),
    DEAD_END(Sense.AT_MOST, "m", 1000, Fact.WIDTH, Fact.LENGTH),
    CORRIDOR_LENGTH(Sense.AT_MOST, "m", 1000),
    HEADROOM(Sense.AT_LEAST, "m", 5, Fact.PEOPLE),
    THROUGH_ROOM(Sense.AT_MOST, "people", 100_000),
    INNER_ROOM(Sense.AT_MOST, "people", 100_000, Fact.DEPTH, Fact.HAZARD, Fact.HEIGHT),
    OPEN_STAIR(Sense.AT_MOST, "storeys", 200, Fact.EXITS),
    EXIT_DISCHARGE(Sense.AT_MOST, "exits", 100, Fact.EXITS),
    STAIR_LOSS(Sense.AT_LEAST, "people", 100_000, Fact.PEOPLE, Fact.LOBBIES),
    REFUGE(Sense.AT_LEAST, "exits", 100, Fact.LEVEL),
    RISER(Sense.AT_MOST, "m", 0.5, Flight.FACTS),
    LEAST_RISER(Sense.AT_LEAST, "m", 0.5, Flight.FACTS),
    TREAD(Sense.AT_LEAST, "m", 1, Flight.FACTS),
    STAIR_SLOPE(Sense.AT_MOST, "slope", 5, Flight.FACTS),
    FLIGHT_RISERS(Sense.AT_MOST, "risers", 100, Flight.FACTS),
    STAIR_HEADROOM(Sense.AT_LEAST, "m", 5, Flight.FACTS),
    LANDING(Sense.AT_LEAST, "m", 20, Flight.FACTS),
    RAMP_SLOPE(Sense.AT_MOST, "slope", 1, Flight.FACTS),
    ROW_SEATS(Sense.AT_MOST, "seats", 1000, Fact.OPEN_ENDS),
    ROW_GAP(Sense.AT_LEAST, "m", 2, Fact.OPEN_ENDS, Fact.ROW_SEATS),
    ESCAPE_WINDOW(Sense.AT_LEAST, "m2", 5, Fact.HEIGHT, Fact.LEVEL, Fact.HALL, Fact.OWN_EXIT, Fact.EXITS),
    RESCUE_WINDOW(Sense.AT_LEAST, "m2", 5, Fact.LEVEL, Fact.EXITS),
    WINDOW_WIDTH(Sense.FIRST, "m", 3),
    WINDOW_HEIGHT(Sense.FIRST, "m", 3),
    WINDOW_SILL(Sense.FIRST, "m", 3),
    STAIR_WALL_RATING(Sense.AT_LEAST, "min", 360),
    STAIR_DOOR_RATING(Sense.AT_LEAST, "min", 360),
    CORRIDOR_WALL_RATING(Sense.AT_LEAST, "min", 360, Fact.PEOPLE, Fact.DEAD_END),
    CORRIDOR_DOOR_RATING(Sense.AT_LEAST, "min", 360, Fact.PEOPLE, Fact.DEAD_END);

    /** What every rule on the steps of a stair can go by. */
    private static final class Flight {
        static final Fact[] FACTS = {
            Fact.PEOPLE, Fact.WIDTH, Fact.RISER, Fact.RISE, Fact.FLIGHTS, Fact.OUTDOOR, Fact.BASEMENT
        };
    }

    /** Which of several clauses' limits holds: the greatest, the least, or the first. */
    enum Sense {
        AT_LEAST,
        AT_MOST,
        FIRST
    }

    final Sense sense;
    final String unit;

    /** A constant limit above this is in the wrong unit. */
    final double believable;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Fact> ownFacts;

    Rule(Sense sense, String unit, double believable, Fact... facts) {
        this.sense = sense;
        this.unit = unit;
        this.believable = believable;
        ownFacts = List.of(facts);
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Set<Fact> facts() {
        Set<Fact> facts = EnumSet.of(
                Fact.SPRINKLERED,
                Fact.VOICE_ALARM,
                Fact.CONSTRUCTION,
                Fact.BUILDING_STOREYS,
                Fact.BUILDING_HEIGHT,
                Fact.BUILDING_AREA,
                Fact.IN_DWELLING,
                Fact.SEATS);
        facts.addAll(ownFacts);
        return facts;
    }
}
