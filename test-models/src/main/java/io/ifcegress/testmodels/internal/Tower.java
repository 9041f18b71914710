package io.ifcegress.testmodels.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * An office tower for benchmarks: forty rooms and 200 people on each storey, along a corridor between two stairs. As in
 * real models most of the bytes are furniture, in faceted breps; a storey takes about 6 MB.
 */
public final class Tower {
    private static final int BAYS = 20;
    private static final double BAY_M = 5;
    private static final double LENGTH_M = BAYS * BAY_M;
    private static final double STOREY_M = 3.6;
    private static final int TABLE_SIDES = 530;

    private Tower() {}

    public static TestBuilding of(int storeys) {
        return of(storeys, true);
    }

    private static TestBuilding of(int storeys, boolean furnished) {
        var building = new TestBuilding("Tower");
        for (int level = 0; level < storeys; level++) {
            Storey storey = building.storey("Level " + level, level * STOREY_M);
            storey.room(level + ".C", "Corridor", 0, 7, LENGTH_M, 10.4);
            for (int bay = 0; bay < BAYS; bay++) {
                office(storey, level + ".S" + bay, bay * BAY_M, 0, 7, furnished);
                office(storey, level + ".N" + bay, bay * BAY_M, 17.4, 10.4, furnished);
            }
            stairwell(storey, level + ".W", 0, -1, level == storeys - 1);
            stairwell(storey, level + ".E", LENGTH_M, 1, level == storeys - 1);
        }
        return building;
    }

    /** Takes the file to write, the number of storeys, and "bare" for one with no furniture. */
    public static void main(String[] arguments) {
        of(Integer.parseInt(arguments[1]), !List.of(arguments).contains("bare")).writeTo(Path.of(arguments[0]));
    }

    private static void office(
            Storey storey, String number, double west, double facade, double corridor, boolean furnished) {
        storey.room(number, "Office", west, facade, west + BAY_M, corridor)
                .occupants(5)
                .window(west + BAY_M / 2, facade, 3)
                .door("D" + number, west + 1, corridor, 1.0);
        if (furnished) {
            storey.element("IfcFurnishingElement", "Table " + number)
                    .shape("Brep", roundTable(west + BAY_M / 2, (facade + corridor) / 2));
        }
    }

    private static void stairwell(Storey storey, String number, double gable, int outwards, boolean top) {
        Room well = storey.room(number, "Stair", gable, 7, gable + 7.2 * outwards, 10.4);
        well.door("D" + number, gable, 8.7, 1.6).opensInwards();
        if (storey.elevationM == 0) {
            well.door("Exit " + number, gable + 1.2 * outwards, 7, 1.6);
        }
        if (!top) {
            storey.uStair("Stair " + number, gable + 2.3 * outwards, 8.7 - 0.85 * outwards, 90 - 90 * outwards, 1.5);
        }
    }

    /** A drum. Each side has five records: its two points, its loop, its bound and its face. */
    private static String roundTable(double x, double y) {
        var records = new StringBuilder();
        List<String> faces = new ArrayList<>();
        List<String> bottom = new ArrayList<>();
        List<String> top = new ArrayList<>();
        for (int side = 0; side < TABLE_SIDES; side++) {
            int id = 5 * side + 1;
            int next = 5 * ((side + 1) % TABLE_SIDES) + 1;
            Point at = new Point(x, y).plus(Point.heading(360.0 * side / TABLE_SIDES), 0.8);
            String point = "=IFCCARTESIANPOINT((" + Step.real(at.x()) + "," + Step.real(at.y());
            records.append("#" + id + point + ",0.));\n#" + (id + 1) + point + ",0.75));\n");
            faces.add(face(records, id + 2, List.of("#" + id, "#" + next, "#" + (next + 1), "#" + (id + 1))));
            bottom.add(0, "#" + id);
            top.add("#" + (id + 1));
        }
        int id = 5 * TABLE_SIDES + 1;
        faces.add(face(records, id, bottom));
        faces.add(face(records, id + 3, top));
        records.append("#" + (id + 6) + "=IFCCLOSEDSHELL(" + Step.list(faces) + ");\n");
        return records + "#" + (id + 7) + "=IFCFACETEDBREP(#" + (id + 6) + ");";
    }

    private static String face(StringBuilder records, int id, List<String> points) {
        records.append("#" + id + "=IFCPOLYLOOP(" + Step.list(points) + ");\n");
        records.append("#" + (id + 1) + "=IFCFACEOUTERBOUND(#" + id + ",.T.);\n");
        records.append("#" + (id + 2) + "=IFCFACE((#" + (id + 1) + "));\n");
        return "#" + (id + 2);
    }
}
