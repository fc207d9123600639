/** Generalized linear models. */
package org.statport.engine.glm;
