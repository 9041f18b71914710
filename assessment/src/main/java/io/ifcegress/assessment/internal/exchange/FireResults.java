package io.ifcegress.assessment.internal.exchange;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.cfast.CfastResults;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.fire.internal.engine.FireModel;
import io.ifcegress.fire.internal.exchange.Handover;
import io.ifcegress.fire.internal.fds.FdsResults;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.settings.internal.text.UserFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** A folder of CFAST's or FDS's results for exported scenarios. A scenario that has none there is run by our own model. */
public final class FireResults implements FireEngine {
    private final Path folder;

    /** By the fire room's space, the stems and kinds of its files. */
    private final Map<Integer, List<MatchResult>> found = new TreeMap<>();

    private final Set<Integer> used = ConcurrentHashMap.newKeySet();

    public FireResults(Path folder) {
        this.folder = folder;
        try (Stream<Path> files = Files.list(folder)) {
            files.map(file -> Handover.RESULT_FILE.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .forEach(name -> found.computeIfAbsent(
                                    Integer.parseInt(name.group(2)) - 1, space -> new ArrayList<>())
                            .add(name.toMatchResult()));
        } catch (IOException e) {
            throw new BadInputException("fire.results.no-folder", folder.toString());
        }
        if (found.isEmpty()) {
            throw new BadInputException("fire.results.none", folder.toString());
        }
    }

    /** FDS's results win over CFAST's. */
    @Override
    public FireSpread run(FireModel model, Compartments rooms, FireCase fire) throws FireFailure {
        FireExport.requireSmoke(model);
        List<MatchResult> files = found.get(fire.origin());
        if (files == null || rooms.of(fire.origin()).isEmpty()) {
            return model.run(rooms, fire);
        }
        used.add(fire.origin());
        var scenario = new Handover(rooms, fire);
        // Release 0.1.0 put hyphens between the parts of a name.
        List<MatchResult> own = files.stream()
                .filter(file -> file.group(1).replace('-', '_').equals(scenario.name.replace('-', '_')))
                .sorted(Comparator.comparing(MatchResult::group))
                .toList();
        if (own.isEmpty()) {
            throw new FireFailure(Message.of(
                    "fire.failure.stale",
                    files.stream()
                            .map(file -> file.group())
                            .sorted()
                            .findFirst()
                            .orElseThrow(),
                    scenario.name));
        }
        Optional<MatchResult> ofFds =
                own.stream().filter(file -> file.group(3).equals("devc")).findFirst();
        return ofFds.isPresent()
                ? FdsResults.read(scenario, text(ofFds.get().group()))
                : CfastResults.read(
                        scenario, text(own.get(0).group()), text(own.get(0).group(1) + "_devices.csv"));
    }

    /** Refuses a result that no scenario took, which the user would believe had counted. */
    public void requireAllUsed() {
        found.forEach((space, files) -> {
            if (!used.contains(space)) {
                throw new BadInputException(
                        "fire.results.unused",
                        folder.resolve(files.get(0).group()).toString());
            }
        });
    }

    private String text(String name) throws FireFailure {
        try {
            return UserFiles.decode(Files.readAllBytes(folder.resolve(name)), name);
        } catch (IOException | BadInputException e) {
            throw new FireFailure(Message.of("fire.failure.unreadable", name));
        }
    }
}
