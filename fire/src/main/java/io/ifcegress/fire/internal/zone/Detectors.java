package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Detector;
import io.ifcegress.fire.internal.network.Network;
import java.util.Arrays;
import java.util.List;

/** Follows each detector until it trips. */
final class Detectors {
    private final Network network;
    private final Zone[] zones;
    private final List<Flame> flames;

    /** Obscuration in per cent a metre, or the link's temperature in °C. */
    private final double[] readings;

    private final double[] trippedS;

    Detectors(Network network, Zone[] zones, List<Flame> flames) {
        this.network = network;
        this.zones = zones;
        this.flames = flames;
        readings = network.detectors().stream()
                .mapToDouble(detector -> detector.kind() == Detector.Kind.SMOKE
                        ? 0
                        : network.ambient().insideK() - Ambient.ZERO_C)
                .toArray();
        trippedS = new double[readings.length];
        Arrays.fill(trippedS, Double.POSITIVE_INFINITY);
    }

    double trippedS(int detector) {
        return trippedS[detector];
    }

    List<Double> trippedS() {
        return Arrays.stream(trippedS).boxed().toList();
    }

    /** The time is that of the step's end. */
    void advance(double timeS, double stepS) {
        for (int i = 0; i < readings.length; i++) {
            if (Double.isInfinite(trippedS[i])) {
                Detector detector = network.detectors().get(i);
                double before = readings[i];
                readings[i] = read(detector, before, stepS);
                if (readings[i] >= detector.setting()) {
                    trippedS[i] = timeS - stepS * (1 - Tenability.crossing(before, readings[i], detector.setting()));
                    spray(detector, trippedS[i]);
                }
            }
        }
    }

    private double read(Detector detector, double before, double stepS) {
        Zone zone = zones[detector.compartment()];
        if (detector.kind() == Detector.Kind.SMOKE) {
            double sootKgPerM3 =
                    zone.layerAt(zone.floorZ + detector.place().z()).kgPerM3(Layer.SOOT);
            return 100 * (1 - Math.exp(-network.ambient().extinctionM2PerKg() * sootKgPerM3));
        }
        CeilingJet jet =
                CeilingJet.at(detector.place(), zone, network.compartments().get(detector.compartment()), flames);
        double gasC = jet.temperatureK() - Ambient.ZERO_C;
        return gasC + (before - gasC) * Math.exp(-Math.sqrt(jet.speedMPerS()) * stepS / detector.rti());
    }

    private void spray(Detector detector, double timeS) {
        for (Flame flame : flames) {
            if (detector.sprayMmPerS() > 0 && flame.zone.index == detector.compartment()) {
                flame.spray(timeS, detector.decayS());
            } else if (detector.keptShare() > 0 && flame.zone.index == detector.compartment()) {
                flame.keep(detector.keptShare());
            }
        }
    }
}
