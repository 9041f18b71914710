import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Solid;
import io.ifcegress.ifc.internal.step.ModelFile;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Prints a line for each shape as our reader has it, in world coordinates, for compare-ifcopenshell.py. */
final class MeasureShapes {
    /** Corners at so many heights are those of a rounded fitting, which even slices follow well enough. */
    private static final int MOST_HEIGHTS = 120;

    /** A cut can begin at a height where the uncut solid has no corner. */
    private static final int EVEN_SLICES = 24;

    /** Where Gauss's two points lie, from the middle of a slice of thickness 1. */
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    private MeasureShapes() {}

    public static void main(String[] args) {
        var products = new Products(List.of(ModelFile.read(Path.of(args[0]))));
        var toWorld = AffineTransformation.translationInstance(
                products.origin().x(), products.origin().y());
        for (Element element : products.all(Kind.SPACE, Kind.DOOR, Kind.WALL, Kind.SLAB, Kind.STAIR, Kind.OPENING)) {
            Body body = element.body();
            if (!body.isEmpty()) {
                Geometry footprint = toWorld.transform(body.footprint());
                double volumeM3 = body.solids().stream()
                        .mapToDouble(MeasureShapes::volumeM3)
                        .sum();
                System.out.println(
                        element.guid() + "\t" + body.extent().bottomZ() + "\t" + volumeM3 + "\t" + footprint);
            }
        }
    }

    /** The reader knows a solid by its sections. Between corners their area is quadratic, so two cuts are exact. */
    private static double volumeM3(Solid solid) {
        var heights = new TreeSet<Double>();
        for (Vec corner : solid.vertices()) {
            heights.add(Math.rint(corner.z() * 1e6) / 1e6);
        }
        if (heights.size() > MOST_HEIGHTS) {
            heights.clear();
        }
        for (int i = 0; i <= EVEN_SLICES; i++) {
            heights.add(solid.extent().bottomZ() + solid.extent().heightM() * i / EVEN_SLICES);
        }
        double volumeM3 = 0;
        double low = heights.first();
        for (double high : heights.tailSet(low, false)) {
            double middle = (low + high) / 2;
            double offset = GAUSS * (high - low);
            double areasM2 = solid.section(middle - offset).getArea()
                    + solid.section(middle + offset).getArea();
            volumeM3 += (high - low) * areasM2 / 2;
            low = high;
        }
        return volumeM3;
    }
}
