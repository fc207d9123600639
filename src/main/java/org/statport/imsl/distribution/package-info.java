/** IMSL's distribution functions and special functions. */
package org.statport.imsl.distribution;
