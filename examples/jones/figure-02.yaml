# Poor, average and good summers come at random, with chances of 1/4, 1/2 and 1/4.
# The paper shows one run, with 8 outbreaks. The charts show the first replicate, and the table all of them.
model: jones
title: Outbreaks in random weather (Hassell et al., figure 2)
weather: random
replicates: 200
