package io.ifcegress.assessment.internal.mending;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.List;

/** The building's stairs with the widths that the settings give. */
public final class StairMends {
    private StairMends() {}

    /** Flights take the width. A landing that is wider stays as it is. */
    public static Building apply(Building building, List<Settings.StairEntry> entries) {
        List<Stair> stairs = new ArrayList<>(building.stairs());
        for (Settings.StairEntry entry : entries) {
            for (int i : entry.match().stairsOf(building)) {
                Stair stair = stairs.get(i);
                double widthM = entry.width();
                List<Stair.Part> parts = stair.parts().stream()
                        .map(part -> new Stair.Part(
                                part.landing(), part.landing() ? Math.max(widthM, part.widthM()) : widthM, part.line()))
                        .toList();
                stairs.set(
                        i,
                        new Stair(
                                stair.guid(),
                                stair.name(),
                                stair.ramp(),
                                stair.from(),
                                stair.to(),
                                widthM,
                                parts,
                                stair.outline(),
                                stair.build().withoutHandrails(),
                                stair.mark()));
            }
        }
        return building.withStairs(stairs);
    }
}
