title: A century on a grid (synthetic terrain, unless the benchmark puts in Bitterroot's)
model: budworm-grid
years: 100
terrain:
  synthetic: {shape: mountains, columns: 100, rows: 100, cell_size_m: 200}
