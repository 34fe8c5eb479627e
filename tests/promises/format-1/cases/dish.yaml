device: {name: Earth station, class: fixed}
distance: 200 m
transmitters:
  - {name: Uplink, frequency: 14.25 GHz, power: 40 W, tune_up: 0 dB, gain: 43.2 dBi, aperture: {diameter: 1.2 m, efficiency: 0.65}}
