package org.statport.engine.glm;

import java.util.concurrent.atomic.AtomicInteger;
import org.statport.engine.factor.Triangles;

/** The leverages at an iterate, and what the next step of scoring says of whether a maximum is near. */
final class Outlook {
    /** A predictor that would change by more than this, in its own unit, has not come to rest. */
    static final double RESTING = 1e-3;

    /** A score below this share of them all is near being lost in the rounding of the gradient. */
    private static final double FADED_SCORE = 1e-12;

    /** Rows that alone settle some direction have leverages that sum to 1, so one of them has more than this over n. */
    private static final double TELLING_LEVERAGE = 0.1;

    final Iterate iterate;
    final Design.Weighted problem;
    final double[] leverages;

    private final GeneralizedModel model;
    private final double gain;
    private final boolean lostRank;
    private final AtomicInteger firstFaded = new AtomicInteger(Integer.MAX_VALUE);
    private volatile boolean moving;

    /** The problem is the design weighted by the iterate's information. */
    Outlook(GeneralizedModel model, Design design, Iterate iterate, Design.Weighted problem) {
        this.model = model;
        this.iterate = iterate;
        this.problem = problem;
        leverages = new double[model.rows()];
        lostRank = design.hasLostRank(problem);
        double[] step = problem.step(iterate.gradient());
        gain = Triangles.dot(step, iterate.gradient());
        problem.forEachMove(step, true, (row, move, residual, spread, estimable) -> inspect(row, move, spread));
    }

    private void inspect(int row, double move, double spread) {
        if (iterate.information[row] == 0) {
            return;
        }
        leverages[row] = Math.min(1, iterate.information[row] * spread * spread);
        boolean unattainable = !model.attains(model.response(row));
        if (unattainable && Math.abs(iterate.scores[row]) < FADED_SCORE * iterate.scoreSizes()
                && leverages[row] * model.rows() > TELLING_LEVERAGE) {
            firstFaded.accumulateAndGet(row, Math::min);
        }
        if (!moving && isMoving(row, move, unattainable)) {
            moving = true;
        }
    }

    /**
     * The scores, less the information times the moves, are orthogonal to the regressors. If they keep their signs on
     * the rows at the boundary, that proves that no direction separates those rows.
     */
    private boolean isMoving(int row, double move, boolean unattainable) {
        if (model.failsOnlyBySeparation()) {
            return unattainable && iterate.information[row] * move / iterate.scores[row] > 0.5;
        }
        return (unattainable || (model.family() == Family.NORMAL && !model.isLinear()))
                && !(Math.abs(move) <= RESTING * model.unitAt(iterate.predictors[row]));
    }

    /** The fall in deviance that the step promises. */
    double gain() {
        return gain;
    }

    /** Tells whether some fitted value may be bound for a boundary. */
    boolean isInDoubt() {
        return moving || fadedRow() >= 0;
    }

    /** A row that has all but reached its boundary while no other holds it back; or -1. */
    int fadedRow() {
        if (lostRank) {
            return model.used().reduce((a, b) -> iterate.information[b] < iterate.information[a] ? b : a).orElseThrow();
        }
        return firstFaded.get() < model.rows() ? firstFaded.get() : -1;
    }
}
