# The caption's lambda24 = 17.9 lies just outside the endemic range, which runs only from 17.0 to 17.85, and in the end
# the forest collapses. With foliage that grows a little faster the range is wider, and the endemic state is plain.
model: jones
title: An endemic state (Hassell et al., figure 10)
variant: two-no-regeneration
years: {from: 0, to: 600}
initial: {larvae: 0.0005}
alternatives:
  inside-case-2:
    parameters: {lambda24: 13, Omega1: 3.3}
  as-captioned:
    parameters: {lambda24: 17.9}
