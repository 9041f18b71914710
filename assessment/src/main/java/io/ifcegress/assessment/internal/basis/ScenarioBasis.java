package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.FireRooms;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.scenario.Scenarios;
import io.ifcegress.routing.internal.Evacuations;
import io.ifcegress.settings.internal.Match;
import io.ifcegress.settings.internal.RiskSettings;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The fires of a check, and the rooms that could have had one. */
public final class ScenarioBasis {
    public final Scenarios maker;
    public final List<Scenario> scenarios;

    /** Every room was asked for, and these are only the likeliest to be worst. They will do if no fire could be worse. */
    public final boolean needsBound;

    ScenarioBasis(Settings settings, BuildingBasis basis, Evacuations usual, FireRooms rooms, boolean mayBound) {
        maker = new Scenarios(
                basis.method, usual, basis.fires::in, basis.fires.given.keySet(), weights(settings, basis.mended));
        Scenarios.Extent asked = extent(settings.risk(), rooms);
        boolean byDefault = asked == Scenarios.Extent.ALL_UNLESS_MANY;
        scenarios = maker.of(
                byDefault && !mayBound ? Scenarios.Extent.ALL_ROOMS : asked, listed(settings.risk(), basis.mended));
        needsBound = byDefault
                && !scenarios.stream()
                        .map(Scenario::origin)
                        .collect(Collectors.toSet())
                        .containsAll(maker.rooms());
    }

    private static Scenarios.Extent extent(RiskSettings given, FireRooms rooms) {
        if (rooms == FireRooms.ALL) {
            return Scenarios.Extent.ALL_ROOMS;
        } else if (!Boolean.FALSE.equals(given.automaticScenarios())) {
            return rooms == FireRooms.QUICK ? Scenarios.Extent.BY_CRITERIA : Scenarios.Extent.ALL_UNLESS_MANY;
        } else if (given.scenarios().isEmpty()) {
            throw new BadInputException("assessment.risk.no-scenarios");
        }
        return Scenarios.Extent.NO_OTHERS;
    }

    private static List<Scenarios.Listed> listed(RiskSettings given, Building building) {
        List<Scenarios.Listed> listed = new ArrayList<>();
        for (RiskSettings.Scenario entry : given.scenarios()) {
            List<Integer> origins = entry.origin().spacesOf(building).stream()
                    .filter(space -> building.spaces().get(space).isUsed())
                    .toList();
            if (origins.isEmpty()) {
                throw BadInputException.at(
                        entry.origin().place(),
                        "settings.match.ignored",
                        entry.origin().pattern());
            }
            Match exit = entry.blockedExit();
            List<Integer> doors = exit == null ? List.of() : exit.doorsOf(building);
            if (exit != null && doors.size() > 1) {
                throw BadInputException.at(
                        exit.place(), "assessment.match.several-doors", exit.pattern(), "" + doors.size());
            }
            origins.forEach(origin -> listed.add(new Scenarios.Listed(origin, doors.isEmpty() ? null : doors.get(0))));
        }
        return listed;
    }

    private static Map<Integer, Double> weights(Settings settings, Building building) {
        Map<Integer, Double> weights = new TreeMap<>();
        for (Settings.SpaceEntry entry : settings.spaces()) {
            Double weight = entry.fireWeight();
            if (weight != null) {
                entry.match().spacesOf(building).forEach(space -> weights.put(space, weight));
            }
        }
        return weights;
    }
}
