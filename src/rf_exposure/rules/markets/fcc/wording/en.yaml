methods:
  1-mw: 1 mW
  sar-based: SAR-based
  mpe-based: MPE-based
  v06-a: Step a)
  v06-b: Step b)
  v06-c: Step c)
judgements:
  one-milliwatt-term: >-
    A source of at most 1 mW enters the sum as its power over 1 mW. This departs from 47 CFR 1.1307(b)(3)(i)(A), under which the
    1 mW exemption is not combined with the SAR-based or the MPE-based exemption.
routes:
  up_to: It holds up to {{ distance }} only.
  from_near_field: It needs at least λ/2π = {{ distance }} cm.
  portable_only: It is for portable use, under 200 mm.
  v06-a: "{{ title }}, step a)"
  v06-b: "{{ title }}, step b)"
  v06-c: "{{ title }}, step c)"
equations:
  power_compared: Power compared in the SAR-based exemption
  exponent: Exponent of the SAR-based threshold
  sar_threshold: SAR-based threshold up to 20 cm
  mpe_threshold: MPE-based threshold, with R in m
  step_a: Step a), up to 50 mm
  at_50_mm: Threshold at 50 mm
  step_b: Step b), beyond 50 mm
  step_c_near: Step c) 2), below 100 MHz and up to 50 mm
  step_c_far: Step c) 1), below 100 MHz and beyond 50 mm
  estimated_sar: Estimated SAR, up to 50 mm
charger:
  frequency: Frequency below {{ mhz }} MHz
  power: At most {{ watts }} W from each primary coil
  contact: The client device is in direct contact
  mobile: Mobile exposure conditions only
  field: Combined field strength of all coils below {{ percent }} % of the limit, measured no farther than 20 cm
  field_found: "{{ percent }} % at {{ distances }}"
  "yes": "Yes"
  "no": "No"
  not_stated: Not stated
  not_shown: Not shown
  note: >-
    These conditions decide only whether the FCC must be asked; they are not limits. The first four are those of v03r01,
    which v04 of October 2023 keeps. Version v03r01 sets the last on the magnetic field, at 15 cm around the device and
    20 cm above it, and v04 sets it at 20 cm and beyond. Here it is applied to the strength of both fields.
  meets: >-
    As a wireless charger, it meets the tabulated conditions for needing no FCC inquiry. KDB 680106 v04 adds one for devices
    with several coils, which is not assessed here.
  meets_with_one_coil: As a wireless charger with a single coil, it meets the tabulated conditions for needing no FCC inquiry.
  not_shown_to_meet: As a wireless charger, it is not shown to meet the conditions under which no FCC inquiry is needed.
  inquiry: A wireless charger needs an FCC inquiry unless it meets the conditions of KDB 680106. {{ points }}.
  point: "{{ condition }}: {{ found }}"
symbols:
  upper:
    erp_20: threshold at 20 cm (mW)
    erp_th: ERP threshold (W)
    k: ERP threshold ÷ R², from the table (W/m²)
    n: numeric threshold
    p_100: threshold of step b) at 100 MHz (mW)
    p_50: threshold at 50 mm (mW)
    q: exclusion value, rounded as the KDB prescribes
    sar_est: estimated SAR (W/kg)
  lower:
    d_cm: separation distance (cm)
    x: exponent
steps:
  upper:
    erp_20: Threshold at 20 cm
    erp_th: ERP threshold
    k: From the table
    p_100: Threshold of step b) at 100 MHz
    p_50: Threshold at 50 mm
    q: Rounded value
    q_unrounded: Unrounded value
    sar_est: Estimated SAR
  lower:
    x: Exponent
reasons:
  one-milliwatt-term: It radiates far less than a milliwatt.
grant:
  heading: Conditions for the FCC grant
  apart:
    general: The antennas must be kept at least {{ distance }} from all persons.
    occupational: In occupational use the antennas must be kept at least {{ distance }} from trained operators.
    bystanders: The antennas must be kept at least {{ distance }} from all other persons.
  in_contact:
    general: The device may be used in contact with the body.
    occupational: In occupational use the device may be in contact with the body.
  duty_cycle: The duty cycle must not exceed that of the conditions of use.
  implanted: The device is for use as an implant.
  occupational_only: It is for occupational use only.
  extremity_only: The restriction to extremities applies.
  co_location: >-
    The device must not be co-located or operated with any other antenna or transmitter, except under the FCC's multi-transmitter
    procedures.
  co_location_but_these: >-
    The device must not be co-located or operated with any other antenna or transmitter, except as evaluated here or under the FCC's
    multi-transmitter procedures.
  instructions: Users and installers must be given the operating conditions of this evaluation.
