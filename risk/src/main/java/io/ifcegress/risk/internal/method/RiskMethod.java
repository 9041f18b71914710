package io.ifcegress.risk.internal.method;

import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.routing.internal.Evacuation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A regulation's way from an evacuation and its fires to Q_B: its start times, scenarios, factors and formula. The
 * engines ask it, and never ask which one it is. A class of building is written as in {@code F4.3}.
 */
public interface RiskMethod {
    Criteria criteria();

    /** t_нэ outside the fire room. The warning's type is 1 to 5, or 0 for none, and its name goes in the reason. */
    Usual startS(String buildingClass, int warningType, String warningName);

    /** t_нэ in the fire room. */
    double fireRoomStartS(double areaM2, double elsewhereS);

    /** The same as a rule, for the list of assumptions. */
    Assumption fireRoomStart(String key);

    /** Q_п, by the type of building or, with none, by its class. */
    Usual firesPerYear(String buildingClass, @Nullable String type);

    /** Empty if the formula for the class does not ask how long people are there. */
    Optional<Usual> hoursOccupied(String buildingClass);

    /** Those that the formula for the class asks about. */
    List<Safeguard> safeguards(String buildingClass);

    double coefficient(Safeguard safeguard);

    /** The safeguards are those that meet the codes or are not required. */
    RiskFormula formula(String buildingClass, double firesPerYear, double hoursOccupied, Set<Safeguard> earned);

    /** Of the rooms that can burn, those in which the method asks for a fire. The evacuation is the one with no fire. */
    Map<Integer, Set<FireReason>> chooseFires(Evacuation usual, List<Integer> rooms, IntFunction<DesignFire> fireIn);
}
