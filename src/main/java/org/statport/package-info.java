/** The out-parameter that both vendors' routines use. */
@NullMarked
package org.statport;

import org.jspecify.annotations.NullMarked;
