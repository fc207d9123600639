/** Correlation matrices. */
package org.statport.engine.correlation;
