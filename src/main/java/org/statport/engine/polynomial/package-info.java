/** Polynomial regression. */
package org.statport.engine.polynomial;
