# Van den Bos and Rabbinge 1976, figure 21 and table 6. If poor needles did the moth no harm,
# it would strip the trees year after year.
title: The bud moth with and without the effects of food quality
model: larch-bud-moth
years: 20
alternatives:
  all-effects: {}
  no-food-quality:
    parameters: {food_quality: false}
