/**
 * The keys of a scenario, declared once. A {@link org.tortrix.core.schema.Key} has a name, a description and a {@link
 * org.tortrix.core.schema.Type}. Checking, overriding, distributions, help and forms all derive from it, and a model
 * reads checked values from a {@link org.tortrix.core.schema.Section}.
 */
@NullMarked
package org.tortrix.core.schema;

import org.jspecify.annotations.NullMarked;
