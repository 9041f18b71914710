package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.Storey;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.entities.PropertyValues;
import io.ifcegress.ifc.internal.step.ModelFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;

/** Turns IFC files into a {@link Building}. Geometry decides; names and properties are hints. */
public final class Importer {

    /** Fuses walls that only touch into one outline for the plan. */
    private static final double WALL_JOINT_M = 0.001;

    private final List<ModelFile> files;
    private final Findings findings = new Findings();
    private final Products products;
    private final Storeys storeys;

    private Importer(List<ModelFile> files) {
        this.files = files;
        this.products = new Products(files);
        this.storeys = new Storeys(products);
    }

    /** The files are parts of one building, in shared coordinates. */
    public static Building read(List<ModelFile> files) {
        return new Importer(files).read();
    }

    private Building read() {
        List<Space> drawn = Rooms.read(products, storeys, findings);
        var walls = new Walls(products, findings);
        List<StairElements.Traced> traced = StairElements.trace(products, findings);
        var slabs = new Slabs(
                products,
                traced.stream()
                        .filter(each -> each.pieces().size() > 1)
                        .flatMap(each -> each.pieces().stream())
                        .collect(Collectors.toSet()),
                findings);
        var lifts = new Lifts(products);
        Map<Element, Doorway> doorways = locateDoors(walls);
        List<Space> declared = fitted(drawn, walls, slabs, List.copyOf(doorways.values())).stream()
                .map(lifts::settled)
                .toList();
        var rooms = new Floors(declared);
        var levels = new Levels(List.copyOf(doorways.values()), walls, slabs, rooms);
        var stairs = new Stairs(traced, levels, rooms, slabs, findings);
        if (levels.isEmpty()) {
            throw noRooms();
        }
        var ground = new Ground(products, storeys, outerDoorHeights(doorways, levels), findings);
        var outdoors = new Outdoors(products, levels, ground, stairs.climbs());

        var walkable = new WalkableFloors(rooms, levels, findings);
        List<Space> spaces =
                new ArrayList<>(declared.stream().map(walkable::withFloor).toList());
        spaces.addAll(walkable.offcuts);
        for (Space floor : DerivedFloors.find(levels, slabs, stairs.landings(), rooms, storeys)) {
            if (!outdoors.isGround(floor)) {
                spaces.add(lifts.settled(floor));
            }
        }
        var climbs = new PlanIndex<>(
                stairs.climbs().stream().map(StairElements.Traced::climb).toList(),
                climb -> climb.outline().getEnvelopeInternal());
        spaces.replaceAll(space -> walkable.roundStairs(space, climbs));
        spaces.replaceAll(new Furniture(products, levels, findings)::fitted);
        spaces.addAll(stairs.missingLandings(new Floors(spaces), outdoors, storeys));

        var floors = new Floors(spaces);
        var doors = new Doors(floors, outdoors, storeys, findings);
        var gaps = new OuterGaps(products, walls, List.copyOf(doorways.values()));
        Network network = DerivedRooms.settle(
                new Network(
                        spaces,
                        doors.withoutCopies(products.all(Kind.DOOR).stream()
                                .map(door -> doors.read(door, doorways.get(door)))
                                .toList()),
                        Passages.find(floors, levels, outdoors, gaps, findings),
                        stairs.joinedTo(floors, outdoors, new StairBuilds(products, slabs, findings))),
                findings);
        if (network.spaces().stream().noneMatch(Space::isUsed)) {
            throw noRooms();
        }
        return building(
                network,
                DoubtfulExits.settled(
                        products.all(Kind.DOOR),
                        Exits.marked(network, outdoors, findings),
                        network::reachableWith,
                        findings),
                levels);
    }

    /** The model's spaces, with what the walls and slabs round them show. */
    private List<Space> fitted(List<Space> drawn, Walls walls, Slabs slabs, List<Doorway> doorways) {
        var enclosure = new Enclosure(drawn, walls, slabs, doorways);
        var ceilings = new Ceilings(products, slabs, drawn, findings);
        List<Element> elements = products.all(Kind.SPACE);
        var rooms = new Floors(drawn);
        List<Space> fitted = new ArrayList<>();
        for (int i = 0; i < drawn.size(); i++) {
            Space space = drawn.get(i);
            Element element = elements.get(i);
            Space cut = ceilings.cut(
                    findings.guarded(element, () -> enclosure.settled(space, element, findings), space), element);
            fitted.add(findings.guarded(element, () -> Rakes.fitted(cut, slabs, rooms), cut));
        }
        return fitted;
    }

    private Map<Element, Doorway> locateDoors(Walls walls) {
        var locator = new DoorLocator(walls);
        Map<Element, Doorway> doorways = new LinkedHashMap<>();
        for (Element door : products.all(Kind.DOOR)) {
            Doorway doorway = locator.locate(door);
            if (doorway != null) {
                doorways.put(door, doorway);
            }
        }
        return doorways;
    }

    private List<Double> outerDoorHeights(Map<Element, Doorway> doorways, Levels levels) {
        return storeys.entranceZ().isPresent()
                ? List.of()
                : doorways.values().stream()
                        .filter(door -> levels.nearest(door.sillZ()).isOpenAir(Doors.beyond(door, 1))
                                != levels.nearest(door.sillZ()).isOpenAir(Doors.beyond(door, -1)))
                        .map(Doorway::sillZ)
                        .toList();
    }

    private Building building(Network network, List<Door> doors, Levels levels) {
        for (ModelFile file : files) {
            file.step()
                    .guessedCodePage()
                    .ifPresent(page -> findings.add(Severity.WARNING, "text-guessed", List.of(), file.name(), page));
        }
        String name = "";
        String useHint = "";
        for (Element building : products.all(Kind.BUILDING)) {
            PropertyValues properties = building.properties();
            name = name.isEmpty() ? building.name() : name;
            useHint = useHint.isEmpty() ? properties.text("OccupancyType") : useHint;
            useHint = useHint.isEmpty() ? properties.text("MainFireUse") : useHint;
        }
        List<Storey> drawn = new ArrayList<>();
        for (Storeys.Entry storey : storeys.all()) {
            drawn.add(new Storey(storey.guid(), storey.name(), storey.z(), wallsOf(drawn.size(), network, levels)));
        }
        return new Building(
                name,
                files.get(0).step().schema(),
                products.origin().inPlan(),
                drawn,
                Totals.attached(network.spaces(), products, storeys, findings),
                doors,
                network.passages(),
                network.stairs(),
                useHint,
                Sprinklers.read(products, network.spaces(), findings),
                findings.completed(products),
                BuildingClues.read(products, network.spaces()));
    }

    /** Cut at the level of the storey's largest floor. */
    private static Geometry wallsOf(int storey, Network network, Levels levels) {
        return network.spaces().stream()
                .filter(space -> space.storey() == storey && space.isUsed())
                .max(Comparator.comparing((Space space) -> !space.outdoor()).thenComparingDouble(Space::areaM2))
                .map(space -> Areas.grown(levels.nearest(space.floorZ()).walls().all(), WALL_JOINT_M))
                .orElse(Areas.EMPTY);
    }

    private BadInputException noRooms() {
        int spaces = products.all(Kind.SPACE).size();
        return new BadInputException(
                spaces == 0 ? "ifc.file.no-rooms" : "ifc.file.no-usable-rooms",
                files.get(0).name(),
                String.valueOf(spaces));
    }
}
