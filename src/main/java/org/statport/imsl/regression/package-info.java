/** IMSL's linear and polynomial regression, with its predictions and tests. */
package org.statport.imsl.regression;
