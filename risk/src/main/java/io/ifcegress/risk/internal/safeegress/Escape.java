package io.ifcegress.risk.internal.safeegress;

import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.graph.Routes;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one person fares at the worst place on their way. Times are from ignition.
 *
 * @param space where they start
 * @param place where they have the least time to spare, or {@link Routes#NONE} if all of the way stays tenable
 * @param availableS ASET of that place
 * @param requiredS RSET: when they leave it, or else the building
 * @param dose the greater of their doses of gases and of heat
 * @param limit what ends the available time; null if nothing does
 */
public record Escape(
        int space,
        int place,
        double availableS,
        double requiredS,
        double startS,
        double dose,
        Tenable.@Nullable Limit limit) {
    /** Halving a stay this often finds the moment of a dose to a fraction of a second. */
    private static final int HALVINGS = 16;

    public double marginS() {
        return limit == Tenable.Limit.NO_WAY_OUT ? Double.NEGATIVE_INFINITY : availableS - requiredS;
    }

    static Escape stranded(int space) {
        return new Escape(space, space, 0, Double.POSITIVE_INFINITY, 0, 0, Tenable.Limit.NO_WAY_OUT);
    }

    /** Follows a walker from ignition. Their stay in the spared spaces is not judged. */
    static Escape of(Evacuation evacuation, int walker, Conditions conditions, double mostDose, Set<Integer> spared) {
        int space = evacuation.plan().start(walker).crossing().space();
        double startS = evacuation.startS(walker);
        Escape[] worst = {
            new Escape(space, Routes.NONE, Double.POSITIVE_INFINITY, evacuation.outsideS(walker), startS, 0, null)
        };
        double[] doses = {0, 0};
        double[] sinceS = {0};
        evacuation.follow(walker, (place, leftS) -> {
            if (!(spared.contains(place) && spared.contains(space))) {
                worst[0] = worse(
                        worst[0],
                        new Escape(
                                space, place, conditions.untenableS(place), leftS, startS, 0, conditions.limit(place)));
                for (int kind = 0; kind < doses.length; kind++) {
                    double taken = conditions.dose(place, kind == 1, sinceS[0], leftS);
                    if (doses[kind] <= mostDose && doses[kind] + taken > mostDose) {
                        double overS = reachedS(conditions, place, kind == 1, sinceS[0], leftS, mostDose - doses[kind]);
                        worst[0] = worse(
                                worst[0],
                                new Escape(
                                        space,
                                        place,
                                        overS,
                                        evacuation.outsideS(walker),
                                        startS,
                                        0,
                                        kind == 1 ? Tenable.Limit.HEAT : Tenable.Limit.GASES));
                    }
                    doses[kind] += taken;
                }
            }
            sinceS[0] = leftS;
        });
        return worst[0].withDose(Math.max(doses[0], doses[1]));
    }

    private static double reachedS(
            Conditions conditions, int place, boolean ofHeat, double fromS, double toS, double dose) {
        double earlyS = fromS;
        double lateS = toS;
        for (int i = 0; i < HALVINGS; i++) {
            double middleS = (earlyS + lateS) / 2;
            if (conditions.dose(place, ofHeat, fromS, middleS) > dose) {
                lateS = middleS;
            } else {
                earlyS = middleS;
            }
        }
        return earlyS;
    }

    /** The one with less to spare or, of equals, the later, with the greater dose of the two. */
    public static Escape worse(Escape one, Escape other) {
        boolean second = other.marginS() < one.marginS()
                || (other.marginS() == one.marginS() && other.requiredS > one.requiredS);
        return (second ? other : one).withDose(Math.max(one.dose, other.dose));
    }

    private Escape withDose(double other) {
        return new Escape(space, place, availableS, requiredS, startS, other, limit);
    }
}
