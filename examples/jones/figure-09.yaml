# The paper's caption says that the larvae die out. They do, but so does the foliage: with lambda5 = 0.5 it cannot
# replace itself even without larvae. The second alternative lies inside the case that the figure is meant to show.
model: jones
title: The larvae die out (Hassell et al., figure 9)
variant: two-no-regeneration
years: {from: 0, to: 100}
initial: {larvae: 0.0001}
alternatives:
  as-captioned:
    parameters: {lambda24: 8, lambda5: 0.5}
  inside-case-1:
    parameters: {lambda24: 8}
