# The two versions differ in how larvae disperse. The report shows Bear02, and its crown profile in 1987.
title: "Version 3.1 against 3.0 (Crookston 1991, figures 1-3)"
model: western-budworm
years: {from: 1986, to: 1998}
stands:
  - {foliage: bear01.wri, area_ha: 18, x_km: 0.4, y_km: 0.3}
  - {foliage: bear02.wri, area_ha: 32, x_km: 1.0, y_km: 0.6}
  - {foliage: bear03.wri, area_ha: 18, x_km: 1.5, y_km: 0.8}
weather: {generated: {station: mccall}}
alternatives:
  version 3.1: {variant: "3.1"}
  version 3.0: {variant: "3.0"}
notes:
  - The weather sequence of the 1991 report is lost. This one is synthetic, so the years will not match its figures.
