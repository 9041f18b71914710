package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.PropertyValues;
import io.ifcegress.ifc.internal.step.Value;
import io.ifcegress.ifc.internal.words.Quantities;
import io.ifcegress.ifc.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** What the properties of a space or a zone say of its people. Whatever is stated and cannot be used gets a finding. */
final class StatedOccupancy {
    private static final List<String> STANDARD_COUNTS = List.of("OccupancyNumber", "OccupancyNumberPeak");

    /** A larger count for one room is a slip. */
    private static final int MAX_PEOPLE = 100_000;

    /** The outline of one body, so no crowd is denser. */
    private static final double MIN_AREA_PER_PERSON_M2 = 0.1;

    /** A smaller room holds too few for a low count to hide a crowd. */
    private static final double LARGE_ROOM_M2 = 50;

    /** Five times the floor that the codes give each person in a shop or a gallery, the roomiest of these uses. */
    private static final double SPARSE_CROWD_M2 = 15;

    private static final Set<SpaceUse> CROWDED = EnumSet.of(
            SpaceUse.ASSEMBLY,
            SpaceUse.MEETING,
            SpaceUse.CLASSROOM,
            SpaceUse.DINING,
            SpaceUse.WAITING,
            SpaceUse.RETAIL,
            SpaceUse.EXHIBITION);

    /** More floor than the codes give each person in a warehouse. */
    private static final double SPARSE_M2 = 50;

    private final Element element;
    private final PropertyValues properties;
    private final Findings findings;

    StatedOccupancy(Element element, Findings findings) {
        this.element = element;
        this.properties = element.properties();
        this.findings = findings;
    }

    /** By IFC's own properties. Exporters write 0 for a field that nobody filled in, so 0 does not empty a room. */
    Space.Occupancy standard() {
        int people = STANDARD_COUNTS.stream()
                .mapToInt(name -> properties.stated(name::equalsIgnoreCase).stream()
                        .mapToInt(this::people)
                        .filter(count -> count > 0)
                        .findFirst()
                        .orElse(0))
                .max()
                .orElse(0);
        Double areaM2 = properties.stated("AreaPerOccupant"::equalsIgnoreCase).stream()
                .map(this::areaM2)
                .filter(each -> each > 0)
                .findFirst()
                .orElse(null);
        return new Space.Occupancy(people > 0 ? people : null, areaM2);
    }

    /**
     * By properties of other names, or 0. Such a number may only raise a count: authoring tools work out a "Number of
     * People" for ventilation, far below the crowd that the exits must serve.
     */
    int atLeast() {
        return properties.stated(name -> Vocabulary.ELEMENTS.isWholly("head-count", name)).stream()
                .filter(stated -> !Vocabulary.ELEMENTS.isWholly("head-count-or-use", stated.name())
                        || !numbers(stated, Quantities::people, 1).isEmpty())
                .filter(stated -> STANDARD_COUNTS.stream().noneMatch(stated.name()::equalsIgnoreCase))
                .mapToInt(this::people)
                .max()
                .orElse(0);
    }

    /** The stated number stands, since it is the designer's to state. */
    static void noteIfSparse(Space room, Findings findings) {
        Integer stated = room.occupancy().people();
        Double eachM2 = stated != null
                ? Double.valueOf(room.areaM2() / stated)
                : room.occupancy().areaPerPersonM2();
        if (eachM2 != null
                && room.isUsed()
                && room.use().isOccupied()
                && room.areaM2() >= LARGE_ROOM_M2
                && eachM2 > (CROWDED.contains(room.use()) ? SPARSE_CROWD_M2 : SPARSE_M2)) {
            findings.add(
                    Severity.WARNING,
                    "occupancy-low",
                    List.of(room.guid()),
                    Text.verbatim(room.label()),
                    Text.decimal(room.areaM2(), 0),
                    Text.decimal(eachM2, 0));
        }
    }

    private int people(PropertyValues.Stated stated) {
        double count = readable(stated, Quantities::people, 1).stream()
                .max(Double::compare)
                .orElse(0.0);
        if (count < 0 || count > MAX_PEOPLE) {
            findings.add(Severity.WARNING, "occupancy-implausible", element, stated.name(), Message.fixed(count, 0));
            return 0;
        }
        return (int) Math.ceil(count - Tolerances.ROUNDING_NOISE);
    }

    private double areaM2(PropertyValues.Stated stated) {
        double areaM2 = readable(stated, text -> Quantities.areasM2(text, stated.unitM2()), stated.unitM2()).stream()
                .filter(each -> each != 0)
                .min(Double::compare)
                .orElse(0.0);
        if (areaM2 != 0 && areaM2 < MIN_AREA_PER_PERSON_M2) {
            findings.add(Severity.WARNING, "occupancy-implausible", element, stated.name(), Message.fixed(areaM2, 3));
            return 0;
        }
        return areaM2;
    }

    private List<Double> readable(PropertyValues.Stated stated, Function<String, List<Double>> reader, double unit) {
        for (Value value : stated.values()) {
            if (value instanceof Value.Text text
                    && !Quantities.isBlank(text.value())
                    && reader.apply(text.value()).isEmpty()) {
                findings.add(Severity.WARNING, "occupancy-unreadable", element, stated.name(), text.value());
            } else if (value instanceof Value.Item item) {
                findings.add(Severity.WARNING, "occupancy-unreadable", element, stated.name(), item.name());
            }
        }
        return numbers(stated, reader, unit);
    }

    private static List<Double> numbers(
            PropertyValues.Stated stated, Function<String, List<Double>> reader, double unit) {
        List<Double> numbers = new ArrayList<>();
        for (Value value : stated.values()) {
            if (value instanceof Value.Real real) {
                numbers.add(real.value() * unit);
            } else if (value instanceof Value.Text text) {
                numbers.addAll(reader.apply(text.value()));
            }
        }
        return numbers;
    }
}
