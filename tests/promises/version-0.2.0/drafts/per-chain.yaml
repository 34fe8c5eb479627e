# Drafted from powers.csv. Check each value against the place that its comment names.
# What was not found is marked FILL IN, and check refuses it.

# Allow for each of these in the modes below, and then remove it.
unsettled:
  - "row 3: This text seems to state an input that the modes may lack: \"Note: power is per chain\"."

device:
  name: powers                                # the name of the file
rules: [fcc]
population: general
transmitters:
  - name: 802.11n
    modes:
      - name: 802.11n
        frequency: 2437 MHz                   # B2
        gain: 2 dBi                           # D2
        distance: 20 cm                       # E2
        power: 17 dBm                         # C2
