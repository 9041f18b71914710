package io.ifcegress.report.internal.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.words.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes report.html: one file that needs nothing else. The templates escape every name by its context. */
public final class HtmlReport {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, HtmlReport.class.getClassLoader(), "io.ifcegress.report.internal.templates");

    private HtmlReport() {}

    public static void write(Results results, Words words, OutputStream out) throws IOException {
        out.write(render("report.jte", new Page(results, words)).getBytes(StandardCharsets.UTF_8));
    }

    /** The verdict, the plans and the tables, for another page to show. */
    public static String body(Page page) {
        return render("bench.jte", page);
    }

    private static String render(String template, Page page) {
        var html = new StringOutput();
        TEMPLATES.render(template, page, html);
        return html.toString();
    }
}
