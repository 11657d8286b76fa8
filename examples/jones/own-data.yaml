# How to bring your own tables and constants. All values here are synthetic: Jones's were never published.
model: jones
title: Your own age table, weather and birds (synthetic values)
age_table: synthetic-ages.csv    # classes between those listed are interpolated
weather: {factors: [1, 1.29, 1.29, 1, 0.76, 0.76, 1], repeat: true}    # or {file: weather.csv}
birds:                           # the full form of predation, eqs. 2.3 and 2.4
  clumping: 1
  classes:
    - {attack: 0.3, satiation_branches_per_larva: 0.5, learning_branches_per_larva: 2}
    - {attack: 0.1, satiation_branches_per_larva: 0.1, learning_branches_per_larva: 0.5}
outputs: [original_units, life_table, ages]
