/** Summaries of samples: moments, order statistics, ranks, correlations, and tests of fit. */
package org.statport.engine.summary;
