package io.ifcegress.report.internal.drawing;

import io.ifcegress.assessment.RiskResult;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;

/** The event tree: a fork for each system, and at the end of each branch its probability and the people caught. */
public final class TreeDrawing {
    private static final int ROW = 30;
    private static final int TOP = 56;
    private static final int LEFT = 60;
    private static final int STEP = 220;
    private static final List<String> SYSTEMS = List.of("warning", "smokeControl", "sprinklers");
    private static final List<Predicate<RiskResult.Branch>> WORKS =
            List.of(RiskResult.Branch::warning, RiskResult.Branch::smokeControl, RiskResult.Branch::sprinklers);

    private final Words words;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private int rows;

    private TreeDrawing(Words words) {
        this.words = words;
    }

    /** A branch that cannot happen, as that of a system which is not installed, is left out. */
    public static Drawing of(List<RiskResult.Branch> branches, Words words) {
        var tree = new TreeDrawing(words);
        double y = tree.fork(
                branches.stream().filter(branch -> branch.probability() > 0).toList(), 0);
        tree.marks.add(Mark.line(Pen.LINE4, 20, y, LEFT, y));
        for (int level = 0; level < SYSTEMS.size(); level++) {
            tree.label(Label.Style.START, LEFT + level * STEP + 8, 18, words.get("tree." + SYSTEMS.get(level)));
        }
        tree.figures(18, words.get("tree.probability"), words.get("tree.caught"));
        tree.marks.add(Mark.line(Pen.GRID, 20, 32, Frame.WIDTH - 20, 32));
        return new Drawing(words.get("chart.tree"), Frame.WIDTH, TOP + tree.rows * ROW - 6, tree.marks, tree.labels);
    }

    /** Returns the height at which the fork is entered. */
    private double fork(List<RiskResult.Branch> branches, int level) {
        if (level == SYSTEMS.size()) {
            double y = TOP + 6.0 + ROW * rows++;
            figures(
                    y,
                    words.fixed(probability(branches), 4),
                    words.fixed(branches.get(0).casualties(), 2));
            return y;
        }
        double x = LEFT + (double) level * STEP;
        var ends = new DoubleSummaryStatistics();
        for (boolean works : List.of(true, false)) {
            List<RiskResult.Branch> side = branches.stream()
                    .filter(branch -> WORKS.get(level).test(branch) == works)
                    .toList();
            if (!side.isEmpty()) {
                double y = fork(side, level + 1);
                String share = words.fixed(probability(side) / probability(branches), 2);
                ends.accept(y);
                marks.add(Mark.line(Pen.LINE4, x, y, x + STEP, y));
                label(
                        Label.Style.START,
                        x + 8,
                        y - 10,
                        words.get(
                                works ? "tree.works" : side.size() == branches.size() ? "tree.absent" : "tree.fails",
                                share));
            }
        }
        marks.add(Mark.line(Pen.LINE4, x, ends.getMin(), x, ends.getMax()));
        return ends.getAverage();
    }

    private void figures(double y, String probability, String caught) {
        label(Label.Style.END, LEFT + SYSTEMS.size() * STEP + 120, y, probability);
        label(Label.Style.END, Frame.WIDTH - 30, y, caught);
    }

    private void label(Label.Style style, double x, double y, String text) {
        labels.add(Label.of(style, x, y, text));
    }

    private static double probability(List<RiskResult.Branch> branches) {
        return branches.stream().mapToDouble(RiskResult.Branch::probability).sum();
    }
}
