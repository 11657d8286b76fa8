# The larch bud moth in the Upper Engadin, as van den Bos and Rabbinge (1976) simulated it.
# The report redraws their figure 19 (the cycle beside the census) and figure 18 (hatching).
# All amounts are per 7.5 kg of larch branches.
title: The larch bud moth's cycle in the Upper Engadin
model: larch-bud-moth
years: 30                     # the first is year 0

parameters:                   # "tortrix describe larch-bud-moth" lists them all
  initial_eggs: 0.37          # the paper's symbols work too: EW
  initial_parasites: 0.06     # NPARI
  egg_mortality: 0.4          # MORW

# Every year has the temperatures of Bever in 1963. For your own daily weather:
# weather: {file: my-station.csv}
# For Bever two degrees warmer:
# weather: {warming_c: 2}

# For days.csv (each day of each season) and fates.csv (deaths by cause):
# outputs: [days, fates]
