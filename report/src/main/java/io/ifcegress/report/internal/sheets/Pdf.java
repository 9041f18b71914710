package io.ifcegress.report.internal.sheets;

import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Writes the sheets as a vector PDF: the code summary, and then each storey. */
public final class Pdf {
    private Pdf() {}

    public static void write(Results results, Words words, OutputStream out) throws IOException {

        var headline = new Headline(results, words);
        Paper paper = Paper.of(results.plan(), words.areImperial());
        try (var document = new PDDocument()) {
            var lettering = new Lettering(document);
            List<StoreySheet> storeys = StoreySheet.allOf(results, paper, lettering, words);
            try (var canvas = new Canvas(document, paper, lettering)) {
                CodeSummary.draw(canvas, paper, headline);
                new Margin(canvas, paper, headline).titleBlock(words.get("sheet.summary"), 1, storeys.size() + 1);
            }
            for (StoreySheet storey : storeys) {
                try (var canvas = new Canvas(document, paper, lettering)) {
                    draw(storey, canvas);
                    var margin = new Margin(canvas, paper, headline);
                    margin.legend(storey.leftOut);
                    margin.titleBlock(storey.floor.name(), document.getNumberOfPages(), storeys.size() + 1);
                }
            }
            document.getDocumentInformation().setTitle(words.get("sheet.title") + ": " + headline.title());
            document.setDocumentId((long) results.model().sha256().hashCode());
            var bytes = new ByteArrayOutputStream();
            document.save(bytes);
            bytes.writeTo(out);
        }
    }

    private static void draw(StoreySheet storey, Canvas canvas) throws IOException {
        for (StoreySheet.Shape shape : storey.shapes) {
            canvas.draw(shape);
        }
        for (Tags.Tag tag : storey.tags.placed) {
            canvas.leader(tag);
        }
        for (Tags.Tag tag : storey.tags.placed) {
            canvas.draw(tag);
        }
    }
}
