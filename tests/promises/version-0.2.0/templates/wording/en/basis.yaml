# What the results rest on: the limits, the method and the inputs.
limits:
  called_for: This evaluation is called for by {{ rule_parts }}.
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
  holds_in: It holds for {{ range }}.
  ends_for_workers: For workers it ends at {{ top }} MHz.
  checked_by_the_lab: The laboratory has checked this table against the official text.

method:
  worst_case: Each mode is taken at its highest declared power, and at the worst frequency of its range for the rule in hand.
  no_rounding: Nothing is rounded before a comparison.
  margin: The margin is −10 log of the share of the limit, taken as a power ratio.
  far_field: >-
    Exposure is calculated in the main beam, with the far-field formula. It overstates the exposure near most antennas,
    but it is not relied on within the reactive near field (λ/2π) unless a reason is given, and under 20 cm it cannot
    replace a SAR evaluation.
  far_field_in_short: Exposure is calculated in the main beam, with the far-field formula.
  aperture: A reflector antenna is evaluated on its axis, region by region.
  measured: Measured values are scaled to the declared maximum power, and compared with the limits directly.
  exemptions: >-
    An exemption route applies only where it covers a mode's whole range of frequencies; of those that apply, the one
    with the lowest share is shown. A source that is not exempt has not exceeded a limit: it needs an evaluation.
  chains: >-
    The EIRP of several chains is {{ correlated }} if their signals are correlated, and {{ uncorrelated }} if not; the
    directional gain is this over their total power.
  cited: "{{ title }} ({{ cite }})"

inputs:
  worst_only: >-
    The tables show only each transmitter's worst modes: {{ shown }} of {{ all }}. All were evaluated, and all are in the
    JSON and CSV results.
  captions:
    to_eirp: From declared power to EIRP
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
    tune_up: no tune-up tolerance is added
    duty_cycle: the duty cycle is 100 %
    cable_loss: no cable loss is credited
  notes:
    eirp: EIRP is time-averaged, with tune-up.
    absent: In every mode {{ clauses }}.
    radiated: A power given as EIRP or ERP already holds gain and cable loss; EIRP = ERP + 2.15 dB.
    solved: "max: the gain is solved for each rule."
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
    source: "Source of the figures: {{ text }}."
    named_band: The frequencies of a named band are those of its uplink.
    uplink: The band is the uplink of {{ band }}.
    duty_cycle: "Duty cycle: {{ reason }}"
    near_field: "Use of the far-field formula close in: {{ reason }}"
    floored: The exemption rules take its distance of {{ distance }} as 5 mm.
    extremity: It is held or worn on an extremity.
    implant: It is implanted.
    only: It is declared only for {{ names }}.
    coil: Its coil transfers {{ watts }} W.
    spacing: Its antenna is at least {{ distance }} from any other.
    bandwidth: Its channel is {{ mhz }} MHz wide.
    feed: Its feed is {{ distance }} across.
    aperture: The reflector is {{ metres }} m across, with an efficiency of {{ efficiency }}.
  only:
    general: the general population
    occupational: occupational exposure
    rule: "{{ authority }}, by the rule {{ rule }}"

setup:
  caption: Instruments
  heads: {name: Instrument, model: Model, serial_number: Serial number, calibration_due: Calibration due}
  expired: "{{ due }}, before the evaluation"
  expired_by_issue: "{{ due }}, before this report"
  evaluated: The evaluation was made on {{ day }}.
