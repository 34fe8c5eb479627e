# Several radios, some of which work together. Replace every figure.
device: {name: My gateway, model: MODEL-1}
rules: [fcc, ised]
distance: 20 cm
tune_up: 1 dB                 # a field may stand on the case, a transmitter or a mode: the nearest wins
transmitters:
  - name: WLAN
    gain: 3 dBi
    modes:                    # the modes of one transmitter never transmit together
      - {name: 802.11b, frequency: 2412-2462 MHz, power: 18 dBm}
      - {name: 802.11a, frequency: 5180-5825 MHz, power: 16 dBm, gain: 4.5 dBi}
    # modes_from: power.xlsx  # or read the modes from your own table
  - name: LoRa
    frequency: 902-928 MHz
    power: 20 dBm
    gain: 2 dBi
simultaneous:                 # name every transmitter; [Name] works alone
  - [WLAN, LoRa]
