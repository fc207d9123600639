/** Random numbers: the base stream, and the generators that draw on it. */
package org.statport.imsl.random;
