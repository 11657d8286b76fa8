/** Runs the tasks of ensembles and studies on Apache Spark. The main program loads none of this without {@code --master}. */
@NullMarked
package org.tortrix.spark;

import org.jspecify.annotations.NullMarked;
