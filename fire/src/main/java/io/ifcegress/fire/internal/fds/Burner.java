package io.ifcegress.fire.internal.fds;

import io.ifcegress.fire.internal.compartments.Part;
import io.ifcegress.fire.internal.exchange.Chemistry;
import io.ifcegress.fire.internal.exchange.Handover;
import io.ifcegress.fire.internal.exchange.Numbers;
import io.ifcegress.fire.internal.network.Detector;
import io.ifcegress.fire.internal.network.Formula;
import io.ifcegress.fire.internal.network.Fuel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** A fire for FDS: its reaction, and square rings of floor that light in turn so that their sum follows its curve. */
final class Burner {
    private static final int POINTS = 120;
    private static final double NITROGEN_PER_OXYGEN = 3.76;

    private Burner() {}

    /** FDS's simple chemistry has no chlorine, so the air and the products are spelt out, in moles for one of fuel. */
    static List<String> reaction(Fuel fuel) {
        Chemistry chemistry = Chemistry.of(fuel);
        Formula atoms = chemistry.formula();
        Formula.Moles moles = atoms.moles(chemistry.yields());
        double nitrogen = NITROGEN_PER_OXYGEN * moles.oxygen();
        double[] products = {moles.co2(), moles.co(), moles.water(), moles.soot(), nitrogen, moles.hcl()};
        double total = Arrays.stream(products).sum();
        List<String> lines = new ArrayList<>();
        lines.add(Numbers.fill(
                "&SPEC ID='LOAD', FORMULA='C1%s%s%s' /",
                atom("H", atoms.hydrogen()), atom("O", atoms.oxygen()), atom("Cl", atoms.chlorine())));
        for (String gas : List.of(
                "OXYGEN", "NITROGEN", "WATER VAPOR", "CARBON DIOXIDE", "CARBON MONOXIDE", "HYDROGEN CHLORIDE")) {
            lines.add("&SPEC ID='" + gas + "', LUMPED_COMPONENT_ONLY=T /");
        }
        lines.add("&SPEC ID='SOOT', FORMULA='C', LUMPED_COMPONENT_ONLY=T /");
        lines.add(Numbers.fill(
                "&SPEC ID='AIR', BACKGROUND=T, SPEC_ID='OXYGEN','NITROGEN', VOLUME_FRACTION=%s /",
                Numbers.list(1 / (1 + NITROGEN_PER_OXYGEN), NITROGEN_PER_OXYGEN / (1 + NITROGEN_PER_OXYGEN))));
        lines.add(
                "&SPEC ID='PRODUCTS', SPEC_ID='CARBON DIOXIDE','CARBON MONOXIDE','WATER VAPOR','SOOT','NITROGEN','HYDROGEN CHLORIDE',");
        // A gas that the load lacks gets a trace, so that its sensors have something to measure.
        lines.add(Numbers.fill(
                "      VOLUME_FRACTION=%s /",
                Numbers.list(Arrays.stream(products)
                        .map(each -> Math.max(1e-10, each / total))
                        .toArray())));
        lines.add(Numbers.fill(
                "&REAC FUEL='LOAD', SPEC_ID_NU='LOAD','AIR','PRODUCTS', NU=%s, HEAT_OF_COMBUSTION=%s, RADIATIVE_FRACTION=%s /",
                Numbers.list(-1, -moles.oxygen() - nitrogen, total),
                Numbers.plain(chemistry.heatJPerKg() / 1000),
                Numbers.plain(fuel.radiativeShare())));
        return lines;
    }

    private static String atom(String symbol, double count) {
        return count > 0 ? symbol + Numbers.plain(count) : "";
    }

