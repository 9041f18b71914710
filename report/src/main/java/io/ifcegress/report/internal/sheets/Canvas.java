package io.ifcegress.report.internal.sheets;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Draws on one page of the PDF. */
final class Canvas implements AutoCloseable {
    private static final int INK = 0x1d2733;

    final Lettering lettering;
    private final PDPageContentStream page;

    Canvas(PDDocument document, Paper paper, Lettering lettering) throws IOException {
        this.lettering = lettering;
        var sheet = new PDPage(new PDRectangle((float) paper.widthPt(), (float) paper.heightPt()));
        document.addPage(sheet);
        page = new PDPageContentStream(document, sheet);
        page.setLineJoinStyle(1);
    }

    void draw(StoreySheet.Shape shape) throws IOException {
        Layer layer = shape.layer();
        pen(layer.rgb, shape.closed() ? Math.min(layer.widthPt, 0.4f) : layer.widthPt, layer.dashesPt);
        for (List<Coordinate> line : shape.lines()) {
            trace(line);
        }
        if (shape.closed()) {
            colour(layer.fill);
            page.fillAndStrokeEvenOdd();
        } else {
            page.stroke();
        }
    }

    void leader(Tags.Tag tag) throws IOException {
        if (!tag.box().contains(tag.anchor())) {
            pen(tag.layer().rgb, 0.3f);
            trace(List.of(tag.anchor(), tag.box().centre()));
            page.stroke();
        }
    }

    void draw(Tags.Tag tag) throws IOException {
        Envelope box = tag.box();
        boolean fault = tag.layer() == Layer.FAULTS;
        pen(tag.layer() == Layer.TAGS ? Layer.ROOMS.rgb : tag.layer().rgb, fault ? 1.2f : 0.5f);
        colour(Layer.TAGS.fill);
        page.addRect((float) box.getMinX(), (float) box.getMinY(), (float) box.getWidth(), (float) box.getHeight());
        page.fillAndStroke();
        for (int i = 0; i < tag.lines().size(); i++) {
            String line = tag.lines().get(i);
            text(
                    line,
                    box.centre().x - lettering.widthPt(line, Tags.SIZE_PT) / 2,
                    tag.baselinePt(i),
                    Tags.SIZE_PT,
                    fault ? Layer.FAULTS.rgb : INK);
        }
    }

    void rule(double... xy) throws IOException {
        pen(INK, 0.6f);
        trace(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                .toList());
        page.stroke();
    }

    void text(String text, double x, double y, double sizePt) throws IOException {
        text(text, x, y, sizePt, INK);
    }

    /** Downwards from a top edge. Returns the bottom edge. */
    double paragraph(String text, double x, double topY, double widthPt, double sizePt) throws IOException {
        double y = topY;
        for (String line : lettering.wrapped(text, sizePt, widthPt)) {
            y -= 1.3 * sizePt;
            text(line, x, y + 0.25 * sizePt, sizePt);
        }
        return y;
    }

    private void text(String text, double x, double y, double sizePt, int rgb) throws IOException {
        colour(rgb);
        page.beginText();
        page.setFont(lettering.font, (float) sizePt);
        page.newLineAtOffset((float) x, (float) y);
        page.showText(lettering.printable(text));
        page.endText();
    }

    private void trace(List<Coordinate> line) throws IOException {
        for (int i = 0; i < line.size(); i++) {
            if (i == 0) {
                page.moveTo((float) line.get(i).x, (float) line.get(i).y);
            } else {
                page.lineTo((float) line.get(i).x, (float) line.get(i).y);
            }
        }
    }

    private void pen(int rgb, float widthPt, float... dashesPt) throws IOException {
        page.setStrokingColor(part(rgb, 16), part(rgb, 8), part(rgb, 0));
        page.setLineWidth(widthPt);
        page.setLineDashPattern(dashesPt, 0);
    }

    private void colour(int rgb) throws IOException {
        page.setNonStrokingColor(part(rgb, 16), part(rgb, 8), part(rgb, 0));
    }

    private static float part(int rgb, int shift) {
        return ((rgb >> shift) & 0xff) / 255f;
    }

    @Override
    public void close() throws IOException {
        page.close();
    }
}
