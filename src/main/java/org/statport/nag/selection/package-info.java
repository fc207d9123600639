/** NAG's selection of variables. */
package org.statport.nag.selection;
