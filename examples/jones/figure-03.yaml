# The 75 age classes give way to three: young, mature and old trees. The outbreaks hardly change.
model: jones
title: The six-variable model beside the full one (Hassell et al., figure 3)
alternatives:
  six-variables: {variant: six}
  full-model: {variant: site}
