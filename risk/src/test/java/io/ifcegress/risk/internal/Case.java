package io.ifcegress.risk.internal;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.compartments.Finish;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireLoad;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.fire.internal.engine.FireModel;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.ifc.internal.importing.Importer;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.risk.internal.order382.Order382;
import io.ifcegress.risk.internal.scenario.FireMemory;
import io.ifcegress.risk.internal.scenario.Fires;
import io.ifcegress.risk.internal.scenario.Scenarios;
import io.ifcegress.risk.internal.scenario.Starts;
import io.ifcegress.risk.internal.study.Outcome;
import io.ifcegress.risk.internal.study.RiskFindings;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.risk.internal.study.Stretchers;
import io.ifcegress.risk.internal.tree.Period;
import io.ifcegress.risk.internal.tree.Reliabilities;
import io.ifcegress.risk.internal.tree.TreeStudy;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.Evacuations;
import io.ifcegress.routing.internal.flow.IndividualFlow;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.UncountedWays;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.routing.internal.people.Occupants;
import io.ifcegress.testmodels.internal.Offices;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A building and all that a study of it needs, with no settings between. It starts as the teaching case, whose Q_B is
 * 7.2e-7 if all get out in time and 7.2e-4 if P_э is 0, under the analytical formulas. Rooms go by their numbers.
 */
public final class Case {
    public static final double FIRES_PER_YEAR = 0.04;
    public static final double HOURS_OCCUPIED = 12;

    /** Class F4.3 with a voice warning, and with none. */
    public static final double WARNED_S = 90;

    public static final double UNWARNED_S = 360;

    private static final double FRAME_M = 0.1;
    private static final double PERSON_M2 = 0.1;
    private static final RiskMethod METHOD = Order382.METHOD;

    public final Building building;
    public final EvacuationPlan plan;
    private final Map<Integer, Double> blockingS = new HashMap<>();
    private RiskFormula formula = METHOD.formula(
            "F4.3",
            FIRES_PER_YEAR,
            HOURS_OCCUPIED,
            EnumSet.of(Safeguard.ALARM, Safeguard.WARNING, Safeguard.SUPPRESSION));
    private FireModel model = FireModel.ANALYTICAL;
    private FireEngine engine = FireEngine.OWN;
    private TreeStudy tree;

    public Case(TestBuilding drawn) {
        building = Importer.read(List.of(ModelFile.of("test.ifc", drawn.bytes())));
        var routes = new Routes(new EvacuationGraph(new Ways(building, FRAME_M)), Routes.Limits.NO_FIRE);
        plan = new EvacuationPlan(routes, Occupants.of(building, "F4.3").counts(), PERSON_M2);
    }

    public static Case offices() {
        return new Case(Offices.with(ground -> {}));
    }

    public Case blocking(String room, double timeS) {
        blockingS.put(space(room), timeS);
        return this;
    }

    public Case by(RiskFormula other) {
        formula = other;
        return this;
    }

    public Case by(FireModel other) {
        model = other;
        return this;
    }

    public Case runBy(FireEngine other) {
        engine = other;
        return this;
    }

    public Case withTree(Reliabilities reliabilities) {
        var day = new Period(HOURS_OCCUPIED, plan.population().occupants(), WARNED_S);
        tree = new TreeStudy(reliabilities, List.of(day), FireSystems.CLOSERS_ONLY);
        return this;
    }

    public Scenarios scenarios() {
        return new Scenarios(
                METHOD,
                Evacuations.of(Evacuation.of(plan, IndividualFlow.STANDARD, space -> WARNED_S)),
                room -> DesignFire.circular(
                        FireLoad.usualFor(building.spaces().get(room).use())),
                Set.of(),
                Map.of());
    }

    /** With a fire in every room. */
    public RiskStudy study() {
        var fires = new Fires(
                model,
                Compartments.of(building, FRAME_M, Finish.GYPSUM),
                FireSystems.CLOSERS_ONLY,
                engine,
                blockingS,
                METHOD.criteria(),
                FireMemory.NONE);
        var starts = new Starts(WARNED_S, UNWARNED_S, Map.of(), Map.of(), Map.of(), METHOD::fireRoomStartS, true, null);
        return new RiskStudy(
                List.of(plan),
                UncountedWays.of(plan.routes().graph(), plan::peopleThrough),
                scenarios().of(Scenarios.Extent.ALL_ROOMS, List.of()),
                new RiskStudy.Inputs(
                        formula, IndividualFlow.STANDARD, fires, starts, tree, null, false, 0, Stretchers.NONE),
                done -> {});
    }

    public int space(String number) {
        return building.spaces().stream().map(Space::name).toList().indexOf(number);
    }

    /** A door's number is also that of its link. */
    public int door(String name) {
        return building.doors().stream().map(door -> door.name()).toList().indexOf(name);
    }

    public Outcome fireIn(RiskStudy study, String room) {
        return study.outcomes().stream()
                .filter(outcome -> outcome.scenario().origin() == space(room))
                .findFirst()
                .orElseThrow();
    }

    public List<Finding> findings(RiskStudy study, String code) {
        return RiskFindings.of(study, plan).stream()
                .filter(finding -> finding.code().equals(code))
                .toList();
    }
}
