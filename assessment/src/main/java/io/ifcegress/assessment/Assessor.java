package io.ifcegress.assessment;

import io.ifcegress.assessment.internal.exchange.FireResults;
import io.ifcegress.assessment.internal.handles.Handle;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.settings.internal.GivenSettings;
import io.ifcegress.settings.internal.SettingsChange;
import io.ifcegress.settings.internal.SettingsReader;
import io.ifcegress.settings.internal.SettingsWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Assesses IFC models as {@code egress check} does, and writes nothing. It is immutable, so threads may share one.
 *
 * <p>A design that fails, or has no way out, is no exception: see {@link Results#verdict}.
 */
public final class Assessor extends Handle<GivenSettings, Assessor> {
    private Assessor(GivenSettings given) {
        super(given, Assessor::new);
    }

    /** Whatever a model does not say is assumed, and listed in its results. */
    public static Assessor withDefaults() {
        return new Assessor(new SettingsReader().readWithNotices());
    }

    /** Reads a YAML or JSON file now. A rule file that it names is looked for beside it. */
    public static Assessor withSettingsFile(Path file) throws InvalidInputException {
        return builder().settingsFile(file).build();
    }

    /** Takes YAML or JSON, which may name no file. */
    public static Assessor withSettingsText(String text) throws InvalidInputException {
        return builder().settingsText(text, "settings").build();
    }

    /** For settings from several places. */
    public static Builder builder() {
        return new Builder();
    }

    /** Takes an .ifc or .ifczip file. */
    public Results check(Path model) throws InvalidInputException {
        return check(Model.read(List.of(model)), Options.usual());
    }

    /** Takes such a file's content, which must not change during the call. The name goes in the results and messages. */
    public Results check(String name, byte[] model) throws InvalidInputException {
        return check(Model.of(name, model), Options.usual());
    }

    public Results check(Model model, Options options) throws InvalidInputException {
        return InvalidInputException.ifRefused(() -> {
            GivenSettings given = Handles.open(this);
            Scope scope = Handles.open(options);
            FireResults foreign = options.fireResults == null ? null : new FireResults(options.fireResults);
            Results results = Pipeline.check(
                    Handles.open(model),
                    given.settings(),
                    given.notices(),
                    foreign == null ? scope : scope.with(foreign));
            if (foreign != null) {
                foreign.requireAllUsed();
            }
            return results;
        });
    }

    /** What was read from a model, as these settings mend it. There is no verdict. */
    public Inspection inspect(Model model, Locale language) throws InvalidInputException {
        return InvalidInputException.ifRefused(
                () -> Pipeline.inspect(Handles.open(model), Handles.open(this).settings(), language));
    }

    /** All the settings that were given, as a file that means the same. */
    public String settingsYaml() {
        return SettingsWriter.yaml(Handles.open(this).settings());
    }

    /** Gathers settings. What is added later wins, and nothing is read until {@link #build}. */
    public static final class Builder {
        private final List<Consumer<SettingsReader>> layers = new ArrayList<>();

        private Builder() {}

        /** A YAML or JSON file. A rule file that it names is looked for beside it. */
        public Builder settingsFile(Path file) {
            layers.add(reader -> reader.addFile(file));
            return this;
        }

        /** YAML or JSON, which may name no file. The source stands for it in messages. */
        public Builder settingsText(String text, String source) {
            layers.add(reader -> reader.addText(text, source));
            return this;
        }

        /** A room schedule in CSV or XLSX. */
        public Builder schedule(Path file) {
            layers.add(reader -> reader.addSchedule(file));
            return this;
        }

        /** One setting by its dotted key, which may name no file. The source stands for it in messages. */
        public Builder setting(String key, String value, String source) {
            layers.add(reader -> reader.add(SettingsChange.typed(key, value, Text.verbatim(source))));
            return this;
        }

        /** What {@code --set} takes. It may name a file, so pass only what was typed on this computer. */
        public Builder set(String assignment) {
            layers.add(reader -> reader.addOption(assignment));
            return this;
        }

        public Assessor build() throws InvalidInputException {
            return InvalidInputException.ifRefused(() -> {
                var reader = new SettingsReader();
                layers.forEach(layer -> layer.accept(reader));
                return new Assessor(reader.readWithNotices());
            });
        }
    }
}
