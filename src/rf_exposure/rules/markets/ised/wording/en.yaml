methods:
  eirp-exemption: e.i.r.p.
  sar-exemption: SAR table
  ipd-exemption: 1 mW
  1-mw: 1 mW
judgements:
  ised-top-row: >-
    From 5800 to 6000 MHz, where RSS-102 gives no threshold, its SAR exemption table is continued along its last slope.
    Any part of a range above 6 GHz is held to the 1 mW exemption.
routes:
  eirp: e.i.r.p. exemption
  sar: SAR exemption
  density: Power density exemption
  two_parts: SAR exemption to 6 GHz, power density exemption above
  implants: Exemption for implants
  beyond_20_cm: It holds beyond 20 cm only.
  under_20_cm: It is for portable use, and a source at 20 cm or more is taken as mobile.
remarks:
  table_gap: >-
    The SAR exemption table ends at {{ top }} MHz and is not extrapolated. The figures shown are those of its last row.
  factors_not_combined: No text is known that combines the limb and controlled-use factors, so only {{ factor }} is applied.
  stimulation: Below {{ top }} MHz the nerve-stimulation limits apply too, and a low power does not exempt from them.
next_steps:
  table_gap: SAR must be evaluated, unless the table is accepted as continuing to 6 GHz.
equations:
  power_compared: Power compared under RSS-102 at 20 cm or less
  interpolation: Interpolation in the SAR exemption table
cover_sheet:
  caption: "For the cover sheet of the RSS-102 technical brief: {{ title }}"
  labels:
    company: Company number
    certification: Certification number
    model: Model
    pmn: PMN
    hvin: HVIN
    fvin: FVIN
    hmn: HMN
    limits: Limits used
    duty_cycle: Duty cycle
    standard: Standard
    distance: Distance
    value: Worst-case value
    method: Method
    mode: Worst-case mode
    sum: Simultaneous transmission
  general: General public
  occupational: Controlled use
  measured: Measured
  calculated: Calculated
  exemption: Exemption ({{ route }})
  mode_at: "{{ mode }}, at {{ distance }}"
  not_provided: N/V
  not_applicable: N/A
  no_value: N/V
  verdict: "Verdict under these limits: {{ verdict }}."
  key: "N/A: not applicable. N/V: not available."
symbols:
  upper:
    p_hi: table value at the next entry above (mW)
    p_lo: table value at the next entry below (mW)
  lower:
    f_hi: next frequency above in the table (MHz)
    f_lo: next frequency below in the table (MHz)
steps:
  upper:
    eirp_th: e.i.r.p. threshold
    p_hi: Table value at the next entry above
    p_lo: Table value at the next entry below
reasons:
  ised-top-row: The table is continued to the top of the band.
declaration:
  introduction: This page gives the data that ISED asks for with an RF exposure technical brief. It is not one of ISED's own forms.
  heading: Declaration of RF exposure compliance
  complies: >-
    I declare that the information on this page and in this evaluation is correct, and that the device, used under the
    conditions in the conclusion, meets the RF exposure requirements of {{ edition }} for {{ populations }}.
  exempt: >-
    I declare that the information on this page and in this evaluation is correct, and that the device, used under the
    conditions in the conclusion, is exempt from routine evaluation under {{ edition }} for {{ populations }}.
  none: No declaration can be made, because this evaluation does not show compliance with RSS-102.
  for: {general: the general public, occupational: controlled use}
  blanks: {name: Name, title: Title, company: Company, signature: Signature, date: Date}
