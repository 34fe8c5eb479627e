# The first page's verdict, the conclusion and its table of conditions.
headline:
  complies: The device complies with the RF exposure requirements of {{ rules }}.
  does_not_comply: As declared, the device does not comply with {{ rules }}.
  not_shown: Compliance with {{ rules }} is not yet shown.
  standard: "{{ standard }} ({{ market }})"
  standard_for: "{{ standard }} ({{ market }}; {{ populations }})"
  populations: {general: general, occupational: occupational}
  least_distance: The minimum separation distance is {{ distances }}.
  apart: This holds at a separation of at least {{ distances }}.
  distance_for:
    general: "{{ distance }} (general population)"
    occupational: "{{ distance }} (occupational)"
  extremity_only: It holds for use on an extremity only, not on the head or trunk.
  gains: The maximum antenna gain is {{ gains }}.
  see_gains: The conclusion gives the maximum antenna gain for each band, and the other conditions.
  see_conditions: The conclusion gives the conditions of use.
  left_out: "Declared for other markets only, and not assessed here: {{ transmitters }}."
  kept_out: Not every mode is assessed for every market; the conclusion names those that are not.
  keep_out: Some regions around the antenna are over the limit, and people must be kept out of them.
  limits_not_assessed: Further limits apply that are not assessed here; the conclusion names them.
  calibration: Not every instrument is shown to have been in calibration; the table of instruments marks them.
  judgements: The pass rests on an engineering judgement of the laboratory, which the conclusion states.
  measured_above: The measured power is above the declared maximum; see the conclusion.
  open_questions: A question on the source data is open. The conclusion states it; the result holds for each of its answers.
  unread: Part of the source data was not read, and the result does not cover it. The conclusion names that part.

holds:
  apart: This holds at a separation of {{ distance }} or more.
  not_further_out: This holds at a separation of {{ distance }}, but not at every greater one.
  in_contact: This holds in contact with the body.
  implanted: This holds for use as an implant.
  distance_unknown: No separation is claimed, because the distance at which a SAR was measured is not stated.

conclusion:
  manual_takes_the_table: In the manual, follow this text with the table of conditions of use.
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
  exceeds_cap: "The device does not comply as declared: it exceeds a power limit of the service rules, which is not an exposure limit."
  not_shown: "Further evaluation is required: this assessment does not show that the device meets {{ edition }}."
  point: "{{ label }}: {{ text }}"
  point_under: "{{ label }} ({{ rule }}): {{ text }}"
  for_some: "For {{ rules }}: {{ text }}"
  conditions_beyond_the_gap: The conditions therefore ask for the greater distance.
  would_pass: Every exposure and every sum would pass at {{ distance }} or more.
  would_pass_apart: "The exposures and sums would all pass if each of these distances were kept: {{ distances }}."
  at_least: "{{ subject }}, {{ distance }}"
  extremity_only: "Assessed for use on an extremity only, not on the head or trunk: {{ subjects }}."
  modes_for_public: "Not assessed for workers, who must keep to the conditions for the general population: {{ modes }}."
  modes_for_workers: "For occupational use only, and never where the general population is exposed: {{ modes }}."
  under_another_rule: "Assessed under another rule of this market, whose verdict must be read with this one: {{ modes }}."
  kept_out: "Declared for other markets only, and not assessed here: {{ transmitters }}."
  judgement: "Engineering judgement of the laboratory ({{ transmitters }}): {{ allows }} Reason: {{ reason }}"
  unconfirmed: >-
    For {{ rules }}, the result uses figures that have not been checked against the official text: {{ tables }}.
  unconfirmed_premise: "The result rests on the following, which has not been confirmed: {{ premises }}"

conditions:
  caption: Conditions of use
  caption_for: "Conditions of use: {{ markets }}"
  for:
    general: "{{ markets }}, general population"
    occupational: "{{ markets }}, occupational"
  heads:
    transmitter: Transmitter
    frequency: Frequency
    distance: Minimum separation
    power: Maximum power
    gain_either_way: Antenna gain
    loss_either_way: Cable loss
    gain: Maximum antenna gain
    reflector: Reflector diameter
    loss: Minimum cable loss
    duty_cycle: Maximum duty cycle
    spacing: From other antennas
    body_part: Used on
    gain_set_by: Gain limited by
  and_more: "{{ transmitter }}, {{ modes }} and {{ count }} more"
  in_contact: In contact
  distance_not_stated: Not stated
  each_of: "{{ count }} × {{ gain }}"
  eirp: "{{ power }} EIRP"
  at_least: "≥ {{ figure }}"
  at_most: "≤ {{ figure }}"
  any_gain: Any
  as_measured: As tested
  gain_not_stated: Not stated
  declared: As declared
  set_by_exposure:
    general: "{{ authority }} exposure"
    occupational: "{{ authority }} occupational exposure"
  set_by_cap: "{{ cap }}"
  parts: {head_body: Head or body, extremity: Extremity, implant: Implanted}
  one_at_a_time: "Only one of these may transmit at a time: {{ transmitters }}."
  only_together: "Only these may transmit at the same time: {{ combinations }}."
  uncorrelated: Uncorrelated signals, with no beamforming, are required on the chains of {{ subjects }}.
  one_band: "{{ transmitter }} must transmit in one band at a time."
  keep_out: "People must be kept out of these regions ({{ markets }}): {{ regions }}."
  note: Powers include the tune-up tolerance, and are conducted unless marked. Gains are per antenna.
  duty_window: Each duty cycle applies to any period of {{ minutes }} minutes.
  pauses: No other mode or transmitter may use the pauses of a duty cycle, unless the two were assessed together.
  when_installed: Installed as mobile or fixed equipment, it must be at least {{ distance }} from all persons.
  own_reflector: A reflector antenna must be the one that was evaluated.
  bandwidth: "At this power and gain, the bandwidth must be at least {{ bandwidth }} ({{ subject }})."
  measured_as_tested: A mode whose exposure was measured must be as it was tested.
  note_as_tested: The device must be as it was tested, at no more power.

methods:
  far-field: Far field
  aperture: Aperture
  measured: Measured
  measured-sar: Measured SAR
  none: None
