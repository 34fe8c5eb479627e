# Figures from public filings and manuals, in the inputs that each gives. They were transcribed by a model.
# `printed` figures follow from the inputs. `slips` do not (model-labelled): each is the printed figure, and then the
# recomputed one in the unit of the results. Where a source shows no frequency, power or distance, a stand-in is used
# on which its figures do not depend; the 2480 MHz of the two fcc-exemption entries is inferred from their threshold.
# A source marked "manual mirror" is a maker's manual of which only the path on a site of copies was recorded.
- source: "https://fcc.report/FCC-ID/KA2MG112AA1/2555923"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 2452 MHz, power: 26.09 dBm, gain: 3 dBi, distance: 0.2 m}
      printed: {value: 0.16 mW/cm2, limit: 1 mW/cm2}
- source: "https://fcc.report/FCC-ID/2AQSN-A19-WCC/4059121"
  rule: fcc-mpe
  modes:
    - inputs: {power: 52.24 mW, gain: 1.2 dBi, distance: 0.2 m, frequency: 2450 MHz}
      printed: {value: 0.0137 mW/cm2}
- source: "https://fcc.report/FCC-ID/X2U-SHAMU-M2M/1292097"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 824.7 MHz, eirp: 23.95 dBm, distance: 20 cm}
      printed: {value: 0.0494 mW/cm2, limit: 0.5498 mW/cm2}
    - inputs: {frequency: 1900 MHz, eirp: 24.04 dBm, distance: 20 cm}
      printed: {value: 0.0504 mW/cm2, limit: 1.0 mW/cm2}
- source: "https://fcc.report/FCC-ID/PBN-EX23DTH/1869280"
  rule: fcc-mpe
  modes:
    - inputs: {power: 7.74 dBm, gain: 3.63 dBi, distance: 20 cm, frequency: 2450 MHz}
      printed: {eirp_mw: 11.37 dBm, value: 0.0027 mW/cm2, min_distance_cm: 1.04 cm}
- source: "https://fcc.report/FCC-ID/X55AX5/4277748"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 917.00-922.20 MHz, power: 12 dBm, gain: 0 dBi, tune_up: 3 dB, distance: 20 cm}
      printed: {eirp_mw: 31.6 mW, value: 0.006 mW/cm2, limit: 0.6 mW/cm2}
- source: "https://fcc.report/FCC-ID/SWX-AF3X/2696251"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 3650-3700 MHz, power: 1463.525 mW, gain: 12 dBi, distance: 43 cm}
      printed: {value: 1 mW/cm2, limit: 1 mW/cm2}
- source: "manual mirror: manual/chung-nam-electronics/cs231c1gen2/user-s-manual-english/page-9.html"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 902.75 MHz, power: 27.0 dBm, gain: 4.5 dBi, distance: 20 cm}
      printed: {value: 0.2803 mW/cm2, limit: 0.6018 mW/cm2}
- source: "manual mirror: manual/megabyte/mlog2/user-s-manual-english/page-17.html"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 915 MHz, power: 30.0 dBm, gain: 0 dBi, cable_loss: 1 dB, distance: 25 cm}
      printed: {value: 0.101 mW/cm2, limit: 0.610 mW/cm2}
- source: "manual mirror: manual/ceotronics/ct-m5ceo1/user-manual-english/page-3.html"
  rule: fcc-mpe
  modes:
    - inputs: {power: '119,67 mW', gain: 0 dBi, distance: 20 cm, frequency: 2450 MHz}
      printed: {value: 0.024 mW/cm2}
- source: "https://manualshelf.com/manual/adc-telecommunications/f0064-111/1-user-s-manual-english/page-195.html"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 1900 MHz, power: 16.5 dBm, gain: 7 dBi, distance: 122 cm}
      printed: {value: 0.001 mW/cm2, limit: 1 mW/cm2}
    - inputs: {frequency: 1900 MHz, power: 16.5 dBm, gain: 7 dBi, distance: 20 cm}
      printed: {eirp_mw: 224 mW, value: 0.04 mW/cm2, limit: 1 mW/cm2}
- source: "https://fcc.report/FCC-ID/XXMJN5189M16/4304587"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 2405 MHz, power: '20,37 dBm', gain: 2 dBi, distance: 20 cm}
      printed: {value: '0,034334 mW/cm2', limit: 1 mW/cm2, max_gain_dbi: '16,64269855 dBi'}
