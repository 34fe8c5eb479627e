device: {name: Meter}
rules: [ised-exemption]
editions: {rss-102: 5}
distance: 30 cm
waive:
  - {code: superseded-edition, reason: The filing amends one made under Issue 5.}
  - {code: no-tune-up, reason: The power is the highest that the chip gives., transmitter: LoRa}
transmitters:
  - {name: LoRa, frequency: 902-928 MHz, power: 20 dBm, gain: 2 dBi}
