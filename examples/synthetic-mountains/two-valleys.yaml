# An outbreak starts at the head of one of two valleys, and the moths carry it downstream but not over the ridge.
# The terrain is synthetic: it is generated, and shows no real place.
title: An outbreak travels down a synthetic valley
model: budworm-grid
years: 25

terrain:
  synthetic: {shape: v-valleys, columns: 40, rows: 60, cell_size_m: 250}

weather: {}                       # every year is average

initial:
  patches:
    - eggs_per_kg: 500
      area: {west: 1000, east: 4000, south: 13000}   # metres from the south-west corner
