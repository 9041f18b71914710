package io.ifcegress.assessment.internal.mending;

import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The building's doors with what the settings say of them, and a width for each that has none. */
public final class DoorMends {
    /** The narrowest that the rules allow an ordinary exit. */
    static final double ASSUMED_CLEAR_M = 0.8;

    public final Building building;

    private final List<String> widthSources = new ArrayList<>();
    private final List<Door> doors;
    private final Building given;
    private final Ledger ledger;

    /** The doors from {@code firstAdded} on are those that the settings add. */
    public DoorMends(Building given, int firstAdded, List<Settings.DoorEntry> entries, Ledger ledger) {
        this.given = given;
        this.ledger = ledger;
        doors = new ArrayList<>(given.doors());
        for (int i = 0; i < doors.size(); i++) {
            boolean hasClear = doors.get(i).size().clearWidthM() != null;
            widthSources.add(!hasClear ? "frameAllowance" : i < firstAdded ? "model" : "settings");
        }
        Map<Integer, Boolean> exits = new TreeMap<>();
        for (Settings.DoorEntry entry : entries) {
            List<Integer> matched = entry.match().doorsOf(given);
            for (int i : matched) {
                apply(entry, i);
                if (entry.exit() != null) {
                    exits.put(i, entry.exit());
                }
            }
        }
        exits.forEach((i, exit) -> doors.set(i, exit ? asExit(i) : asNoExit(doors.get(i))));
        assumeMissingWidths();
        building = given.withDoors(doors);
    }

    /** Where the door's clear width comes from, as the results word it. */
    public String widthSource(int door) {
        return widthSources.get(door);
    }

    private void apply(Settings.DoorEntry entry, int index) {
        Door door = doors.get(index);
        if (entry.clearWidth() != null) {
            door = withClearWidth(door, entry.clearWidth());
            widthSources.set(index, "settings");
        }
        Door.Operation how = door.operation();
        if (entry.inFire() != null) {
            how = how.with(Door.InFire.valueOf(entry.inFire().name()));
        } else if (entry.selfClosing() != null) {
            how = how.with(entry.selfClosing() ? Door.InFire.SHUT : Door.InFire.OPEN);
        }
        if (entry.reverseSwing() != null) {
            Door.Swing drawn = given.doors().get(index).operation().swing();
            how = how.with(entry.reverseSwing() ? reversed(drawn) : drawn);
        }
        if (entry.kind() != null) {
            how = how.with(Door.Kind.valueOf(entry.kind().name()));
        }
        door = door.withOperation(how);
        if (entry.closed() != null) {
            door = door.withClosed(entry.closed());
        }
        doors.set(index, door);
    }

    private static Door asNoExit(Door door) {
        return door.exit() || door.to().isOutside()
                ? door.leadingTo(new Side(Side.NOWHERE, door.to().point()), false)
                : door;
    }

    private Door asExit(int index) {
        Door door = doors.get(index);
        // One that leads to an outside stair keeps it: the walk down is still to be made.
        boolean leadsOut = door.to().isOutside()
                || (door.exit()
                        && isUsed(door.to())
                        && given.reachableSpaces().get(door.to().space()));
        if (leadsOut && isUsed(door.from())) {
            return door.leadingTo(door.to(), true);
        }
        if ((!isUsed(door.from()) && !isUsed(door.to()))
                || door.from().space() == door.to().space()) {
            ledger.noEffect("exit-nowhere", Severity.WARNING, List.of(door.guid()), door.label());
            return door;
        }
        Door facing = isUsed(door.from()) && (!isUsed(door.to()) || isInner(door.from(), door.to(), index))
                ? door
                : turned(door);
        if (isUsed(facing.to()) && !space(facing.to()).outdoor()) {
            ledger.findings.add(Finding.of(
                    "assessment.exit-between-rooms",
                    Severity.WARNING,
                    List.of(door.guid()),
                    door.label(),
                    space(facing.from()).label(),
                    space(facing.to()).label()));
        }
        return facing.leadingTo(new Side(Side.OUTSIDE, facing.to().point()), true);
    }

    /** Of two floors, the inner is the one under a roof; else that with no other way out; else that with more floor behind it. */
    private boolean isInner(Side side, Side other, int door) {
        if (space(side).outdoor() != space(other).outdoor()) {
            return space(other).outdoor();
        }
        List<Door> without = new ArrayList<>(doors);
        without.remove(door);
        BitSet reachable = given.withDoors(without).reachableSpaces();
        if (reachable.get(side.space()) != reachable.get(other.space())) {
            return reachable.get(other.space());
        }
        return floorBehindM2(doors.get(door), without) >= floorBehindM2(turned(doors.get(door)), without);
    }

    private double floorBehindM2(Door door, List<Door> others) {
        List<Door> opened = new ArrayList<>(others);
        opened.add(door.withClosed(false)
                .leadingTo(new Side(Side.OUTSIDE, door.to().point()), true));
        return given.withDoors(opened).reachableSpaces().stream()
                .mapToDouble(i -> given.spaces().get(i).areaM2())
                .sum();
    }

    private static Door.Swing reversed(Door.Swing swing) {
        return switch (swing) {
            case INTO_FROM -> Door.Swing.INTO_TO;
            case INTO_TO -> Door.Swing.INTO_FROM;
            case BOTH_WAYS, UNKNOWN -> swing;
        };
    }

    private static Door turned(Door door) {
        Door.Operation how = door.operation();
        return new Door(
                door.guid(),
                door.name(),
                door.storey(),
                door.threshold(),
                door.to(),
                door.from(),
                door.size(),
                how.with(reversed(how.swing())),
                door.exit(),
                door.closed(),
                door.mark());
    }

    private void assumeMissingWidths() {
        List<Door> unsized = new ArrayList<>();
        for (int i = 0; i < doors.size(); i++) {
            Door door = doors.get(i);
            if (door.size().clearWidthM() == null && !(door.widthM() > 0)) {
                doors.set(i, withClearWidth(door, ASSUMED_CLEAR_M));
                widthSources.set(i, "assumed");
                unsized.add(door);
            }
        }
        if (!unsized.isEmpty()) {

            String count = String.valueOf(unsized.size());
            ledger.assume("doors.clearWidth", Message.fixed(ASSUMED_CLEAR_M, 1), "clear-width", count);
            ledger.findings.add(Finding.of(
                    "assessment.door-size-assumed",
                    Severity.WARNING,
                    unsized.stream().map(Door::guid).toList(),
                    Text.verbatim(count),
                    Text.verbatim(unsized.get(0).label()),
                    Text.decimal(ASSUMED_CLEAR_M, 1)));
        }
    }

    private static Door withClearWidth(Door door, double clearM) {
        Door.Size size = door.size();
        return door.withSize(new Door.Size(size.widthM(), size.heightM(), size.depthM(), clearM));
    }

    private boolean isUsed(Side side) {
        return side.isSpace() && space(side).isUsed();
    }

    private Space space(Side side) {
        return given.spaces().get(side.space());
    }
}
