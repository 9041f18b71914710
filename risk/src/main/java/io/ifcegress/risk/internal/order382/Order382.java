package io.ifcegress.risk.internal.order382;

import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.risk.internal.method.FireReason;
import io.ifcegress.risk.internal.method.FireRules;
import io.ifcegress.risk.internal.method.GroupMix;
import io.ifcegress.risk.internal.method.MethodFigures;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.risk.internal.method.Usual;
import io.ifcegress.routing.internal.Evacuation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** MChS Order 382 of 2009, as amended in 2011 and 2015. */
public record Order382(MethodFigures figures) implements RiskMethod {
    public static final Order382 METHOD = new Order382(MethodFigures.read(Order382.class, "appendix 6")
            .with(FireFrequency.figures("appendix 1"))
            .with(StartTimes.figures()));

    /** The classes whose people may need to be rescued. */
    private static final Set<String> BY_HEAD_COUNT = Set.of("F1.1", "F1.3", "F1.4");

    private static final String HOTEL = "F1.2";
    private static final String HOUSE = "F1.4";
    private static final double DAYTIME_HOURS = 12;

    @Override
    public String key() {
        return "order382";
    }

    @Override
    public RiskMethod with(MethodFigures corrected) {
        return new Order382(corrected);
    }

    @Override
    public OptionalDouble afterDetectionS(String buildingClass) {
        return OptionalDouble.empty();
    }

    @Override
    public double doorsOpenShare() {
        return 0;
    }

    @Override
    public Optional<GroupMix> groups(String buildingClass, @Nullable String type) {
        return Optional.empty();
    }

    @Override
    public FireRules fireRules(String buildingClass) {
        return new FireRules(1, Map.of(), FireSystems.SmokeDetectors.USUAL.percentPerM(), false);
    }

    @Override
    public List<Assumption> readings() {
        return List.of();
    }

    @Override
    public Usual startS(String buildingClass, int warningType, String warningName) {
        return new Usual(
                figures.get(StartTimes.figure(buildingClass, warningType)),
                Message.of("risk.assumed.start-time", buildingClass, warningName),
                true);
    }

    @Override
    public Assumption fireRoomStart(String key) {
        return new Assumption(key, fireRoomStartRule(), Message.of("risk.assumed.fire-room-start"), true);
    }

    @Override
    public Usual firesPerYear(String buildingClass, @Nullable String type) {
        FireFrequency usual = FireFrequency.of(buildingClass, type);
        return new Usual(
                figures.get(usual.figure()),
                Message.of("risk.assumed.frequency." + usual.status(), usual.kind()),
                usual.status().equals("recalled"));
    }

    @Override
    public Optional<Usual> hoursOccupied(String buildingClass) {
        if (BY_HEAD_COUNT.contains(buildingClass)) {
            return Optional.empty();
        }
        return Optional.of(
                buildingClass.equals(HOTEL)
                        ? new Usual(24, Message.of("risk.assumed.hours.sleeping"))
                        : new Usual(DAYTIME_HOURS, Message.of("risk.assumed.hours")));
    }

    @Override
    public List<Safeguard> safeguards(String buildingClass) {
        List<Safeguard> asked = new ArrayList<>(List.of(Safeguard.WARNING, Safeguard.ALARM, Safeguard.SMOKE_CONTROL));
        if (!BY_HEAD_COUNT.contains(buildingClass)) {
            asked.add(Safeguard.SUPPRESSION);
        } else {
            asked.addAll(List.of(Safeguard.FIRE_STATION, Safeguard.ESCAPE_ROUTES));
            if (!buildingClass.equals(HOUSE)) {
                asked.add(Safeguard.RESCUE_AIDS);
            }
        }
        return asked;
    }

    @Override
    public RiskFormula formula(String buildingClass, double firesPerYear, double hoursOccupied, Set<Safeguard> earned) {
        Set<Safeguard> credited = new HashSet<>(earned);
        // A single-family house has K_ф in all cases.
        if (buildingClass.equals(HOUSE)) {
            credited.add(Safeguard.RESCUE_AIDS);
        }
        return new Order382Formula(
                BY_HEAD_COUNT.contains(buildingClass), firesPerYear, hoursOccupied, credited, figures);
    }

    @Override
    public Map<Integer, Set<FireReason>> chooseFires(
            Evacuation usual, List<Integer> rooms, IntFunction<DesignFire> fireIn) {
        return ScenarioChoice.of(usual, rooms, fireIn);
    }
}
