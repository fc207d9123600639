package org.statport.engine.robust;

/**
 * The end of a search.
 *
 * @param coefficients one for each column of the model; 0 for those that depend on earlier ones
 * @param residuals y - X b, not weighted: NaN for a missing row, and exactly 0 where the fit passes through a row
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Solution(double[] coefficients, double[] residuals, int iterations, boolean converged) {}
