# Both follow the default rule. The report shows Bear02.
title: "Spraying at 91% and 40% kill (Crookston 1991, figure 4)"
model: western-budworm
years: {from: 1986, to: 1998}
stands:
  - {foliage: bear01.wri, area_ha: 18, x_km: 0.4, y_km: 0.3}
  - {foliage: bear02.wri, area_ha: 32, x_km: 1.0, y_km: 0.6}
  - {foliage: bear03.wri, area_ha: 18, x_km: 1.5, y_km: 0.8}
weather: {generated: {station: mccall}}
alternatives:
  no-action: {}
  kill 91%: {treatments: [{type: insecticide, kill: 0.91}]}
  kill 40%: {treatments: [{type: insecticide, kill: 0.40}]}
notes:
  - The weather sequence of the 1991 report is lost. This one is synthetic, so the years will not match its figures.
