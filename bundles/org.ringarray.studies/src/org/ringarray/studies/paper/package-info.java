/** The figures and numbers of the paper by Somov and Vavriv, computed with the engine. */
package org.ringarray.studies.paper;
