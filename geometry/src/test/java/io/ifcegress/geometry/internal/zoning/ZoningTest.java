package io.ifcegress.geometry.internal.zoning;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.model.Storey;
import io.ifcegress.geometry.internal.plan.Areas;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

class ZoningTest {
    private static final double STOREY_M = 3;

    private final List<Space> spaces = new ArrayList<>();
    private final List<Door> doors = new ArrayList<>();
    private final List<Passage> passages = new ArrayList<>();
    private final List<Stair> stairs = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "CORRIDOR, true, true, true",
        "LOBBY, false, true, true",
        "STAIR, false, true, true",
        "WAITING, false, false, true",
        "UNKNOWN, false, false, true",
        "OFFICE, false, false, false"
    })
    void theUseSaysWhoMayPass(SpaceUse use, boolean corridor, boolean circulation, boolean thoroughfare) {
        int space = room(use, 0, 10, 2);
        assertThat(zoning().isCorridor(space)).isEqualTo(corridor);
        assertThat(zoning().isCirculation(space)).isEqualTo(circulation);
        assertThat(zoning().isThoroughfare(space)).isEqualTo(thoroughfare);
    }

    @ParameterizedTest
    @CsvSource({
        "CORRIDOR, 40, 2, true",
        "LOBBY, 40, 7, true",
        "CORRIDOR, 40, 12, false",
        "OFFICE, 40, 3, true",
        "OFFICE, 40, 5, false",
        "OFFICE, 6, 3, false",
        "STAIR, 40, 2, false"
    })
    void smokeGoesByShape(SpaceUse use, double lengthM, double widthM, boolean channelled) {
        int space = room(use, 0, lengthM, widthM);
        assertThat(zoning().channelsSmoke(space)).isEqualTo(channelled);
    }

    @ParameterizedTest
    @CsvSource({
        "STAIR, 60, 0.6, true",
        "UNKNOWN, 40, 3, true",
        "UNKNOWN, 41, 3, false",
        "LOBBY, 20, 1.5, true",
        "LOBBY, 20, 1.4, false",
        "OFFICE, 20, 3, false"
    })
    void aStairwellIsNamedOrIsASmallFloorRoundAFullFlight(SpaceUse use, double areaM2, double riseM, boolean enclosed) {
        int foot = room(use, 0, areaM2 / 4, 4);
        flight(foot, room(SpaceUse.OFFICE, 1, 10, 10), riseM);
        door(foot, Side.OUTSIDE, true);
        assertThat(zoning().isEnclosedStairwell(foot)).isEqualTo(enclosed);
        assertThat(zoning().isEnclosedStairwell(Side.OUTSIDE)).isFalse();
    }

    @Test
    void aStairThatIsOpenToAHallSheltersNobody() {
        int stair = room(SpaceUse.STAIR, 0, 6, 3);
        int hall = room(SpaceUse.LOBBY, 0, 10, 10);
        flight(stair, room(SpaceUse.STAIR, 1, 6, 3), STOREY_M);
        door(hall, Side.OUTSIDE, true);
        assertThat(zoning().isEnclosedStairwell(stair)).isTrue();

        passages.add(new Passage("P", new LineSegment(0, 0, 3, 0), side(stair, 0), side(hall, 0)));
        assertThat(zoning().isStairSpace(stair)).isTrue();
        assertThat(zoning().isEnclosedStairwell(stair)).isFalse();
    }

    @Test
    void aWingEndsAtAStairwellAnExitAndAnotherStorey() {
        int office = room(SpaceUse.OFFICE, 0, 10, 10);
        int west = room(SpaceUse.CORRIDOR, 0, 30, 2);
        int stair = room(SpaceUse.STAIR, 0, 6, 3);
        int east = room(SpaceUse.CORRIDOR, 0, 30, 2);
        int porch = room(SpaceUse.LOBBY, 0, 2, 2);
        int gallery = room(SpaceUse.OFFICE, 1, 10, 3);
        door(office, west, false);
        door(west, stair, false);
        door(stair, east, false);
        door(west, porch, true);
        flight(stair, room(SpaceUse.STAIR, 1, 6, 3), STOREY_M);
        flight(office, gallery, STOREY_M);

        assertThat(zoning().wingOf(west)).containsExactly(west, office);
        assertThat(zoning().wingOf(east)).containsExactly(east);
        assertThat(zoning().wingOf(gallery)).containsExactly(gallery);
        assertThat(zoning().wingOf(stair)).isEmpty();
        assertThat(zoning().storeyOf(gallery)).isEqualTo(1);
    }

    @Test
    void aTerraceIsAWayOutButJoinsNoWings() {
        int office = room(SpaceUse.OFFICE, 0, 10, 10);
        int terrace = space(SpaceUse.BALCONY, 0, 10, 2, true);
        door(office, terrace, false);
        door(terrace, room(SpaceUse.OFFICE, 0, 10, 10), false);

        assertThat(zoning().isThoroughfare(terrace)).isTrue();
        assertThat(zoning().wingOf(office)).containsExactly(office);
        assertThat(zoning().wingOf(terrace)).isEmpty();
    }

    private int room(SpaceUse use, int storey, double lengthM, double widthM) {
        return space(use, storey, lengthM, widthM, false);
    }

    /** Only links join spaces, so it does not matter where they lie. */
    private int space(SpaceUse use, int storey, double lengthM, double widthM, boolean outdoor) {
        var floor = (Polygon) Areas.FACTORY.toGeometry(new Envelope(0, lengthM, 0, widthM));
        String name = "R" + spaces.size();
        spaces.add(new Space(
                name,
                name,
                "",
                storey,
                floor,
                floor,
                storey * STOREY_M,
                STOREY_M,
                use,
                Space.Occupancy.NOT_GIVEN,
                false,
                outdoor,
                null));
        return spaces.size() - 1;
    }

    private void door(int from, int to, boolean exit) {
        String name = "D" + doors.size();
        doors.add(new Door(
                name,
                name,
                0,
                new LineSegment(0, 0, 1, 0),
                side(from, 0),
                side(to, 0),
                new Door.Size(1, 2.1, 0, 0.9),
                new Door.Operation(Door.Kind.HINGED, 1, Door.Swing.UNKNOWN, Door.InFire.UNKNOWN),
                exit,
                false));
    }

    private void flight(int foot, int head, double riseM) {
        stairs.add(new Stair(
                "S" + stairs.size(),
                "",
                false,
                side(foot, 0),
                side(head, riseM),
                1.2,
                List.of(),
                Areas.FACTORY.createPolygon()));
    }

    private static Side side(int space, double z) {
        return new Side(space, new Coordinate(0, 0, z));
    }

    private Zoning zoning() {
        Polygon noWalls = Areas.FACTORY.createPolygon();
        var storeys = List.of(new Storey("G", "Ground", 0, noWalls), new Storey("U", "Upper", STOREY_M, noWalls));
        return Zoning.of(new Building(
                "", "IFC4", new Coordinate(), storeys, spaces, doors, passages, stairs, "", null, List.of()));
    }
}
