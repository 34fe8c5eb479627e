# Findings. A report prints one only if the lab has waived it. The terminal and the JSON always have these words.
findings:
  about: "{{ label }} [{{ under }}]: {{ problem }}"
  under_occupational: "{{ rule }}, occupational"
  and_one_other_mode: "{{ mode }} (and 1 other mode)"
  and_other_modes: "{{ mode }} (and {{ count }} other modes)"
  worst_of_several: "{{ mode }} (the worst of {{ count }} such modes)"
  unconfirmed_premise: "The verdict under {{ under }} rests on the table {{ table }}, and this is unconfirmed: {{ premise }}"
  unconfirmed_table: The verdict under {{ under }} rests on figures of the table {{ table }} ({{ title }}) that are unconfirmed.
  single_channel: >-
    {{ mode }}: only {{ given }} MHz is given. If it uses all of {{ band }} MHz, then {{ worst }} MHz is {{ db }} dB worse
    under {{ under }}.
  measured_above_maximum: "{{ mode }}: the measured power, {{ dbm }} dBm, is {{ db }} dB above the declared maximum with tune-up."
  measured_power_read:
    conducted: >-
      {{ mode }}: the measured power, {{ dbm }} dBm, is read as conducted, being nearer to the conducted maximum of
      {{ maximum }} dBm than to the radiated one.
    radiated: >-
      {{ mode }}: the measured power, {{ dbm }} dBm, is read as radiated, being no farther from the radiated maximum of
      {{ maximum }} dBm than from the conducted one.
    without_gain: >-
      {{ mode }}: the measured power, {{ dbm }} dBm, is read as radiated, against {{ maximum }} dBm. With no gain, a
      conducted power could not be compared.
  one_sar: >-
    {{ mode }}: one SAR is compared under {{ markets }}, whose limits differ, and so may the mass that each averages over
    (1 g or 10 g).
  antenna_gain: "{{ mode }}: the antenna's description names a higher gain than the {{ gain }} dBi that is judged."
  calibration:
    expired: "{{ instrument }}: its calibration was due on {{ due }}, before the evaluation on {{ day }}."
    expired_by_issue: >-
      {{ instrument }}: its calibration was due on {{ due }}, before the report's date of {{ day }}, and the date of the
      evaluation is not given.
    no_date: "{{ instrument }}: the evaluation has no date to check its calibration against."
  confirmation_lapsed: The figures of the table {{ table }} have changed since the lab checked it on {{ day }}.
  no_number: "There is no report number for: {{ markets }}."
  rule_parts_unplaced: "These rule parts name no market, and so stand in the document of each: {{ parts }}."
  no_tune_up: "{{ transmitter }}: no tune-up tolerance is declared."
  duty_unjustified: "{{ transmitter }}: a duty cycle of {{ percent }} % is credited with no reason given."
  thin_margin: The margin of {{ margin }} dB is less than the laboratory's uncertainty of {{ uncertainty }} dB.
  class_distance:
    mobile: The device is called mobile, but is evaluated at under 20 cm.
    fixed: The device is called fixed, but is evaluated at under 20 cm.
    portable: The device is called portable, but is evaluated at 20 cm or more. Nothing here covers its use nearer than that.
  taking_turns: >-
    {{ transmitters }}: modes that are not added up could exceed the limit if one transmitted in the pauses of another. The
    conditions of use rule that out.
  assumed_simultaneous: The case has no simultaneous key, so all transmitters are taken to work at the same time.
  left_out: No rule of this case assesses {{ modes }}.
  absent_from_market: "{{ transmitter }} has no mode for {{ authority }}, and is not assessed there."
  many_left_out: No rule of this case assesses {{ modes }}, nor {{ count }} more.
  general_population_only: "{{ rule }} covers the general population only, so it excludes nothing for occupational exposure."
  report_content_missing: "A stand-alone report needs these for ISO/IEC 17025: {{ keys }}."
  unused_judgement: The judgement {{ code }} is not needed here.
  unused:
    power: The declared power changes nothing, since the measured exposure decides. With measured_power it would scale that.
    gain: The gain changes no exposure here, since a radiated power or a measured exposure already holds it.
    cable_loss: The cable loss changes no exposure here, since a radiated power or a measured exposure already holds it.
    reflection: The reflection factor changes nothing, since no exposure is calculated here.
    aperture: The aperture changes nothing, since no exposure is calculated here.
    compare: Nothing is judged by E here, which takes a calculation in the far field and a table that sets E.
    near_field_justification: The near-field justification changes nothing here.
    body_part: The extremity changes nothing, since only SAR, and exemptions under 20 cm, have higher limits for one.
    correlated: correlated changes nothing, since there are no chains.
    measured_at: measured_at changes nothing, since no field_strength is given.
    duty_cycle_justification: The justification changes nothing, since no duty cycle below 100 % is given.
    bandwidth: The bandwidth changes nothing, since no cap here is stated per MHz.
    power_limits: These caps change nothing, since they are for other rules.
    measured: A positive drift gets no credit.
    antenna_spacing: The antenna spacing changes nothing, since no sum here rests on it.
    editions: The edition changes nothing, since no rule of this case has it.

remedies:
  by_itself: By itself it would pass {{ ways }}.
  in_company: Alone and beside the other transmitters, it would pass {{ ways }}.
  but_not_its_sums: By itself it would pass {{ ways }}, but that does not settle the sums that it is in.
  distance: at {{ distance }}
  gain: with a gain of {{ gain }} dBi
  before_tune_up: "{{ way }} before tune-up"
  power:
    conducted: with a power of {{ dbm }} dBm ({{ mw }} mW)
    total: with a total power of {{ dbm }} dBm ({{ mw }} mW)
    eirp: with an EIRP of {{ dbm }} dBm ({{ mw }} mW)
    erp: with an ERP of {{ dbm }} dBm ({{ mw }} mW)
