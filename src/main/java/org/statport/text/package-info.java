/** Reading users' files as they were saved. Not exported. */
package org.statport.text;
