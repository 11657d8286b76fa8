# Jones's model of the eastern spruce budworm on one site of balsam fir, in average weather.
# This is figure 1 of Hassell, Allwright and Fowler (1999). The other files here redraw their other figures.
model: jones
title: Spruce budworm outbreaks on one site (Hassell et al., figure 1)
variant: site             # simpler forms: six, three, two, continuous
years: {from: 0, to: 250}
initial: {larvae: 0.1}    # 38 larvae on a branch of 10 square feet, in a healthy forest
weather: constant         # or: random

# Try this: remove the # signs below to see what spraying does.
# alternatives:
#   no-action: {}
#   spray:
#     treatments:
#       - {type: insecticide, kill: 0.8, above_larvae_per_branch: 20}
