package io.ifcegress.routing.internal.flow;

/** How a simulation finds the density that each walker of a section feels. */
enum Pace {
    /** Appendix 3, formula (16): D = (n − 1) f / (b Δx) for the group just ahead. */
    BY_GROUP {
        @Override
        void set(Crowd crowd, int[] walking, int count, FlowLaw[] laws, double widthM) {
            int front = 0;
            double aheadM2 = 0;
            for (int i = 0; i < count; i++) {
                int walker = walking[i];
                double atM = crowd.toGoM[walker];
                while (front < i
                        && (crowd.isProbe(walking[front]) || atM - crowd.toGoM[walking[front]] > GROUP_REACH_M)) {
                    aheadM2 -= crowd.areaM2[walking[front++]];
                }
                double groupM = Math.max(LEAST_GROUP_M, atM - crowd.toGoM[walking[front]]);
                crowd.speedMPerS[walker] =
                        laws[crowd.profile[walker]].speedMPerS(Math.max(0, aheadM2) / widthM / groupM);
                aheadM2 += crowd.areaM2[walker];
            }
        }
    },

    /**
     * Appendix 4: the section is cut into cells, and people leave one at the speed of its own density, or of the next
     * cell's if that is past the density of the greatest flow. Nobody counts towards their own density.
     */
    BY_CELL {
        @Override
        void set(Crowd crowd, int[] walking, int count, FlowLaw[] laws, double widthM) {
            double nextM2 = 0;
            long nextCell = -2;
            int first = 0;
            while (first < count) {
                long cell = (long) (crowd.toGoM[walking[first]] / CELL_M);
                int end = first;
                double hereM2 = 0;
                while (end < count && (long) (crowd.toGoM[walking[end]] / CELL_M) == cell) {
                    hereM2 += crowd.areaM2[walking[end++]];
                }
                double nextDensity = nextCell == cell - 1 ? nextM2 / widthM / CELL_M : 0;
                for (int i = first; i < end; i++) {
                    int walker = walking[i];
                    FlowLaw law = laws[crowd.profile[walker]];
                    double density = Math.max(0, hereM2 - crowd.areaM2[walker]) / widthM / CELL_M;
                    crowd.speedMPerS[walker] = law.speedMPerS(nextDensity > law.peakDensity() ? nextDensity : density);
                }
                nextM2 = hereM2;
                nextCell = cell;
                first = end;
            }
        }
    };

    private static final double GROUP_REACH_M = 2;

    /** The least Δx, without which two people side by side would make an endless density. */
    private static final double LEAST_GROUP_M = 1;

    private static final double CELL_M = 2;

    /** Sets the speed of the first {@code count} walkers, who are nearest the exit first. The laws are by profile. */
    abstract void set(Crowd crowd, int[] walking, int count, FlowLaw[] laws, double widthM);
}
