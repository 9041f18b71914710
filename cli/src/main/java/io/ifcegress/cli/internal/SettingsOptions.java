package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.settings.internal.RuleFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give settings. */
public final class SettingsOptions {
    @Option(names = "--config", paramLabel = "FILE", descriptionKey = "option.config")
    @Nullable
    Path config;

    @Option(names = "--schedule", paramLabel = "FILE", descriptionKey = "option.schedule")
    @Nullable
    Path schedule;

    @Option(names = "--set", paramLabel = "KEY=VALUE", descriptionKey = "option.set")
    List<String> assignments = new ArrayList<>();

    public Assessor read() throws InvalidInputException {
        Assessor.Builder builder = Assessor.builder();
        if (config != null) {
            builder.settingsFile(config);
        }
        if (schedule != null) {
            builder.schedule(schedule);
        }
        assignments.forEach(builder::set);
        return builder.build();
    }

    /** The files that were read, which no output may replace: some models, and those of the settings. */
    public List<Path> inputs(List<Path> models, Assessor read) {
        RuleFile rules = Handles.open(read).settings().ruleFile();
        return Stream.concat(
                        models.stream(),
                        Stream.of(config, schedule, rules == null ? null : rules.path())
                                .filter(Objects::nonNull))
                .toList();
    }
}
