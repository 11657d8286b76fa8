# The report shows Bear01. It used values that are lost; these are those of table 21 of the 1989 report.
title: "Foliage quality (Crookston 1991, figure 5)"
model: western-budworm
years: {from: 1986, to: 1998}
stands:
  - {foliage: bear01.wri, area_ha: 18, x_km: 0.4, y_km: 0.3}
  - {foliage: bear02.wri, area_ha: 32, x_km: 1.0, y_km: 0.6}
  - {foliage: bear03.wri, area_ha: 18, x_km: 1.5, y_km: 0.8}
weather: {generated: {station: mccall}}
alternatives:
  base: {}
  foliage quality: {parameters: {foliage_quality: true}}
notes:
  - The weather sequence of the 1991 report is lost. This one is synthetic, so the years will not match its figures.
