/** How a NAG routine is declared and called: checks, shared layouts and the error model. */
package org.statport.nag.call;
