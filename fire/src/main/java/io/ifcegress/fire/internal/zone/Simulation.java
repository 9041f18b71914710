package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Fan;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Fuel;
import io.ifcegress.fire.internal.network.Lining;
import io.ifcegress.fire.internal.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The state of a network, and one step of it: sources, then pressures, then the gas that they move. */
final class Simulation {
    /** The step aims to change no more than this share of any compartment's gas. */
    private static final double TURNOVER = 0.2;

    /** A step that turns out this many times longer than it should be is done again. */
    private static final double SLACK = 2;

    final Zone[] zones;
    final Enclosure[] enclosures;
    final Detectors detectors;
    private final Ambient ambient;
    private final Zone outside;
    private final List<Flame> flames = new ArrayList<>();
    private final Flow[] flows;
    private final Pressures pressures;
    private final Transfers transfers = new Transfers();

    /** By compartment, the heat of the fuel that the last step brought in through doors. */
    private final double[] jetW;

    private final double firstMassKg;
    private final double firstEnergyJ;
    private double fuelKg;
    private double releasedJ;
    private double otherJ;

    /** How long the next step should be at most. */
    double advisedStepS = Double.POSITIVE_INFINITY;

    Simulation(Network network, double durationS) {
        ambient = network.ambient();
        List<Compartment> compartments = network.compartments();
        zones = new Zone[compartments.size()];
        Arrays.setAll(zones, i -> new Zone(i, compartments.get(i), ambient));
        outside = new Zone(zones.length, ambient);
        for (Fire fire : network.fires()) {
            flames.add(new Flame(
                    fire,
                    zones[fire.compartment()],
                    compartments.get(fire.compartment()).size(),
                    ambient));
        }
        Map<Lining, Conduction> conductions = new HashMap<>();
        enclosures = new Enclosure[zones.length];
        Arrays.setAll(
                enclosures,
                i -> new Enclosure(
                        zones[i],
                        compartments.get(i),
                        flames.stream().filter(flame -> flame.zone.index == i).toList(),
                        lining -> conductions.computeIfAbsent(
                                lining, key -> new Conduction(key, ambient.insideK(), durationS))));
        detectors = new Detectors(network, zones, flames);
        List<Flow> all = new ArrayList<>();
        network.wallVents().forEach(vent -> all.add(new WallFlow(vent, zone(vent.from()), zone(vent.to()), ambient)));
        network.floorVents()
                .forEach(vent -> all.add(new FloorFlow(vent, zone(vent.below()), zone(vent.above()), ambient)));
        for (Fan fan : network.fans()) {
            all.add(new FanFlow(
                    fan, zone(fan.intake().compartment()), zone(fan.outlet().compartment()), detectors));
        }
        flows = all.toArray(Flow[]::new);
        pressures = new Pressures(zones, flows);
        jetW = new double[zones.length];
        firstMassKg = massKg();
        firstEnergyJ = energyJ();
    }

    private Zone zone(int index) {
        return index == Network.OUTSIDE ? outside : zones[index];
    }

    /** Returns false, with nothing changed, if the step is too long. */
    boolean step(double timeS, double stepS) {
        double middleS = timeS + stepS / 2;
        for (Zone zone : zones) {
            zone.beginStep();
            zone.upper.heatW += jetW[zone.index];
        }
        for (Flame flame : flames) {
            flame.evaluate(middleS);
        }
        for (Enclosure enclosure : enclosures) {
            enclosure.evaluate(timeS, stepS);
        }
        for (Flow flow : flows) {
            flow.prepare(middleS);
        }
        if (!pressures.solve(stepS)) {
            advisedStepS = stepS / 4;
            return false;
        }
        transfers.clear();
        for (Zone zone : zones) {
            zone.jetFuelKgPerS = zone.jetAirKgPerS = 0;
        }
        for (Flow flow : flows) {
            flow.carry(transfers);
        }
        advisedStepS = longestStepS();
        if (stepS > SLACK * advisedStepS) {
            return false;
        }
        commit(stepS);
        detectors.advance(timeS + stepS, stepS);
        return true;
    }

    private double longestStepS() {
        double fastest = Double.MIN_NORMAL;
        double longestS = Double.POSITIVE_INFINITY;
        for (Zone zone : zones) {
            double rate = zone.drawnKgPerS() / zone.massKg() + Math.abs(zone.heatW()) / (Gas.CP * zone.kgK());
            fastest = rate > fastest ? rate : fastest;
            double heatS = enclosures[zone.index].longestStepS;
            longestS = heatS < longestS ? heatS : longestS;
        }
        return Math.min(longestS, TURNOVER / fastest);
    }

    private void commit(double stepS) {
        for (Zone zone : zones) {
            zone.ration(stepS);
        }
        transfers.carryOut(stepS);
        for (Flame flame : flames) {
            flame.release(stepS);
            fuelKg += flame.fuelKgPerS * stepS;
            releasedJ += flame.heatW * stepS;
            otherJ += flame.unburntEnthalpyW() * stepS;
        }
        for (Zone zone : zones) {
            otherJ -= enclosures[zone.index].endStep(stepS);
            burnJet(zone, stepS);
            zone.endStep(stepS);
        }
    }

    /** Unburnt fuel is not told apart by its fire, so all of it burns as the first fire's does. */
    private void burnJet(Zone zone, double stepS) {
        if (jetW[zone.index] > 0 || zone.jetFuelKgPerS > 0) {
            Fuel fuel = flames.get(0).fuel;
            Combustion.burn(zone.upper, fuel, jetW[zone.index] / fuel.heatJPerKg() * stepS);
            releasedJ += jetW[zone.index] * stepS;
            double airKgPerS = zone.jetAirKgPerS * zone.lower.stirShare;
            jetW[zone.index] = Math.min(
                    zone.jetFuelKgPerS * fuel.heatJPerKg(),
                    Combustion.supportedW(fuel, zone.lower, airKgPerS, ambient));
        }
    }

    boolean isPhysical() {
        for (Zone zone : zones) {
            if (!zone.isPhysical()) {
                return false;
            }
        }
        return true;
    }

    ZoneResult.Balance balance() {
        return new ZoneResult.Balance(
                (massKg() - firstMassKg - fuelKg) / firstMassKg,
                (energyJ() - firstEnergyJ - releasedJ - otherJ) / Math.max(1, releasedJ));
    }

    private double massKg() {
        return outside.massKg() + Stream.of(zones).mapToDouble(Zone::massKg).sum();
    }

    /** The internal energy of the gas inside, and the enthalpy that has gone out. */
    private double energyJ() {
        return Gas.CP * (outside.kgK() + Stream.of(zones).mapToDouble(Zone::kgK).sum() / Gas.GAMMA);
    }
}
