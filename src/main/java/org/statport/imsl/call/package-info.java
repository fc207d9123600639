/** How an IMSL routine is declared and called: tags, checks, handles and the error model. */
package org.statport.imsl.call;
