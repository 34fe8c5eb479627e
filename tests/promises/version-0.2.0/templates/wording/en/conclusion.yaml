# The first page's verdict, the conclusion and its table of conditions.
headline:
  complies: "The device complies with the RF exposure requirements assessed here: {{ rules }}."
  does_not_comply: As declared, the device does not comply for {{ rules }}.
  not_shown: Compliance is not yet shown for {{ rules }}.
  rule_for: "{{ rule }} ({{ populations }})"
  populations: {general: general, occupational: occupational}
  least_distance: The least distance is {{ distances }}.
  apart: This holds at a separation of at least {{ distances }}.
  distance_for:
    general: "{{ distance }} (general population)"
    occupational: "{{ distance }} (occupational)"
  extremity_only: It holds for use on an extremity only, not on the head or trunk.
  gains: The highest antenna gain is {{ gains }}.
  see_gains: The conclusion gives the highest antenna gain for each band, and the other conditions.
  see_conditions: The conclusion gives the other conditions.
  left_out: "Declared for other markets only, and not assessed here: {{ transmitters }}."
  kept_out: Not every mode is assessed for every market; the conclusion names those that are not.
  keep_out: Some regions around the antenna are over the limit, and people must be kept out of them.
  limits_not_assessed: Further limits apply that are not assessed here; the conclusion names them.
  calibration: Not every instrument is shown to have been in calibration; the table of instruments marks them.
  judgements: The pass rests on a judgement of the laboratory, which the conclusion states.

holds:
  apart: This holds at a separation of {{ distance }} or more.
  in_contact: This holds in contact with the body.
  implanted: This holds for use as an implant.
  distance_unknown: No separation is claimed, because the distance at which a SAR was measured is not stated.

conclusion:
  complies:
    all: The device complies with the limits of {{ edition }}, under the conditions tabulated below.
    some: The transmitters assessed under this rule comply with the limits of {{ edition }}, under the conditions tabulated below.
  exemption:
    all: Every transmitter is exempt from routine evaluation under {{ edition }}, under the conditions tabulated below.
    some: >-
      The transmitters assessed under this rule are exempt from routine evaluation under {{ edition }}, under the
      conditions tabulated below.
  exclusion:
    all: Every transmitter is excluded from SAR testing under {{ edition }}, under the conditions tabulated below.
    some: >-
      The transmitters assessed under this rule are excluded from SAR testing under {{ edition }}, under the conditions
      tabulated below.
  exemption_or_evaluated:
    all: >-
      Every transmitter is exempt from routine evaluation under {{ edition }}, or evaluated and within the limits of
      {{ limits }}, under the conditions tabulated below.
    some: >-
      Each transmitter assessed under this rule is exempt from routine evaluation under {{ edition }}, or evaluated and
      within the limits of {{ limits }}, under the conditions tabulated below.
  exclusion_or_evaluated:
    all: >-
      Every transmitter is excluded from SAR testing under {{ edition }}, or evaluated and within the limits of
      {{ limits }}, under the conditions tabulated below.
    some: >-
      Each transmitter assessed under this rule is excluded from SAR testing under {{ edition }}, or evaluated and within
      the limits of {{ limits }}, under the conditions tabulated below.
  no_sar: No SAR evaluation is required.
  sar_was_measured: No further evaluation of local SAR is required.
  exceeds_limit: "The device does not comply as declared: it exceeds an exposure limit of {{ edition }}."
  exceeds_cap: "The device does not comply as declared: a power cap is exceeded, which is not an exposure limit."
  not_shown: "Further evaluation is required: this assessment does not show that the device meets {{ edition }}."
  point: "{{ label }}: {{ text }}"
  conditions_beyond_the_gap: The conditions therefore ask for the greater distance.
  would_pass: Every exposure and every sum would pass at {{ distance }} or more.
  would_pass_apart: "The exposures and sums would all pass if each of these distances were kept: {{ distances }}."
  at_least: "{{ subject }}, {{ distance }}"
  extremity_only: "Assessed for use on an extremity only, not on the head or trunk: {{ subjects }}."
  modes_for_public: "Not assessed for workers, who must keep to the conditions for the general population: {{ modes }}."
  modes_for_workers: "For occupational use only, and never where the general population is exposed: {{ modes }}."
  under_another_rule: "Assessed under another rule of this market, whose verdict must be read with this one: {{ modes }}."
  kept_out: "Declared for other markets only, and not assessed here: {{ transmitters }}."
  judgement: "By the laboratory's judgement, for {{ transmitters }}: {{ allows }} Its reason: {{ reason }}"
  unconfirmed: >-
    For {{ rules }}, the result rests on figures that have not been checked against the official text. They are from:
    {{ tables }}.
  unconfirmed_premise: "The result rests on the following, which has not been confirmed: {{ premises }}"

conditions:
  caption: Conditions under which each pass holds
  caption_for: "Conditions under which the pass holds: {{ markets }}"
  for:
    general: "{{ markets }}, general population"
    occupational: "{{ markets }}, occupational"
  heads:
    transmitter: Transmitter
    frequency: Frequency
    distance: Least distance
    gain: Highest gain
    loss: Least cable loss
    duty_cycle: Highest duty cycle
    spacing: From other antennas
    body_part: Used on
    gain_set_by: Gain set by
  and_more: "{{ transmitter }}, {{ modes }} and {{ count }} more"
  in_contact: In contact
  distance_not_stated: Not stated
  each_of: "{{ count }} × {{ gain }}"
  any_gain: Any
  as_measured: As tested
  gain_not_stated: Not stated
  declared: As declared
  set_by_exposure:
    general: "{{ authority }} exposure"
    occupational: "{{ authority }} occupational exposure"
  set_by_cap: Power cap, {{ cap }}
  parts: {head_body: Head or body, extremity: Extremity, implant: Implanted}
  one_at_a_time: "Only one of these may transmit at a time: {{ transmitters }}."
  only_together: "Only these may transmit at the same time: {{ combinations }}."
  uncorrelated: "The chains of these must carry uncorrelated signals, with no beamforming: {{ subjects }}."
  keep_out: "People must be kept out of these regions ({{ markets }}): {{ regions }}."
  note: Each gain is that of one antenna. No power may exceed its declared maximum.
  note_as_tested: The device must be as it was tested, at no more power.

methods:
  far-field: Far field
  aperture: Aperture
  measured: Measured
  measured-sar: Measured SAR
  none: None
