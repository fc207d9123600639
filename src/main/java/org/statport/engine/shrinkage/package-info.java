/** Regressions that shrink their coefficients: ridge, the least angle family, and partial least squares. */
package org.statport.engine.shrinkage;
