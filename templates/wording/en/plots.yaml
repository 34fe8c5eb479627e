# The captions and labels of the plots.
plots:
  margins:
    modes: Margin of each mode, worst first
    modes_and_sums: Margin of each mode and each combination, worst first
    worst_modes: Margin of the worst mode of each transmitter, worst first
    worst_modes_and_sums: Margin of the worst mode of each transmitter and each combination, worst first
    cut: "{{ caption }}; the first {{ shown }} of {{ all }}"
  sums:
    caption: Each transmitter's share of the limit, in the worst sum of each combination
    cut: "{{ caption }}; the greatest {{ shown }} of {{ all }}"
  distance:
    caption: Share of the limit against distance, for the worst mode under each rule
    unrounded: Share of the limit against distance, for the worst mode under each rule, with the quotient unrounded
    evaluated: At the distance evaluated
    limit_met: Where the limit is met
  limits:
    s: Power density of the modes, and its limit, against frequency
    h: Magnetic field of the modes, and its limit, against frequency
    limit: Limit, {{ rule }}
  thresholds:
    caption: Power of the modes, and the threshold of the worst mode's route, against frequency
    threshold: Threshold at {{ distance }}, {{ rule }}
  modes: Modes
  modes_under: Modes, {{ rule }}
  axes:
    margin: Margin to the limit (dB)
    share: Share of the limit (%)
    distance: Distance ({{ unit }})
    frequency: Frequency (MHz)
    power: Power (mW)
    s: Power density ({{ unit }})
    h: Magnetic field ({{ unit }})
