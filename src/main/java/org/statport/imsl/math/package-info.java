/** The IMSL C Math Library: its statistical routines, and the linear algebra that goes with them. */
@NullMarked
package org.statport.imsl.math;

import org.jspecify.annotations.NullMarked;
