# Hassell et al. (1999) rewrite the model for larvae on a branch, in their eq. 5.9.
# As printed, the birds no longer respond to the size of the forest, and the cycle is lost.
model: ludwig
title: Three forms of the model of Ludwig, Jones and Holling
alternatives:
  original: {variant: standard}
  as-printed: {variant: hassell}
  corrected: {variant: hassell-corrected}
