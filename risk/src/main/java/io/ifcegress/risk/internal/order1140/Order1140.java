package io.ifcegress.risk.internal.order1140;

import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.risk.internal.method.FireReason;
import io.ifcegress.risk.internal.method.FireRules;
import io.ifcegress.risk.internal.method.GroupMix;
import io.ifcegress.risk.internal.method.MethodFigures;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.risk.internal.method.Usual;
import io.ifcegress.risk.internal.order382.FireFrequency;
import io.ifcegress.risk.internal.order382.Order382;
import io.ifcegress.risk.internal.order382.Order382Formula;
import io.ifcegress.routing.internal.Evacuation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** MChS Order 1140 of 2022. It has one formula for all classes, and people set off once the fire is detected. */
public record Order1140(MethodFigures figures) implements RiskMethod {
    public static final Order1140 METHOD =
            new Order1140(MethodFigures.read(Order1140.class, "appendix 1").with(FireFrequency.figures("table P3.1")));

    /** Where the order's text was not seen and a reading had to be chosen. Each names a message. */
    private static final List<String> READINGS =
            List.of("not-required", "groups", "start-table", "fire-doors", "detectors", "scenarios");

    private static final double WHOLE_DAY_HOURS = 24;

    @Override
    public String key() {
        return "order1140";
    }

    @Override
    public RiskMethod with(MethodFigures corrected) {
        return new Order1140(corrected);
    }

    /** Table П4.1, which holds where nothing detects the fire or warns of it. */
    @Override
    public Usual startS(String buildingClass, int warningType, String warningName) {
        return new Usual(
                figures.forClass("startTime", buildingClass),
                Message.of("risk.assumed.start-time.1140", buildingClass),
                true);
    }

    /** Formula (П4.2), with everybody warned at once. */
    @Override
    public OptionalDouble afterDetectionS(String buildingClass) {
        return OptionalDouble.of(figures.get("detectorInertia") + figures.forClass("preparation", buildingClass));
    }

    @Override
    public Assumption fireRoomStart(String key) {
        return new Assumption(key, fireRoomStartRule(), Message.of("risk.assumed.fire-room-start.1140"), true);
    }

    @Override
    public Usual firesPerYear(String buildingClass, @Nullable String type) {
        boolean cars = type == null && buildingClass.equals("F5.2");
        FireFrequency row = FireFrequency.of(buildingClass, type);
        return new Usual(
                figures.get(cars ? "frequency.carPark" : row.figure()),
                Message.of("risk.assumed.frequency.1140", cars ? Phrases.named("car parks") : row.kind()),
                true);
    }

    @Override
    public Optional<Usual> hoursOccupied(String buildingClass) {
        return buildingClass.startsWith("F1")
                ? Optional.of(new Usual(WHOLE_DAY_HOURS, Message.of("risk.assumed.hours.sleeping")))
                : Order382.METHOD.hoursOccupied(buildingClass);
    }

    @Override
    public List<Safeguard> safeguards(String buildingClass) {
        return List.of(Safeguard.WARNING, Safeguard.ALARM, Safeguard.SMOKE_CONTROL, Safeguard.SUPPRESSION);
    }

    /** Formulas (4) and (7) are Order 382's (3) and (5). */
    @Override
    public RiskFormula formula(String buildingClass, double firesPerYear, double hoursOccupied, Set<Safeguard> earned) {
        return new Order382Formula(false, firesPerYear, hoursOccupied, earned, figures);
    }

    @Override
    public Map<Integer, Set<FireReason>> chooseFires(
            Evacuation usual, List<Integer> rooms, IntFunction<DesignFire> fireIn) {
        return Order382.METHOD.chooseFires(usual, rooms, fireIn);
    }

    @Override
    public double doorsOpenShare() {
        return figures.get("fireDoorsOpen");
    }

    @Override
    public Optional<GroupMix> groups(String buildingClass, @Nullable String type) {
        Table.Row row = Table.read(Order1140.class, "people.tsv").stream()
                .filter(each -> buildingClass.startsWith(each.text("class")))
                .findFirst()
                .orElseThrow();
        double disabled = figures.forClass("disabled", buildingClass);
        Map<String, Double> shares = new LinkedHashMap<>();
        shares.put("1140-wheelchair", disabled * figures.get("shareOfM4"));
        shares.put("1140-blind", disabled * figures.get("shareOfM2"));
        shares.put("1140-two-supports", disabled * figures.get("shareOfM3"));
        shares.put(
                "preschool".equals(type) ? "1140-preschool" : row.text("reduced"),
                figures.forClass("reducedMobility", buildingClass));
        shares.values().removeIf(share -> share == 0);
        return Optional.of(new GroupMix(row.text("unimpaired"), shares));
    }

    @Override
    public FireRules fireRules(String buildingClass) {
        double percentPerM = 100 * (1 - Math.exp(-figures.get("detectorThreshold")));
        return new FireRules(
                figures.forClass("burningArea", buildingClass), Map.of("furniture", "bedroom"), percentPerM, true);
    }

    @Override
    public List<Assumption> readings() {
        return READINGS.stream()
                .map(name -> new Assumption(
                        "risk.method",
                        Message.of("risk.reading." + name + ".clause"),
                        Message.of("risk.reading." + name),
                        true))
                .toList();
    }
}
