/** IMSL's constants and other small routines. */
package org.statport.imsl.utility;
