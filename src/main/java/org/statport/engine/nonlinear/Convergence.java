package org.statport.engine.nonlinear;

import static org.statport.engine.nonlinear.LevenbergMarquardt.length;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.statport.engine.nonlinear.Controls.Tolerances;

/**
 * The stopping tests of Dennis and Schnabel. They measure a parameter by its typical size where it is smaller, and so
 * pass at once if that size is far wrong. Each therefore has a second condition, which is free of units.
 */
final class Convergence {
    /** Parameters that have grown so many times over, and would grow as much again, are taken to have no limit. */
    private static final double FAR = 1000;

    private final double[] scale;
    private final Tolerances tolerances;
    private final double noise;
    private final double smallNorm;
    private final double far;

    Convergence(Controls controls, Point start, double noise) {
        this.noise = noise;
        scale = controls.scale();
        tolerances = controls.tolerances();
        smallNorm = Math.sqrt(tolerances.sum()) * (tolerances.sumShrinks() ? Math.min(1, start.norm()) : 1);
        far = FAR * Math.max(length(scale, start.parameters()), Math.sqrt(scale.length));
    }

    /** A parameter's magnitude, or its typical size if that is greater. */
    double size(Linearisation local, int j) {
        return Math.max(Math.abs(local.point().parameters()[j]), 1 / scale[j]);
    }

    /** The same, but no more than the change that would alter the model by its own magnitude. */
    private double strictSize(Linearisation local, int j) {
        return local.length(j) == 0 ? size(local, j)
                : Math.min(size(local, j), Math.max(local.magnitude(), local.point().norm()) / local.length(j));
    }

    private double relativeGradient(Linearisation local, int j) {
        return local.cosine(j) * (local.length(j) / local.point().norm()) * size(local, j);
    }

    private IntStream parameters() {
        return IntStream.range(0, scale.length);
    }

    /** In a narrow valley the gradient is small long before the minimum, so the promised fall must be small too. */
    boolean isReached(Linearisation local) {
        return local.point().norm() <= smallNorm || (isLevel(local) && local.promisedFall() <= tolerances.gradient());
    }

    private boolean isLevel(Linearisation local) {
        return parameters()
                .allMatch(j -> Math.max(local.cosine(j), relativeGradient(local, j)) <= tolerances.gradient());
    }

    boolean isSmallStep(Linearisation local, double[] change) {
        return parameters().allMatch(j -> Math.abs(change[j]) <= tolerances.step() * strictSize(local, j));
    }

    boolean isSmallFall(double fall) {
        return fall <= tolerances.fall();
    }

    boolean isStalled(Linearisation local, double[] change) {
        return parameters().noneMatch(j -> Math.abs(change[j]) > tolerances.stall() * strictSize(local, j));
    }

    /** Judges the last point, whichever test ended the search; null stands for {@link #isReached}. */
    Ending verdict(Linearisation local, @Nullable Ending test) {
        if (local.point().norm() <= smallNorm) {
            return Ending.CONVERGED;
        }
        double[] step = local.gaussNewtonStep();
        double distance = length(scale, local.point().parameters());
        if (distance > far && length(scale, step) > distance / 2 && test != Ending.EVALUATION_LIMIT) {
            return Ending.UNBOUNDED;
        }
        if (test == null || isReached(local)) {
            return Ending.CONVERGED;
        }
        if (test != Ending.SMALL_STEP && test != Ending.SMALL_FALL && test != Ending.STALLED) {
            return test;
        }
        double root = StrictMath.cbrt(noise);
        if (isLevel(local) || local.promisedFall() <= Math.max(local.hiddenFall(), root * root)) {
            return Ending.CONVERGED;
        }
        if (test != Ending.STALLED) {
            return test;
        }
        // Terms that cancel may be noisier than they seem, and a minimum with a singular Jacobian keeps its promise.
        if (parameters().allMatch(j -> Math.abs(step[j]) <= tolerances.step() * size(local, j))) {
            return Ending.SMALL_STEP;
        }
        double level = Math.sqrt(Math.sqrt(noise));
        return parameters().allMatch(j -> Math.min(local.cosine(j), relativeGradient(local, j)) <= level)
                ? Ending.SMALL_FALL
                : Ending.STALLED;
    }
}
