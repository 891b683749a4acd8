/** The three-way merge of designs, and the conflict markers that a merge leaves in a text. */
package org.ringarray.model.merge;
