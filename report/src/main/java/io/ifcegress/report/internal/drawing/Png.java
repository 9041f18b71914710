package io.ifcegress.report.internal.drawing;

import io.ifcegress.report.internal.words.Symbols;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.AttributedString;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a drawing as a picture. Only one that has labels needs the system's fonts. */
public final class Png {
    static {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private Png() {}

    /** A server may have Java but no font, and Java then fails in one of several ways. */
    public static boolean hasFonts() {
        try {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplay('a');
        } catch (RuntimeException | LinkageError | InternalError none) {
            return false;
        }
    }

    public static byte[] of(Drawing drawing, double scale) {
        var image = new BufferedImage(
                (int) Math.ceil(drawing.width() * scale),
                (int) Math.ceil(drawing.height() * scale),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D paper = image.createGraphics();
        paper.setColor(Color.WHITE);
        paper.fillRect(0, 0, image.getWidth(), image.getHeight());
        paper.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        paper.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        paper.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        paper.scale(scale, scale);
        drawing.marks().forEach(mark -> paint(mark, paper));
        drawing.labels().forEach(label -> paint(label, paper));
        paper.dispose();
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void paint(Mark mark, Graphics2D paper) {
        Pen pen = mark.pen();
        var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Pixel> line :
                mark.lines().stream().filter(each -> !each.isEmpty()).toList()) {
            path.moveTo(line.get(0).x(), line.get(0).y());
            line.stream().skip(1).forEach(at -> path.lineTo(at.x(), at.y()));
            if (!pen.fill.isEmpty()) {
                path.closePath();
            }
        }
        if (!pen.fill.isEmpty()) {
            paper.setColor(colour(pen.fill));
            paper.fill(path);
        }
        if (!pen.stroke.isEmpty()) {
            paper.setColor(colour(pen.stroke));
            paper.setStroke(stroke(mark.width() > 0 ? mark.width() : pen.width, pen.dash));
            paper.draw(path);
        }
    }

    private static void paint(Label label, Graphics2D paper) {
        boolean alarm = label.style() == Label.Style.SHORTFALL;
        var font = new Font(Font.SANS_SERIF, alarm ? Font.BOLD : Font.PLAIN, 1).deriveFont((float) label.size());
        for (int i = 0; i < label.lines().size(); i++) {
            List<Symbols.Run> runs = Symbols.in(label.lines().get(i)).stream()
                    .filter(run -> !run.text().isEmpty())
                    .toList();
            if (runs.isEmpty()) {
                continue;
            }
            var text = new AttributedString(runs.stream().map(Symbols.Run::text).collect(Collectors.joining()));
            Font small = font.deriveFont(Map.of(TextAttribute.SUPERSCRIPT, TextAttribute.SUPERSCRIPT_SUB));
            int at = 0;
            for (Symbols.Run run : runs) {
                text.addAttribute(
                        TextAttribute.FONT,
                        run.subscript() ? small : font,
                        at,
                        at + run.text().length());
                at += run.text().length();
            }
            var layout = new TextLayout(text.getIterator(), paper.getFontRenderContext());
            var place = AffineTransform.getTranslateInstance(
                    label.centre().x(), label.centre().y());
            place.quadrantRotate(label.upright() ? -1 : 0);
            double before = label.style() == Label.Style.START ? 0 : label.style() == Label.Style.END ? 1 : 0.5;
            place.translate(-before * layout.getAdvance(), label.baseline(i));
            var letters = layout.getOutline(place);
            paper.setColor(colour("ffffffcc"));
            paper.setStroke(stroke(label.size() / 4, 0));
            paper.draw(letters);
            paper.setColor(colour(alarm ? Pen.NARROW.stroke : Pen.RULER.stroke));
            paper.fill(letters);
        }
    }

    private static BasicStroke stroke(double width, double dash) {
        float[] dashes = dash > 0 ? new float[] {(float) dash} : null;
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    private static Color colour(String hex) {
        int alpha = hex.length() > 6 ? Integer.parseInt(hex.substring(6), 16) : 0xff;
        return new Color(alpha << 24 | Integer.parseInt(hex.substring(0, 6), 16), true);
    }
}
