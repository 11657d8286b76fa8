/**
 * The interface between a model and every tool. A {@link org.tortrix.core.model.Model} declares its keys, parameters and
 * tables, and turns a {@link org.tortrix.core.model.Setup} into a {@link org.tortrix.core.model.Simulation}, which runs
 * replicates. Tools find models with {@link java.util.ServiceLoader}.
 */
@NullMarked
package org.tortrix.core.model;

import org.jspecify.annotations.NullMarked;
