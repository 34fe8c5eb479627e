# Wi-Fi in two bands, with Bluetooth at the same time. Replace every figure.
device: {name: My device, model: MODEL-1}
rules: [fcc, ised]
distance: 20 cm
tune_up: 1 dB
transmitters:                 # with no simultaneous, they all transmit together
  - name: Wi-Fi
    modes:                    # if both bands can transmit at once, make each a transmitter
      - {name: 2.4 GHz, frequency: 2412-2462 MHz, power: 18 dBm, gain: 2.5 dBi}
      - {name: 5 GHz, frequency: 5180-5825 MHz, power: 16 dBm, gain: 4 dBi}
  - name: Bluetooth
    frequency: 2402-2480 MHz
    gain: 2.5 dBi
    modes:
      - {name: BR/EDR, power: 10 dBm}
      - {name: LE, power: 6 dBm}
