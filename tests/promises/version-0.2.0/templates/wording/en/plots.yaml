# The captions and labels of the plots.
plots:
  margins:
    single: Margin, in decibels of power
    modes: Margin of each mode, worst first
    modes_and_sums: Margin of each mode and each combination, worst first
    worst_modes: Margin of the worst mode of each transmitter, worst first
    worst_modes_and_sums: Margin of the worst mode of each transmitter and each combination, worst first
    cut: "{{ caption }}; the first {{ shown }} of {{ all }}"
    of_the_rest: "{{ caption }}, apart from the solved modes"
    worst_by_rule: Margin of the worst results under each rule, {{ shown }} of {{ all }} in all
    sum: "Sum: {{ transmitters }}"
    over_cap: "{{ figure }} · {{ verdict }}: over a power cap"
  gains:
    single: Highest antenna gain, and what sets it
    modes: Highest antenna gain of each solved mode, lowest first
    worst_modes: Highest antenna gain of each transmitter's most restricted solved mode, lowest first
    worst_by_rule: Highest antenna gain of the most restricted solved modes under each rule, {{ shown }} of {{ all }} in all
  distances:
    single: Least distance, and what sets it
    modes: Least distance of each solved mode, greatest first
    worst_modes: Least distance of the solved mode of each transmitter that needs the most, greatest first
    worst_by_rule: Least distance of the solved modes that need the most under each rule, {{ shown }} of {{ all }} in all
  then_below: "{{ above }}. Below: {{ below }}"
  set_by:
    head: Set by
    limit: Exposure limit
    threshold: Exemption threshold
    sum: Sum with other transmitters
    cap: Power cap, {{ cap }}
    further_out: Exposure further out
    nothing: "Nothing: any gain is exempt"
    mobile: "{{ distance }} minimum for a mobile device"
    nearest: "{{ distance }} minimum of the exemption"
    method: Least distance at which the method applies
  sums:
    caption: Each transmitter's share of the limit, in the worst sum of each combination
    cut: "{{ caption }}; the greatest {{ shown }} of {{ all }}"
    head: Sum
    total: "{{ share }} %"
    partial: At least {{ share }} %
    others: "{{ count }} others"
  distance:
    caption: Share of the limit against distance, for the worst mode, transmitting alone
    unrounded: Share of the limit against distance, for the worst mode, transmitting alone, with the quotient unrounded
    curve: "{{ rule }}: {{ mode }}"
    own: "{{ share }} % at {{ distance }}"
    limit_from: At the limit, {{ distance }}
    passes_from: Passes from {{ distance }}
  limits:
    s: Power density and its limit against frequency, for each transmitter's worst mode in each band
    h: Magnetic field and its limit against frequency, for each transmitter's worst mode in each band
    cut: "{{ caption }}; the worst {{ shown }} of {{ all }}"
    limit: Limit, {{ rule }}
  thresholds:
    caption: Power against frequency, for each transmitter's worst mode in each band that is held to the threshold shown
    threshold: Threshold at {{ distance }}, {{ rule }}
    anywhere: Threshold, {{ rule }}
  line:
    limit: Limit
    threshold: Exemption threshold
    either: Limit or threshold
  channel: "{{ mode }}, {{ mhz }} MHz"
  more_rules: "{{ rules }} and {{ count }} more"
  with_verdict: "{{ figure }} · {{ verdict }}"
  axes:
    margin: Margin (dB)
    gain: Highest gain (dBi)
    least_distance: Least distance ({{ unit }})
    share: Share of the limit (%)
    distance: Distance ({{ unit }})
    frequency: Frequency (MHz)
    power: Power (mW)
    s: Power density ({{ unit }})
    h: Magnetic field ({{ unit }})
