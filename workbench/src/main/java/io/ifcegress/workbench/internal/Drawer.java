package io.ifcegress.workbench.internal;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.files.OutputFolder;
import io.ifcegress.report.internal.tables.Json;
import io.ifcegress.settings.internal.SettingsChange;
import io.ifcegress.settings.internal.SettingsWriter;
import io.ifcegress.settings.internal.text.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps each model's edits in a file of its own, so that they outlast the workbench and never reach another building. */
final class Drawer {
    private static final int FORMAT_VERSION = 1;
    private static final int NAME_DIGITS = 16;

    /** Two exports are of one building if they share more than this of their elements. */
    private static final double SAME_BUILDING = 0.5;

    private final Path folder;

    /**
     * One model's file.
     *
     * @param elements the GlobalIds of its spaces and doors, by which a later export is known
     */
    public record Kept(int formatVersion, String file, String name, List<String> elements, List<Change> changes) {}

    /** One edit, with its settings in YAML. */
    public record Change(String text, String settings) {}

    /** The file that a model's work is kept in, and what it holds now. */
    record Work(String fileName, List<Edit> edits) {}

    Drawer(Path folder) {
        this.folder = folder;
    }

    /**
     * The work on this model, or on another export of it: one with the same name that shares most of its elements.
     *
     * @param unreadable told of each file that cannot be read, which is left as it is
     */
    Work find(Inspection model, Consumer<Path> unreadable) {
        Work best = null;
        double bestShare = SAME_BUILDING;
        for (Path file : files()) {
            try {
                Kept kept = Json.read(UserFiles.read(file), Kept.class);
                if (kept.formatVersion() != FORMAT_VERSION) {
                    throw new IOException();
                }
                double share = likeness(kept, model);
                if (share > bestShare) {
                    best = new Work(
                            String.valueOf(file.getFileName()),
                            kept.changes().stream()
                                    .map(change -> new Edit(
                                            change.text(), SettingsChange.ofText(change.settings(), file.toString())))
                                    .toList());
                    bestShare = share;
                }
            } catch (IOException | RuntimeException broken) {
                unreadable.accept(file);
            }
        }
        if (best != null) {
            return best;
        }
        String stem = model.model().sha256().substring(0, NAME_DIGITS);
        return new Work(
                Stream.iterate(1, n -> n + 1)
                        .map(n -> stem + "-" + n + ".json")
                        .filter(name -> !Files.exists(folder.resolve(name)))
                        .findFirst()
                        .orElseThrow(),
                List.of());
    }

    void keep(Work work, Inspection model) {
        var kept = new Kept(
                FORMAT_VERSION,
                model.model().file(),
                model.model().name(),
                elements(model),
                work.edits().stream()
                        .map(edit -> new Change(edit.text(), SettingsWriter.yaml(edit.change())))
                        .toList());
        if (!kept.changes().isEmpty() || Files.exists(folder.resolve(work.fileName()))) {
            OutputFolder.write(
                    folder, List.of(new OutputFile(work.fileName(), out -> Json.write(kept, out))), List.of());
        }
    }

    static boolean areOneBuilding(Inspection one, Inspection other) {
        return likeness(
                        new Kept(FORMAT_VERSION, one.model().file(), one.model().name(), elements(one), List.of()),
                        other)
                > SAME_BUILDING;
    }

    /** Models that were made from one template share GlobalIds, so a name must agree too. */
    private static double likeness(Kept kept, Inspection model) {
        Set<String> elements = Set.copyOf(elements(model));
        return !kept.name().equals(model.model().name())
                        && !kept.file().equals(model.model().file())
                ? 0
                : kept.elements().stream().filter(elements::contains).count()
                        / (double) Math.max(
                                1, Math.max(elements.size(), kept.elements().size()));
    }

    private static List<String> elements(Inspection model) {
        return Stream.concat(
                        model.spaces().stream().map(SpaceResult::guid),
                        model.doors().stream().map(DoorResult::guid))
                .distinct()
                .toList();
    }

    private List<Path> files() {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        } catch (IOException noFolderYet) {
            return List.of();
        }
    }
}