    static List<String> rings(Handover scenario, Solids solids, List<Double> trippedS) {
        double[] timesS = scenario.timesS(POINTS);
        double[] watts = Arrays.stream(timesS)
                .map(timeS -> heatReleaseW(scenario, timeS, trippedS))
                .toArray();
        double peakW = Arrays.stream(watts).max().orElseThrow();
        double greatestM2 = Arrays.stream(timesS)
                .map(timeS -> scenario.burning(timeS).areaM2())
                .max()
                .orElseThrow();
        double freePeakW = Arrays.stream(timesS)
                .map(timeS -> scenario.burning(timeS).heatReleaseW())
                .max()
                .orElseThrow();
        List<List<Box>> rings = floorRings(scenario, solids);
        double floorM2 = rings.stream().mapToDouble(Burner::areaM2).sum();
        double wattsPerM2 = Math.max(freePeakW / greatestM2, peakW / floorM2);
        List<String> lines = new ArrayList<>();
        double innerW = 0;
        for (int ring = 0; ring < rings.size() && innerW < peakW * (1 - 1e-9); ring++) {
            String id = "FIRE" + (ring + 1);
            double ringW = wattsPerM2 * areaM2(rings.get(ring));
            double fromW = innerW;
            double[] shares = Arrays.stream(watts)
                    .map(each -> Math.max(0, Math.min(1, (each - fromW) / ringW)))
                    .toArray();
            lines.add(Numbers.fill(
                    "&SURF ID='%s', HRRPUA=%s, RAMP_Q='%s', COLOR='RED' /", id, Numbers.plain(wattsPerM2 / 1000), id));
            lines.addAll(ramp(id, timesS, shares));
            rings.get(ring)
                    .forEach(box -> lines.add(
                            "&VENT " + Grid.xb(box.between(box.z1(), box.z1())) + ", SURF_ID='" + id + "' /"));
            innerW += ringW;
        }
        return lines;
    }

    /** FDS is given no water: the fire decays from when our zone model opens the first sprinkler. */
    private static double heatReleaseW(Handover scenario, double timeS, List<Double> trippedS) {
        double watts = scenario.burning(timeS).heatReleaseW();
        for (int i = 0; i < trippedS.size(); i++) {
            Detector device = scenario.network.detectors().get(i);
            if (device.sprayMmPerS() > 0 && timeS > trippedS.get(i)) {
                watts = Math.min(
                        watts,
                        scenario.burning(trippedS.get(i)).heatReleaseW()
                                * Math.exp((trippedS.get(i) - timeS) / device.decayS()));
            } else if (device.keptShare() > 0 && timeS > trippedS.get(i)) {
                watts *= device.keptShare();
            }
        }
        return watts;
    }

    /** Points within a level stretch are left out. FDS wants two at least. */
    static List<String> ramp(String id, double[] timesS, double[] values) {
        return IntStream.range(0, timesS.length)
                .filter(i ->
                        i == 0 || i == timesS.length - 1 || values[i] != values[i - 1] || values[i] != values[i + 1])
                .mapToObj(i -> Numbers.fill(
                        "&RAMP ID='%s', T=%s, F=%s /", id, Numbers.plain(timesS[i]), Numbers.plain(values[i])))
                .toList();
    }

    private static List<List<Box>> floorRings(Handover scenario, Solids solids) {
        int seat = scenario.network.fires().get(0).compartment();
        Part part = scenario.rooms.parts().get(seat);
        int level = solids.floor(part);
        Coordinate middle =
                solids.grid.inCells(part.outline().getInteriorPoint().getCoordinate());
        Box centre = solids.nearest(seat, middle, level, (x, y, z) -> true)
                .orElseThrow(() -> FdsWriter.tooSmall(scenario, seat));
        List<Integer> pieces = scenario.rooms.of(part.space());
        Box.Cells floor = (x, y, z) -> pieces.contains(solids.owner(x, y, z)) && solids.staysSolid(x, y, z - 1);
        int reach = pieces.stream()
                .map(solids::extent)
                .flatMapToInt(box -> IntStream.of(
                        box.x2() - centre.x1(), centre.x2() - box.x1(), box.y2() - centre.y1(), centre.y2() - box.y1()))
                .max()
                .orElseThrow();
        List<List<Box>> rings = new ArrayList<>();
        Box inner = centre.between(level, level);
        for (int radius = 1; radius <= 2 * reach + 1; radius += 1 + radius / 4) {
            Box within = inner;
            inner = centre.grown(radius).between(level, level + 1);
            List<Box> ring = inner.cover((x, y, z) -> !within.holds(x, y, z) && floor.has(x, y, z));
            if (!ring.isEmpty()) {
                rings.add(ring);
            }
        }
        if (rings.isEmpty()) {
            throw FdsWriter.tooSmall(scenario, seat);
        }
        return rings;
    }

    private static double areaM2(List<Box> ring) {
        return ring.stream().mapToLong(Box::cells).sum() * Grid.CELL_M * Grid.CELL_M;
    }
}
