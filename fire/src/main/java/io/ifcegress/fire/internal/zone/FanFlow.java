package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Fan;

/** A fan's flow. The first zone has the intake. */
final class FanFlow extends Flow {
    private final Fan fan;
    private final Detectors detectors;
    private double setM3PerS;
    private double flowM3PerS;
    private double buoyancyPa;

    FanFlow(Fan fan, Zone from, Zone to, Detectors detectors) {
        super(from, to);
        this.fan = fan;
        this.detectors = detectors;
    }

    @Override
    void prepare(double timeS) {
        double sinceS = fan.detector() == Fan.UNPROMPTED ? timeS : timeS - detectors.trippedS(fan.detector());
        setM3PerS = sinceS >= 0 ? fan.flowM3PerS() * fan.running().at(sinceS) : 0;
        buoyancyPa = second.buoyancyPa(second.floorZ + fan.outlet().heightM())
                - first.buoyancyPa(first.floorZ + fan.intake().heightM());
    }

    @Override
    void evaluate() {
        double againstPa = second.pressurePa + buoyancyPa - first.pressurePa;
        double joulesPerM3 = Gas.CP * first.upper.density * first.upper.temperatureK;
        flowM3PerS = setM3PerS * (1 - Gas.smoothStep(againstPa, fan.fadePa(), fan.stallPa()));
        enthalpyW = joulesPerM3 * flowM3PerS;
        // The steepest slope of the fade holds wherever the fan is held back, so that the solver cannot leap across it.
        slopeWPerPa = againstPa > fan.fadePa() ? joulesPerM3 * setM3PerS * steepness(againstPa) : 0;
    }

    private double steepness(double againstPa) {
        double spanPa = fan.stallPa() - fan.fadePa();
        double faded = Gas.smoothStep(againstPa, fan.fadePa(), fan.stallPa());
        return Math.max(12 * faded * (1 - faded) / spanPa, faded / (againstPa - fan.fadePa()));
    }

    @Override
    void carry(Transfers transfers) {
        double fromLower = lowerShare(first, fan.intake());
        double toUpper = 1 - lowerShare(second, fan.outlet());
        transfers.add(first, first.lower, second, fromLower * flowM3PerS * first.lower.density, toUpper);
        transfers.add(first, first.upper, second, (1 - fromLower) * flowM3PerS * first.upper.density, toUpper);
    }

    private static double lowerShare(Zone zone, Fan.Grille grille) {
        if (zone.isMixed()) {
            return 1;
        }
        double halfM = Math.sqrt(grille.areaM2()) / (grille.inWall() ? 2 : 20);
        return Gas.smoothStep(
                zone.interfaceM,
                Math.max(0, grille.heightM() - halfM),
                Math.min(zone.heightM, grille.heightM() + halfM));
    }
}
