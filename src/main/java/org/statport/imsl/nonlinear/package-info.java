/** IMSL's nonlinear least squares, in C Stat and in C Math. */
package org.statport.imsl.nonlinear;
