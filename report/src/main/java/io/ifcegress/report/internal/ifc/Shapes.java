package io.ifcegress.report.internal.ifc;

import io.ifcegress.assessment.Plan;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.ifc.internal.entities.MarkUpTag;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.StepFile;
import io.ifcegress.ifc.internal.step.StepText;
import io.ifcegress.ifc.internal.step.UnreadableException;
import io.ifcegress.report.internal.drawing.Pen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/** Writes the plan's areas and lines as IFC geometry, with colours. */
final class Shapes {
    static final String TAG = StepText.quote(MarkUpTag.TEXT);

    private final Appendix out;
    private final Plan.Point origin;
    private final String context;

    Shapes(Appendix out, Plan.Point origin, Entity context) {
        this.out = out;
        this.origin = origin;
        this.context = Appendix.ref(context);
    }

    /** The context of the model's bodies, or failing that any in three dimensions. */
    static Optional<Entity> contextOf(StepFile model) {
        try {
            return Stream.concat(
                            model.all("IFCGEOMETRICREPRESENTATIONSUBCONTEXT").stream()
                                    .filter(each -> each.text(0).equals("Body")),
                            model.all("IFCGEOMETRICREPRESENTATIONCONTEXT").stream()
                                    .filter(each -> each.numberOr(2, 0) == 3))
                    .findFirst();
        } catch (UnreadableException damaged) {
            return Optional.empty();
        }
    }

    /** A product's placement and representation: an area, raised from a level. */
    String prism(Plan.Shape area, double z, double heightM, Pen colour, double transparency) {
        List<String> solids = new ArrayList<>();
        for (List<List<Plan.Point>> part : parts(area)) {
            List<String> rings = part.stream().map(this::ring).toList();
            String profile = rings.size() == 1
                    ? out.add("IFCARBITRARYCLOSEDPROFILEDEF", ".AREA.,$", rings.get(0))
                    : out.add(
                            "IFCARBITRARYPROFILEDEFWITHVOIDS",
                            ".AREA.,$",
                            rings.get(0),
                            Appendix.list(rings.subList(1, rings.size())));
            String solid = out.add(
                    "IFCEXTRUDEDAREASOLID",
                    profile,
                    axes(0, 0, z),
                    out.share("IFCDIRECTION", "(0.,0.,1.)"),
                    out.length(heightM));
            paint(solid, colour, transparency);
            solids.add(solid);
        }
        return placed("'Body','SweptSolid'", solids);
    }

    /** The same for routes, a little above the floor. */
    String lines(List<Plan.Route> routes, double aboveM) {
        List<String> lines = routes.stream()
                .map(route -> polyline(IntStream.range(0, route.line().size())
                        .mapToObj(i -> point(
                                route.line().get(i).x(),
                                route.line().get(i).y(),
                                route.z().get(i) + aboveM))
                        .toList()))
                .toList();
        String set = out.add("IFCGEOMETRICCURVESET", Appendix.list(lines));
        style(set, out.share("IFCCURVESTYLE", TAG, "$,$", colour(Pen.ROUTE.stroke) + (out.isIfc2x3() ? "" : ",$")));
        return placed("'Annotation','GeometricCurveSet'", List.of(set));
    }

    void paint(String item, Pen pen, double transparency) {
        String hex = pen.fill.isEmpty() ? pen.stroke : pen.fill;
        String look = out.share(
                "IFCSURFACESTYLERENDERING", colour(hex), Appendix.real(transparency), "$,$,$,$,$,$,.NOTDEFINED.");
        style(item, out.share("IFCSURFACESTYLE", TAG, ".BOTH.", "(" + look + ")"));
    }

    private void style(String item, String style) {
        String assigned = out.isIfc2x3() ? out.share("IFCPRESENTATIONSTYLEASSIGNMENT", "(" + style + ")") : style;
        out.add("IFCSTYLEDITEM", item, "(" + assigned + ")", TAG);
    }

    private String colour(String hex) {
        return out.share(
                "IFCCOLOURRGB",
                "$",
                IntStream.of(0, 2, 4)
                        .mapToObj(at -> Message.fixed(Integer.parseInt(hex.substring(at, at + 2), 16) / 255.0, 3))
                        .collect(Collectors.joining(",")));
    }

    private String placed(String kind, List<String> items) {
        String shape = out.add("IFCSHAPEREPRESENTATION", context, kind, Appendix.list(items));
        return out.add("IFCLOCALPLACEMENT", "$", axes(origin.x(), origin.y(), 0)) + ","
                + out.add("IFCPRODUCTDEFINITIONSHAPE", "$,$", "(" + shape + ")");
    }

    private String axes(double x, double y, double z) {
        return out.share("IFCAXIS2PLACEMENT3D", point(x, y, z), "$,$");
    }

    /** Equal points share a record, so the ring closes on the very point that it starts from, as IFC demands. */
    private String ring(List<Plan.Point> points) {
        return polyline(points.stream().map(at -> point(at.x(), at.y())).toList());
    }

    private String polyline(List<String> points) {
        return out.add(
                "IFCPOLYLINE",
                Appendix.list(IntStream.range(0, points.size())
                        .filter(i -> i == 0 || !points.get(i).equals(points.get(i - 1)))
                        .mapToObj(points::get)
                        .toList()));
    }

    private String point(double... metres) {
        return out.share(
                "IFCCARTESIANPOINT",
                Appendix.list(Arrays.stream(metres).mapToObj(out::length).toList()));
    }

    /** Each outer ring, followed by its holes. */
    static List<List<List<Plan.Point>>> parts(Plan.Shape area) {
        List<List<List<Plan.Point>>> parts = new ArrayList<>();
        var outer = new Coordinate[0];
        for (List<Plan.Point> ring : area.rings()) {
            Coordinate[] corners =
                    ring.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
            if (Set.copyOf(ring).size() < 3) {
                continue;
            }
            Coordinate[] around = outer;
            if (parts.isEmpty() || !Arrays.stream(corners).allMatch(corner -> PointLocation.isInRing(corner, around))) {
                outer = corners;
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(ring);
        }
        return parts;
    }
}
