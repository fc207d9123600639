/** Probability distributions and their quantiles. */
package org.statport.engine.distribution;
