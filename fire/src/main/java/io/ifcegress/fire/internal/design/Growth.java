package io.ifcegress.fire.internal.design;

import io.ifcegress.fire.internal.network.Schedule;
import java.util.Arrays;

/** How fast a fire uses its load, with air and room to spare. */
public interface Growth {
    double kgPerS(double timeS);

    /** Infinite if so much never burns. */
    double timeToBurnS(double massKg);

    /** One that burns {@code rate} times as much at each stage, and reaches it {@code pace} times as soon. */
    Growth scaled(double rate, double pace);

    /** A tⁿ kilograms are burnt after t seconds, until the rate reaches its peak. */
    record PowerLaw(double coefficient, double exponent, double peakKgPerS) implements Growth {
        @Override
        public Growth scaled(double rate, double pace) {
            return new PowerLaw(coefficient * rate * Math.pow(pace, exponent - 1), exponent, peakKgPerS * rate);
        }

        @Override
        public double kgPerS(double timeS) {
            return Math.min(peakKgPerS, exponent * coefficient * Math.pow(timeS, exponent - 1));
        }

        @Override
        public double timeToBurnS(double massKg) {
            double freeS = Math.pow(massKg / coefficient, 1 / exponent);
            if (kgPerS(freeS) < peakKgPerS) {
                return freeS;
            }
            double peakS = exponent > 1 ? Math.pow(peakKgPerS / (exponent * coefficient), 1 / (exponent - 1)) : 0;
            return peakS + (massKg - coefficient * Math.pow(peakS, exponent)) / peakKgPerS;
        }
    }

    /** A rate given at some times. The last holds for ever. */
    record Tabulated(Schedule kgPerS) implements Growth {
        @Override
        public Growth scaled(double rate, double pace) {
            return new Tabulated(new Schedule(
                    Arrays.stream(kgPerS.timesS()).map(timeS -> timeS / pace).toArray(),
                    Arrays.stream(kgPerS.values()).map(value -> value * rate).toArray()));
        }

        @Override
        public double kgPerS(double timeS) {
            return kgPerS.at(timeS);
        }

        @Override
        public double timeToBurnS(double massKg) {
            double[] timesS = kgPerS.timesS();
            double[] rates = kgPerS.values();
            double leftKg = massKg;
            double fromS = 0;
            double from = rates[0];
            for (int i = 0; i < timesS.length; i++) {
                double spanS = timesS[i] - fromS;
                double spanKg = spanS * (from + rates[i]) / 2;
                if (spanKg >= leftKg) {
                    double reached = Math.sqrt(from * from + 2 * leftKg * (rates[i] - from) / spanS);
                    return fromS + 2 * leftKg / (from + reached);
                }
                leftKg -= spanKg;
                fromS = timesS[i];
                from = rates[i];
            }
            return fromS + leftKg / from;
        }
    }
}
