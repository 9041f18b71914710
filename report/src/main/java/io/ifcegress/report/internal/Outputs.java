package io.ifcegress.report.internal;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.report.internal.bcf.Bcf;
import io.ifcegress.report.internal.docx.DocxReport;
import io.ifcegress.report.internal.docx.Workbook;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.html.HtmlReport;
import io.ifcegress.report.internal.ifc.MarkUp;
import io.ifcegress.report.internal.sheets.Dxf;
import io.ifcegress.report.internal.sheets.Pdf;
import io.ifcegress.report.internal.tables.Csv;
import io.ifcegress.report.internal.tables.Json;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.List;

/** The files that a check gives. */
public final class Outputs {
    private Outputs() {}

    /** These are written only on request, and need Apache POI. */
    public static List<OutputFile> docx(Results results, Words words) {
        return List.of(
                new OutputFile("report.docx", logged(out -> DocxReport.write(results, words, out))),
                new OutputFile("calculation.xlsx", logged(out -> Workbook.write(results, words, out))));
    }

    /** The first model's copy is marked-up.ifc, the second's marked-up-2.ifc, and so on. */
    public static List<OutputFile> of(Results results, List<ModelFile> models, Words words) {
        List<OutputFile> files = new ArrayList<>();
        files.add(new OutputFile("report.html", out -> HtmlReport.write(results, words, out)));
        files.add(new OutputFile("results.json", out -> Json.write(results, out)));
        files.add(new OutputFile("issues.bcf", out -> Bcf.write(results, words, out)));
        for (int i = 0; i < models.size(); i++) {
            ModelFile model = models.get(i);
            String name = i == 0 ? "marked-up.ifc" : "marked-up-" + (i + 1) + ".ifc";
            boolean main = i == 0;
            files.add(new OutputFile(name, out -> MarkUp.write(model.step(), main, results, words, out)));
        }
        files.add(new OutputFile("spaces.csv", out -> Csv.write(SpaceResult.class, results.spaces(), words, out)));
        files.add(new OutputFile("doors.csv", out -> Csv.write(DoorResult.class, results.doors(), words, out)));
        return files;
    }

    /** These too are written only on request. */
    public static List<OutputFile> sheets(Results results, Words words) {
        return List.of(
                new OutputFile("life-safety.pdf", logged(out -> Pdf.write(results, words, out))),
                new OutputFile("life-safety.dxf", out -> Dxf.write(results, words, out)));
    }

    /** POI and PDFBox log through Log4j, which complains on the console unless it is told which logger to use. */
    private static OutputFile.Content logged(OutputFile.Content content) {
        return out -> {
            System.getProperties()
                    .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
            content.writeTo(out);
        };
    }
}
