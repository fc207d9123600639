package org.statport.engine.nonlinear;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * To bring a model's values as near to the observed ones as can be, in the sum of squares. The functions return new
 * arrays and leave the parameters alone. A result that is not finite marks a point outside the model's domain.
 *
 * @param derivatives gives the columns of the Jacobian; null if they are to come from differences
 * @param noise the relative error of the model's values
 * @param rounding gives the nearest parameter that the model can be passed
 */
@SuppressWarnings("ArrayRecordComponent")
public record Problem(double[] observed, UnaryOperator<double[]> model,
        @Nullable Function<double[], double[][]> derivatives, double noise, DoubleUnaryOperator rounding) {

    /** The same problem, for derivatives that may be those of the model or their negatives. */
    public Problem withEitherSign() {
        return derivatives == null ? this
                : new Problem(observed, model, new OrientedDerivatives(this, derivatives), noise, rounding);
    }
}
