/** Regression by criteria other than least squares: quantiles, Lp norms, minimax and M-estimates. */
package org.statport.engine.robust;