- source: "https://fcc.report/FCC-ID/RI7UC864G/944564"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 824 MHz, power: 32.13 dBm, gain: 3 dBi, duty_cycle: 25 %, distance: 20 cm}
      printed: {value: 0.162058 mW/cm2, limit: 0.549333333 mW/cm2, max_gain_dbi: 8.301657993 dBi}
- source: "https://fcc.report/FCC-ID/2ABCB-RPI32/2912429"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 2462 MHz, erp: 118.89 mW, distance: 20 cm}
      slips: {limit: [0.6 mW/cm2, 1.0]}
- source: "https://fcc.report/FCC-ID/DD4P10TD/4077558"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 698 MHz, power: 100 mW, gain: 2.15 dBi, duty_cycle: 100 %, distance: 20 cm}
      printed: {limit: 0.47 mW/cm2, min_distance_cm: 5.3 cm}
- source: "https://www.manualshelf.com/manual/harris/wm4900cl/user-manual-english/page-11.html"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 4.90-4.99 GHz, power: 30 dBm, gain: 27 dBi, cable_loss: 1 dB, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 1.78 m}
    - inputs: {frequency: 4.90-4.99 GHz, power: 1 W, gain: 11 dBi, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 0.32 m}
    - inputs: {frequency: 4.90-4.99 GHz, power: 1 W, gain: 15 dBi, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 0.50 m}
    - inputs: {frequency: 4.90-4.99 GHz, power: 1 W, gain: 20 dBi, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 0.89 m}
    - inputs: {frequency: 4.90-4.99 GHz, power: 1 W, gain: 25 dBi, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 1.59 m}
- source: "https://www.manualshelf.com/manual/radio-activity/ka900/user-s-manual-english/page-8.html"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 150-174 MHz, power: 25 W, gain: 8 dBi, tune_up: 20 %, distance: 20 cm}
      printed: {limit: 2 W/m2, min_distance_cm: '2,75 m'}
    - inputs: {frequency: 407-470 MHz, power: 25 W, gain: 8 dBi, tune_up: 20 %, distance: 20 cm}
      printed: {min_distance_cm: '2,36 m'}
    - inputs: {frequency: 806-941 MHz, power: 25 W, gain: 8 dBi, tune_up: 20 %, distance: 20 cm}
      printed: {min_distance_cm: 1.67 m}
- source: "manual mirror: manual/park-air-systems/t6-av100/product-info-english/page-55.html"
  rule: fcc-mpe
  population: occupational
  modes:
    - inputs: {frequency: 118.000 MHz, power: 145 W, gain: 2 dBi, distance: 20 cm}
      printed: {limit: 10.0 W/m2, min_distance_cm: 1.4 m}
    - inputs: {frequency: 399.975 MHz, eirp: 1 mW, distance: 20 cm}
      printed: {limit: 13.34 W/m2}
- source: "manual mirror: manual/park-air-systems/t6-av100/product-info-english/page-55.html"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 118.000 MHz, power: 145 W, gain: 2 dBi, distance: 20 cm}
      printed: {limit: 2.00 W/m2}
    - inputs: {frequency: 399.975 MHz, eirp: 1 mW, distance: 20 cm}
      slips: {limit: [1.57 W/m2, 0.26665]}
- source: "https://www.manualsdir.com/manuals/116713/motorola-ptp-400-series.html?page=23"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 4.9 GHz, power: 0.1 W, gain: 158 numeric, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 0.35 m}
    - inputs: {frequency: 4.9 GHz, power: 0.1 W, gain: 398 numeric, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 0.56 m}
    - inputs: {frequency: 5.4 GHz, power: 0.0013 W, gain: 200 numeric, distance: 20 cm}
      printed: {limit: 10 W/m2}
    - inputs: {frequency: 5.7 GHz, power: 0.16 W, gain: 200 numeric, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 0.50 m}
    - inputs: {frequency: 5.7 GHz, power: 0.16 W, gain: 631 numeric, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 0.90 m}
    - inputs: {frequency: 5.7 GHz, power: 0.16 W, gain: 6310 numeric, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 2.83 m}
