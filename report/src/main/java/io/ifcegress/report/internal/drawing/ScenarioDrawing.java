package io.ifcegress.report.internal.drawing;

import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Playback;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A storey in one fire: the fire room, the blocked exit, the ways that people take, and the numbered points of the worst. */
public final class ScenarioDrawing {
    private static final double POINT_PIXELS = 10;

    private ScenarioDrawing() {}

    /** Empty if neither the fire nor a point is on the storey. The points are spaces, by their index. */
    public static Optional<Drawing> of(
            StoreyDrawing storey,
            Frame frame,
            Results results,
            RiskResult.Scenario fire,
            Playback.Run run,
            List<Integer> points) {
        Plan.Floor floor = results.plan().storeys().get(storey.storey());
        Drawing plan = storey.sheet(null);
        List<Mark> marks = new ArrayList<>(plan.marks());
        marks.removeIf(mark -> mark.pen() == Pen.ROUTE || mark.pen() == Pen.ROUTE_HEAD || mark.pen() == Pen.RING);
        List<Label> labels = new ArrayList<>(plan.labels());
        labels.removeIf(label -> label.style() == Label.Style.SHORTFALL);
        run.tracks().stream()
                .flatMap(track -> track.paths().stream())
                .distinct()
                .map(results.playback().paths()::get)
                .filter(path -> path.storey() == storey.storey() && path.line().size() > 1)
                .forEach(path -> marks.add(new Mark(Pen.ROUTE, List.of(frame.at(path.line())), "", 0.7)));
        int plain = marks.size();
        for (Plan.Room room : floor.spaces()) {
            if (results.spaces().get(room.index()).guid().equals(fire.origin())) {
                marks.add(Mark.area(Pen.FIRE, frame.at(room.outline())));
            }
        }
        for (Plan.Doorway door : floor.doors()) {
            if (results.doors().get(door.index()).guid().equals(fire.blockedExit())) {
                Pixel at = frame.at(new Plan.Point(
                        (door.start().x() + door.end().x()) / 2,
                        (door.start().y() + door.end().y()) / 2));
                marks.add(Mark.line(Pen.BLOCKED, at.x() - 9, at.y() - 9, at.x() + 9, at.y() + 9));
                marks.add(Mark.line(Pen.BLOCKED, at.x() - 9, at.y() + 9, at.x() + 9, at.y() - 9));
            }
        }
        for (Plan.Room room : floor.spaces()) {
            if (points.contains(room.index())) {
                Pixel at = frame.at(room.label());
                Label number = Label.of(Label.Style.MIDDLE, at.x(), at.y(), "" + (points.indexOf(room.index()) + 1));
                labels.removeIf(label -> label.style() == Label.Style.NAME && label.covers(number) > 0);
                marks.add(Mark.circle(Pen.POINT, at, POINT_PIXELS));
                labels.add(number);
            }
        }
        return marks.size() == plain
                ? Optional.empty()
                : Optional.of(new Drawing(plan.title(), plan.width(), plan.height(), marks, labels));
    }
}
