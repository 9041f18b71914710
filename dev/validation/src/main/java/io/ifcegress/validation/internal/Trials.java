package io.ifcegress.validation.internal;

import static io.ifcegress.routing.internal.flow.PathKind.LEVEL;
import static io.ifcegress.routing.internal.flow.PathKind.STAIR_DOWN;
import static io.ifcegress.routing.internal.flow.Scheme.OUTSIDE;

import io.ifcegress.core.internal.tables.Table;
import java.util.List;

/** The set-ups, as evacuation.md describes them. */
final class Trials {
    /** From the waiting area's entrance to the corridor, where the clock starts. */
    static final double JUELICH_APPROACH_M = 4;

    private static final double INCH_M = 0.0254;
    private static final double FOOT_M = 0.3048;
    private static final double DOOR_32_M = 32 * INCH_M;
    private static final double DOOR_36_M = 36 * INCH_M;
    private static final double STAIR_44_M = 44 * INCH_M;

    /** A worked example, and its published answer. */
    record Example(String name, double publishedS, Trial trial) {}

    private Trials() {}

    static Trial juelich(Table.Row run) {
        var trial = new Trial();
        double widthM = run.number("corridor");
        int corridor = run.number("exit") < widthM
                ? trial.toDoor(8, widthM, run.number("exit"), OUTSIDE)
                : trial.way(LEVEL, 8, widthM, OUTSIDE);
        int approach = trial.way(LEVEL, JUELICH_APPROACH_M, widthM, corridor);
        double waitingWidthM = 6;
        double depthM = run.number("people") / 3 / waitingWidthM;
        int waiting = trial.toDoor(depthM, waitingWidthM, run.number("entrance"), approach);
        trial.spread(waiting, (int) run.number("people"), 0, depthM);
        return trial;
    }

    static Trial helsinki() {
        var trial = new Trial();
        double flightM = Math.hypot(3.25, 1.75);
        int below = trial.way(STAIR_DOWN, Math.hypot(1, 0.5), 1.25, trial.toDoor(10.5, 2.75, 1.07, OUTSIDE));
        for (Table.Row floor : Table.read(Trials.class, "helsinki.tsv")) {
            int halfLanding = trial.way(LEVEL, 2.75, 1.25, trial.way(STAIR_DOWN, flightM, 1.25, below));
            below = trial.way(LEVEL, 3.25, 2.5, trial.way(STAIR_DOWN, flightM, 1.25, halfLanding));
            double people = floor.number("360");
            // Only the analytical model looks at this floor: 2 m wide, with 6 m² for each person.
            int offices = trial.toDoor(3 * people, 2, 2, below);
            int entered = 0;
            for (int untilS = 30; untilS <= 360; untilS += 30) {
                int count = (int) floor.number(String.valueOf(untilS)) - entered;
                for (int i = 0; i < count; i++) {
                    trial.person(offices, 0, untilS - 30 + 30 * (i + 0.5) / count);
                }
                entered += count;
            }
        }
        return trial;
    }

    static List<Example> examples() {
        var door = new Trial();
        door.spread(door.toDoor(5, 8, 1, OUTSIDE), 100, 0, 5);
        var walk = new Trial();
        walk.spread(walk.way(LEVEL, 20, 5, OUTSIDE), 200, 0, 20);
        var stair = new Trial();
        stair.person(stair.way(STAIR_DOWN, 10, 1.2, OUTSIDE), 10, 0);
        var guide = new Trial();
        int flight = guide.way(STAIR_DOWN, 10, 1.2, guide.toDoor(1.2, 1.2, 1, OUTSIDE));
        guide.spread(guide.toDoor(10, 10, 1, flight), 90, 0, 10);
        return List.of(
                new Example("Door: 100 people, 1 m", 107.5, door),
                new Example("Crowded walk: 20 m at 2 people/m²", 30.5, walk),
                new Example("Stair: one person, 10 m down", 10.9, stair),
                new Example("SFPE Handbook: nine storeys", 1524, nineStoreys()),
                new Example("SFPE behaviour guide: starting at the door", 246, behaviourGuide(0)),
                new Example("SFPE behaviour guide: starting 200 ft away", 300, behaviourGuide(200 * FOOT_M)),
                new Example("Fire Engineering Design Guide: room and stair", 186, guide),
                new Example("RiMEA 9: 1,000 people, four doors", 275, rimea9(250)),
                new Example("RiMEA 9: two doors", 549, rimea9(500)));
    }

    /** One door of 1 m, with its share of a hall of 30 by 20 m. */
    private static Trial rimea9(int people) {
        var trial = new Trial();
        trial.spread(trial.toDoor(people / 25.0, 15, 1, OUTSIDE), people, 0, people / 25.0);
        return trial;
    }

    /** One of two equal stairs, with its half of each floor. */
    private static Trial nineStoreys() {
        var trial = new Trial();
        double flightM = 6 * FOOT_M * Math.hypot(7, 11) / 7;
        int below = trial.toDoor(2.4, STAIR_44_M, DOOR_36_M, OUTSIDE);
        for (int floor = 2; floor <= 9; floor++) {
            for (int half = 0; half < 2; half++) {
                below = trial.way(LEVEL, 2.4, STAIR_44_M, trial.way(STAIR_DOWN, flightM, STAIR_44_M, below));
            }
            trial.spread(trial.toDoor(150 * FOOT_M, 8 * FOOT_M, DOOR_36_M, below), 150, 0, 150 * FOOT_M);
        }
        return trial;
    }

    /** One of two equal routes, with its half of the room. The crowd stands 5 m deep. */
    private static Trial behaviourGuide(double awayM) {
        var trial = new Trial();
        int stair = trial.way(STAIR_DOWN, 50 * FOOT_M, STAIR_44_M, trial.toDoor(1.2, STAIR_44_M, DOOR_32_M, OUTSIDE));
        double depthM = Math.max(5, awayM);
        trial.spread(trial.toDoor(depthM, 30 * FOOT_M, DOOR_32_M, stair), 150, depthM - 5, depthM);
        return trial;
    }
}
