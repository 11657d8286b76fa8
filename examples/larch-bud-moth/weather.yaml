# The paper repeats one summer for ever. Here each summer differs: synthetic weather for McCall, Idaho,
# shifted uphill to a climate about as cool as the Engadin's. It is an experiment; the moth does not live there.
title: The bud moth in changing weather
model: larch-bud-moth
years: 40
weather:
  generated: {station: mccall}        # or your own record: {file: my-station.csv}
elevation_m: 2100
replicates: 20
