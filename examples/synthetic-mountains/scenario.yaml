# Four good years release the western budworm in a mountain valley, with and without spraying.
# The terrain and its forest are synthetic: they are generated, and show no real place.
title: An outbreak in synthetic mountains
model: budworm-grid
years: 40

terrain:
  synthetic: {shape: mountains, columns: 120, rows: 90, cell_size_m: 200}
  # For your own ground, replace the line above with rasters (GeoTIFF or ESRI ASCII):
  # elevation: dem.tif
  # host_cover: douglas-fir-percent.tif
  # cell_size_m: 200

weather:
  good_years: [10, 11, 12, 13]   # sixth instars survive twice as well; all other years are average

alternatives:
  no-action: {}
  spray:
    treatments:
      # Each year, every cell with more than 10 larvae per kg of foliage is sprayed.
      - {type: insecticide, stage: fourth-instar, kill: 0.85, above_larvae_per_kg: 10}
