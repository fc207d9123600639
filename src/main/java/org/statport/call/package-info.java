/**
 * What the facades share and the C library reads: routines declare their arguments once, as C declarations, and this
 * package checks values against them and holds back the outputs until a call has succeeded. Not exported.
 */
package org.statport.call;
