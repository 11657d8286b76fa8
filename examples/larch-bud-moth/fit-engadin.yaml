# The run that the preset engadin was fitted on, to engadin.csv. The preset holds the numbers of spring 1949.
# To see the fit and what it forecasts:  tortrix run fit-engadin.yaml --set preset=engadin --set years.to=1978
title: The larch bud moth from 1949, for calibration
model: larch-bud-moth
years: {from: 1949, to: 1968}
