/** Routines of the IMSL C Math Library: statistics, least squares, and the linear algebra that goes with them. */
@NullMarked
package org.statport.imsl.math;

import org.jspecify.annotations.NullMarked;
