/**
 * What every study is built from: the factors that it varies, the designs that place its points, and the {@link
 * org.tortrix.studies.experiment.Laboratory} that runs them, records failures and resumes after an interruption.
 */
@NullMarked
package org.tortrix.studies.experiment;

import org.jspecify.annotations.NullMarked;
