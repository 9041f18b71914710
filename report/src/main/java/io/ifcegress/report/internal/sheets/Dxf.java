package io.ifcegress.report.internal.sheets;

import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Results;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.report.internal.words.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Writes the sheets' layers as DXF R12, which every CAD program reads: in metres, in the model's own coordinates. */
public final class Dxf {
    /** A capital's height, by which DXF sizes text, over the font's size. */
    private static final double CAPITAL_SHARE = 0.7;

    private final StringBuilder text = new StringBuilder();
    private final AffineTransformation toModel;
    private final Paper paper;

    private Dxf(Paper paper, Plan.Point origin) {
        this.paper = paper;
        try {
            toModel = paper.fromPlan().getInverse().translate(origin.x(), origin.y());
        } catch (NoninvertibleTransformationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static void write(Results results, Words words, OutputStream out) throws IOException {
        var dxf = new Dxf(
                Paper.of(results.plan(), words.areImperial()), results.plan().origin());
        try (var document = new PDDocument()) {
            dxf.add(StoreySheet.allOf(results, dxf.paper, new Lettering(document), words));
        }
        out.write(dxf.text.toString().getBytes(StandardCharsets.US_ASCII));
    }

    private void add(List<StoreySheet> storeys) {
        put(0, "SECTION").put(2, "HEADER").put(9, "$ACADVER").put(1, "AC1009").put(0, "ENDSEC");
        put(0, "SECTION")
                .put(2, "TABLES")
                .put(0, "TABLE")
                .put(2, "LAYER")
                .put(70, "" + storeys.size() * Layer.values().length);
        for (int storey = 0; storey < storeys.size(); storey++) {
            for (Layer layer : Layer.values()) {
                put(0, "LAYER")
                        .put(2, name(storey, layer))
                        .put(70, "0")
                        .put(62, "" + layer.dxfColour)
                        .put(6, "CONTINUOUS");
            }
        }
        put(0, "ENDTAB").put(0, "ENDSEC").put(0, "SECTION").put(2, "ENTITIES");
        for (int storey = 0; storey < storeys.size(); storey++) {
            StoreySheet sheet = storeys.get(storey);
            for (StoreySheet.Shape shape : sheet.shapes) {
                String layer = name(storey, shape.layer());
                shape.lines().forEach(line -> polyline(layer, line, sheet.floor.elevation()));
            }
            String tags = name(storey, Layer.TAGS);
            sheet.tags.placed.forEach(tag -> tag(tags, tag, sheet.floor.elevation()));
        }
        put(0, "ENDSEC").put(0, "EOF");
    }

    /** The number is that of the storey's sheet. */
    private static String name(int storey, Layer layer) {
        return String.format(Locale.ROOT, "LS-%02d-%s", storey + 2, layer.name());
    }

    private void polyline(String layer, List<Coordinate> line, double z) {
        put(0, "POLYLINE")
                .put(8, layer)
                .put(66, "1")
                .put(10, "0")
                .put(20, "0")
                .put(30, Message.fixed(z, 3))
                .put(70, "0");
        line.forEach(point -> put(0, "VERTEX").put(8, layer).place(point, z));
        put(0, "SEQEND").put(8, layer);
    }

    private void tag(String layer, Tags.Tag tag, double z) {
        Envelope box = tag.box();
        polyline(layer, List.of(Areas.FACTORY.toGeometry(box).getCoordinates()), z);
        if (!box.contains(tag.anchor())) {
            polyline(
                    layer,
                    List.of(DistanceOp.nearestPoints(
                            Areas.FACTORY.toGeometry(box), Areas.FACTORY.createPoint(tag.anchor()))),
                    z);
        }
        double[] matrix = toModel.getMatrixEntries();
        for (int i = 0; i < tag.lines().size(); i++) {
            put(0, "TEXT")
                    .put(8, layer)
                    .place(new Coordinate(box.getMinX() + Tags.PADDING_PT, tag.baselinePt(i)), z)
                    .put(40, Message.fixed(CAPITAL_SHARE * Tags.SIZE_PT / paper.points(1), 4))
                    .put(1, escaped(tag.lines().get(i)))
                    .put(50, Message.fixed(Math.toDegrees(Math.atan2(matrix[3], matrix[0])), 4));
        }
    }

    /** A line break would start a new group, and %, ^ and the backslash start control codes. */
    private static String escaped(String words) {
        return words.chars()
                .mapToObj(letter -> letter < ' '
                        ? " "
                        : letter > '~' || "%^\\".indexOf(letter) >= 0
                                ? String.format(Locale.ROOT, "\\U+%04X", letter)
                                : Character.toString(letter))
                .collect(Collectors.joining());
    }

    private Dxf place(Coordinate onPaper, double z) {
        Coordinate at = toModel.transform(onPaper, new Coordinate());
        return put(10, Message.fixed(at.x, 4)).put(20, Message.fixed(at.y, 4)).put(30, Message.fixed(z, 3));
    }

    private Dxf put(int group, String value) {
        text.append(group).append("\r\n").append(value).append("\r\n");
        return this;
    }
}
