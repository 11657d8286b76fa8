# Parameters of Tortrix's weather generator. Each row runs from January to December.
weather_fit: 1
name: Kalispell, Montana
source: Fitted to NOAA GHCN-Daily station USC00244558, 1974-2013 (Menne et al. 2012)
elevation_m: 901.3

# Standard deviation of an anomaly that all days of a year share
year_sd_c: 0.410
# Mean daily maximum
tmax_mean_c:        [ -1.19,   1.83,   7.09,  13.11,  18.03,  22.06,  27.39,  26.97,  21.09,  12.86,   4.04,  -0.97]
# Standard deviation of the daily maxima
tmax_sd_c:          [  5.91,   5.30,   4.98,   5.29,   5.37,   5.33,   4.89,   4.96,   5.70,   5.21,   5.44,   5.62]
# Mean daily minimum
tmin_mean_c:        [ -9.38,  -7.45,  -3.88,  -0.29,   3.65,   7.10,   9.15,   8.34,   3.86,  -1.45,  -4.57,  -8.64]
# Standard deviation of the daily minima
tmin_sd_c:          [  7.78,   6.65,   4.43,   3.68,   3.74,   3.38,   3.22,   3.43,   3.71,   4.21,   5.51,   6.99]
# Between a day's maximum and its minimum
correlation:        [ 0.850,  0.781,  0.525,  0.294,  0.260,  0.231,  0.186,  0.136,  0.114,  0.230,  0.723,  0.818]
# Correlation of a day's warmth with the next day's
warmth_persistence: [ 0.822,  0.809,  0.745,  0.698,  0.692,  0.661,  0.709,  0.693,  0.703,  0.700,  0.787,  0.814]
# Correlation of a day's range with the next day's
range_persistence:  [ 0.315,  0.441,  0.492,  0.437,  0.406,  0.405,  0.435,  0.490,  0.578,  0.627,  0.457,  0.357]
# Chance of a wet day after a dry one
wet_after_dry:      [ 0.347,  0.272,  0.300,  0.274,  0.286,  0.325,  0.189,  0.187,  0.167,  0.214,  0.329,  0.361]
# Chance of a wet day after a wet one
wet_after_wet:      [ 0.589,  0.578,  0.539,  0.506,  0.570,  0.544,  0.424,  0.444,  0.510,  0.487,  0.546,  0.585]
# Mean amount on a wet day
wet_day_mean_mm:    [  2.54,   2.32,   2.24,   3.05,   4.08,   5.04,   4.48,   3.74,   4.24,   2.80,   2.72,   2.76]
# Standard deviation of that amount
wet_day_sd_mm:      [  3.01,   2.59,   2.55,   3.87,   5.06,   7.02,   5.73,   4.98,   4.90,   3.19,   3.35,   3.17]
