# Parameters of Tortrix's weather generator. Each row runs from January to December.
weather_fit: 1
name: McCall, Idaho
source: USDA CLIGEN station file id105708.par, 1974-2013 (Srivastava et al. 2019); year_sd_c, correlation and persistence
  are assumed (the means of the built-in records)
elevation_m: 1533.1

# Standard deviation of an anomaly that all days of a year share
year_sd_c: 0.499
# Mean daily maximum
tmax_mean_c:        [ -0.27,   2.52,   6.19,  10.92,  16.22,  21.39,  27.23,  26.99,  21.85,  14.39,   4.67,  -0.36]
# Standard deviation of the daily maxima
tmax_sd_c:          [  3.90,   4.00,   4.28,   5.78,   6.03,   5.30,   4.35,   4.39,   5.63,   6.02,   5.07,   4.17]
# Mean daily minimum
tmin_mean_c:        [-10.98, -10.01,  -6.48,  -2.90,   1.10,   4.20,   6.67,   5.48,   1.32,  -2.81,  -5.93, -10.18]
# Standard deviation of the daily minima
tmin_sd_c:          [  7.16,   6.93,   5.16,   3.84,   3.76,   3.62,   3.34,   3.60,   4.07,   3.97,   5.39,   6.65]
# Between a day's maximum and its minimum
correlation:        [ 0.844,  0.704,  0.339,  0.247,  0.286,  0.284,  0.251,  0.143,  0.120,  0.193,  0.671,  0.813]
# Correlation of a day's warmth with the next day's
warmth_persistence: [ 0.825,  0.802,  0.704,  0.686,  0.694,  0.664,  0.699,  0.705,  0.707,  0.694,  0.774,  0.820]
# Correlation of a day's range with the next day's
range_persistence:  [ 0.357,  0.522,  0.520,  0.449,  0.441,  0.410,  0.436,  0.493,  0.575,  0.623,  0.488,  0.350]
# Chance of a wet day after a dry one
wet_after_dry:      [ 0.290,  0.240,  0.290,  0.240,  0.230,  0.200,  0.110,  0.130,  0.110,  0.150,  0.290,  0.260]
# Chance of a wet day after a wet one
wet_after_wet:      [ 0.630,  0.670,  0.590,  0.550,  0.610,  0.600,  0.450,  0.460,  0.550,  0.580,  0.610,  0.670]
# Mean amount on a wet day
wet_day_mean_mm:    [  5.59,   5.33,   5.08,   4.83,   5.08,   5.33,   4.32,   4.06,   5.59,   5.33,   5.59,   6.10]
# Standard deviation of that amount
wet_day_sd_mm:      [  5.59,   5.59,   6.10,   4.83,   5.08,   6.10,   6.10,   5.08,   6.35,   6.10,   6.10,   6.35]
