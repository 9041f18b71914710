package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A test building after its import, asked about by name. */
record Imported(Building building) {
    static Imported of(TestBuilding... files) {
        return new Imported(Importer.read(Arrays.stream(files)
                .map(file -> ModelFile.of("test.ifc", file.bytes()))
                .toList()));
    }

    static Imported of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    static Imported of(byte[] bytes) {
        return new Imported(Importer.read(List.of(ModelFile.of("test.ifc", bytes))));
    }

    Space space(String name) {
        return building.spaces().stream()
                .filter(space -> space.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Door door(String name) {
        return building.doors().stream()
                .filter(door -> door.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Stair onlyStair() {
        assertThat(building.stairs()).hasSize(1);
        return building.stairs().get(0);
    }

    List<Space> derived() {
        return building.spaces().stream().filter(Space::derived).toList();
    }

    List<String> exits() {
        return building.doors().stream().filter(Door::exit).map(Door::name).toList();
    }

    /** The used spaces that have no way out. */
    List<String> cutOff() {
        var reachable = building.reachableSpaces();
        return IntStream.range(0, building.spaces().size())
                .filter(i -> building.spaces().get(i).isUsed() && !reachable.get(i))
                .mapToObj(i -> building.spaces().get(i).name())
                .toList();
    }

    List<String> sides(String door) {
        return List.of(name(door(door).from()), name(door(door).to()));
    }

    /** Such as "1-2 1.50": the two sides and the width. */
    List<String> passages() {
        return building.passages().stream()
                .map(way -> String.format(Locale.ROOT, "%s-%s %.2f", name(way.from()), name(way.to()), way.widthM()))
                .toList();
    }

    List<String> codes() {
        return building.findings().stream().map(Finding::code).toList();
    }

    Finding finding(String code) {
        return building.findings().stream()
                .filter(each -> each.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    String name(Side side) {
        return side.isSpace() ? building.spaces().get(side.space()).name() : side.isOutside() ? "outside" : "nowhere";
    }

    /** All that does not depend on where the building stands or how its file is written. */
    List<String> summary() {
        List<String> lines = new ArrayList<>();
        for (Passage p : building.passages()) {
            lines.add(String.format(
                    Locale.ROOT, "%s %.2f", new TreeSet<>(List.of(name(p.from()), name(p.to()))), p.widthM()));
        }
        for (Space s : building.spaces()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%s %s %d %.1f %.1f %.2f %s",
                    s.label(),
                    s.use(),
                    s.storey(),
                    s.areaM2() + 0.003,
                    s.walkable().getArea() + 0.003,
                    s.heightM(),
                    s.occupancy()));
        }
        for (Door d : building.doors()) {
            lines.add(String.format(
                    Locale.ROOT, "%s %s %.2f %s %s", d.name(), sides(d.name()), d.widthM(), d.operation(), d.exit()));
        }
        for (Stair s : building.stairs()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "%s %s %s %.2f %.1f",
                    s.name(),
                    name(s.from()),
                    name(s.to()),
                    s.widthM(),
                    s.lengthM()));
        }
        lines.addAll(codes());
        return lines;
    }
}