- source: "http://www.manualsdir.com/manuals/117517/motorola-motowi4-ptp-600-series.html?page=25"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 5.4 GHz, power: 0.0025 W, gain: 200 numeric, distance: 20 cm}
      printed: {limit: 10 W/m2}
      slips: {min_distance_cm: [0.11 m, 6.3078]}
    - inputs: {frequency: 5.8 GHz, power: 0.16 W, gain: 200 numeric, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 0.5 m}
    - inputs: {frequency: 5.8 GHz, power: 0.16 W, gain: 631 numeric, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 0.9 m}
    - inputs: {frequency: 5.8 GHz, power: 0.16 W, gain: 6310 numeric, distance: 20 cm}
      printed: {limit: 10 W/m2, min_distance_cm: 2.83 m}
- source: "https://manualshive.com/en/manual/cambium-networks/pmp-450-ap/485709?page=281"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 900 MHz, power: 0.19 W, gain: 13 dBi, distance: 20 cm}
      printed: {limit: 6.0 W/m2}
      slips: {min_distance_cm: [0.27 m, 22.423]}
    - inputs: {frequency: 3.65 GHz, power: 0.316 W, gain: 40.0 numeric, distance: 20 cm}
      printed: {limit: 10.0 W/m2, min_distance_cm: 0.32 m}
    - inputs: {frequency: 3.65 GHz, power: 0.251 W, gain: 79.0 numeric, distance: 20 cm}
      printed: {limit: 10.0 W/m2, min_distance_cm: 0.40 m}
    - inputs: {frequency: 4.9 GHz, power: 0.2512 W, gain: 20.0 numeric, distance: 20 cm}
      printed: {limit: 10.0 W/m2}
      slips: {min_distance_cm: [0.17 m, 19.995]}
    - inputs: {frequency: 4.9 GHz, power: 0.2512 W, gain: 631.0 numeric, distance: 20 cm}
      printed: {limit: 10.0 W/m2}
      slips: {min_distance_cm: [0.93 m, 112.31]}
    - inputs: {frequency: 4.9 GHz, power: 0.1659 W, gain: 5248.0 numeric, distance: 20 cm}
      printed: {limit: 10.0 W/m2}
      slips: {min_distance_cm: [2.19 m, 263.22]}
- source: "https://fcc.report/IBFS/SES-LIC-20180501-00417/1384505"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 14.250 GHz, power: 87.10 W, gain: 43.20 dBi, distance: 100 m, aperture: {diameter: 1.2 m, efficiency: 0.65}}
      printed: {far_field_m: 41.068 m, far_field_density: 8.586 mW/cm2, near_field_m: 17.112 m, near_field_density: 20.023 mW/cm2, ground_density: 7.701 mW/cm2}
      slips: {surface_density: [15.402 mW/cm2, 30.805]}
- source: "https://fcc.report/IBFS/SES-LIC-20150612-00353/1092359"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 14.250 GHz, power: 522.58 W, gain: 45.00 dBi, distance: 100 m, aperture: {diameter: 1.5 m, efficiency: 0.65}}
      printed: {near_field_density: 76.887 mW/cm2, ground_density: 29.572 mW/cm2}
      slips: {far_field_m: [6.417 m, 64.169], far_field_density: [3193.637 mW/cm2, 31.936], near_field_m: [2.674 m, 26.737], surface_density: [59.144 mW/cm2, 118.29]}
- source: "https://fcc.report/FCC-ID/TV7MQS/4443604"
  rule: fcc-mpe
  modes:
    - inputs: {frequency: 2437 MHz, power: 0.0565 W, gain: -1.17 dBd, cable_loss: 0.0 dB, distance: 20 cm}
      printed: {eirp_mw: 71.121 mW}
- source: "https://manuals.plus/m/fc8e3d52107e99493f2fdfdf59510f1c2f48a4ed65932fe144ef5cba7c2a9321"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2.4 GHz, power: 3 mW, distance: 5 mm}
      printed: {value: '0.9'}
- source: "https://fcc.report/FCC-ID/ZNFHBS510/3337549"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2480 MHz, power: 3 dBm, distance: 0 mm}
      printed: {unrounded_value: '0.63'}
- source: "https://fcc.report/FCC-ID/2AFEJ-HWT19A/4433181"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2.406 GHz, field_strength: 96.72 dBuV/m, measured_at: 3 m, gain: 0 dBi, distance: 5 mm}
      printed: {unrounded_value: '0.44'}
