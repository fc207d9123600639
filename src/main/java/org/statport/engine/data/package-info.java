/** Views of the caller's numbers, without copies. */
package org.statport.engine.data;
