/**
 * One generation of budworms in one stand, from eggs to moths (BWMOD). {@link
 * org.tortrix.models.western.season.StandSeason} runs the processes, each of which has its own class.
 *
 * <p>Every amount is per hectare. A <i>cell</i> is a crown third of one host and tree size; here the cells are numbered
 * from the lowest to the highest.
 */
@NullMarked
package org.tortrix.models.western.season;

import org.jspecify.annotations.NullMarked;
