package io.ifcegress.assessment.internal.exchange;

import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.internal.pipeline.ImportedModel;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.cfast.CfastWriter;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.fire.internal.engine.FireModel;
import io.ifcegress.fire.internal.exchange.Handover;
import io.ifcegress.fire.internal.fds.FdsWriter;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.settings.internal.Settings;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Input files for other programs, one for each of the scenarios that a check runs. */
public final class FireExport {
    private FireExport() {}

    /** Who reads the files. */
    public enum Program {
        CFAST,
        FDS
    }

    /** By file name. The texts are made on demand, since FDS's are large. */
    public static Map<String, Supplier<String>> files(
            ImportedModel model, Settings settings, FireRooms fireRooms, Program program) {
        Map<String, Handover> scenarios = Collections.synchronizedMap(new TreeMap<>());
        FireEngine noting = (fireModel, rooms, fire) -> {
            requireSmoke(fireModel);
            if (!rooms.of(fire.origin()).isEmpty()) {
                var scenario = new Handover(rooms, fire);
                scenarios.merge(scenario.name, scenario, Handover::with);
            }
            return fireModel.run(rooms, fire);
        };
        Pipeline.check(model, settings, Scope.USUAL.with(fireRooms).with(noting));
        if (scenarios.isEmpty()) {
            throw new BadInputException("fire.export.no-scenario");
        }
        FdsWriter fds = program == Program.FDS
                ? new FdsWriter(scenarios.values().iterator().next().rooms)
                : null;
        Map<String, Supplier<String>> files = new LinkedHashMap<>();
        for (Handover scenario : scenarios.values()) {
            files.put(scenario.name + (fds == null ? ".in" : ".fds"), () -> {
                try {
                    return fds == null ? CfastWriter.text(scenario) : fds.text(scenario);
                } catch (FireFailure failure) {
                    throw new BadInputException("fire.export.failed", Text.verbatim(scenario.title), failure.reason());
                }
            });
        }
        return files;
    }

    /** The analytical formulas know nothing of who passes which door, or of other rooms. */
    static void requireSmoke(FireModel model) {
        if (!model.followsSmoke()) {
            throw new BadInputException("fire.export.analytical");
        }
    }
}
