rule: uk-mpe
kind: mpe
title: Reference levels
edition: 1999/519/EC (public) or SI 2016/588 (workers)
edition_for:
  general: Recommendation 1999/519/EC, evaluated by BS EN IEC 62311:2020
  occupational: the Control of Electromagnetic Fields at Work Regulations 2016
density_unit: W/m2
in_short: Recommendation 1999/519/EC
in_short_for_workers: SI 2016/588
sum_rule: general practice
sar_table: uk-sar
pulse_table: uk-pulses
low_pulse_table: uk-pulses-low
not_implemented_as: eu-mpe
cited_as: ['62311', '2016/588']
tables:
  - id: uk-mpe-general
    figures_of: eu-mpe-general
    title: Reference levels for the general public
    cite: &recommendation Council Recommendation 1999/519/EC, Annex III, Table 2, and Annex IV
    confirmed: true
    notes: [These levels apply in the United Kingdom.]
    source: &carried-over The explanatory note of SI 2024/696, and three labs' UKCA reports, which use the EU's figures.
  - id: uk-stimulation-general
    figures_of: eu-stimulation-general
    title: Reference levels for stimulation, general public
    cite: *recommendation
    confirmed: true
    source: *carried-over
  - id: uk-pulses
    figures_of: eu-pulses
    title: Limits in the pulse, general public
    cite: Council Recommendation 1999/519/EC
    confirmed: true
    source: *carried-over
  - id: uk-pulses-low
    figures_of: eu-pulses-low
    title: Limits in the pulse below 10 MHz, general public
    cite: Council Recommendation 1999/519/EC
    confirmed: false
    source: One lab's UKCA report, for the two ends. The form of the interpolation was not seen.
  - id: uk-mpe-occupational
    title: Action levels for workers, thermal effects
    cite: Control of Electromagnetic Fields at Work Regulations 2016 (SI 2016/588), Schedule, Part 2
    population: occupational
    basis: heating
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: [power-density]}
    confirmed: true
    source: A mirror of the official text, as made.
    lower_edge_included: true
    notes: [These levels apply to workers in Great Britain. The power density is averaged over 20 cm².]
    bands:
      - {mhz: [0.1, 1], e: 610, b: 2/f}
      - {mhz: [1, 10], e: 610/f, b: 2/f}
      - {mhz: [10, 400], e: 61, b: 0.2}
      - {mhz: [400, 2000], e: 3*f^0.5, b: 0.01*f^0.5}
      - {mhz: [2000, 6000], e: 140, b: 0.45}
      - {mhz: [6000, 10000], e: 140, b: 0.45, s: 50, minutes: 6}
      - {mhz: [10000, 300000], e: 140, b: 0.45, s: 50, minutes: 68/fG^1.05}
  - id: uk-stimulation-occupational
    title: Action levels for workers, non-thermal effects
    cite: SI 2016/588, Schedule, Part 2, Tables AL1 and AL2
    population: occupational
    basis: stimulation
    domain: {distance: any, near_field: any, body_part: [head_body, extremity], needs: []}
    confirmed: true
    source: A mirror of the official text, as made.
    notes: [These are the low action levels.]
    bands:
      - {mhz: [0.003, 10], e: 170, b: 100}
  - id: uk-sar
    figures_of: eu-sar
    title: Limits on local SAR
    cite: Council Recommendation 1999/519/EC (public); SI 2016/588, Schedule, Part 2 (workers)
    confirmed: true
    unconfirmed_values: [general.head_body, general.extremity]
    premise: The public's limits on SAR of Recommendation 1999/519/EC apply in the United Kingdom.
    source: A mirror of the official text, for workers. No source was seen for the public's limits carrying over.
