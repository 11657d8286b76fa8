# Larvae, foliage and mature trees: the paper's simplest model with a realistic period.
model: jones
title: The three-variable model (Hassell et al., figure 13)
alternatives:
  yearly-steps: {variant: three}
  continuous: {variant: continuous}    # the same as differential equations, eq. 5.8
