/** NAG's analysis of designed experiments. */
package org.statport.nag.design;
