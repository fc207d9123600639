/**
 * Routines of the IMSL C Stat Library: regression, analysis of variance, basic statistics, distributions and random
 * numbers. Start at {@link org.statport.imsl.Imsls}, which describes arrays, options and errors. The other chapters
 * are in {@link org.statport.imsl.ImslsStatistics}, {@link org.statport.imsl.ImslsDistributions} and
 * {@link org.statport.imsl.ImslsRandom}.
 */
@NullMarked
package org.statport.imsl;

import org.jspecify.annotations.NullMarked;
