package io.ifcegress.risk.internal.method;

import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.routing.internal.Evacuation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A regulation's way from an evacuation and its fires to Q_B: its start times, scenarios, factors and formula. The
 * engines ask it, and never ask which one it is. A class of building is written as in {@code F4.3}.
 */
public interface RiskMethod {
    /** As the settings and the results name it. */
    String key();

    MethodFigures figures();

    /** The same method with other figures. */
    RiskMethod with(MethodFigures corrected);

    default Criteria criteria() {
        return figures().criteria();
    }

    /** From the moment that a detector trips until people set off. Empty if t_нэ does not go by detection. */
    OptionalDouble afterDetectionS(String buildingClass);

    /** The weight of the case in which the doors that should be shut stand open. */
    double doorsOpenShare();

    /** Empty if all are taken to be able adults. */
    Optional<GroupMix> groups(String buildingClass, @Nullable String type);

    FireRules fireRules(String buildingClass);

    /** How we read the clauses whose text we have not seen. */
    List<Assumption> readings();

    /** t_нэ outside the fire room. The warning's type is 1 to 5, or 0 for none, and its name goes in the reason. */
    Usual startS(String buildingClass, int warningType, String warningName);

    /** t_нэ in the fire room. */
    default double fireRoomStartS(double areaM2, double elsewhereS) {
        return Math.min(elsewhereS, figures().get("fireRoomStart") + figures().get("fireRoomStartPerM2") * areaM2);
    }

    /** The same as a formula in the room's area F. */
    default Text fireRoomStartRule() {
        return Text.verbatim(Stream.of("fireRoomStart", "fireRoomStartPerM2")
                .map(name -> BigDecimal.valueOf(figures().get(name))
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(" + ", "", " F")));
    }

    /** The same as a rule, for the list of assumptions. */
    Assumption fireRoomStart(String key);

    /** Q_п, by the type of building or, with none, by its class. */
    Usual firesPerYear(String buildingClass, @Nullable String type);

    /** Empty if the formula for the class does not ask how long people are there. */
    Optional<Usual> hoursOccupied(String buildingClass);

    /** Those that the formula for the class asks about. */
    List<Safeguard> safeguards(String buildingClass);

    default double coefficient(Safeguard safeguard) {
        return figures().get(safeguard.key());
    }

    /** The safeguards are those that meet the codes or are not required. */
    RiskFormula formula(String buildingClass, double firesPerYear, double hoursOccupied, Set<Safeguard> earned);

    /** Of the rooms that can burn, those in which the method asks for a fire. The evacuation is the one with no fire. */
    Map<Integer, Set<FireReason>> chooseFires(Evacuation usual, List<Integer> rooms, IntFunction<DesignFire> fireIn);
}
