rule: fcc-exemption
kind: exemption
procedure: fcc.exemption
title: Exemption from routine evaluation
edition: 47 CFR 1.1307(b)(3), with KDB 447498 D04 Interim v01
falls_back_on: fcc-mpe
in_short: 47 CFR 1.1307(b)(3)
sum_rule: 47 CFR 1.1307(b)(3)(ii)(B)
cited_as: ['1\.1307 ?\(b\) ?\(3\)', 'D04']
tables:
  - id: fcc-1-mw
    title: 1 mW exemption
    cite: 47 CFR 1.1307(b)(3)(i)(A) and (ii)(A)
    says: >-
      A source is exempt, at any distance, if its available time-averaged power is at most {{ power_mw }}.
      Several such sources are exempt if their antennas are at least {{ spacing_cm }} apart, or if their total
      is less than {{ power_mw }}.
    population: any
    domain: {distance: any, near_field: any, body_part: any, needs: [conducted-power]}
    confirmed: true
    source: >-
      Quotations of the CFR of 2026. The frequency range is attributed to KDB 447498 D04 and is unconfirmed; it
      only ever withholds the exemption.
    mhz: [0.1, 100000]
    values:
      power_mw: [Available time-averaged power at most, 1, mW]
      spacing_cm: ["With several sources: antennas apart by at least", 2, cm]
  - id: fcc-sar-based
    title: SAR-based exemption
    cite: 47 CFR 1.1307(b)(3)(i)(B)
    says: >-
      From {{ nearest_cm }} to {{ farthest_cm }}, a source is exempt if the greater of its available
      time-averaged power and its ERP is at most a threshold. From {{ reference_cm }} on, that is the ERP
      tabulated here; nearer, it falls with the distance.
    population: any
    domain: {distance: up to farthest_cm, near_field: any, body_part: [head_body, extremity], needs: [conducted-power, eirp]}
    confirmed: true
    source: Two independent quotations of the CFR, and a filing.
    columns: {erp: [ERP at 20 cm, mW]}
    bands:
      - {mhz: [300, 1500], erp: 2040*fG}
      - {mhz: [1500, 6000], erp: 3060}
    values:
      nearest_cm: [Valid from, 0.5, cm]
      reference_cm: [Threshold constant from, 20, cm]
      farthest_cm: [Valid up to, 40, cm]
      anchor_mw: [Constant in the exponent, 60, mW]
  - id: fcc-mpe-based
    title: MPE-based exemption
    cite: 47 CFR 1.1307(b)(3)(i)(C)
    says: >-
      At a distance R of at least λ/2π, a source is exempt if its time-averaged ERP is at most the figure
      tabulated here, times R² with R in metres.
    population: any
    domain: {distance: from 0.5 cm, near_field: never, body_part: [head_body, extremity], needs: [eirp]}
    confirmed: true
    source: Three independent quotations of the CFR.
    columns: {erp: [ERP threshold ÷ R², W/m²]}
    bands:
      - {mhz: [0.3, 1.34], erp: 1920}
      - {mhz: [1.34, 30], erp: 3450/f^2}
      - {mhz: [30, 300], erp: 3.83}
      - {mhz: [300, 1500], erp: 0.0128*f}
      - {mhz: [1500, 100000], erp: 19.2}
  - id: fcc-extremity
    title: Extremity factor on the SAR-based threshold
    cite: KDB 447498 D04
    says: >-
      Where 10-g extremity SAR applies, the threshold is multiplied by {{ factor }}.
    population: any
    domain: {distance: under 20 cm, near_field: any, body_part: [extremity], needs: []}
    mhz: any
    confirmed: false
    source: The KDB was not read. The CFR has no such factor.
    values:
      factor: [Where 10-g extremity SAR applies, 2.5, ""]
