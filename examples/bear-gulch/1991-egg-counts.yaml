# The replications A to T of table 2: sampling error around 400,000 eggs per hectare. The report shows Bear01.
# "<<: *bear01" stands for the keys marked "&bear01".
title: "Twenty egg counts in the same weather (Crookston 1991, figure 8)"
model: western-budworm
years: {from: 1986, to: 1998}
stands:
  - &bear01 {foliage: bear01.wri, area_ha: 18, x_km: 0.4, y_km: 0.3}
  - &bear02 {foliage: bear02.wri, area_ha: 32, x_km: 1.0, y_km: 0.6}
  - &bear03 {foliage: bear03.wri, area_ha: 18, x_km: 1.5, y_km: 0.8}
weather: {generated: {station: baker}}
alternatives:
  A:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 302000}}
      - {<<: *bear02, initial: {eggs_per_ha: 247000}}
      - {<<: *bear03, initial: {eggs_per_ha: 401000}}
  B:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 467000}}
      - {<<: *bear02, initial: {eggs_per_ha: 485000}}
      - {<<: *bear03, initial: {eggs_per_ha: 421000}}
  C:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 375000}}
      - {<<: *bear02, initial: {eggs_per_ha: 439000}}
      - {<<: *bear03, initial: {eggs_per_ha: 262000}}
  D:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 388000}}
      - {<<: *bear02, initial: {eggs_per_ha: 559000}}
      - {<<: *bear03, initial: {eggs_per_ha: 242000}}
  E:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 336000}}
      - {<<: *bear02, initial: {eggs_per_ha: 324000}}
      - {<<: *bear03, initial: {eggs_per_ha: 469000}}
  F:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 499000}}
      - {<<: *bear02, initial: {eggs_per_ha: 448000}}
      - {<<: *bear03, initial: {eggs_per_ha: 538000}}
  G:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 363000}}
      - {<<: *bear02, initial: {eggs_per_ha: 352000}}
      - {<<: *bear03, initial: {eggs_per_ha: 466000}}
  H:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 403000}}
      - {<<: *bear02, initial: {eggs_per_ha: 455000}}
      - {<<: *bear03, initial: {eggs_per_ha: 426000}}
  I:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 387000}}
      - {<<: *bear02, initial: {eggs_per_ha: 486000}}
      - {<<: *bear03, initial: {eggs_per_ha: 357000}}
  J:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 357000}}
      - {<<: *bear02, initial: {eggs_per_ha: 449000}}
      - {<<: *bear03, initial: {eggs_per_ha: 339000}}
  K:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 335000}}
      - {<<: *bear02, initial: {eggs_per_ha: 286000}}
      - {<<: *bear03, initial: {eggs_per_ha: 378000}}
  L:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 280000}}
      - {<<: *bear02, initial: {eggs_per_ha: 332000}}
      - {<<: *bear03, initial: {eggs_per_ha: 540000}}
  M:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 357000}}
      - {<<: *bear02, initial: {eggs_per_ha: 442000}}
      - {<<: *bear03, initial: {eggs_per_ha: 452000}}
  N:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 345000}}
      - {<<: *bear02, initial: {eggs_per_ha: 528000}}
      - {<<: *bear03, initial: {eggs_per_ha: 434000}}
  O:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 345000}}
      - {<<: *bear02, initial: {eggs_per_ha: 326000}}
      - {<<: *bear03, initial: {eggs_per_ha: 406000}}
  P:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 330000}}
      - {<<: *bear02, initial: {eggs_per_ha: 538000}}
      - {<<: *bear03, initial: {eggs_per_ha: 425000}}
  Q:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 477000}}
      - {<<: *bear02, initial: {eggs_per_ha: 428000}}
      - {<<: *bear03, initial: {eggs_per_ha: 317000}}
  R:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 341000}}
      - {<<: *bear02, initial: {eggs_per_ha: 518000}}
      - {<<: *bear03, initial: {eggs_per_ha: 377000}}
  S:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 377000}}
      - {<<: *bear02, initial: {eggs_per_ha: 369000}}
      - {<<: *bear03, initial: {eggs_per_ha: 408000}}
  T:
    stands:
      - {<<: *bear01, initial: {eggs_per_ha: 455000}}
      - {<<: *bear02, initial: {eggs_per_ha: 372000}}
      - {<<: *bear03, initial: {eggs_per_ha: 578000}}
notes:
  - The weather sequence of the 1991 report is lost. This one is synthetic, so the years will not match its figures.
