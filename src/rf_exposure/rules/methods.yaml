# Where each method holds by itself. The tables that it is used with have domains of their own.
# docs/methods.md gives the exceptions: the lab's judgements, coils, and frequencies above the range of SAR.
far-field:
  mhz: any
  population: any
  domain: &calculated {distance: from 20 cm, near_field: never, body_part: [head_body, extremity], needs: [eirp]}
aperture: {mhz: any, population: any, domain: *calculated}
measured:
  mhz: any
  population: any
  domain: {distance: from 20 cm, near_field: any, body_part: [head_body, extremity], needs: []}
  # In every market, a coil's fields that were measured nearer than this get a warning.
  coil_probe: {nearest_cm: 15, cite: KDB 680106 D01 v03r01}
measured-sar:
  mhz: any
  population: any
  domain: {distance: under 20 cm, near_field: any, body_part: any, needs: []}
