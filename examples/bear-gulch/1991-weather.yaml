# Each replicate has its own weather, and its own eggs, drawn as those of table 2 were. The report shows Bear01.
title: "Twenty weather sequences (Crookston 1991, figure 9)"
model: western-budworm
years: {from: 1986, to: 1998}
stands:
  - {foliage: bear01.wri, area_ha: 18, x_km: 0.4, y_km: 0.3,
     initial: &eggs {eggs_per_ha: {normal: {mean: 400000, sd: 100000, min: 200000, max: 600000}}}}
  - {foliage: bear02.wri, area_ha: 32, x_km: 1.0, y_km: 0.6, initial: *eggs}
  - {foliage: bear03.wri, area_ha: 18, x_km: 1.5, y_km: 0.8, initial: *eggs}
weather: {generated: {station: baker}}
replicates: 20
notes:
  - The weather sequences of the 1991 report are lost. These are synthetic, so the years will not match its figures.
