/** What every layer needs, and no antenna: cancellation, parallel work, numbers, user errors. */
package org.ringarray.base;
