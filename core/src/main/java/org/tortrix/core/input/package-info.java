/** Users' files and what can be wrong with them: where files come from, how text is decoded, and input errors. */
@NullMarked
package org.tortrix.core.input;

import org.jspecify.annotations.NullMarked;
