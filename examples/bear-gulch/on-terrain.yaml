# Does defoliation form a belt along the slopes? Every forested cell holds the trees of Bear02 at its own elevation.
# The terrain and the weather are synthetic: they are generated, and show no real place or year.
title: The stand model on synthetic mountains
model: western-budworm
years: {from: 1986, to: 1997}

weather:
  generated: {station: baker}

stands:
  - {foliage: bear02.wri}

terrain:
  synthetic: {shape: mountains, columns: 40, rows: 30, cell_size_m: 500}
  # For your own ground, replace the line above with rasters (GeoTIFF or ESRI ASCII):
  # elevation: dem.tif
  # host_cover: douglas-fir-percent.tif
  # cell_size_m: 500

initial: {egg_masses_per_m2: 2}

# The answer turns on which way the moths fly.
alternatives:
  moths-fly-down:
    moth_paths: {direction: down-valley, pattern: decreasing, cells: 5}
  moths-fly-up:
    moth_paths: {direction: up-valley, pattern: decreasing, cells: 5}
