# Does it pay to fight the budworm? Every alternative meets the same summers.
model: jones
title: Spraying and harvesting in Jones's model
weather: random
replicates: 50
initial: {larvae_per_branch: 1}
alternatives:
  no-action: {}
  spray:       # kill 80% of the larvae whenever there are more than 20 on a branch
    treatments:
      - {type: insecticide, kill: 0.8, above_larvae_per_branch: 20}
  harvest:     # each year, cut a tenth of the land in age class 40 and above
    treatments:
      - {type: harvest, share: 0.1, from_age_class: 40}
