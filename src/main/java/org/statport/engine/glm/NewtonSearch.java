package org.statport.engine.glm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.statport.engine.factor.Triangles;
import org.statport.engine.kernel.Chunks;

/**
 * Climbs from a point in the range to a maximum of the likelihood, to working precision, by Newton's method on the
 * observed information. A step that leaves the range or raises the deviance is halved, and one that falls short is
 * doubled. Where nothing in the likelihood keeps η from 0, halving alone could jam against that edge, so a logarithmic
 * barrier holds it off at first and is lowered by stages.
 */
final class NewtonSearch {
    private static final int MAX_STEPS = 200;
    private static final int MAX_HALVINGS = 100;
    private static final int MAX_DOUBLINGS = 30;
    /** The heights of the barrier, over the deviance for each unit of weight. */
    private static final double[] BARRIERS = {1e-1, 1e-3, 1e-5, 1e-7, 1e-9, 1e-11};

    /** After a step that changes no η by more than this, in its own unit, the next would be rounding error. */
    private static final double ARRIVED = 1e-8;

    /** A row without curvature is given enough to ask for a step of this many units at most. */
    private static final double LONGEST_MOVE = 1e6;

    /** A whole step falls short if the likelihood still rises at this share of its first rate. */
    private static final double SHORTFALL = 0.25;

    private final GeneralizedModel model;
    private final Design design;
    private Iterate current;
    private int restlessRow;
    private double gain;

    /**
     * Where a search ended.
     *
     * @param restlessRow the row that was still moving most, or -1 at a maximum
     * @param level whether the deviance had stopped falling, rounding apart
     */
    record End(Iterate iterate, int restlessRow, boolean level) {}

    private NewtonSearch(GeneralizedModel model, Design design, Iterate start) {
        this.model = model;
        this.design = design;
        current = start;
    }

    static End from(Iterate start, GeneralizedModel model, Design design) {
        NewtonSearch search = new NewtonSearch(model, design, start);
        boolean open = model.used().anyMatch(model::hasOpenEdge);
        if (open) {
            search.lowerBarrier();
        }
        boolean arrived = search.climb(0, open);
        return new End(search.current, arrived ? -1 : search.restlessRow,
                arrived || search.gain <= search.current.noise());
    }

    private void lowerBarrier() {
        double totalWeight = model.used().mapToDouble(model::weight).sum();
        double openWeight = model.used().filter(model::hasOpenEdge).mapToDouble(model::weight).min().orElseThrow();
        for (double height : BARRIERS) {
            double barrier = height * current.deviance() / totalWeight;
            Iterate raised = new Iterate(model, current.coefficients, barrier);
            if (raised.isInRange()) {
                current = raised;
                climb(barrier * openWeight / 10, false);
                current = new Iterate(model, current.coefficients);
            }
        }
    }

    /**
     * Steps until the predictors rest, or the promised fall in deviance is less than {@code enough}.
     *
     * @param near whether any maximum is so near that a step out of the range shows that there is none
     */
    private boolean climb(double enough, boolean near) {
        for (int count = 0; count < MAX_STEPS; count++) {
            double[] step = newtonStep();
            gain = Triangles.dot(step, current.gradient());
            Iterate whole = current.moved(1, step);
            double move = largestMove(whole);
            if (!whole.isInRange()) {
                restlessRow = whole.strayRow();
                if (near) {
                    return false;
                }
            } else if (move <= ARRIVED || (move <= Outlook.RESTING && gain <= current.noise())) {
                current = whole;
                return true;
            }
            Iterate next = whole.isNoWorseThan(current) ? lengthened(whole, step) : shortened(step);
            if (next == null || Arrays.equals(next.coefficients, current.coefficients)) {
                return false;
            }
            current = next;
            if (enough > 0 && gain < enough) {
                return true;
            }
        }
        return false;
    }

    /** Rows so far out in a tail that they add nothing, before or after, do not count. */
    private double largestMove(Iterate next) {
        double largest = 0;
        for (int i = 0; i < model.rows(); i++) {
            if (current.scores[i] != 0 || next.scores[i] != 0) {
                double eta = current.predictors[i];
                double move = Math.abs(next.predictors[i] - eta) / model.unitAt(eta);
                if (move > largest) {
                    largest = move;
                    restlessRow = i;
                }
            }
        }
        return model.isLinear() ? 0 : largest;
    }

    private @Nullable Iterate shortened(double[] step) {
        for (int halvings = 1; halvings <= MAX_HALVINGS; halvings++) {
            Iterate trial = current.moved(Math.scalb(1.0, -halvings), step);
            if (trial.isNoWorseThan(current)) {
                return trial;
            }
        }
        return null;
    }

    /** The slope decides, since in a tail the deviance changes by less than its rounding. */
    private Iterate lengthened(Iterate whole, double[] step) {
        Iterate best = whole;
        boolean fallsShort = Triangles.dot(step, whole.gradient()) > SHORTFALL * gain;
        for (int doublings = 1; fallsShort && doublings <= MAX_DOUBLINGS; doublings++) {
            Iterate trial = current.moved(Math.scalb(1.0, doublings), step);
            fallsShort = trial.isNoWorseThan(best) && Triangles.dot(step, trial.gradient()) > 0;
            best = fallsShort ? trial : best;
        }
        return best;
    }

    private double[] newtonStep() {
        double[] positive = new double[model.rows()];
        double[] negative = new double[model.rows()];
        Chunks.forEach(model.rows(), 1, (from, to) -> {
            for (int i = from; i < to; i++) {
                if (model.weight(i) > 0) {
                    double curvature = current.curvature(i);
                    double least = Math.abs(current.scores[i]) / (LONGEST_MOVE * model.unitAt(current.predictors[i]));
                    positive[i] = model.isLinear() ? curvature : finite(Math.max(curvature, least));
                    negative[i] = model.isConcave() ? 0 : finite(Math.max(-curvature, 0));
                }
            }
        });
        return new Curvature(design, positive, negative).step(current.gradient());
    }

    private static double finite(double weight) {
        return weight < Double.MAX_VALUE ? weight : Double.MAX_VALUE;
    }
}
