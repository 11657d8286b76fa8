# Without young trees to renew the foliage, one outbreak destroys the forest.
model: jones
title: Outbreak and collapse (Hassell et al., figure 11)
variant: two-no-regeneration
years: {from: 0, to: 30}
initial: {larvae: 0.0001}
