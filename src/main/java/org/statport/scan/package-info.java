/** Finds what C and C++ sources use of the vendors' libraries, and whether Statport offers it. Not exported. */
package org.statport.scan;
