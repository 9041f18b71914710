package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.List;

/** The radiation on a small plate that faces upwards. It sees the fires, the ceiling, and the walls above it. */
final class Gauge {
    private final Zone zone;
    private final Vec room;
    private final Vec place;
    private final Radiation radiation;

    Gauge(Zone zone, Compartment compartment, Radiation radiation) {
        this.zone = zone;
        this.radiation = radiation;
        room = compartment.size();
        place = compartment.criteria().gauge();
    }

    /** Ambient radiation included. */
    double incidentWPerM2(List<Flame> flames) {
        double interfaceM = Math.max(place.z(), radiation.interfaceM);
        double flux = 2
                        * Views.ofPlan(room, place, room.z() - place.z())
                        * arriving(Radiation.CEILING, new Vec(room.x() / 2, room.y() / 2, room.z()))
                + walls(Radiation.UPPER_WALL, interfaceM, room.z())
                + walls(Radiation.LOWER_WALL, place.z(), interfaceM);
        for (Flame flame : flames) {
            Vec centre = flame.centre();
            double awayM = Math.max(0.01, centre.distance(place));
            double cosine = Math.max(0, centre.z() - place.z()) / awayM;
            double clear = radiation.clearness(centre, place, true) * radiation.clearness(centre, place, false);
            flux += flame.radiativeW() * cosine * clear / (4 * Math.PI * awayM * awayM);
        }
        return flux;
    }

    private double walls(int surface, double lowM, double highM) {
        double flux = 0;
        double bottom = lowM - place.z();
        double top = highM - place.z();
        for (int end = 0; end < 2 && top > bottom; end++) {
            double x = end * room.x();
            double y = end * room.y();
            flux += Views.ofRectangle(-place.y(), room.y() - place.y(), bottom, top, x - place.x())
                    * arriving(surface, new Vec(x, room.y() / 2, (lowM + highM) / 2));
            flux += Views.ofRectangle(-place.x(), room.x() - place.x(), bottom, top, y - place.y())
                    * arriving(surface, new Vec(room.x() / 2, y, (lowM + highM) / 2));
        }
        return 2 * flux;
    }

    /** A ray from above crosses the upper layer first. */
    private double arriving(int surface, Vec centre) {
        double upperClear = radiation.clearness(centre, place, true);
        double lowerClear = radiation.clearness(centre, place, false);
        double leaving =
                upperClear * radiation.radiosity[surface] + (1 - upperClear) * Gas.emission(zone.upper.temperatureK);
        return lowerClear * leaving + (1 - lowerClear) * Gas.emission(zone.lower.temperatureK);
    }
}
