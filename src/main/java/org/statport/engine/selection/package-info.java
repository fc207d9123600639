/** The choice of regressors. */
package org.statport.engine.selection;
