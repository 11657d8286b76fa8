# The six-variable model, in the same summers as figure-02.yaml.
model: jones
title: The six-variable model in random weather (Hassell et al., figure 4)
variant: six
weather: random
replicates: 200
