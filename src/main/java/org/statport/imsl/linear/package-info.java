/** C Math's linear algebra. */
package org.statport.imsl.linear;
