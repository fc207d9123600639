/**
 * The Java half of the C library, and the generator of its headers and entry points. Both read the routines' own
 * declarations, so a routine needs no code here. For 64-bit Linux. Not exported.
 */
package org.statport.cabi;
