# Column heads, and the names that several sections share.
verdicts: {pass: Pass, fail: Fail, evaluation-required: Evaluation required}
titles:
  general: "{{ rule }}, general population"
  occupational: "{{ rule }}, occupational"
  evaluated: "{{ authority }} exposure evaluation"
  short:
    mpe: "{{ authority }} MPE"
    exemption: "{{ authority }} exemption"
    exclusion: "{{ authority }} exclusion"
    general: "{{ rule }}, general"
    occupational: "{{ rule }}, occupational"
quantities: {s: Power density, e: Electric field, h: Magnetic field, sar: SAR, p: Power, q: Quotient}
heads:
  against_the_limit: Against the limit
  allowed: Allowed
  average_conducted: Average conducted
  basis: Basis
  both_taken_as: Both taken as
  bound_by: Bound by
  by_caps: By caps
  by_exposure: By exposure
  cable_loss: Cable loss
  cap: Cap
  chain_gains: Gain of each chain
  chain_powers: Power of each chain
  condition: Condition
  declared_maximum: Declared maximum, with tune-up
  directional_gain: Directional gain
  distance: Distance
  drift: Drift
  duty_cycle: Duty cycle
  eirp: EIRP
  entry: Entry
  extent: Extent
  field: Field
  field_strength: Field strength
  frequency: Frequency
  gain: Gain
  gain_allowed: Gain allowed
  given_as: Given as
  greatest_density: Greatest density
  highest_gain: Highest gain
  into_antenna: Power into antenna
  least_distance: Least distance
  limit: Limit
  limit_met_at: "Limit met\u00a0at"
  margin: Margin
  measured_at: Measured at
  measured_power: Measured power
  method: Method
  mode: Mode
  numeric: numeric
  outcome: Outcome
  peak_power: Peak power
  power: Power
  quantity: Quantity
  reflection: Reflection factor
  region: Region
  route: Route
  rule: Rule
  set_by: Set by
  share: Share
  share_left: Share left
  signals: Signals
  term: Term
  this_device: This device
  threshold: Threshold
  to_maximum: To maximum
  total_power: Total power
  transmitter: Transmitter
  tune_up: Tune-up
  unit: Unit
  unrounded: Unrounded quotient
  value: Value
  verdict: Verdict
  working: Working
  worst_case: Worst case
  worst_mode: Worst mode
