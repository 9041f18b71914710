package io.ifcegress.plugin.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.Report;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A model's results and files, as the command line gives them. */
public record Assessment(Results results, Report report, Words words) {
    public static Assessment of(Model model, Assessor assessor, Words words) throws InvalidInputException {
        Results results = assessor.check(model, Options.usual().in(words.language()));
        return new Assessment(
                results, Report.of(results, model, words.language()).withSheets(), words);
    }

    String verdict() {
        return new Headline(results, words).verdictInParts();
    }

    byte[] bytesOf(String fileName) {

        var bytes = new ByteArrayOutputStream();
        try {
            report.write(fileName, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
