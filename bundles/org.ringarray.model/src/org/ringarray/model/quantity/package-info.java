/** API: numbers with units, kept as the user typed them. */
package org.ringarray.model.quantity;
