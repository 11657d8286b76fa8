# Van den Bos and Rabbinge 1976, figure 20 and table 5. Without parasites the moth recovers as soon as
# the needles do, and the cycle shortens from eight years to about four. In a longer run it fades away.
title: The bud moth with and without parasites
model: larch-bud-moth
years: 20
alternatives:
  all-effects: {}
  no-parasites:
    parameters: {parasites: false}
