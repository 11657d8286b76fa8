# Van den Bos and Rabbinge 1976, figure 22 and table 7. If larvae did not starve on stripped trees,
# the crash would come a year later and go deeper.
title: The bud moth with and without starvation
model: larch-bud-moth
years: 20
alternatives:
  all-effects: {}
  no-starvation:
    parameters: {food_quantity: false}
