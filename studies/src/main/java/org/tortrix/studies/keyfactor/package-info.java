/**
 * Auer's key-factor regression, as van den Bos and Rabbinge (1976, chapter 2) give it: Y(t+1) = a·Y(t)·(1 − P)^b·(1 −
 * D)^c·(1/(1 + F))^d·(ΣT − 36.2)^e·RH^f, fitted to the yearly change in log Y for every choice of factors.
 */
@NullMarked
package org.tortrix.studies.keyfactor;

import org.jspecify.annotations.NullMarked;
