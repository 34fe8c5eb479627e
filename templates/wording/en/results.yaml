# The summary's table, the results, the worked example and the sums.
summary:
  caption: Worst case under each standard
  caption_for:
    general: Worst case under each standard, for the general population
    occupational: Worst case under each standard, for occupational exposure
  tightest: The most restrictive requirement is {{ rule }}.
  tightest_several: The most restrictive requirements are {{ rules }}.
  tightest_by_margin: "The smallest margin is {{ margin }} dB ({{ rule }})."
  over_a_cap: "{{ mode }} (over a power limit)"
  sum: sum
  note_threshold: Under an exemption, the limit shown is its threshold.
  with_gain: "{{ mode }}, at {{ gain }} dBi"
  note_other_mode: A sum takes each transmitter's highest exposure ratio, which here is that of {{ modes }}.
  note_solved: Where a gain or distance is calculated, the worst case is the mode whose exposure allows the lowest gain or needs the greatest distance.

results:
  captions:
    rows: "Results: {{ title }}"
    comparisons: Comparison with each applicable limit
    routes: Exemptions considered
    regions: "Regions of the antenna: {{ mode }}"
  notes:
    worst_mode: "{{ mark }} Worst-case mode of the transmitter."
    excluded_frequency: The whole band is evaluated, so it may be one at which the conclusion does not allow operation.
    range: The frequency shown is the worst case of the range.
    squared: The exposure ratio of a field is (value / limit)², except for nerve stimulation.
    pulse: Where the limit in the pulse decides, the value shown is that during the pulse.
    cap: Where the ratio is within 100 % and the verdict is Fail, a power limit of the service rules is exceeded, not the exposure limit.
    deciding: "{{ mark }} The comparison with the least margin, which decides."
    route_shown: "{{ mark }} The exemption shown in the results."
    evaluated_instead: A source that is not exempt is evaluated against the limits, where that is valid.
  bases:
    heating: Heating
    stimulation: Nerve stimulation
    whole-body: Whole body
    local: Local exposure
    pulse: In the pulse
    exemption: Exemption ratio
    sar: SAR
  routes:
    met: Met.
    not_met: Not met.
    does_not_apply: Does not apply. {{ why }}
    cannot_be_used: Cannot be used. {{ why }}
  regions:
    within: Within
    over: "Over: keep people out"
    over_up_to: "Over: keep people out up to {{ distance }}"
    verdict: The verdict is that of the density on the axis at the stated distance.
    over_a_range: >-
      Each region is taken where it is worst. The near field and the transition reach farthest at {{ high }}
      (λ = {{ shortest }} m), and the far field starts nearest at {{ low }} (λ = {{ longest }} m), so they overlap.
    reach: On the axis the limit is met from {{ distance }}.
  checklist: {met: Met, not_met: Not met, open: Open}

bounds:
  captions: {gain: Maximum antenna gain, caps: Power limits, distance: Minimum separation distance}
  nothing: Nothing
  exposure: Exposure
  exposure_in_a_sum: Sum of exposure ratios
  gains_rounded: Gains are rounded down.
  share_left: >-
    The ratio available is what simultaneous transmitters leave of the limit, divided equally among those whose gain is calculated.
  about_caps: >-
    These are checked apart from the exposure limits. The peak power is in the terms of the limit, includes tune-up, and is not time-averaged.
  highest_under_each_cap: Of several modes, the highest peak power is shown.
  shared_antenna: Modes with frequencies in common share an antenna, so the conclusion allows the lowest of their gains.
  distances_rounded: Distances are rounded up.
  distance:
    nowhere: It passes at no distance
    exemption: The exemption, alone or in its sums
    limit: The exposure limit
    mobile: 20 cm minimum for a mobile device
    near_field: The reactive near field
    sum: Simultaneous transmission

worked:
  lead: "Worst-case calculation:"
  at_frequency: "{{ mode }}, at {{ frequency }}"
  at_distance: "{{ mode }}, at {{ frequency }} and {{ distance }}"
  within_limit: "{{ value }} is within the limit of {{ limit }}: {{ percent }} % of the limit, a margin of {{ margin }} dB."
  over_limit: "{{ value }} is over the limit of {{ limit }}: {{ percent }} % of the limit, a margin of {{ margin }} dB."
  within_limit_squared: >-
    {{ value }} is within the limit of {{ limit }}: their ratio squared is {{ percent }} %, a margin of {{ margin }} dB.
  over_limit_squared: >-
    {{ value }} is over the limit of {{ limit }}: their ratio squared is {{ percent }} %, a margin of {{ margin }} dB.
  within_threshold: "{{ value }} is within the threshold of {{ limit }}: {{ percent }} % of the threshold, a margin of {{ margin }} dB."
  over_threshold: "{{ value }} is over the threshold of {{ limit }}: {{ percent }} % of the threshold, a margin of {{ margin }} dB."
  nil_within_limit: "{{ value }} is within the limit of {{ limit }}."
  nil_within_threshold: "{{ value }} is within the threshold of {{ limit }}."
  no_pass: That alone does not show compliance; see the conclusion.

sums:
  assumed: No combinations were declared, so all transmitters are taken to work at the same time.
  method: >-
    The modes of one transmitter do not transmit together, so each transmitter contributes its highest exposure ratio. The sum
    must not exceed 1 ({{ rules }}).
  alone: "Declared to transmit alone: {{ transmitters }}."
  never_together: The transmitters are declared never to transmit at the same time, so there is no sum.
  never_in_one_market: No rule assesses two transmitters of one combination, so there is no sum.
  caption: "Simultaneous transmission: {{ title }}"
  added: "Sum ({{ basis }}): {{ terms }}"
  greatest: "{{ basis }}: the antennas are apart, so the greatest of {{ terms }}"
  bases:
    heating: exposure ratios
    stimulation: nerve stimulation
    whole-body: whole body
    local: local exposure
    exemption: exemption ratios
    sar: SAR
    1-mw: 1 mW rule for several sources
  without_term: No ratio can be formed for one of its modes, and it cannot be left out of the sum.
  against_one: "{{ combination }}: sum of ratios {{ ratio }}, against a limit of 1"
  incomplete: "{{ combination }}: no complete sum can be formed"
  no_sum: No sum can be formed.
  common_distance: The compliance distance for {{ combination }} together is {{ distance }}.
  calculated_terms: >-
    An exempt source enters with its calculated exposure where it has no other ratio, where that is the greater, or where
    the exemption ratios add up to more than 1.
