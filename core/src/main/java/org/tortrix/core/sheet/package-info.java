/** The one reader of users' tables, as text or as workbooks. Start at {@link org.tortrix.core.sheet.SheetReader}. */
@NullMarked
package org.tortrix.core.sheet;

import org.jspecify.annotations.NullMarked;
