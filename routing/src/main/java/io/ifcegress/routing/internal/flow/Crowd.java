package io.ifcegress.routing.internal.flow;

/** The state of every walker during a run, in flat arrays, and afterwards its outcome. */
final class Crowd implements Flow {
    final boolean[] probe;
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
        probe = new boolean[count];
        leg = new int[count];
        toGoM = new double[count];
        clockS = startS.clone();
        speedMPerS = new double[count];
        jamS = new double[count];
        queueS = new double[scheme.sections().size()];
        firstStep = new int[count + 1];
        for (int i = 0; i < count; i++) {
            probe[i] = scheme.walkers().get(i).probe();
            leg[i] = scheme.walkers().get(i).firstLeg();
            toGoM[i] = scheme.legs().get(leg[i]).lengthM();
            if (!Double.isFinite(startS[i])) {
                throw new IllegalArgumentException("Walker " + i + " never starts");
            }
            firstStep[i + 1] = firstStep[i] + steps(scheme, leg[i]);
        }
        step = firstStep.clone();
        leftS = new double[firstStep[count]];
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

    private static int steps(Scheme scheme, int firstLeg) {
        int steps = 0;
        for (int at = firstLeg; at != Scheme.OUTSIDE; at = scheme.legs().get(at).next()) {
            if (++steps > scheme.legs().size()
                    || !Double.isFinite(scheme.legs().get(at).lengthM())) {
                throw new IllegalArgumentException("The route from leg " + firstLeg + " never ends");
            }
        }
        return steps;
    }
}
