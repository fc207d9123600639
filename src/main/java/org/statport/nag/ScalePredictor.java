package org.statport.nag;

/** {@code Nag_ScalePredictor}: what centred predictors, and responses too, are divided by. */
public enum ScalePredictor {
    /** Nothing. */
    Nag_PredNoScale,
    /** Their standard deviations. */
    Nag_PredStdScale,
    /** The caller's divisors. */
    Nag_PredUserScale
}
