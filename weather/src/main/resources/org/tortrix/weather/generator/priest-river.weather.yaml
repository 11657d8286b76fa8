# Parameters of Tortrix's weather generator. Each row runs from January to December.
weather_fit: 1
name: Priest River, Idaho
source: Fitted to NOAA GHCN-Daily station USC00107386, 1974-2013 (Menne et al. 2012)
elevation_m: 722.7

# Standard deviation of an anomaly that all days of a year share
year_sd_c: 0.531
# Mean daily maximum
tmax_mean_c:        [ -0.60,   2.59,   7.70,  13.85,  19.30,  23.14,  28.00,  27.68,  22.15,  12.77,   3.29,  -0.77]
# Standard deviation of the daily maxima
tmax_sd_c:          [  4.10,   3.70,   3.97,   5.22,   5.32,   5.04,   4.66,   4.61,   5.35,   5.09,   4.14,   3.93]
# Mean daily minimum
tmin_mean_c:        [ -6.45,  -5.45,  -3.18,  -0.51,   3.37,   6.70,   8.57,   7.74,   3.76,  -0.10,  -2.93,  -6.03]
# Standard deviation of the daily minima
tmin_sd_c:          [  6.22,   5.52,   3.62,   3.35,   3.67,   3.21,   3.09,   3.26,   3.72,   4.06,   4.81,   5.51]
# Between a day's maximum and its minimum
correlation:        [ 0.869,  0.620,  0.132,  0.142,  0.235,  0.269,  0.271,  0.107,  0.044,  0.169,  0.754,  0.867]
# Correlation of a day's warmth with the next day's
warmth_persistence: [ 0.823,  0.780,  0.688,  0.665,  0.672,  0.644,  0.679,  0.702,  0.685,  0.706,  0.788,  0.817]
# Correlation of a day's range with the next day's
range_persistence:  [ 0.353,  0.605,  0.593,  0.518,  0.532,  0.463,  0.562,  0.581,  0.652,  0.681,  0.498,  0.303]
# Chance of a wet day after a dry one
wet_after_dry:      [ 0.317,  0.281,  0.300,  0.265,  0.289,  0.262,  0.160,  0.143,  0.141,  0.207,  0.345,  0.306]
# Chance of a wet day after a wet one
wet_after_wet:      [ 0.680,  0.620,  0.605,  0.601,  0.588,  0.562,  0.382,  0.391,  0.469,  0.574,  0.675,  0.698]
# Mean amount on a wet day
wet_day_mean_mm:    [  6.15,   5.89,   5.73,   5.01,   5.39,   5.60,   4.98,   5.25,   5.47,   5.68,   7.01,   6.86]
# Standard deviation of that amount
wet_day_sd_mm:      [  6.57,   6.19,   6.39,   5.51,   6.88,   7.55,   5.85,   6.50,   6.21,   5.86,   7.63,   7.23]
