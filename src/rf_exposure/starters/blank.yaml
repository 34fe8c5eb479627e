# Nothing is filled in, so every value will be your own.
device:
  name: ""
rules: [fcc]                  # add ised for Canada, eu for Europe
transmitters:                 # each needs frequency, power, tune_up, gain and distance, with their units
  - name: Radio 1
