# Three Douglas-fir stands on the Malheur National Forest, Oregon, surveyed in 1986 by
# B. Hostetler and T. Gregg (Crookston 1991). Every key: tortrix describe western-budworm
title: Western spruce budworm at Bear Gulch, with and without spraying
model: western-budworm
variant: "3.1"                  # Crookston 1991; "3.0" is Sheehan et al. 1989
years: {from: 1986, to: 1998}

# Synthetic weather with the climate of Baker City, the nearest built-in station.
# For a real record, write for example:  weather: {file: USW00024130.dly, elevation_m: 1024.4}
weather:
  generated: {station: baker}

# Moths fly between the stands, so each has an area and a position.
stands:
  - {foliage: bear01.wri, area_ha: 18, x_km: 0.4, y_km: 0.3}
  - {foliage: bear02.wri, area_ha: 32, x_km: 1.0, y_km: 0.6}
  - {foliage: bear03.wri, area_ha: 18, x_km: 1.5, y_km: 0.8}

# Egg masses per m² of branch in the autumn before the first year. A stand may have its own.
# If the count is uncertain:  egg_masses_per_m2: {normal: {mean: 5, sd: 1}}
initial: {egg_masses_per_m2: 5}

# Each alternative overrides any part of the above, and all meet the same weather.
alternatives:
  no-action: {}
  spray:
    # Sprays at the fourth instar, if last year's defoliation was above 50%
    # and there are more than 10 larvae per 100 buds.
    treatments:
      - {type: insecticide, kill: 0.91}

# Numbers to compare the alternatives by. Studies such as sensitivity use them too.
measures:
  mean_defoliation: mean:defoliation_pct
  three_heavy_years: years-above:defoliation_pct:50:at_least=3

replicates: 100                 # each with other weather
seed: 1
