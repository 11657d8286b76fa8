# What does budworm cost in timber over a century, and is it better to spray or to thin?
# The stand is synthetic: pine and larch above Douglas-fir and grand fir. The costs are made up too.
title: Timber lost to western spruce budworm in a synthetic mixed stand
model: western-budworm
years: {from: 2025, to: 2125}

# A plain tree list needs its site. An FVS database brings its own:
#   - {inventory: stands.db, stand_id: "01160805050024"}
stands:
  - inventory: trees.csv
    id: synthetic-mixed
    inventory_year: 2025
    location: Nez Perce         # a national forest of the Inland Empire, by name or FVS code
    habitat: 520                # grand fir/queencup beadlily
    elevation_m: 1400
    slope_pct: 25
    aspect_deg: 135

weather:
  generated: {station: mccall}

# One outbreak starts now, and later ones at the intervals of the region. Each starts from these eggs.
# For years of your own:  outbreaks: {start_years: [2030, 2065], duration_years: 12}
outbreaks: {region: northwest}
initial: {egg_masses_per_m2: 5}

# Sends dispersing larvae to each kind of tree by its foliage. The published rule strips scarce kinds.
parameters: {weighted_dispersal: true}

damage: {write_defol: true}     # also hand the defoliation over to FVS, as DEFOL keywords
report_units: metric            # or us, for acres and cubic feet

alternatives:
  no-action: {}
  spray:
    # Sprays whenever last year's defoliation was above 20%.
    treatments:
      - {type: insecticide, kill: 0.91, above_defoliation_pct: 20, cost_per_ha: 80}
  thin-hosts:
    # Cuts the smaller firs, and plants larch, which the model does not count as a host.
    treatments:
      - {type: thin, years: 2025, species: hosts, from: below, leave_basal_area_m2_per_ha: 12, cost_per_ha: 900}
      - {type: plant, years: 2025, species: western larch, trees_per_ha: 400, cost_per_ha: 500}

replicates: 50
seed: 1
