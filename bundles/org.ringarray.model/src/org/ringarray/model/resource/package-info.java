/** API: lets an EMF resource set load and save design files. */
package org.ringarray.model.resource;
