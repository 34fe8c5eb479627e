# Figures from public filings and manuals, in the inputs that each gives. They were transcribed by a model.
# `printed` figures follow from the inputs. `slips` do not (model-labelled): each is the printed figure, and then the
# recomputed one in the unit of the results. Where a source shows no frequency, power or distance, a stand-in is used
# on which its figures do not depend.
# A source marked "manual mirror" is a maker's manual of which only the path on a site of copies was recorded.
- source: "manual mirror: en/manual/cambium-networks/pmp-450-series/3598207?page=283"
  rule: ised-mpe
  modes:
    - inputs: {frequency: 3.45 GHz, eirp: 851 W, distance: 20 cm}
      printed: {limit: 6.85 W/m2, min_distance_cm: 3.14 m}
    - inputs: {frequency: 3.65 GHz, eirp: 33.84 W, distance: 20 cm}
      printed: {limit: 7.12 W/m2, min_distance_cm: 0.61 m}
    - inputs: {frequency: 4.9 GHz, eirp: 174 W, distance: 20 cm}
      printed: {limit: 8.75 W/m2}
      slips: {min_distance_cm: [1.16 m, 126.08]}
    - inputs: {frequency: 5.4 GHz, eirp: 0.85 W, distance: 20 cm}
      printed: {limit: 9.39 W/m2}
    - inputs: {frequency: 5.8 GHz, eirp: 3.38 W, distance: 20 cm}
      printed: {limit: 9.83 W/m2, min_distance_cm: 0.17 m}
- source: "manual mirror: en/manual/cambium-networks/pmp-450-series/3598207?page=283"
  rule: ised-mpe
  modes:
    - inputs: {frequency: 4.9 GHz, power: 0.501 W, gain: 9 dBi, distance: 20 cm}
      printed: {limit: 8.71 W/m2, value: 7.92 W/m2}
      slips: {min_distance_cm: [0.18 m, 19.068]}
    - inputs: {frequency: 4.9 GHz, power: 0.501 W, gain: 13 dBi, distance: 20 cm}
      printed: {limit: 8.71 W/m2, value: 19.89 W/m2}
      slips: {min_distance_cm: [0.28 m, 30.221]}
    - inputs: {frequency: 5.1 GHz, power: 0.199 W, gain: 13 dBi, distance: 20 cm}
      printed: {limit: 9.01 W/m2, value: 7.92 W/m2}
      slips: {min_distance_cm: [0.17 m, 18.788]}
    - inputs: {frequency: 5.2 GHz, power: 0.125 W, gain: 9 dBi, distance: 20 cm}
      printed: {limit: 9.13 W/m2, min_distance_cm: 0.09 m, value: 1.99 W/m2}
- source: "manual mirror: en/manual/cambium-networks/pmp-450-series/3598207?page=285"
  rule: ised-mpe
  modes:
    - inputs: {frequency: 5.4 GHz, power: 0.004 W, gain: 24 dBi, distance: 20 cm}
      printed: {limit: 9.39 W/m2, min_distance_cm: 0.09 m, value: 2.0 W/m2}
    - inputs: {frequency: 5.4 GHz, power: 0.020 W, gain: 17 dBi, distance: 20 cm}
      printed: {limit: 9.39 W/m2, min_distance_cm: 0.09 m, value: 2.0 W/m2}
    - inputs: {frequency: 5.4 GHz, power: 0.501 W, gain: 0 dBi, distance: 20 cm}
      printed: {limit: 9.39 W/m2, min_distance_cm: 0.07 m, value: 1.0 W/m2}
    - inputs: {frequency: 5.8 GHz, power: 0.501 W, gain: 24 dBi, distance: 20 cm}
      printed: {limit: 9.69 W/m2, min_distance_cm: 1.02 m, value: 250.5 W/m2}
    - inputs: {frequency: 5.8 GHz, power: 0.501 W, gain: 17 dBi, distance: 20 cm}
      printed: {limit: 9.69 W/m2, min_distance_cm: 0.45 m, value: 50.0 W/m2}
    - inputs: {frequency: 5.8 GHz, power: 0.501 W, gain: 0 dBi, distance: 20 cm}
      printed: {limit: 9.69 W/m2, min_distance_cm: 0.06 m, value: 1.0 W/m2}
