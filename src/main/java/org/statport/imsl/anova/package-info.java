/** IMSL's analysis of variance. */
package org.statport.imsl.anova;
