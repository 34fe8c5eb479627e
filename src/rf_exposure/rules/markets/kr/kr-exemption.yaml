rule: kr-exemption
kind: exemption
procedure: kr.low_power
title: Low-power exemption from SAR
edition: Korea's notice on equipment subject to the measurement of field strength and SAR
populations: [general]
falls_back_on: kr-mpe
sum_rule: general practice
tables:
  - id: kr-low-power
    title: Power up to which no SAR is measured
    cite: Korea's notice on equipment subject to measurement, Article 2
    says: >-
      Within 20 cm, the limits on SAR bind listed portable transmitters whose power into the antenna is over {{ power_mw }}.
      There is no credit for duty cycle.
    population: general
    domain: {distance: up to 20 cm, near_field: any, body_part: [head_body, extremity], needs: [conducted-power]}
    confirmed: true
    source: >-
      The official text, in its editions of 2013 and 2017. The current edition was not seen. The text has no sum. It is not
      applied above 6 GHz, nor below 10 MHz, where the limits for stimulation hold too.
    mhz: [10, 6000]
    values:
      power_mw: [Power into the antenna at most, 20, mW]
