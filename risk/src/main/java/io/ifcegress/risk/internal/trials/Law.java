package io.ifcegress.risk.internal.trials;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;

/** How a random input is distributed. */
public sealed interface Law {
    /** The value that this share of all values lies below. */
    double at(double quantile);

    double min();

    double max();

    double mean();

    /** The standard deviation. */
    double sd();

    /** With equal bounds, a constant. */
    record Uniform(double min, double max) implements Law {
        @Override
        public double at(double quantile) {
            return min + quantile * (max - min);
        }

        @Override
        public double mean() {
            return (min + max) / 2;
        }

        @Override
        public double sd() {
            return (max - min) / Math.sqrt(12);
        }
    }

    /** The least must be below the greatest. */
    record Triangular(double min, double mode, double max) implements Law {
        @Override
        public double at(double quantile) {
            return distribution().inverseCumulativeProbability(quantile);
        }

        @Override
        public double mean() {
            return distribution().getNumericalMean();
        }

        @Override
        public double sd() {
            return Math.sqrt(distribution().getNumericalVariance());
        }

        private TriangularDistribution distribution() {
            return new TriangularDistribution(null, min, mode, max);
        }
    }

    /** A normal law with this centre and spread, cut off at the bounds. */
    record Normal(double centre, double spread, double min, double max) implements Law {
        static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

        @Override
        public double at(double quantile) {
            double below = STANDARD.cumulativeProbability(low());
            double value =
                    centre + spread * STANDARD.inverseCumulativeProbability(Math.min(1, below + quantile * kept()));
            return Math.max(min, Math.min(max, value));
        }

        @Override
        public double mean() {
            return centre + spread * shift();
        }

        @Override
        public double sd() {
            double tails = (low() * STANDARD.density(low()) - high() * STANDARD.density(high())) / kept();
            return spread * Math.sqrt(Math.max(0, 1 + tails - shift() * shift()));
        }

        private double shift() {
            return (STANDARD.density(low()) - STANDARD.density(high())) / kept();
        }

        private double kept() {
            return STANDARD.probability(low(), high());
        }

        private double low() {
            return (min - centre) / spread;
        }

        private double high() {
            return (max - centre) / spread;
        }
    }
}
