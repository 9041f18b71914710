package io.ifcegress.report;

import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.handles.Handle;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.report.internal.Outputs;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.files.OutputFolder;
import io.ifcegress.report.internal.words.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The files that {@code egress check} writes. It is immutable, and a file's content is made when it is written. */
public final class Report extends Handle<List<OutputFile>, Report> {
    private final List<OutputFile> docx;
    private final List<OutputFile> sheets;

    private Report(List<OutputFile> files, List<OutputFile> docx, List<OutputFile> sheets) {
        super(files, others -> new Report(others, docx, sheets));
        this.sheets = sheets;
        this.docx = docx;
    }

    /** The results are those of this model, and were asked for in this language. Any but Russian gives English. */
    public static Report of(Results results, Model model, Locale language) {
        Words words = Words.orEnglish(language).forResults(results);
        return new Report(
                Outputs.of(results, Handles.open(model).files(), words),
                Outputs.docx(results, words),
                Outputs.sheets(results, words));
    }

    /** With {@code report.docx} and {@code calculation.xlsx} too, which need Apache POI on the class path. */
    public Report withDocx() {
        return Handles.changed(
                this,
                files -> Stream.concat(files.stream(), docx.stream()).distinct().toList());
    }

    /** With the life-safety sheets too: {@code life-safety.pdf} and {@code life-safety.dxf}. */
    public Report withSheets() {
        return Handles.changed(
                this,
                files -> Stream.concat(files.stream(), sheets.stream())
                        .distinct()
                        .toList());
    }

    /** The files' names, the page first. */
    public List<String> names() {
        return Handles.open(this).stream().map(OutputFile::name).toList();
    }

    /** Writes one of the files that {@link #names} lists, and leaves the stream open. */
    public void write(String name, OutputStream out) throws IOException {
        Handles.open(this).stream()
                .filter(file -> file.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " is not among " + names()))
                .content()
                .writeTo(out);
    }

    /**
     * Writes all the files into a folder, or else none.
     *
     * @param keep files that must not be replaced, such as the model
     * @throws IOException whose message names the cause
     */
    public void writeTo(Path folder, List<Path> keep) throws IOException {
        try {
            OutputFolder.write(folder, Handles.open(this), keep);
        } catch (BadInputException refusal) {
            throw new IOException(refusal.getMessage(), refusal);
        }
    }
}
