/** What NAG's programs call around their statistics: printing, files and the names of constants. */
package org.statport.nag.support;
