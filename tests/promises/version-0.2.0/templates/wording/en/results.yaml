# The summary's table, the results, the worked example and the sums.
summary:
  caption: The worst case under each rule
  caption_for:
    general: The worst case under each rule, for the general population
    occupational: The worst case under each rule, for occupational exposure
  tightest: The tightest rule is {{ rule }}.
  tightest_several: The tightest rules are {{ rules }}.
  tightest_by_margin: The tightest rule is {{ rule }}, with a margin of {{ margin }} dB.
  over_a_cap: "{{ mode }} (over a power cap)"
  sum: sum
  note_threshold: Under an exemption, the limit shown is its threshold.
  note_solved: Of modes whose gain or distance is solved, the worst is the one whose exposure allows the least gain or needs the most distance.

results:
  captions:
    rows: "Results: {{ title }}"
    comparisons: Every comparison, where a mode has several limits
    routes: The routes to an exemption that were tried
    regions: "Regions of the antenna: {{ mode }}"
  notes:
    worst_mode: "{{ mark }} The worst mode of its transmitter."
    range: A range is judged at its worst frequency, which is the one shown.
    squared: The share of a field is its ratio squared, except for nerve stimulation.
    pulse: Where the limit in the pulse decides, the value shown is that during the pulse.
    cap: Where the share is within 100 % and the verdict is Fail, a power cap is exceeded, not the exposure limit.
    deciding: "{{ mark }} The comparison with the least margin, which decides."
    route_shown: "{{ mark }} The route shown in the results."
    evaluated_instead: A source that no route exempts is evaluated against the limits, where that is valid.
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
    verdict: The verdict is that of the density on the axis at the stated distance.
    over_a_range: >-
      Each region is taken where it is worst. The near field and the transition reach farthest at {{ high }}
      (λ = {{ shortest }} m), and the far field starts nearest at {{ low }} (λ = {{ longest }} m), so they overlap.
    reach: On the axis the limit is met from {{ distance }}.
  checklist: {met: Met, not_met: Not met, open: Open}

bounds:
  captions: {gain: Highest antenna gain, caps: Power caps, distance: Least distance}
  nothing: Nothing
  exposure: Exposure
  exposure_in_a_sum: Exposure, in a sum
  gains_rounded: Gains are rounded down.
  share_left: >-
    The share left is what simultaneous transmitters leave of the limit; those whose gain is solved divide it equally.
  about_caps: >-
    A cap bounds power, not exposure. Peak power is of the cap's kind, with tune-up and with no credit for duty cycle.
  distances_rounded: Distances are rounded up.
  distance:
    nowhere: It passes at no distance
    exemption: The exemption, alone or in its sums
    limit: The exposure limit
    mobile: The 20 cm of a mobile device
    near_field: The reactive near field
    sum: Simultaneous transmission

worked:
  lead: "The worst case in full:"
  at_frequency: "{{ mode }}, at {{ frequency }}"
  at_distance: "{{ mode }}, at {{ frequency }} and {{ distance }}"
  within_limit: "{{ value }} is within the limit of {{ limit }}: {{ percent }} % of it, a margin of {{ margin }} dB."
  over_limit: "{{ value }} is over the limit of {{ limit }}: {{ percent }} % of it, a margin of {{ margin }} dB."
  within_limit_squared: >-
    {{ value }} is within the limit of {{ limit }}: their ratio squared is {{ percent }} %, a margin of {{ margin }} dB.
  over_limit_squared: >-
    {{ value }} is over the limit of {{ limit }}: their ratio squared is {{ percent }} %, a margin of {{ margin }} dB.
  within_threshold: "{{ value }} is within the threshold of {{ limit }}: {{ percent }} % of it, a margin of {{ margin }} dB."
  over_threshold: "{{ value }} is over the threshold of {{ limit }}: {{ percent }} % of it, a margin of {{ margin }} dB."
  nil_within_limit: "{{ value }} is within the limit of {{ limit }}."
  nil_within_threshold: "{{ value }} is within the threshold of {{ limit }}."
  no_pass: "That alone is no pass: the conclusion says why."

sums:
  assumed: No combinations were declared, so all transmitters are taken to work at the same time.
  method: >-
    The modes of one transmitter never transmit together, so each transmitter adds its worst term, against the limit at
    its own frequency. Each sum must be at most 1 ({{ rules }}).
  alone: "Declared to transmit alone: {{ transmitters }}."
  never_together: The transmitters are declared never to transmit at the same time, so there is no sum.
  never_in_one_market: No rule assesses two transmitters of one combination, so there is no sum.
  caption: "Sums: {{ title }}"
  added: "Sum, {{ basis }}: {{ terms }}"
  greatest: "{{ basis }}: the antennas are apart, so the greatest of {{ terms }}"
  bases:
    heating: exposure ratio
    stimulation: nerve stimulation
    whole-body: whole body
    local: local exposure
    exemption: exemption ratio
    sar: SAR
    1-mw: 1 mW rule for several sources
  without_term: A mode of it has no term, and it cannot be left out of the sum.
  no_sum: No sum can be formed.
  common_distance: With every antenna at one distance, the sum for {{ combination }} is 1 at {{ distance }}.
  calculated_terms: >-
    An exempt source enters with its calculated exposure where it has no other term, where that is the greater, or where
    the exemption terms add up to more than 1.
