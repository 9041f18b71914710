package io.ifcegress.assessment;

import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * Assesses IFC models as {@code egress check} does, and writes nothing. It is immutable, so threads may share one.
 *
 * <p>A design that fails, or has no way out, is no exception: see {@link Results#verdict}.
 */
public final class Assessor {
    private final Settings settings;
    private final List<Finding> notices;

    private Assessor(SettingsReader reader) {
        settings = reader.read();
        notices = reader.notices();
    }

    /** Whatever a model does not say is assumed, and listed in its results. */
    public static Assessor withDefaults() {
        return new Assessor(new SettingsReader());
    }

    /** Reads a YAML or JSON file now. A rule file that it names is looked for beside it. */
    public static Assessor withSettingsFile(Path file) throws InvalidInputException {
        return refusing(() -> new Assessor(new SettingsReader().addFile(file)));
    }

    /** Takes YAML or JSON, which may name no file. */
    public static Assessor withSettingsText(String text) throws InvalidInputException {
        return refusing(() -> new Assessor(new SettingsReader().addText(text, "settings")));
    }

    /** Takes an .ifc or .ifczip file. */
    public Results check(Path model) throws InvalidInputException {
        return refusing(() -> check(ModelFile.read(model)));
    }

    /** Takes such a file's content, which must not change during the call. The name goes in the results and messages. */
    public Results check(String name, byte[] model) throws InvalidInputException {
        return refusing(() -> check(ModelFile.of(name, model)));
    }

    private Results check(ModelFile model) {
        return Pipeline.check(List.of(model), settings, new Pipeline.Options(false).noting(notices));
    }

    /** Looks through the causes, because work on another thread comes back wrapped. */
    private static <T> T refusing(Supplier<T> work) throws InvalidInputException {
        try {
            return work.get();
        } catch (RuntimeException failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof BadInputException refusal) {
                    throw new InvalidInputException(refusal);
                }
            }
            throw failure;
        }
    }
}
