package org.statport.engine.nonlinear;

/**
 * The derivatives of the model, a column for each parameter.
 *
 * @param errors for each column, the length of the error that differences may have left in it
 */
@SuppressWarnings("ArrayRecordComponent")
record Jacobian(double[][] columns, double[] errors) {}
