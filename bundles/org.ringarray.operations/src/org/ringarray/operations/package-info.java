/**
 * What a user can ask of a design, each with its defaults. The command line, the workbench and the
 * report all ask here.
 */
package org.ringarray.operations;
