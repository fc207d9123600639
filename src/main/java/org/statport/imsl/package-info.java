/** The linear-model routines of the IMSL C Stat Library. Start at {@link org.statport.imsl.Imsls}. */
@NullMarked
package org.statport.imsl;

import org.jspecify.annotations.NullMarked;
