package io.ifcegress.plugin.internal;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.report.internal.Outputs;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.settings.internal.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** A model's results and files, as the command line gives them. */
public record Assessment(Results results, List<OutputFile> files, Words words) {
    public static Assessment of(ModelFile model, Settings settings, Words words) {
        Results results = Pipeline.check(List.of(model), settings, new Pipeline.Options(false).in(words.language()));
        return new Assessment(results, Outputs.of(results, List.of(model), words), words);
    }

    String verdict() {
        return new Headline(results, words).verdict();
    }

    byte[] bytesOf(String fileName) {
        OutputFile file = files.stream()
                .filter(each -> each.name().equals(fileName))
                .findFirst()
                .orElseThrow();
        var bytes = new ByteArrayOutputStream();
        try {
            file.content().writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
