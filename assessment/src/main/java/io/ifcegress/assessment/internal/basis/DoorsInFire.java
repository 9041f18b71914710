package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.zoning.Dwellings;
import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shuts the doors that a lawful design keeps shut, where neither the model nor the settings say how they stand. All other
 * doors stand open, as is the practice under the Russian methods.
 */
public final class DoorsInFire {
    public static final String KEY = "doors.inFire";

    /** A house needs no closer on any door. */
    private static final String HOUSE = "F1.4";

    /** In these classes, a door into a stairwell may be a flat's own, which the code excepts. */
    private static final Set<String> DWELLINGS = Set.of("F1.3", HOUSE);

    final Building building;
    private final Building drawn;
    private final Zoning zoning;
    private final List<Integer> occupants;
    private final Parts parts;
    private final Map<Reason, List<Door>> shut = new EnumMap<>(Reason.class);

    private enum Reason {
        STAIR,
        CORRIDOR,
        UNATTENDED,
        FLAT
    }

    DoorsInFire(Building drawn, Zoning zoning, List<Integer> occupants, Parts parts) {
        this.drawn = drawn;
        this.zoning = zoning;
        this.occupants = occupants;
        this.parts = parts;
        building = drawn.withDoors(drawn.doors().stream().map(this::resolved).toList());
    }

    /** The GlobalIds of the doors that are only assumed to be shut. */
    public List<String> assumedShut() {
        return shut.values().stream().flatMap(List::stream).map(Door::guid).toList();
    }

    void list(Ledger ledger) {
        shut.forEach((reason, doors) -> ledger.assume(new Assumption(
                KEY,
                Text.verbatim(Settings.InFire.SHUT.key()),
                Ledger.because("doors." + reason.name().toLowerCase(Locale.ROOT), "" + doors.size()),
                reason == Reason.UNATTENDED)));
    }

    private Door resolved(Door door) {
        Reason reason = door.operation().inFire() == Door.InFire.UNKNOWN
                        && isIndoors(door.from())
                        && !parts.classOf(door.from().space()).equals(HOUSE)
                        && isIndoors(door.to())
                        && door.from().space() != door.to().space()
                ? zoning.dwellings().isEntrance(door)
                        ? Reason.FLAT
                        : reasonToShut(door.from().space(), door.to().space())
                : null;
        if (reason == null) {
            return door;
        }
        shut.computeIfAbsent(reason, key -> new ArrayList<>()).add(door);
        return door.withOperation(
                door.operation().with(reason == Reason.FLAT ? Door.InFire.SHUT_UNLESS_FLED : Door.InFire.SHUT));
    }

    private @Nullable Reason reasonToShut(int one, int other) {
        if (zoning.dwellings().of(one) != Dwellings.NONE) {
            return null;
        }
        // Where no dwelling could be found, any door may be a flat's.
        boolean dwellings = DWELLINGS.contains(parts.classOf(one))
                && zoning.dwellings().all().isEmpty();
        if (zoning.isEnclosedStairwell(one) != zoning.isEnclosedStairwell(other) && !dwellings) {
            return Reason.STAIR;
        } else if (zoning.isCorridor(one) && zoning.isCorridor(other) && !dwellings) {
            return Reason.CORRIDOR;
        }
        return isUnattended(one, dwellings) || isUnattended(other, dwellings) ? Reason.UNATTENDED : null;
    }

    /** A store in a flat is a cupboard, with an ordinary door. */
    private boolean isUnattended(int space, boolean dwellings) {
        SpaceUse use = drawn.spaces().get(space).use();
        return occupants.get(space) == 0 && (use == SpaceUse.PLANT || (use == SpaceUse.STORAGE && !dwellings));
    }

    private boolean isIndoors(Side side) {
        return side.isSpace() && Compartments.holdsSmoke(drawn.spaces().get(side.space()));
    }
}
