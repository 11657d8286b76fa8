# The runs that the preset field was fitted on, to targets-field.csv.
# To see the fit:  tortrix run fit-field.yaml --set preset=field
title: The start of an outbreak, for calibration to field figures
model: western-budworm
stands:
  - {foliage: bear01.wri, area_ha: 18, x_km: 0.4, y_km: 0.3}
  - {foliage: bear02.wri, area_ha: 32, x_km: 1.0, y_km: 0.6}
  - {foliage: bear03.wri, area_ha: 18, x_km: 1.5, y_km: 0.8}
weather: {generated: {station: baker}}
initial: {egg_masses_per_m2: 5.43}
years: {from: 1986, to: 1986}
alternatives:
  season: {}
  outbreak: {years: {from: 1986, to: 2005}}
replicates: 3
