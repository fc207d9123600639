/** IMSL's selection of variables. */
package org.statport.imsl.selection;
