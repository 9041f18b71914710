package io.ifcegress.testmodels.internal;

import static io.ifcegress.testmodels.internal.Step.UNSET;
import static io.ifcegress.testmodels.internal.Step.list;
import static io.ifcegress.testmodels.internal.Step.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the records that have a GlobalId: products, their properties and their relations. */
final class Products {
    final Step step;
    final Shapes shapes;
    final Schema schema;
    final String history;
    final String context;
    private final GlobalIds guids;

    /** The records of the zones' members alone, since a file may be larger than the heap. */
    private final Map<Item<?>, String> members = new HashMap<>();

    Products(TestBuilding building, Step step) {
        this.step = step;
        building.zones.forEach(zone -> zone.members.forEach(member -> members.put(member, UNSET)));
        schema = building.schema;
        shapes = new Shapes(step, building.unit);
        guids = new GlobalIds(building.name + "/written");
        history = schema == Schema.IFC2X3 ? ownerHistory() : UNSET;
        String world = shapes.axes(Point.ORIGIN, 0, Point.EAST);
        context = step.add("IFCGEOMETRICREPRESENTATIONCONTEXT", "$,'Model',3,1.E-05", world, UNSET);
    }

    /** IFC2X3 demands one on every rooted record. */
    private String ownerHistory() {
        String person = step.add("IFCPERSON", "$,'',$,$,$,$,$,$");
        String organisation = step.add("IFCORGANIZATION", "$,'ifc-egress',$,$,$");
        String user = step.add("IFCPERSONANDORGANIZATION", person, organisation, UNSET);
        String application = step.add("IFCAPPLICATION", organisation, "'1','ifc-egress test models','test-models'");
        return step.add("IFCOWNERHISTORY", user, application, "$,.NOCHANGE.,$,$,$,0");
    }

    /** A record whose first four attributes are IfcRoot's. */
    String rooted(String type, String name, String... rest) {
        String label = name.isEmpty() ? UNSET : text(name);
        return step.add(type, text(guids.next(type)), history, label, UNSET, String.join(",", rest));
    }

    /** A product that the test did not name itself. The tail is its attributes after Representation. */
    String add(String type, String name, String placement, String shape, String tail) {
        return rooted(type, name, UNSET, placement, shape, tail);
    }

    String add(String type, Item<?> item, String placement, String shape, String tail) {
        String product =
                step.add(type, text(item.guid()), history, text(item.name), UNSET, UNSET, placement, shape, tail);
        return described(item, product);
    }

    void add(Zone zone) {
        String tail = schema == Schema.IFC2X3 ? "$,$" : "$,$,$";
        String group = described(zone, step.add("IFCZONE", text(zone.guid()), history, text(zone.name), tail));
        if (!zone.members.isEmpty()) {
            List<String> records = zone.members.stream()
                    .map(member -> members.getOrDefault(member, UNSET))
                    .toList();
            rooted("IFCRELASSIGNSTOGROUP", "", list(records), UNSET, group);
        }
    }

    private String described(Item<?> item, String product) {
        members.replace(item, product);
        item.propertySets.forEach((set, values) -> {
            List<String> properties = values.entrySet().stream()
                    .map(each -> step.add("IFCPROPERTYSINGLEVALUE", text(each.getKey()), UNSET, each.getValue(), UNSET))
                    .toList();
            relate("IFCRELDEFINESBYPROPERTIES", list(product), rooted("IFCPROPERTYSET", set, list(properties)));
        });
        return product;
    }

    void relate(String relation, String first, String second) {
        rooted(relation, "", first, second);
    }

    void aggregate(String whole, List<String> parts) {
        if (!parts.isEmpty()) {
            relate("IFCRELAGGREGATES", whole, list(parts));
        }
    }

    String body(String... solids) {
        return shape("'Body'", "SweptSolid", List.of(solids));
    }

    String shape(String identifier, String representationType, List<String> items) {
        String representation =
                step.add("IFCSHAPEREPRESENTATION", context, identifier, text(representationType), list(items));
        return step.add("IFCPRODUCTDEFINITIONSHAPE", UNSET, UNSET, list(representation));
    }

    /** The attributes that follow Representation, all unset but for the predefined type, which may be empty. */
    String tail(String type, String predefinedType) {
        String kind = predefinedType.isEmpty() ? UNSET : "." + predefinedType + ".";
        boolean old = schema == Schema.IFC2X3;
        return switch (type) {
            case "IFCDOOR", "IFCDOORSTANDARDCASE", "IFCWINDOW" -> old ? "$,$,$" : "$,$,$," + kind + ",$,$";
            case "IFCSTAIRFLIGHT" -> old ? "$,$,$,$,$" : "$,$,$,$,$," + kind;
            case "IFCSTAIR", "IFCRAMP", "IFCROOF" -> "$," + (predefinedType.isEmpty() ? ".NOTDEFINED." : kind);
            case "IFCSLAB", "IFCRAILING", "IFCCOVERING" -> "$," + kind;
            case "IFCBUILDINGELEMENTPROXY" -> old ? "$,$" : "$," + kind;
            case "IFCTRANSPORTELEMENT" -> old ? "$," + kind + ",$,$" : "$," + kind;
            case "IFCFURNISHINGELEMENT" -> UNSET;
            case "IFCVIRTUALELEMENT" -> schema == Schema.IFC4X3 ? "$," + kind : UNSET;
            default -> old ? UNSET : "$," + kind;
        };
    }

    String spaceTail(String longName, String predefinedType) {
        String usual = schema == Schema.IFC2X3 ? "INTERNAL" : "SPACE";
        return text(longName) + ",.ELEMENT.,." + (predefinedType.isEmpty() ? usual : predefinedType) + ".,$";
    }
}
