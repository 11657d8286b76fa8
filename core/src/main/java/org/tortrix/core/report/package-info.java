/**
 * A report as data: sentences, tables, charts and maps. Models and studies say what to show, and the application draws
 * it. All text is plain text, never markup.
 */
@NullMarked
package org.tortrix.core.report;

import org.jspecify.annotations.NullMarked;
