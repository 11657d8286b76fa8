# Parameters of Tortrix's weather generator. Each row runs from January to December.
weather_fit: 1
name: Baker City, Oregon
source: Fitted to NOAA GHCN-Daily station USW00024130, 1974-2013 (Menne et al. 2012)
elevation_m: 1024.4

# Standard deviation of an anomaly that all days of a year share
year_sd_c: 0.556
# Mean daily maximum
tmax_mean_c:        [  1.13,   4.91,  10.43,  14.80,  19.22,  23.82,  29.49,  29.30,  24.35,  16.60,   7.23,   1.74]
# Standard deviation of the daily maxima
tmax_sd_c:          [  4.92,   5.10,   4.82,   5.49,   5.71,   5.57,   4.65,   4.77,   5.68,   5.65,   5.08,   4.97]
# Mean daily minimum
tmin_mean_c:        [ -8.25,  -5.92,  -2.99,  -0.85,   3.04,   6.45,   8.88,   8.03,   3.54,  -1.30,  -4.62,  -8.12]
# Standard deviation of the daily minima
tmin_sd_c:          [  6.78,   5.72,   3.71,   3.72,   3.82,   3.36,   3.20,   3.24,   3.81,   4.17,   5.19,   6.32]
# Between a day's maximum and its minimum
correlation:        [ 0.812,  0.711,  0.359,  0.306,  0.364,  0.352,  0.297,  0.187,  0.202,  0.181,  0.537,  0.754]
# Correlation of a day's warmth with the next day's
warmth_persistence: [ 0.829,  0.817,  0.679,  0.695,  0.717,  0.688,  0.709,  0.719,  0.732,  0.675,  0.747,  0.828]
# Correlation of a day's range with the next day's
range_persistence:  [ 0.404,  0.519,  0.474,  0.391,  0.385,  0.362,  0.312,  0.409,  0.496,  0.560,  0.509,  0.391]
# Chance of a wet day after a dry one
wet_after_dry:      [ 0.251,  0.238,  0.275,  0.257,  0.222,  0.198,  0.111,  0.102,  0.093,  0.135,  0.263,  0.247]
# Chance of a wet day after a wet one
wet_after_wet:      [ 0.542,  0.454,  0.450,  0.438,  0.553,  0.478,  0.366,  0.392,  0.480,  0.463,  0.505,  0.533]
# Mean amount on a wet day
wet_day_mean_mm:    [  1.87,   1.73,   2.06,   2.45,   3.56,   3.80,   3.49,   4.35,   3.60,   2.54,   2.10,   2.15]
# Standard deviation of that amount
wet_day_sd_mm:      [  2.30,   1.78,   2.54,   3.50,   5.04,   5.15,   4.89,   6.70,   5.25,   3.12,   2.54,   2.53]
