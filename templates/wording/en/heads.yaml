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
quantities: {s: Power density, e: Electric field, h: Magnetic field, sar: SAR, p: Power, q: Exclusion value}
heads:
  against_the_limit: Against the limit
  allowed: Allowed
  average_conducted: Average power
  band: Band
  basis: Basis
  both_taken_as: Both taken as
  bound_by: Limited by
  by_caps: By power limit
  by_exposure: By exposure limit
  cable_loss: Cable loss
  cap: Power limit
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
  field: Item
  field_strength: Field strength
  frequency: Frequency
  gain: Antenna gain
  gain_allowed: Gain that this limit allows
  given_as: Given as
  greatest_density: Maximum power density
  highest_gain_of_the_mode: Gain that this mode allows
  highest_gain: Maximum antenna gain
  into_antenna: Power into antenna
  least_distance: Minimum separation distance
  limit: Limit
  limit_met_at: Compliance distance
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
  route: Exemption
  rule: Rule
  set_by: Rule part
  share: Exposure ratio
  share_left: Ratio available
  signals: Signals
  term: Exposure ratio
  this_device: This device
  threshold: Threshold
  to_maximum: Scaling to maximum
  total_power: Total power
  transmitter: Transmitter
  tune_up: Tune-up
  unit: Unit
  unrounded: Unrounded value
  value: Value
  verdict: Verdict
  working: Calculation
  worst_case: Worst case
  worst_mode: Worst-case mode
