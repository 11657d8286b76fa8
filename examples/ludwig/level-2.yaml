# The authors' level II parameters come from general knowledge of the forest, and three of them are ranges.
# Each replicate draws its own values from these ranges.
model: ludwig
title: The level II parameters of Ludwig, Jones and Holling
parameters:
  r_B: 1.6
  K_prime: {uniform: {min: 100, max: 300}}
  beta: {uniform: {min: 20000, max: 36000}}
  alpha_prime: {uniform: {min: 1, max: 2}}
  r_S: 0.15
  K_S: 24000
  r_E: 1.0
  P_prime: 0.0015
years: {from: 0, to: 150}
replicates: 40
