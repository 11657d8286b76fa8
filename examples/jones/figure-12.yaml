# Two variables are enough for a cycle, if young trees add enough foliage each year.
# "tortrix analyze" on this file draws figures 7, 8 and 14.
model: jones
title: A cycle of larvae and foliage alone (Hassell et al., figures 12, 7, 8 and 14)
variant: two
parameters: {gamma: 0.135}    # try 0.07
