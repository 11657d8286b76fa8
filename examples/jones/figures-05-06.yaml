# A damaged forest recovers when there are no larvae. The paper does not state its starting values; these are ours.
# "tortrix analyze" on this file draws the same from the paper's separate equations for foliage (4.2) and trees (4.3).
model: jones
title: Foliage and trees recover without larvae (Hassell et al., figures 5 and 6)
variant: six
years: {from: 0, to: 150}
initial: {larvae: 0, new_foliage: 0.1, old_foliage: 0.2, mature_fraction: 0.4}
