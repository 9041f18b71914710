package io.ifcegress.cli.internal;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.settings.internal.RuleFile;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsReader;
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

    private List<Finding> notices = List.of();

    public Settings read() {
        var reader = new SettingsReader();
        if (config != null) {
            reader.addFile(config);
        }
        if (schedule != null) {
            reader.addSchedule(schedule);
        }
        assignments.forEach(reader::addOption);
        notices = reader.notices();
        return reader.read();
    }

    /** Those of the last reading. */
    public List<Finding> notices() {
        return notices;
    }

    public Stream<Path> files(Settings settings) {
        RuleFile rules = settings.ruleFile();
        return Stream.of(config, schedule, rules == null ? null : rules.path()).filter(Objects::nonNull);
    }
}
