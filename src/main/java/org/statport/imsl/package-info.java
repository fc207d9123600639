/** The linear-model routines of the IMSL C Stat Library. Start at {@link org.statport.imsl.Imsls}. */
package org.statport.imsl;
