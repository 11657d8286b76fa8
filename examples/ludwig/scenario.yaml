# The three differential equations of Ludwig, Jones and Holling (1978): larvae, branches and the trees' health.
model: ludwig
title: The budworm cycle of Ludwig, Jones and Holling
years: {from: 0, to: 250}
initial:
  larvae_per_acre: 10        # a few larvae ...
  branches_per_acre: 7000    # ... in a young forest; a full-grown one has 25,440

# Try this: with twice as many birds the larvae never escape.
# parameters: {beta: 86400}
