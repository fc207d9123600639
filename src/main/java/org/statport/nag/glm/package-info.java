/** NAG's generalized linear models. */
package org.statport.nag.glm;
