# A dish, region by region. The verdict is that of the beam at the nearest place where people can be.
report:
  number: TR-26-0468
  date: 2026-12-21
  notes: [The antenna stands in a fenced site. The nearest place that people can reach while it transmits is 150 m away.]
device: {name: Ku-band earth station, model: ES-120, manufacturer: Example Devices Ltd, class: fixed}
rules: [fcc]
population: both
distance: 150 m
transmitters:
  - name: Uplink
    frequency: 14.25 GHz
    power: 87.10 W
    tune_up: 0 dB
    gain: 43.2 dBi
    aperture: {diameter: 1.2 m, efficiency: 0.65}
