/** Least-squares solutions from a triangle: rank, refinement, prediction, hypotheses and updates. */
package org.statport.engine.fit;
