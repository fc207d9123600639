/** NAG's sums of squares and correlations. */
package org.statport.nag.correlation;
