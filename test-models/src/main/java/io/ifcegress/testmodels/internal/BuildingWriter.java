package io.ifcegress.testmodels.internal;

import static io.ifcegress.testmodels.internal.Step.UNSET;
import static io.ifcegress.testmodels.internal.Step.list;
import static io.ifcegress.testmodels.internal.Step.text;

import java.util.List;

/** Writes the file's header, its units, and the spatial structure down to the storeys. */
final class BuildingWriter {
    private BuildingWriter() {}

    static void write(TestBuilding building, Appendable out) {
        var step = new Step(out);
        step.line("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [CoordinationView]'),'2;1');");
        step.line("FILE_NAME(" + text(building.name)
                + ",'2026-01-01T00:00:00',(''),(''),'ifc-egress test models','ifc-egress test models','');");
        step.line("FILE_SCHEMA((" + text(building.schema.identifier) + "));\nENDSEC;\nDATA;");

        var products = new Products(building, step);
        String project = products.rooted(
                "IFCPROJECT", building.name, "$,$,$", list(products.context), units(step, building.unit));
        String onSite = products.shapes.placement(
                UNSET, building.offset, building.offsetZ, Point.heading(building.rotationDegrees));
        String site = products.add("IFCSITE", "Site", onSite, UNSET, "$,.ELEMENT.,$,$,$,$,$");
        String inBuilding = products.shapes.placement(onSite, Point.ORIGIN, 0, Point.EAST);
        String whole = products.add("IFCBUILDING", building, inBuilding, UNSET, "$,.ELEMENT.,$,$,$");
        List<String> storeys = building.storeys.stream()
                .map(storey -> new StoreyWriter(building, storey, products, inBuilding).write())
                .toList();
        building.zones.forEach(products::add);
        products.aggregate(project, List.of(site));
        products.aggregate(site, List.of(whole));
        products.aggregate(whole, storeys);
        step.line("ENDSEC;\nEND-ISO-10303-21;");
    }

    private static String units(Step step, LengthUnit unit) {
        String length = switch (unit) {
            case METRE -> step.add("IFCSIUNIT", "*,.LENGTHUNIT.,$,.METRE.");
            case CENTIMETRE -> step.add("IFCSIUNIT", "*,.LENGTHUNIT.,.CENTI.,.METRE.");
            case MILLIMETRE -> step.add("IFCSIUNIT", "*,.LENGTHUNIT.,.MILLI.,.METRE.");
            case FOOT, INCH -> converted(step, unit);
        };
        return step.add(
                "IFCUNITASSIGNMENT",
                list(
                        length,
                        step.add("IFCSIUNIT", "*,.AREAUNIT.,$,.SQUARE_METRE."),
                        step.add("IFCSIUNIT", "*,.VOLUMEUNIT.,$,.CUBIC_METRE."),
                        step.add("IFCSIUNIT", "*,.PLANEANGLEUNIT.,$,.RADIAN.")));
    }

    private static String converted(Step step, LengthUnit unit) {
        String metre = step.add("IFCSIUNIT", "*,.LENGTHUNIT.,$,.METRE.");
        String factor = step.add("IFCMEASUREWITHUNIT", "IFCLENGTHMEASURE(" + Step.real(unit.metres) + ")", metre);
        String dimensions = step.add("IFCDIMENSIONALEXPONENTS", "1,0,0,0,0,0,0");
        return step.add("IFCCONVERSIONBASEDUNIT", dimensions, ".LENGTHUNIT.", text(unit.name()), factor);
    }
}
