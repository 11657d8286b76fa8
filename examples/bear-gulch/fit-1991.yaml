# The runs that the preset report-1991 was fitted on, to targets-1991.csv. Each alternative is a run of Crookston 1991.
# To see the fit:  tortrix run fit-1991.yaml --set preset=report-1991
title: The runs of the 1991 report, for calibration
model: western-budworm
years: {from: 1986, to: 1995}
stands:
  - {foliage: bear01.wri, area_ha: 18, x_km: 0.4, y_km: 0.3}
  - {foliage: bear02.wri, area_ha: 32, x_km: 1.0, y_km: 0.6}
  - {foliage: bear03.wri, area_ha: 18, x_km: 1.5, y_km: 0.8}
weather: {generated: {station: mccall}}
alternatives:
  base: {}
  kill-91: {treatments: [{type: insecticide, kill: 0.91}]}
  kill-40: {treatments: [{type: insecticide, kill: 0.40}]}
  net: {moths: {dispersal: net}}
  few-eggs: {initial: {eggs_per_ha: 400000}}
  few-eggs-baker: {initial: {eggs_per_ha: 400000}, weather: {generated: {station: baker}}}
  version-3.0: {variant: "3.0"}
  survey: {initial: {egg_masses_per_m2: 5.43}}
replicates: 2
notes:
  - The weather sequence of the 1991 report is lost. These are synthetic.
