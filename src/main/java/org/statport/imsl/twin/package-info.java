/** C Math's declarations of the routines that it shares with C Stat. */
package org.statport.imsl.twin;
