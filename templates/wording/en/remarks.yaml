# What is said of a mode or a sum, in the conclusion and as a finding, and what the reader is told comes next.
remarks:
  as_the_rule_says: "{{ text }}"
  limit_exceeded: "{{ value }} {{ unit }} is over the limit of {{ limit }} {{ unit }}."
  pulse_exceeded: "{{ value }} {{ unit }} in the pulse is over the limit of {{ limit }} {{ unit }} on pulses."
  out_of_range: "{{ range }} MHz is not within the {{ covered }} MHz that this method covers, and limits are not extrapolated."
  under_20_cm: At {{ distance }}, under 20 cm, a calculated exposure cannot show compliance.
  no_least_distance: A distance of {{ distance }} includes contact, where a calculated exposure cannot show compliance.
  outside_domain: "The table of levels for {{ authority }} cannot show compliance here. {{ why }}"
  ground_factor: Below {{ mhz }} MHz the factor for reflection from the ground is {{ factor }} ({{ cite }}), and that is applied.
  long_period: >-
    Exposure is averaged over {{ minutes }} minutes. It transmits for {{ percent }} % of the worst such stretch, and that duty
    cycle is applied.
  near_field: >-
    {{ distance }} is inside the reactive near field (λ/2π = {{ boundary }}), where the far-field formula is not known
    to hold.
  implant: No exemption that is implemented covers this implant, and fields in air say nothing of it.
  not_calculated: Its exposure cannot be calculated without the antenna's gain.
  aperture_region: "The limit is exceeded in these regions: {{ regions }}."
  aperture_feed: The region between the feed and the reflector is not calculated, and is taken to be over the limit.
  aperture_efficiency: This diameter and efficiency give {{ expected }} dBi, not the stated {{ stated }} dBi.
  efficiency_too_low: It passes at the stated efficiency, but not at the one that its gain needs.
  loop_scaled: >-
    The field that was measured at {{ at }} is scaled as 1/r. Inside λ/2π the field of a small antenna can rise as 1/r³,
    which would make it {{ db }} dB higher, and over the limit.
  small_antenna: >-
    Its antenna may be a small one, such as a loop. Inside λ/2π the field of a small antenna can rise as 1/r³, which would
    make it {{ db }} dB higher than the far-field formula gives, and over the limit.
  no_mode_for_population: Nothing assesses it for this population.
  no_limits: The limits of this market for this population are not assessed here.
  outgrown:
    radiated:
      gain: Its radiated power is shared with less gain or more cable loss, and is not known to hold for its own.
      frequency: The radiated power that it shares is not known to hold at its frequencies.
      antenna: The radiated power that it shares is not known to hold for its antenna.
      correlated: The radiated power that it shares was declared for uncorrelated signals.
      measured_at: The field strength that it shares is not known to have been measured as near as it states.
    measured_power:
      power: The measured power that it shares is not known to be that of its own power setting.
      frequency: The measured power that it shares is not known to have been measured at its frequencies.
      antenna: The measured power that it shares is not known to have been measured at the port of its antenna.
      duty_cycle: The measured power that it shares is not known to have been measured at its duty cycle.
    measured:
      chains: The measurement that it shares is not known to have been made with its chains.
      correlated: The measurement that it shares is not known to have been made with correlated signals.
      antenna: The measurement that it shares is not known to have been made with its antenna.
      measured_at: The measurement that it shares is not known to have been made as near as it states.
      duty_cycle: The measurement that it shares is not known to have been made at its duty cycle.
      reflection: The measurement that it shares is not known to include its reflection.
      body_part: The SAR that it shares is not known to be that of its part of the body.
      only: The SAR that it shares was given for other markets, which may average over another mass.
      measured: The measurement that it shares was made with a greater drift than it states.
      power: The measurement that it shares is not known to have been made at its power.
      frequency: The measurement that it shares is not known to have been made at its frequencies.
      distance: The measurement that it shares is not known to have been made as near as its distance.
      gain: The measurement that it shares is not known to have been made with its gain and cable loss.
  mode_never_judged: It is declared for a population that is not assessed here.

  # Exemptions
  not_exempt: "Not exempt: {{ value }} is over the threshold of {{ threshold }} ({{ route }})."
  no_exemption: No exemption applies. {{ reasons }}
  conducted_power_unknown: >-
    The exemption needs the conducted power, which a radiated figure does not give without a gain. The figures shown
    are at 0 dBi.
  distance_floor: A distance of {{ distance }} is taken as 5 mm.
  exempt_nearer: >-
    The far-field formula cannot settle it at its distance. It is exempt at {{ distance }}, and so is taken to be
    exempt further out.
  unknown_further_out: No antenna gain is declared, so its exposure at 20 cm or more is not calculated.

  # Measurements
  coil_not_measured: It transfers power through a coil, and the fields around the coil have not been measured.
  one_field_only: E and H are not both measured, and at this frequency and distance one does not follow from the other.
  sar_decides: At {{ distance }} the device is portable, and SAR decides, not a measured field.
  measured_close: Fields measured at {{ distance }} point to portable use, for which SAR may be asked.
  sar_and_stimulation: Below {{ top }} MHz the nerve-stimulation limits apply too, and a SAR says nothing of them.
  sar_at_a_distance: Its calculated exposure at {{ distance }} is over the limit, and a local SAR does not answer that.
  only_if_listed: It is over the limit for other stations, and within the higher limit that holds for listed kinds of station.
  far_under_calculation: >-
    Its calculated exposure is {{ percent }} % of the limit. The measured one, which decides, is more than {{ db }} dB lower.
  measured_further_out: It was measured at {{ at }}, which says nothing of the exposure at {{ distance }}.
  sar_not_compared: Above {{ top }} MHz the power density decides, so the measured SAR is not compared.
  sar_over_above_its_range: >-
    Its SAR of {{ value }} W/kg is over the {{ limit }} W/kg that holds up to {{ top }} MHz, although it transmits above
    that frequency.
  fields_not_compared: Up to {{ top }} MHz the SAR decides, so the field or power density that was measured is not compared.
  no_sar_limits: The SAR limits of {{ authority }} are not assessed here.
  duty_not_applied: A measured value is taken as it stands, with no credit for duty cycle.
  no_test_distance: The distance at which its SAR was measured is not stated.
  understated: It passes at the declared power, but not at the measured one.

  # Caps and solved gains
  cap_exceeded: "{{ power }} is over the power limit of {{ cap }}. This is a limit of the service rules, not the exposure limit."
  cap_unchecked: The power limit of {{ cap }} cannot be checked without the power and the gain.
  cap_as_total: The power limit of {{ cap }} is applied to the total power.
  cap_in_part: This evaluation excludes operation in {{ range }} MHz, where the power limit is {{ cap }}.
  cap_spread: The power limit of {{ cap }} holds in any such span. The power is taken to be spread evenly over the occupied bandwidth.
  no_cap_for_band: No {{ authority }} power limit is checked for {{ band }}.
  no_cap_in_range: The {{ authority }} power limit for {{ ranges }} MHz, if there is one, is not checked.
  uncapped_part_left_out: This {{ authority }} evaluation excludes operation in {{ ranges }} MHz.
  closed_range: Mobile and portable equipment may not transmit in {{ ranges }} MHz ({{ cite }}).
  solved_at_measured_power: "It is calculated with the measured power in place of the lower declared maximum of: {{ modes }}."
  cap_replaced: The power limit of its band, {{ caps }}, is not applied. In its place stands {{ own }}.
  no_room: The other transmitters use the whole limit, so no gain is allowed.
  gain_unbounded: This rule sets no bound on the gain.
  gain_further_out: Its maximum gain is set by its exposure further out, from 20 cm, where that is calculated.

  # Sums
  sum_exceeded: The sum is {{ percent }} % of the limit.
  sum_not_exempt: "Not exempt together: the sum is {{ percent }} %."
  sum_of_sars: >-
    The sum is {{ percent }} %. Peak SARs need not lie at one place, so that shows no excess, but the combined exposure must be
    evaluated.
  sum_without_term: No ratio for the sum can be formed for {{ transmitters }}, which cannot be left out of it.
  sum_understated: It passes at the declared powers, but not at the measured ones.

  # Further out
  gap_between: >-
    It passes close in, but not at every greater distance: between {{ start }} and {{ end }} another test
    applies, which it does not meet.
  gap_from: >-
    It passes close in, but not at every greater distance: from {{ start }} another test applies, which it
    does not meet.

