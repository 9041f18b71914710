package io.ifcegress.testmodels.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Builds an IFC model from a floor plan. The same calls always give the same bytes.
 *
 * <pre>{@code
 * var building = new TestBuilding("Two rooms");
 * Storey ground = building.storey("Ground", 0);
 * ground.room("1", "Office", 0, 0, 6, 4).occupants(4).door("D1", 6, 2, 0.9);
 * ground.room("2", "Corridor", 6, 0, 8, 12).door("Exit", 7, 12, 1.2);
 * byte[] ifc = building.bytes();
 * }</pre>
 *
 * <p>All arguments are metres. Rooms are given by their walls' centre lines, and walls are 0.2 m thick, so the office
 * above has a space of 5.8 m by 3.8 m. Slabs are 0.3 m thick, and a lone storey's rooms are 3 m high.
 */
public final class TestBuilding extends Item<TestBuilding> {
    final GlobalIds guids;
    final List<Storey> storeys = new ArrayList<>();
    final List<Zone> zones = new ArrayList<>();
    Schema schema = Schema.IFC4;
    LengthUnit unit = LengthUnit.METRE;
    double rotationDegrees;
    Point offset = Point.ORIGIN;
    double offsetZ;
    double wallM = 0.2;
    boolean hasSpaces = true;
    boolean spacesToWallCentres;

    /** GlobalIds follow from the name, so two files of one building need two names. */
    public TestBuilding(String name) {
        super(name, new GlobalIds(name).next("building"));
        guids = new GlobalIds(name);
    }

    @Override
    TestBuilding self() {
        return this;
    }

    /** IFC4 unless told. */
    public TestBuilding schema(Schema given) {
        schema = given;
        return this;
    }

    /** Metres unless told. Areas are always square metres. */
    public TestBuilding unit(LengthUnit given) {
        unit = given;
        return this;
    }

    /** Turns the whole anticlockwise about the plan's origin. */
    public TestBuilding rotated(double degrees) {
        rotationDegrees = degrees;
        return this;
    }

    /** Puts the plan's origin at this place in the world. */
    public TestBuilding movedTo(double x, double y, double z) {
        offset = new Point(x, y);
        offsetZ = z;
        return this;
    }

    public TestBuilding wallThickness(double metres) {
        wallM = metres;
        return this;
    }

    /** Leaves out every room's IfcSpace. */
    public TestBuilding withoutSpaces() {
        hasSpaces = false;
        return this;
    }

    /** Makes each IfcSpace reach to its walls' centre lines, so that neighbours touch within the wall. */
    public TestBuilding withSpacesToWallCentres() {
        spacesToWallCentres = true;
        return this;
    }

    public Storey storey(String storeyName, double elevationM) {
        var storey = new Storey(this, storeyName, elevationM);
        storeys.add(storey);
        storeys.sort(Comparator.comparingDouble(each -> each.elevationM));
        return storey;
    }

    public Zone zone(String zoneName, Item<?>... members) {
        var zone = new Zone(zoneName, guids.next("zone " + zoneName), List.of(members));
        zones.add(zone);
        return zone;
    }

    /** The file's text, one record to a line. */
    public String text() {
        var text = new StringBuilder();
        BuildingWriter.write(this, text);
        return text.toString();
    }

    public byte[] bytes() {
        return text().getBytes(StandardCharsets.UTF_8);
    }

    /** Writes as it goes, so the file may be larger than the heap. Returns the file. */
    public Path writeTo(Path file) {
        try (Writer out = Files.newBufferedWriter(file)) {
            BuildingWriter.write(this, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }
}
