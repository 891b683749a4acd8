/**
 * What every launcher, script or native, runs first: it chooses between the command line and the
 * workbench, and starts either in a Java that is set up for it. It needs only the JDK.
 */
package org.ringarray.launcher;
