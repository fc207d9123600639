/** NAG's sorting and ranking. */
package org.statport.nag.sort;
