# The stands and years of the baseline's own example. The benchmark puts in the baseline's weather where it is present.
title: Bear Gulch, from other eggs in each replicate
model: western-budworm
years: {from: 1986, to: 1998}
weather:
  generated: {station: baker}
stands:
  - {foliage: ../../examples/bear-gulch/bear01.wri, area_ha: 18, x_km: 0.4, y_km: 0.3}
  - {foliage: ../../examples/bear-gulch/bear02.wri, area_ha: 32, x_km: 1.0, y_km: 0.6}
  - {foliage: ../../examples/bear-gulch/bear03.wri, area_ha: 18, x_km: 1.5, y_km: 0.8}
initial:
  egg_masses_per_m2: {uniform: {min: 1, max: 9}}
