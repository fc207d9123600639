/** Orthogonal factorisation: the triangle of the data, and what is done to triangles. */
package org.statport.engine.factor;