- source: "https://fcc.report/FCC-ID/2AHH9-NIP3A/4120826"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 433.92 MHz, field_strength: 73.90 dBuV/m, measured_at: 3 m, gain: 0 dBi, distance: 5 mm}
      slips: {unrounded_value: ['0.0013', 0.00097019]}
- source: "https://manuals.plus/m/a56a3dfbe0c8f0ae4f0cd0b274d6117b805b8d709efd55ec0a9f3214e330b224"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2441 MHz, power: -5 dBm, tune_up: 1 dB, distance: 5 mm}
      printed: {unrounded_value: '0.125'}
    - inputs: {frequency: 2440 MHz, power: -13 dBm, tune_up: 1 dB, distance: 5 mm}
      slips: {unrounded_value: ['0.197', 0.019712]}
- source: "https://fcc.report/FCC-ID/2AR2S-SHB4205/4199181"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2.441 GHz, power: 0.97 dBm, distance: 5 mm}
      printed: {unrounded_value: '0.39'}
- source: "https://fcc.report/FCC-ID/2AGYNBT1502/3255986"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2402 MHz, power: 4.64 dBm, distance: 5 mm}
      printed: {unrounded_value: '0.902'}
    - inputs: {frequency: 2441 MHz, power: 5.62 dBm, distance: 5 mm}
      printed: {unrounded_value: '1.140'}
    - inputs: {frequency: 2480 MHz, power: 6.41 dBm, distance: 5 mm}
      printed: {unrounded_value: '1.378'}
- source: "https://fcc.report/FCC-ID/MG3-R32140B/3973468"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2.442 GHz, power: 7.02 dBm, distance: 5 mm}
      printed: {unrounded_value: '1.57'}
- source: "https://fcc.report/FCC-ID/PQN44548RX2G4/2604424"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2470 MHz, field_strength: 94.1 dBuV/m, measured_at: 3 m, gain: 0 dBi, tune_up: 3 dB, distance: 5 mm}
      printed: {threshold_mw: 9.54 mW}
- source: "https://fcc.report/FCC-ID/PQN44497RX2G4/2645324"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2412-2460 MHz, field_strength: 93.2 dBuV/m, measured_at: 3 m, gain: 0 dBi, tune_up: 3 dB, distance: 5 mm}
      printed: {threshold_mw: 9.56 mW}
- source: "https://manuals.plus/m/ff793270043dd7c7a668587c53b8b105154f584763e18ace0fb4d16f22eebc71"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 27.145 MHz, power: -20.0 dBm, gain: 0 dBi, tune_up: 3 dB, distance: <50 mm}
      printed: {threshold_mw: 371.2 mW}
- source: "https://fcc.report/FCC-ID/BWY-MHA50/3560829"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2402-2480 MHz, eirp: 5 dBm, gain: 2 dBi, distance: 5 mm}
      printed: {threshold_mw: 9.53 mW}
- source: "https://manuals.plus/m/49d121b8dd6cb9afff16a88bbb768fb94ca9bdb605bfa75c60420c6fd9323d5b"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2474 MHz, eirp: -16.46 dBm, gain: -5.35 dBi, distance: 5 mm}
      printed: {threshold_mw: 9.537 mW}
- source: "https://device.report/m/47137bc52a4d6728f424feb51ad7f2ed9691f6bac06083ee20d4df3f64e1aa02"
  rule: fcc-exemption
  modes:
    - inputs: {power: 2.16 dBm, gain: -0.68 dBi, distance: 5 mm, frequency: 2480 MHz}
      printed: {limit: 2.72 mW}
      slips: {value: [0.86 mW, 1.6444]}
- source: "https://device.report/m/dedb2cb1ab648973a8797f4afa3d5110a2889026d94f3a9721b482e4af0a16fc"
  rule: fcc-exemption
  modes:
    - inputs: {power: 0.46 dBm, gain: -0.58 dBi, distance: 5 mm, frequency: 2480 MHz}
      printed: {limit: 2.72 mW}
      slips: {value: [0.59 mW, 1.1117]}
- source: "https://docs.vicon.com/display/Origin/Specific+Absorption+Rate+%28SAR%29+certification"
  rule: fcc-kdb447498-v06
  modes:
    - inputs: {frequency: 2405 MHz, eirp: 4.3 mW, distance: 6.69 mm}
      slips: {threshold_mw: [96.72 mW, 13.541]}
