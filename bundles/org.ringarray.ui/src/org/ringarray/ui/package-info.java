/**
 * The perspective, and small helpers for icons, jobs and dialogs that the workbench's bundles
 * share.
 */
package org.ringarray.ui;
