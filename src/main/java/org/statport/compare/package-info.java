/** The streaming comparison behind {@link org.statport.port.Comparison}: decode, split, align, judge. Not exported. */
package org.statport.compare;
