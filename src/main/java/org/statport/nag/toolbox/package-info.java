/** The forms of the NAG Toolbox for MATLAB. */
package org.statport.nag.toolbox;
