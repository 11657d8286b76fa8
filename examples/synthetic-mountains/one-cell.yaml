# One cell of Thomson's model alone: the low state, its release by good years, and the collapse.
title: Release and collapse in one cell
model: budworm-grid
years: 40

alternatives:
  four-good-years:
    weather: {good_years: [10, 11, 12, 13]}
  one-good-year:                  # too little to escape the birds and parasites
    weather: {good_years: [10]}
