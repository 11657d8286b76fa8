preset_format: 1
model: growth
variant: fast
command: none; these are synthetic values for a test
fared: It was never compared with anything.
parameters: {rate: 1.5}
