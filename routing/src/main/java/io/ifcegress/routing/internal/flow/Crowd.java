package io.ifcegress.routing.internal.flow;

import java.util.ArrayList;
import java.util.List;

/** The state of every walker during a run, in flat arrays, and afterwards its outcome. */
final class Crowd implements Flow {
    /** The different profiles among the walkers. */
    final List<Profile> profiles = new ArrayList<>();

    /** An index into {@link #profiles}. */
    final int[] profile;

    /** f; 0 for a probe. */
    final double[] areaM2;

    final int[] leg;

    /** x, the distance to the end of the section. */
    final double[] toGoM;

    /** The time at which {@link #toGoM} holds; for somebody in a queue, when they joined it. */
    final double[] clockS;

    final double[] speedMPerS;
    final double[] jamS;
    final double[] queueS;

    private final int[] firstStep;
    private final int[] step;
    private final double[] leftS;

    Crowd(Scheme scheme, double[] startS) {
        int count = scheme.walkers().size();
        profile = new int[count];
        areaM2 = new double[count];
        leg = new int[count];
        toGoM = new double[count];
        clockS = new double[count];
        speedMPerS = new double[count];
        jamS = new double[count];
        queueS = new double[scheme.sections().size()];
        firstStep = new int[count + 1];
        for (int i = 0; i < count; i++) {
            Scheme.Walker walker = scheme.walkers().get(i);
            if (!profiles.contains(walker.profile())) {
                profiles.add(walker.profile());
            }
            profile[i] = profiles.indexOf(walker.profile());
            areaM2[i] = walker.probe() ? 0 : walker.profile().areaM2();
            leg[i] = walker.firstLeg();
            toGoM[i] = scheme.legs().get(leg[i]).lengthM();
            clockS[i] = Math.max(startS[i], scheme.legs().get(leg[i]).notBeforeS());
            if (!Double.isFinite(clockS[i])) {
                throw new IllegalArgumentException("Walker " + i + " never starts");
            }
            firstStep[i + 1] = firstStep[i] + scheme.route(i).size();
        }
        step = firstStep.clone();
        leftS = new double[firstStep[count]];
    }

    boolean isProbe(int walker) {
        return areaM2[walker] == 0;
    }

    void leave(int walker, double timeS) {
        leftS[step[walker]++] = timeS;
        clockS[walker] = timeS;
    }

    @Override
    public double leftS(int walker, int stepOfRoute) {
        return leftS[firstStep[walker] + stepOfRoute];
    }

    @Override
    public double outsideS(int walker) {
        return leftS[firstStep[walker + 1] - 1];
    }

    @Override
    public double longestJamS(int walker) {
        return jamS[walker];
    }

    @Override
    public double queueS(int section) {
        return queueS[section];
    }
}
