/** NAG's linear regression, with its updates and diagnostics. */
package org.statport.nag.regression;
