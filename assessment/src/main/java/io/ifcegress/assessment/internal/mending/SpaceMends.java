package io.ifcegress.assessment.internal.mending;

import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The building's spaces with what the settings say of them. */
public final class SpaceMends {
    private static final Message BY_SETTINGS = Message.of("assessment.ignored.settings");
    private static final Message AS_A_WELL = Message.of("assessment.ignored.well");

    public final Building building;
    public final Map<Integer, Double> blockingS = new TreeMap<>();

    /** The spaces whose number of people the settings give. */
    public final BitSet counted = new BitSet();

    /** Those whose use they give, or that they ask to ignore. */
    public final BitSet decided = new BitSet();

    /** The spaces that the settings leave out, whether or not the importer had. */
    public final BitSet ignored = new BitSet();

    public SpaceMends(Building imported, List<Settings.SpaceEntry> entries, Ledger ledger) {
        List<Space> spaces = new ArrayList<>(imported.spaces());
        Map<Integer, Boolean> ignore = new HashMap<>();
        List<List<Integer>> matches =
                entries.stream().map(entry -> entry.match().spacesOf(imported)).toList();
        for (int e = 0; e < entries.size(); e++) {
            for (int i : matches.get(e)) {
                spaces.set(i, apply(entries.get(e), i, spaces.get(i)));
                Boolean wanted = entries.get(e).ignore();
                if (wanted != null) {
                    ignore.put(i, wanted);
                }
            }
        }
        for (int i = 0; i < spaces.size(); i++) {
            Message reason = reasonToIgnore(imported.spaces().get(i), spaces.get(i), ignore.get(i));
            spaces.set(i, spaces.get(i).withIgnored(reason));
            ignored.set(i, BY_SETTINGS.equals(reason) || AS_A_WELL.equals(reason));
        }
        building = imported.withSpaces(spaces);
        blockingS.keySet().removeIf(i -> !spaces.get(i).isUsed());
        for (int e = 0; e < entries.size(); e++) {
            noteIfIdle(entries.get(e), matches.get(e).stream().map(spaces::get).toList(), ledger);
        }
    }

    private Space apply(Settings.SpaceEntry entry, int index, Space space) {
        if (entry.occupants() != null) {
            counted.set(index);
        }
        if (entry.use() != null || Boolean.TRUE.equals(entry.ignore())) {
            decided.set(index);
        }
        if (entry.blockingTime() != null) {
            blockingS.put(index, entry.blockingTime());
        }
        Space changed = entry.use() == null ? space : space.withUse(entry.use());
        return entry.occupants() == null
                ? changed
                : changed.withOccupancy(new Space.Occupancy(entry.occupants(), null));
    }

    private static @Nullable Message reasonToIgnore(Space imported, Space changed, @Nullable Boolean wanted) {
        if (Boolean.TRUE.equals(wanted)) {
            return BY_SETTINGS;
        }
        if (changed.use().isWell()) {
            return imported.use().isWell() && !imported.isUsed() ? imported.ignored() : AS_A_WELL;
        }
        boolean restored = wanted != null || imported.use().isWell();
        return restored && !imported.walkable().isEmpty() ? null : imported.ignored();
    }

    private static void noteIfIdle(Settings.SpaceEntry entry, List<Space> matched, Ledger ledger) {
        boolean expectsUse = (entry.occupants() != null && entry.occupants() > 0)
                || entry.fireLoad() != null
                || entry.fire() != null
                || entry.smokeExhaust() != null
                || entry.blockingTime() != null
                || Boolean.FALSE.equals(entry.ignore())
                || (entry.use() != null && !entry.use().isWell());
        Message reason = matched.get(0).ignored();
        if (expectsUse && reason != null && matched.stream().noneMatch(Space::isUsed)) {
            ledger.findings.add(Finding.of(
                    "assessment.setting-no-effect.ignored-space",
                    Severity.WARNING,
                    matched.stream().map(Space::guid).toList(),
                    entry.match().place(),
                    Text.verbatim(entry.match().pattern()),
                    reason));
        }
    }
}
