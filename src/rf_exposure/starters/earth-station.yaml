# A dish, by region. Replace every figure.
device: {name: My earth station, model: MODEL-1, class: fixed}
rules: [fcc]
population: both
distance: min                 # or the nearest place in the beam that people can reach
transmitters:
  - name: Uplink
    frequency: 14.0-14.5 GHz
    power: 8 W
    tune_up: 0.5 dB
    gain: 43.2 dBi
    aperture: {diameter: 1.2 m, efficiency: 0.65}
