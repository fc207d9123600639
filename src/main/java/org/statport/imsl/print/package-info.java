/** Matrix printing and its settings. */
package org.statport.imsl.print;
