package io.ifcegress.ifc.internal.entities;

import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.step.Entity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws an IfcBSplineCurveWithKnots, rational or not, by de Boor's algorithm. */
final class Spline {

    /** Real curves have a low degree, and the work grows with its square. */
    private static final int MAX_DEGREE = 25;

    /** Shared among the spans, so that a curve of one span still looks curved. */
    private static final int CHORDS_PER_CURVE = 12;

    private Spline() {}

    static List<Vec> points(Entity curve, List<Vec> controls) {
        int degree = (int) curve.number(0);
        if (degree < 1 || degree > MAX_DEGREE || degree >= controls.size()) {
            throw curve.malformed();
        }
        double[] knots = knots(curve, controls.size() + degree + 1);
        double[] weights = curve.numbers(8);
        if (weights.length != controls.size()) {
            weights = new double[controls.size()];
            Arrays.fill(weights, 1);
        }
        int chords = degree == 1 ? 1 : Math.max(2, CHORDS_PER_CURVE / (controls.size() - degree));
        List<Vec> points = new ArrayList<>();
        for (int span = degree; span < controls.size(); span++) {
            for (int i = points.isEmpty() ? 0 : 1; i <= chords && knots[span + 1] > knots[span]; i++) {
                double at = knots[span] + (knots[span + 1] - knots[span]) * i / chords;
                points.add(evaluate(at, span, degree, knots, controls, weights));
            }
        }
        if (points.isEmpty() || points.stream().anyMatch(point -> !Double.isFinite(point.length()))) {
            throw curve.malformed();
        }
        return points;
    }

    private static double[] knots(Entity curve, int count) {
        double[] repeats = curve.numbers(5);
        double[] distinct = curve.numbers(6);
        var knots = new double[count];
        int filled = 0;
        for (int i = 0; i < Math.min(repeats.length, distinct.length); i++) {
            for (int n = 0; n < repeats[i] && filled < count; n++) {
                knots[filled++] = distinct[i];
            }
        }
        if (filled != count) {
            throw curve.malformed();
        }
        return knots;
    }

    private static Vec evaluate(double at, int span, int degree, double[] knots, List<Vec> controls, double[] weights) {
        var points = new Vec[degree + 1];
        double[] mass = Arrays.copyOfRange(weights, span - degree, span + 1);
        for (int j = 0; j <= degree; j++) {
            points[j] = controls.get(span - degree + j).times(mass[j]);
        }
        for (int round = 1; round <= degree; round++) {
            for (int j = degree; j >= round; j--) {
                double from = knots[span - degree + j];
                double share = (at - from) / (knots[span + 1 + j - round] - from);
                points[j] = points[j - 1].times(1 - share).plus(points[j].times(share));
                mass[j] = mass[j - 1] * (1 - share) + mass[j] * share;
            }
        }
        return points[degree].times(1 / mass[degree]);
    }
}
