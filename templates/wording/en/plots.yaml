# The captions and labels of the plots.
plots:
  margins:
    single: Margin to the limit
    modes: Margin of each mode, worst first
    modes_and_sums: Margin of each mode and each combination, worst first
    worst_modes: Margin of the worst mode of each transmitter, worst first
    worst_modes_and_sums: Margin of the worst mode of each transmitter and each combination, worst first
    cut: "{{ caption }}; the first {{ shown }} of {{ all }}"
    of_the_rest: "{{ caption }}, for the other modes"
    worst_by_rule: Margin of the worst results under each rule, {{ shown }} of {{ all }} in all
    sum: "Sum: {{ transmitters }}"
    over_cap: "{{ figure }} · {{ verdict }}: over a power limit"
  gains:
    single: Maximum antenna gain, and what sets it
    modes: Maximum antenna gain of each mode that sets one, lowest first
    worst_modes: Maximum antenna gain of each transmitter's most restricted mode, lowest first
    worst_by_rule: Maximum antenna gain of the most restricted modes under each rule, {{ shown }} of {{ all }} in all
  distances:
    single: Minimum separation distance, and what sets it
    modes: Minimum separation distance of each mode, greatest first
    worst_modes: Minimum separation distance of the mode of each transmitter that needs the most, greatest first
    worst_by_rule: Minimum separation distance of the modes that need the most under each rule, {{ shown }} of {{ all }} in all
  then_below: "{{ above }}. Below: {{ below }}"
  set_by:
    head: Limited by
    limit: Exposure limit
    threshold: Exemption threshold
    sum: Sum with other transmitters
    cap: Power limit, {{ cap }}
    further_out: Exposure further out
    nothing: "Nothing: any gain is exempt"
    mobile: "{{ distance }} minimum for a mobile device"
    nearest: "{{ distance }} minimum of the exemption"
    method: Shortest distance at which the method applies
  sums:
    caption: Exposure ratio of each transmitter, in the worst sum of each combination
    cut: "{{ caption }}; the greatest {{ shown }} of {{ all }}"
    head: Sum
    total: "{{ share }} %"
    partial: At least {{ share }} %
    others: "{{ count }} others"
  distance:
    caption: Exposure ratio against distance, for the worst-case mode, transmitting alone
    unrounded: Exposure ratio against distance, for the worst-case mode, transmitting alone, unrounded
    curve: "{{ rule }}: {{ mode }}"
    own: "{{ share }} % at {{ distance }}"
    limit_from: Compliance distance, {{ distance }}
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
    gain: Maximum gain (dBi)
    least_distance: Separation ({{ unit }})
    share: Exposure ratio (%)
    distance: Distance ({{ unit }})
    frequency: Frequency (MHz)
    power: Power (mW)
    s: Power density ({{ unit }})
    h: Magnetic field ({{ unit }})
