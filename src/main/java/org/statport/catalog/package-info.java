/** The list of all declared routines, for the C library and the tools. Not exported. */
package org.statport.catalog;
