/** NAG's distribution functions and special functions. */
package org.statport.nag.distribution;