next_steps:
  another_method: It must be evaluated by another method.
  sar_unless_exempt: SAR must be evaluated, unless an exemption applies.
  density_unless_exempt: The power density must be measured, unless an exemption applies.
  measure_or_keep_distance: The fields must be measured, or that distance kept.
  establish_gain: The antenna gain must be established.
  evaluate_its_sar: Its SAR must be evaluated.
  measure_e_and_h: E and H must be measured.
  keep_out: People must be kept out of them.
  none_held: No exemption is assessed here for {{ authority }}. {{ step }}
  not_assessed_close_in: Its exposure close to the body must be assessed outside this report.
  evaluate_sar: An evaluation of SAR is required.
  evaluate_density: An evaluation of power density is required.
  evaluate_both: An evaluation of SAR and power density is required.
  evaluate_fields: An evaluation of field strength is required.
  evaluate_exposure: An evaluation of its exposure is required.
  lower_power: Lower the power by {{ cut }} dB.
  lower_power_or_gain: Lower the power by {{ cut }} dB, or the gain to {{ gain }} dBi.
  with_advice: "{{ step }} {{ advice }}"

domain:
  from: It holds from {{ distance }} only.
  beyond: It holds beyond {{ distance }} only.
  up_to: It holds up to {{ distance }} only.
  under: It holds under {{ distance }} only.
  outside_near_field: "At this frequency the reactive near field, within λ/2π = {{ distance }} cm, is excluded."
  both_fields: "Within λ/2π = {{ distance }} cm, both E and H must be measured."
  other_body_part: It does not cover this part of the body.

routes:
  covers_only: It covers {{ range }} MHz only.
  not_for_implants: It is not open to implants.
  not_for_this_population: It does not cover this population.
  limit_stands: An exemption does not lift the limit, which the calculation shows to be exceeded.
  tried_at: "{{ route }}, at {{ distance }}"
  reason: "{{ route }}: {{ why }}"

caps:
  erp: "{{ watts }} W ERP"
  eirp: "{{ watts }} W EIRP"
  conducted: "{{ watts }} W conducted"
  per_mhz: "{{ power }} per {{ mhz }} MHz"
  cited: "{{ cap }} ({{ cite }})"

judgements:
  near-field: The far-field formula is used close to the antenna.
  duty-on-measured: A value that was measured at 100 % duty cycle is scaled to the declared duty cycle, except for nerve stimulation.
  radiated-as-power: The antenna gain is not known, and the radiated power stands for the conducted power.

# Examples of a reason for each judgement, for the lab to put in its own words.
reasons:
  near-field: The antenna is of full size, and the far-field formula overstates its exposure this close.
  duty-on-measured: It was measured while transmitting continuously.
  radiated-as-power: The antenna is integral and has no port.
