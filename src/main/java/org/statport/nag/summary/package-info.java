/** NAG's summaries of one sample, and its tests of fit. */
package org.statport.nag.summary;
