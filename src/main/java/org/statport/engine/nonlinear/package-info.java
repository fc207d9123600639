/** Nonlinear least squares. */
package org.statport.engine.nonlinear;
