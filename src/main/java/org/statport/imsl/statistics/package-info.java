/** IMSL's basic statistics and covariances. */
package org.statport.imsl.statistics;
