/** The search for horns and dishes of metal, on their wave solutions. */
package org.ringarray.studies.metal;
