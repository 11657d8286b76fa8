# The stands come from a table, as a survey crew would keep it. CSV and xlsx both work.
title: A five-year forecast from an egg-mass survey
model: western-budworm
years: {from: 1986, to: 1990}
weather: {generated: {station: baker}}
stand_table: stands.csv
alternatives:
  no-action: {}
  spray in 1987:
    treatments:
      - {type: insecticide, kill: 0.8, years: [1987], cost_per_ha: 100}
replicates: 100
notes:
  - The egg counts and the cost are synthetic. The stands are real.
