/** Quantile regression and M-estimates. */
package org.statport.nag.robust;
