# Van den Bos and Rabbinge 1976, figures 2, 4, 5 and 6: four ways to simulate the hatching of 100 eggs.
title: Four ways to simulate development
model: larch-bud-moth
variant: hatching
outputs: [days]
parameters: {hatching_mean_days: 10, hatching_classes: 10}
alternatives:
  figure-2: {boxcar: single}          # one class: hatching starts at once, and tails off
  figure-4: {boxcar: continuous}      # ten classes that drain steadily: a bell-shaped curve
  figure-5: {boxcar: discontinuous}   # ten classes that move as wholes: all hatch together
  figure-6:                           # any spread that you ask for
    boxcar: controlled
    # The paper does not print this figure's inputs. The mean and spread are those of its curve.
    parameters: {hatching_mean_days: 23.8, hatching_sd_days: 2.6, hatching_classes: 50}
