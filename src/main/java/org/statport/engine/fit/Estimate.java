package org.statport.engine.fit;

import java.io.Serializable;

/** The solution for one response and its residual sum of squares, in the units of the fit's frame. */
record Estimate(Coefficients coefficients, double errorSquares, boolean refined) implements Serializable {}