- source: "https://manualshive.com/en/manual/cambium-networks/pmp-450-ap/485709?page=286"
  rule: ised-mpe
  modes:
    - inputs: {frequency: 900 MHz, power: 0.316 W, gain: 13 numeric, distance: 20 cm}
      printed: {limit: 2.74 W/m2, min_distance_cm: 0.35 m}
    - inputs: {frequency: 2.4 GHz, power: 0.079 W, gain: 50 numeric, distance: 20 cm}
      printed: {limit: 5.35 W/m2, min_distance_cm: 0.24 m}
    - inputs: {frequency: 2.4 GHz, power: 0.158 W, gain: 6 numeric, distance: 20 cm}
      printed: {limit: 5.35 W/m2, min_distance_cm: 0.12 m}
    - inputs: {frequency: 2.4 GHz, power: 0.040 W, gain: 100 numeric, distance: 20 cm}
      printed: {limit: 5.35 W/m2, min_distance_cm: 0.24 m}
    - inputs: {frequency: 3.5 GHz, power: 0.316 W, gain: 32 numeric, distance: 20 cm}
      slips: {limit: [37.10 W/m2, 6.9207]}
    - inputs: {frequency: 3.5 GHz, power: 0.316 W, gain: 100 numeric, distance: 20 cm}
      slips: {limit: [37.10 W/m2, 6.9207]}
- source: "manual mirror: manual/nokia-solutions-and-networks/fxfc-01/user-s-guide-english-french/page-2.html"
  rule: ised-mpe
  population: occupational
  modes:
    - inputs: {frequency: 420-425 MHz, power: 10 W, gain: 15 dBi, distance: 20 cm}
      printed: {min_distance_cm: 1.38 m}
    - inputs: {frequency: 462.5-467.5 MHz, power: 10 W, gain: 15 dBi, distance: 20 cm}
      printed: {min_distance_cm: 1.35 m}
    - inputs: {frequency: 617-652 MHz, power: 10 W, gain: 15.6 dBi, distance: 20 cm}
      printed: {min_distance_cm: 1.34 m}
    - inputs: {frequency: 698-960 MHz, power: 10 W, gain: 15.8 dBi, distance: 20 cm}
      printed: {min_distance_cm: 1.33 m}
    - inputs: {frequency: 1452-1492 MHz, power: 10 W, gain: 16.6 dBi, distance: 20 cm}
      printed: {min_distance_cm: 1.22 m}
    - inputs: {frequency: 1710-2690 MHz, power: 10 W, gain: 17.6 dBi, distance: 20 cm}
      printed: {min_distance_cm: 1.31 m}
    - inputs: {frequency: 3400-3800 MHz, power: 10 W, gain: 16.5 dBi, distance: 20 cm}
      printed: {min_distance_cm: 0.97 m}
    - inputs: {frequency: 5150-5250 MHz, power: 10 W, gain: 5.84 dBi, distance: 20 cm}
      printed: {min_distance_cm: 0.26 m}
    - inputs: {frequency: 5725-5850 MHz, power: 10 W, gain: 5.81 dBi, distance: 20 cm}
      printed: {min_distance_cm: 0.25 m}
    - inputs: {frequency: 420-425 MHz, power: 250 W, gain: 15 dBi, distance: 20 cm}
      printed: {min_distance_cm: 6.90 m}
    - inputs: {frequency: 462.5-467.5 MHz, power: 250 W, gain: 15 dBi, distance: 20 cm}
      printed: {min_distance_cm: 6.73 m}
    - inputs: {frequency: 617-652 MHz, power: 250 W, gain: 15.6 dBi, distance: 20 cm}
      printed: {min_distance_cm: 6.71 m}
    - inputs: {frequency: 698-960 MHz, power: 250 W, gain: 15.8 dBi, distance: 20 cm}
      printed: {min_distance_cm: 6.66 m}
    - inputs: {frequency: 1452-1492 MHz, power: 250 W, gain: 16.6 dBi, distance: 20 cm}
      printed: {min_distance_cm: 6.08 m}
    - inputs: {frequency: 1710-2690 MHz, power: 250 W, gain: 17.6 dBi, distance: 20 cm}
      printed: {min_distance_cm: 6.55 m}
    - inputs: {frequency: 3400-3800 MHz, power: 250 W, gain: 16.5 dBi, distance: 20 cm}
      printed: {min_distance_cm: 4.86 m}
    - inputs: {frequency: 5150-5250 MHz, power: 250 W, gain: 5.84 dBi, distance: 20 cm}
      printed: {min_distance_cm: 1.28 m}
    - inputs: {frequency: 5725-5850 MHz, power: 250 W, gain: 5.81 dBi, distance: 20 cm}
      printed: {min_distance_cm: 1.25 m}
