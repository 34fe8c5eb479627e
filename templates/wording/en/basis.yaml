# What the results rest on: the limits, the method and the inputs.
limits:
  called_for: This evaluation is required by {{ rule_parts }}.
  rule: "{{ rule }}:"
  edition: "{{ edition }}."
  caption: "{{ title }} ({{ cite }})"
  heads: {e: Electric field E, h: Magnetic field H, b: Flux density B, s: Power density S, minutes: Averaging time}
  f_in_mhz: "{{ f }} is in MHz."
  f_in_ghz: "{{ f }} is in GHz."
  plane_wave: "* Plane-wave equivalent power density."
  range_used: "{{ mark }} The device transmits in this range."
  row_used: "{{ mark }} This row is used."
  constant: "{{ label }}: {{ value }}."
  holds_in: It applies to {{ range }}.
  ends_for_workers: For workers it ends at {{ top }} MHz.
  checked_by_the_lab: The laboratory has checked this table against the official text.

method:
  worst_case: Each mode is evaluated at its maximum declared power and at the worst-case frequency of its range.
  at_maximum: Each mode is evaluated at its maximum declared power.
  no_rounding: Values are compared unrounded.
  margin: The margin is −10 log of the exposure ratio, in terms of power.
  far_field: >-
    Exposure is calculated in the main beam with the far-field formula, which is conservative near most antennas.
  far_field_in_short: Exposure is calculated in the main beam with the far-field formula.
  aperture: A reflector antenna is evaluated on its axis, region by region.
  measured: Measured values are scaled to the declared maximum power, and compared with the limits directly.
  exemptions: >-
    Where several exemptions apply to a mode, the one with the lowest ratio of power to threshold is shown.
  chains: >-
    The EIRP of several chains is {{ correlated }} if their signals are correlated, and {{ uncorrelated }} if not; the
    directional gain is this over their total power.
  correlated_chains: The EIRP of correlated chains is {{ formula }}, and the directional gain is this over their total power.
  uncorrelated_chains: The EIRP of uncorrelated chains is {{ formula }}, and the directional gain is this over their total power.
  cited: "{{ title }} ({{ cite }})"

inputs:
  worst_only: >-
    The tables show only each transmitter's worst modes: {{ shown }} of {{ all }}. All were evaluated, and all are in the
    JSON and CSV results.
  captions:
    to_eirp: Output power, antenna gain and EIRP
    power: Declared and time-averaged power
    field_strength: EIRP from field strength, before tune-up and duty cycle
    chains: MIMO chains
    measured_power: Measured power beside the declared maximum
    measured: Measured exposure
  given_as: {conducted: Conducted, eirp: EIRP, erp: ERP}
  solved: max
  correlated: Correlated
  uncorrelated: Uncorrelated
  absent:
    duty_cycle: the duty cycle is 100 %
    cable_loss: no cable loss is credited
  notes:
    eirp: The EIRP is time-averaged and includes the tune-up tolerance.
    time_averaged: The EIRP is time-averaged.
    tune_up_included: The declared power includes the tune-up tolerance.
    no_tune_up: Where no tune-up tolerance is declared, the declared power is taken as the maximum.
    given_as_eirp: A power given as EIRP already includes antenna gain and cable loss.
    absent: Throughout, {{ clauses }}.
    radiated: A power given as EIRP or ERP already includes antenna gain and cable loss; EIRP = ERP + 2.15 dB.
    solved: "max: the maximum gain is calculated under Results."
    supplied: ‡ Supplied by the customer.
    scaled: >-
      Each value is scaled up to the declared maximum: from the measured power where that is given, and otherwise by the
      tune-up.
    drift: A negative drift scales it up further.
    duty_credited: The duty cycle is the one that is credited, except for nerve stimulation.
    duty_not_credited: There is no credit for duty cycle.
  some_modes: "{{ transmitter }} ({{ modes }})"
  remarks:
    antenna: "Antenna: {{ text }}."
    source: "Source of the data: {{ text }}."
    named_band: The frequencies of a cellular band are those of its uplink.
    duty_cycle: "Duty cycle: {{ reason }}"
    duty_parts: "Its duty cycle is {{ parts }} = {{ percent }} %."
    per_bandwidth: Its power is {{ density }} dBm in each {{ per }} MHz, which over {{ mhz }} MHz is {{ total }} dBm.
    magnetic_field: Its field strength was measured as {{ field }} dBµA/m, and converted by E = {{ ohms }} Ω × H.
    floored: Its separation of {{ distance }} is taken as 5 mm for the exemption.
    extremity: It is held or worn on an extremity.
    implant: It is implanted.
    only: Evaluated only for {{ names }}.
    coil: The primary coil transfers {{ watts }} W.
    spacing: Its antenna is at least {{ distance }} from any other.
    bandwidth: Its channel is {{ mhz }} MHz wide.
    feed: Its feed is {{ distance }} across.
    aperture: The reflector is {{ metres }} m across, with an efficiency of {{ efficiency }}.
  only:
    general: the general population
    occupational: occupational exposure
    rule: "{{ authority }}, under {{ rule }}"

setup:
  caption: Instruments
  heads: {name: Instrument, model: Model, serial_number: Serial number, calibration_due: Calibration due}
  expired: "{{ due }}, before the evaluation"
  expired_by_issue: "{{ due }}, before this report"
  evaluated: The evaluation was made on {{ day }}.
