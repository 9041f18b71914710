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
    DOOR_SWING(Sense.AT_MOST, "people", 100_000, Fact.AREA),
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
            Fact.HEIGHT),
    ROOM_EXITS(Sense.AT_LEAST, "exits", 20, Fact.PEOPLE, Fact.AREA, Fact.DISTANCE, Fact.BASEMENT),
    STOREY_EXITS(Sense.AT_LEAST, "exits", 20, Fact.PEOPLE, Fact.AREA, Fact.HEIGHT, Fact.BASEMENT, Fact.ROOM_EXITS),
    ROOM_EXIT_SPACING(Sense.AT_LEAST, "m", 1000, Fact.DIAGONAL),
    STOREY_EXIT_SPACING(Sense.AT_LEAST, "m", 1000, Fact.DIAGONAL, Fact.LENGTH),
    EXIT_CAPACITY(Sense.AT_MOST, "people", 100_000, Fact.WIDTH, Fact.VOLUME, Fact.PEOPLE),
    EXIT_LOSS(Sense.AT_LEAST, "people", 100_000, Fact.PEOPLE),
    ROOM_DISTANCE(Sense.AT_MOST, "m", 1000, Fact.PEOPLE, Fact.OCCUPANTS, Fact.AREA, Fact.VOLUME, Fact.BASEMENT),
    HALL_TIME(Sense.AT_MOST, "s", 3600, Fact.PEOPLE, Fact.VOLUME),
    CORRIDOR_DISTANCE(Sense.AT_MOST, "m", 1000, Fact.DENSITY, Fact.DEAD_END, Fact.HEIGHT),
    TRAVEL_DISTANCE(Sense.AT_MOST, "m", 1000, Fact.PEOPLE),
    COMMON_PATH(Sense.AT_MOST, "m", 1000, Fact.PEOPLE, Fact.BASEMENT),
    DEAD_END(Sense.AT_MOST, "m", 1000, Fact.WIDTH);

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
        Set<Fact> facts = EnumSet.of(Fact.SPRINKLERED, Fact.VOICE_ALARM, Fact.CONSTRUCTION, Fact.BUILDING_STOREYS);
        facts.addAll(ownFacts);
        return facts;
    }
}
