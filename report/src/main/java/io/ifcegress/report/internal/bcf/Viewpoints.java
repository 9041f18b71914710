package io.ifcegress.report.internal.bcf;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.report.internal.bcf.Places.Box;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** BCF viewpoints: some elements selected, seen steeply from above, with what lies over them cut away. */
final class Viewpoints {
    private static final Pattern GLOBAL_ID = Pattern.compile("[0-9A-Za-z_$]{22}");

    /** The widest that BCF 2.1 allows. */
    private static final int FIELD_OF_VIEW_DEG = 60;

    /** What is shown round the elements, so that a door is seen with its rooms. */
    private static final double MARGIN_M = 2;

    /** At right angles to each other. The view is oblique in plan too, so that few doors are seen edge on. */
    private static final Vec FORWARD = new Vec(0.36, 0.48, -0.8);

    private static final Vec UP = new Vec(0.48, 0.64, 0.6);

    private final Places places;
    private final Optional<Box> building;
    private final Set<String> modelledSpaces = new HashSet<>();
    private final Set<String> derivedSpaces = new HashSet<>();

    Viewpoints(Results results) {
        places = new Places(results);
        building = places.wholeBuilding();
        for (SpaceResult space : results.spaces()) {
            (space.derived() ? derivedSpaces : modelledSpaces).add(space.guid());
        }
    }

    /** If the plan shows none of the elements, the camera takes in the whole building. */
    Xml of(String id, List<String> guids) {
        List<Xml> parts = new ArrayList<>(List.of(components(guids)));
        Optional<Box> place = places.around(guids);
        place.or(() -> building).map(Viewpoints::camera).ifPresent(parts::add);
        place.map(Viewpoints::cutAbove).ifPresent(parts::add);
        return Xml.of("VisualizationInfo", parts).with("Guid", id);
    }

    private Xml components(List<String> guids) {
        List<Xml> selected = guids.stream()
                .distinct()
                .filter(guid -> GLOBAL_ID.matcher(guid).matches() && !derivedSpaces.contains(guid))
                .map(guid -> Xml.of("Component").with("IfcGuid", guid))
                .toList();
        boolean showSpaces = guids.stream().anyMatch(modelledSpaces::contains);
        List<Xml> parts = new ArrayList<>();
        parts.add(Xml.of("ViewSetupHints").with("SpacesVisible", String.valueOf(showSpaces)));
        if (!selected.isEmpty()) {
            parts.add(Xml.of("Selection", selected));
        }
        parts.add(Xml.of("Visibility").with("DefaultVisibility", "true"));
        return Xml.of("Components", parts);
    }

    private static Xml camera(Box box) {
        Vec centre = box.low().plus(box.high()).times(0.5);
        double radiusM = box.high().minus(centre).length() + MARGIN_M;
        double distanceM = radiusM / Math.sin(Math.toRadians(FIELD_OF_VIEW_DEG / 2.0));
        return Xml.of(
                "PerspectiveCamera",
                vector("CameraViewPoint", centre.minus(FORWARD.times(distanceM))),
                vector("CameraDirection", FORWARD),
                vector("CameraUpVector", UP),
                Xml.text("FieldOfView", String.valueOf(FIELD_OF_VIEW_DEG)));
    }

    /** A clipping plane's direction points to the side that is hidden. */
    private static Xml cutAbove(Box box) {
        return Xml.of(
                "ClippingPlanes",
                Xml.of("ClippingPlane", vector("Location", box.high()), vector("Direction", new Vec(0, 0, 1))));
    }

    private static Xml vector(String name, Vec vector) {
        return Xml.of(
                name,
                Xml.text("X", Message.fixed(vector.x(), 3)),
                Xml.text("Y", Message.fixed(vector.y(), 3)),
                Xml.text("Z", Message.fixed(vector.z(), 3)));
    }
}
