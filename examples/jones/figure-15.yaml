# Twenty sites in a line. Each year 5% of the moths fly to the neighbouring sites.
# The paper does not state its start; here the larvae begin at one end.
model: jones
title: A travelling wave that ends in synchrony (Hassell et al., figure 15)
variant: three
years: {from: 0, to: 400}
landscape: {chain: 20}
parameters: {flying_share: 0.05}
initial:
  larvae: 0
  at:
    1: {larvae: 0.1}
