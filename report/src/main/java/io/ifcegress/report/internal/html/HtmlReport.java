package io.ifcegress.report.internal.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Writes report.html: one file that needs nothing else. The templates escape every name by its context. */
public final class HtmlReport {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, HtmlReport.class.getClassLoader(), "io.ifcegress.report.internal.templates");

    private HtmlReport() {}

    public static void write(Results results, Words words, OutputStream out) throws IOException {
        var html = new StringOutput();
        TEMPLATES.render("report.jte", new Page(new Headline(results, words), style()), html);
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String style() throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
