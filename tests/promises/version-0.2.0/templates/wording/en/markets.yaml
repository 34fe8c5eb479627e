# Each market's words, and the texts of its rules.
au.authority: ARPANSA Australia
eu.authority: EU
eu.methods.low-power: Low power
fcc.authority: FCC
fcc.caps.aws.cite: 47 CFR 27.50(d)(4)
fcc.caps.band-600.cite: 47 CFR 27.50(c)(10)
fcc.caps.brs-output.cite: 47 CFR 27.50(h)(2)
fcc.caps.brs.cite: 47 CFR 27.50(h)(2)
fcc.caps.c-band.cite: 47 CFR 27.50(j)(3) and (k)(3)
fcc.caps.cbrs.cite: 47 CFR 96.41(b)
fcc.caps.cellular.cite: 47 CFR 22.913(a)(5)
fcc.caps.lower-700.advice: This cap is for hand-held stations. Vehicle and control stations may use 30 W ERP (47 CFR 27.50(c)(9)).
fcc.caps.lower-700.cite: 47 CFR 27.50(c)(10)
fcc.caps.pcs.cite: 47 CFR 24.232(c)
fcc.caps.public-safety.advice: This cap is for hand-held stations. Vehicle and control stations may use 30 W ERP (47 CFR 90.542(a)(6)).
fcc.caps.public-safety.cite: 47 CFR 90.542(a)(7)
fcc.caps.smr.cite: 47 CFR 90.635(b)
fcc.caps.upper-700.advice: This cap is for hand-held stations. Vehicle and control stations may use 30 W ERP (47 CFR 27.50(b)(9)).
fcc.caps.upper-700.cite: 47 CFR 27.50(b)(10)
fcc.caps.wcs.cite: 47 CFR 27.50(a)(3)(i)
fcc.charger.contact: The client device is in direct contact
fcc.charger.field: Combined field strength of all coils below {{ percent }} % of the limit, measured no farther than 20 cm
fcc.charger.field_found: '{{ percent }} % at {{ distances }}'
fcc.charger.frequency: Frequency below {{ mhz }} MHz
fcc.charger.inquiry: A wireless charger needs an FCC inquiry unless it meets the conditions of KDB 680106. {{ points }}.
fcc.charger.meets: As a wireless charger, it meets the tabulated conditions for needing no FCC inquiry. KDB 680106 v04 adds
  one for devices with several coils, which is not assessed here.
fcc.charger.mobile: Mobile exposure conditions only
fcc.charger.no: 'No'
fcc.charger.not_shown: Not shown
fcc.charger.not_shown_to_meet: As a wireless charger, it is not shown to meet the conditions under which no FCC inquiry is
  needed.
fcc.charger.not_stated: Not stated
fcc.charger.note: These conditions decide only whether the FCC must be asked; they are not limits. The first four are those
  of v03r01, which v04 of October 2023 keeps. Version v03r01 sets the last on the magnetic field, at 15 cm around the device
  and 20 cm above it, and v04 sets it at 20 cm and beyond. Here it is applied to the strength of both fields.
fcc.charger.point: '{{ condition }}: {{ found }}'
fcc.charger.power: At most {{ watts }} W from each primary coil
fcc.charger.yes: 'Yes'
fcc.equations.at_50_mm: Threshold at 50 mm
fcc.equations.estimated_sar: Estimated SAR, up to 50 mm
fcc.equations.exponent: Exponent of the SAR-based threshold
fcc.equations.mpe_threshold: MPE-based threshold, with R in m
fcc.equations.power_compared: Power compared in the SAR-based route
fcc.equations.sar_threshold: SAR-based threshold up to 20 cm
fcc.equations.step_a: Step a), up to 50 mm
fcc.equations.step_b: Step b), beyond 50 mm
fcc.equations.step_c_far: Step c) 1), below 100 MHz and beyond 50 mm
fcc.equations.step_c_near: Step c) 2), below 100 MHz and up to 50 mm
fcc.identifiers.fcc_id: FCC ID
fcc.judgements.one-milliwatt-term: A source of at most 1 mW, for which the rule gives no term, enters the sum as its power
  over 1 mW.
fcc.methods.1-mw: 1 mW
fcc.methods.mpe-based: MPE-based
fcc.methods.sar-based: SAR-based
fcc.methods.v06-a: Step a)
fcc.methods.v06-b: Step b)
fcc.methods.v06-c: Step c)
fcc.routes.from_near_field: It needs at least λ/2π = {{ distance }} cm.
fcc.routes.portable_only: It is for portable use, under 200 mm.
fcc.routes.up_to: It holds up to {{ distance }} only.
fcc.routes.v06-a: '{{ title }}, step a)'
fcc.routes.v06-b: '{{ title }}, step b)'
fcc.routes.v06-c: '{{ title }}, step c)'
fcc.steps.lower.x: Exponent
fcc.steps.upper.erp_20: Threshold at 20 cm
fcc.steps.upper.erp_th: ERP threshold
fcc.steps.upper.k: From the table
fcc.steps.upper.p_100: Threshold of step b) at 100 MHz
fcc.steps.upper.p_50: Threshold at 50 mm
fcc.steps.upper.q: Rounded quotient
fcc.steps.upper.q_unrounded: Unrounded quotient
fcc.steps.upper.sar_est: Estimated SAR
fcc.symbols.lower.d_cm: separation distance (cm)
fcc.symbols.lower.x: exponent
fcc.symbols.upper.erp_20: threshold at 20 cm (mW)
fcc.symbols.upper.erp_th: ERP threshold (W)
fcc.symbols.upper.k: ERP threshold ÷ R², from the table (W/m²)
fcc.symbols.upper.n: numeric threshold
fcc.symbols.upper.p_100: threshold of step b) at 100 MHz (mW)
fcc.symbols.upper.p_50: threshold at 50 mm (mW)
fcc.symbols.upper.q: exclusion quotient, rounded as the KDB prescribes
fcc.symbols.upper.sar_est: estimated SAR (W/kg)
icnirp.authority: ICNIRP
ised.authority: ISED
ised.cover_sheet.calculated: Calculated
ised.cover_sheet.caption: 'For the cover sheet of the RSS-102 technical brief: {{ title }}'
ised.cover_sheet.exemption: Exemption ({{ route }})
ised.cover_sheet.general: General public
ised.cover_sheet.key: 'N/P: not provided.'
ised.cover_sheet.labels.certification: Certification number
ised.cover_sheet.labels.company: Company number
ised.cover_sheet.labels.distance: Distance
ised.cover_sheet.labels.duty_cycle: Duty cycle
ised.cover_sheet.labels.fvin: FVIN
ised.cover_sheet.labels.hmn: HMN
ised.cover_sheet.labels.hvin: HVIN
ised.cover_sheet.labels.limits: Limits used
ised.cover_sheet.labels.method: Method
ised.cover_sheet.labels.mode: Worst mode
ised.cover_sheet.labels.model: Model
ised.cover_sheet.labels.pmn: PMN
ised.cover_sheet.labels.standard: Standard
ised.cover_sheet.labels.value: Worst-case value
ised.cover_sheet.measured: Measured
ised.cover_sheet.mode_at: '{{ mode }}, at {{ distance }}'
ised.cover_sheet.no_value: N/V
ised.cover_sheet.not_applicable: N/A
ised.cover_sheet.not_provided: N/P
ised.cover_sheet.occupational: Controlled use
ised.cover_sheet.verdict: 'Verdict under these limits: {{ verdict }}.'
ised.equations.interpolation: Interpolation in the SAR exemption table
ised.equations.power_compared: Power compared under RSS-102 at 20 cm or less
ised.identifiers.fvin: FVIN
ised.identifiers.hmn: HMN
ised.identifiers.hvin: HVIN
ised.identifiers.ic: IC
ised.identifiers.pmn: PMN
ised.judgements.ised-top-row: From 5800 to 6000 MHz, where RSS-102 gives no threshold, its SAR exemption table is continued
  along its last slope. Any part of a range above 6 GHz is held to the 1 mW exemption.
ised.methods.1-mw: 1 mW
ised.methods.eirp-exemption: e.i.r.p.
ised.methods.ipd-exemption: 1 mW
ised.methods.sar-exemption: SAR table
ised.next_steps.table_gap: SAR must be evaluated, unless the table is accepted as continuing to 6 GHz.
ised.remarks.factors_not_combined: No text is known that combines the limb and controlled-use factors, so only {{ factor }}
  is applied.
ised.remarks.stimulation: Below {{ top }} MHz the nerve-stimulation limits apply too, and a low power does not exempt from
  them.
ised.remarks.table_gap: The SAR exemption table ends at {{ top }} MHz and is not extrapolated. The figures shown are those
  of its last row.
ised.routes.beyond_20_cm: It holds beyond 20 cm only.
ised.routes.density: Power density exemption
ised.routes.eirp: e.i.r.p. exemption
ised.routes.implants: Exemption for implants
ised.routes.sar: SAR exemption
ised.routes.two_parts: SAR exemption to 6 GHz, power density exemption above
ised.routes.under_20_cm: It is for portable use, and a source at 20 cm or more is taken as mobile.
ised.steps.upper.eirp_th: e.i.r.p. threshold
ised.steps.upper.p_hi: Table value at the next entry above
ised.steps.upper.p_lo: Table value at the next entry below
ised.superseded_5: 'RSS-102 Issue 5 is superseded: ISED has accepted only Issue 6 since 15 December 2024.'
ised.symbols.lower.f_hi: next frequency above in the table (MHz)
ised.symbols.lower.f_lo: next frequency below in the table (MHz)
ised.symbols.upper.p_hi: table value at the next entry above (mW)
ised.symbols.upper.p_lo: table value at the next entry below (mW)
jp.authority: MIC Japan
jp.identifiers.jp_certification: Japan number
kr.authority: RRA Korea
kr.identifiers.kc_number: KC number
rules.au-mpe.edition: Australia's Radiation Protection Series S-1 (Rev. 1, 2021)
rules.au-mpe.heading: ARPANSA Australia whole-body and local reference levels
rules.au-mpe.not_implemented.brief-exposure: During its bursts it is over the local reference level. The limits on exposures
  of less than 6 minutes are not assessed here.
rules.au-mpe.not_implemented.limb-current: RPS S-1 also limits the current in the limbs (Table 8), which is not assessed here.
rules.au-mpe.not_implemented.one-square-centimetre: Above 30 GHz there is also a limit on the average over 1 cm², which is
  not assessed here.
rules.au-mpe.sum_rule: general practice
rules.au-mpe.title: Whole-body and local reference levels
rules.eu-exemption.edition: EN 62479:2010
rules.eu-exemption.heading: EU low-power exclusion
rules.eu-exemption.sum_rule: EN 62479
rules.eu-exemption.title: Low-power exclusion
rules.eu-mpe.edition: 1999/519/EC (public) or 2013/35/EU (workers), evaluated by EN IEC 62311:2020
rules.eu-mpe.edition_for.general: Recommendation 1999/519/EC, evaluated by EN IEC 62311:2020
rules.eu-mpe.edition_for.occupational: Directive 2013/35/EU, evaluated by EN IEC 62311:2020
rules.eu-mpe.heading: EU reference levels
rules.eu-mpe.not_implemented.currents: Up to 110 MHz there are also limits on contact and limb currents, which are not assessed
  here.
rules.eu-mpe.not_implemented.one-square-centimetre: Close in there is also a limit on the power density over 1 cm², which
  is not assessed here.
rules.eu-mpe.not_implemented.pulses-close-in: It is pulsed, and the limits on pulses close to the body are not assessed here.
rules.eu-mpe.not_implemented.pulses-for-workers: It is pulsed, and the limits on pulses for workers are not assessed here.
rules.eu-mpe.not_implemented.whole-body-sar: Only the local SAR is compared here. The limit on whole-body SAR is not assessed.
rules.eu-mpe.sum_rule: 1999/519/EC
rules.eu-mpe.title: Reference levels
rules.fcc-exemption.edition: 47 CFR 1.1307(b)(3), with KDB 447498 D04 Interim v01
rules.fcc-exemption.heading: FCC exemption from routine evaluation
rules.fcc-exemption.sum_rule: 47 CFR 1.1307(b)(3)(ii)(B)
rules.fcc-exemption.title: Exemption from routine evaluation
rules.fcc-kdb447498-v06.edition: KDB 447498 D01 v06
rules.fcc-kdb447498-v06.heading: FCC SAR test exclusion
rules.fcc-kdb447498-v06.rounding_note: Nothing is rounded before a comparison, except as step a) prescribes.
rules.fcc-kdb447498-v06.sum_note: Under KDB 447498 D01 v06, an excluded transmitter's term is its estimated SAR over the SAR
  limit.
rules.fcc-kdb447498-v06.sum_rule: KDB 447498 D01 v06
rules.fcc-kdb447498-v06.title: SAR test exclusion
rules.fcc-mpe.edition: 47 CFR 1.1310, evaluated by OET Bulletin 65, Edition 97-01
rules.fcc-mpe.heading: FCC maximum permissible exposure
rules.fcc-mpe.not_implemented.u-nii-workers: Under the former text of 47 CFR 2.1091(d), a U-NII device always takes the limits
  for the general population. If this is one, do not rely on the occupational result.
rules.fcc-mpe.not_implemented.whole-body-sar: Only the local SAR is compared here. The limit on whole-body SAR is not assessed.
rules.fcc-mpe.sum_rule: KDB 447498
rules.fcc-mpe.title: Maximum permissible exposure
rules.icnirp-2020.edition: ICNIRP Guidelines 2020, 100 kHz to 300 GHz
rules.icnirp-2020.heading: ICNIRP whole-body and local reference levels
rules.icnirp-2020.not_implemented.brief-exposure: During its bursts it is over the local reference level. The limits on exposures
  of less than 6 minutes are not assessed here.
rules.icnirp-2020.not_implemented.one-square-centimetre: Above 30 GHz there is also a limit on the average over 1 cm², which
  is not assessed here.
rules.icnirp-2020.sum_rule: ICNIRP 2020
rules.icnirp-2020.title: Whole-body and local reference levels
rules.ised-exemption.edition_5: RSS-102 Issue 5 (March 2015)
rules.ised-exemption.edition_6: RSS-102 Issue 6 (December 2023)
rules.ised-exemption.heading: ISED exemption from routine evaluation
rules.ised-exemption.sum_note: Under RSS-102, an exempt transmitter's term is its power over the threshold, times the share
  of the limit that it is taken to use there.
rules.ised-exemption.sum_rule: RSS-102
rules.ised-exemption.title: Exemption from routine evaluation
rules.ised-mpe.edition_5: RSS-102 Issue 5 (March 2015)
rules.ised-mpe.edition_6: RSS-102 Issue 6 (December 2023)
rules.ised-mpe.heading: ISED reference levels
rules.ised-mpe.not_implemented.absorbed-power-density: For portable use from 5925 to 7125 MHz, ISED asks for SAR and absorbed
  power density (RSS-102.SAR.MEAS Issue 2, Annex F). Absorbed power density is not assessed here.
rules.ised-mpe.not_implemented.local-power-density: Above 6 GHz there are also local limits, on the power density over 4 cm²
  and on its spatial peak. They are not assessed here.
rules.ised-mpe.not_implemented.whole-body-sar: Only the local SAR is compared here. The limit on whole-body SAR is not assessed.
rules.ised-mpe.sum_rule: RSS-102
rules.ised-mpe.title: Reference levels
rules.jp-mpe.edition: Japan's regulations under the Radio Act
rules.jp-mpe.heading: MIC Japan exposure limits
rules.jp-mpe.not_implemented.calculated-close-in: A calculation within 20 cm is held here to the levels of Article 21-4. The
  higher limit of Article 14-2 is applied to a measured power density only.
rules.jp-mpe.not_implemented.listed-stations: Article 14-2 binds only listed kinds of station, among which ordinary Wi-Fi
  and Bluetooth are not, and a notice exempts some equipment. Whether either frees this transmitter is not assessed here.
rules.jp-mpe.not_implemented.reflection: Notice 300 of 1999 prescribes a factor for reflection in calculations for installations,
  and none is applied here.
rules.jp-mpe.sum_rule: general practice and, within 20 cm, Article 14-2 of Japan's Radio Equipment Regulations
rules.jp-mpe.title: Exposure limits
rules.kr-mpe.edition: Korea's notice on human protection from electromagnetic waves (Radio Waves Act, Article 47-2)
rules.kr-mpe.heading: RRA Korea exposure limits
rules.kr-mpe.not_implemented.averaging-time: Its exposure is averaged over its duty cycle. The notice's averaging time, and
  any limit on pulses, are not assessed here.
rules.kr-mpe.not_implemented.whole-body-sar: Only the local SAR is compared here. The limit on whole-body SAR is not assessed.
rules.kr-mpe.sum_rule: general practice
rules.kr-mpe.title: Exposure limits
rules.uk-exemption.edition: EN 62479:2010
rules.uk-exemption.heading: UK low-power exclusion
rules.uk-exemption.sum_rule: EN 62479
rules.uk-exemption.title: Low-power exclusion
rules.uk-mpe.edition: 1999/519/EC (public) or SI 2016/588 (workers)
rules.uk-mpe.edition_for.general: Recommendation 1999/519/EC
rules.uk-mpe.edition_for.occupational: the Control of Electromagnetic Fields at Work Regulations 2016
rules.uk-mpe.heading: UK reference levels
rules.uk-mpe.not_implemented.currents: Up to 110 MHz there are also limits on contact and limb currents, which are not assessed
  here.
rules.uk-mpe.not_implemented.one-square-centimetre: Close in there is also a limit on the power density over 1 cm², which
  is not assessed here.
rules.uk-mpe.not_implemented.pulses-close-in: It is pulsed, and the limits on pulses close to the body are not assessed here.
rules.uk-mpe.not_implemented.pulses-for-workers: It is pulsed, and the limits on pulses for workers are not assessed here.
rules.uk-mpe.not_implemented.whole-body-sar: Only the local SAR is compared here. The limit on whole-body SAR is not assessed.
rules.uk-mpe.sum_rule: general practice
rules.uk-mpe.title: Reference levels
tables.au-local-general.cite: ARPANSA RPS S-1, Table 5
tables.au-local-general.first_row_note: Where the peak level is the lower, no level for heating is set.
tables.au-local-general.title: Local reference levels, general public
tables.au-local-occupational.cite: ARPANSA RPS S-1, Table 5
tables.au-local-occupational.first_row_note: Where the peak level is the lower, no level for heating is set.
tables.au-local-occupational.title: Local reference levels, occupational
tables.au-stimulation-general.cite: ARPANSA RPS S-1, Table 7
tables.au-stimulation-general.title: Peak reference levels, general public
tables.au-stimulation-occupational.cite: ARPANSA RPS S-1, Table 7
tables.au-stimulation-occupational.title: Peak reference levels, occupational
tables.au-whole-body-general.cite: ARPANSA RPS S-1, Table 4
tables.au-whole-body-general.first_row_note: Where the peak level is the lower, no level for heating is set.
tables.au-whole-body-general.title: Whole-body reference levels, general public
tables.au-whole-body-occupational.cite: ARPANSA RPS S-1, Table 4
tables.au-whole-body-occupational.first_row_note: Where the peak level is the lower, no level for heating is set.
tables.au-whole-body-occupational.title: Whole-body reference levels, occupational
tables.eu-low-power.cite: EN 62479:2010, clause 4.2 and Annex A
tables.eu-low-power.note_1: The available antenna power is compared. Where it is not known, the e.i.r.p. is compared instead,
  since the total radiated power cannot exceed it.
tables.eu-low-power.note_2: These are exclusion levels, not limits. Above them an assessment is needed.
tables.eu-low-power.says: No assessment is needed, at any distance, if the time-averaged power is at most {{ general_head_body
  }} at the head and trunk, or {{ general_extremity }} at the limbs. For workers, the levels are {{ occupational_head_body
  }} and {{ occupational_extremity }}.
tables.eu-low-power.title: Low-power exclusion levels
tables.eu-low-power.values.general.extremity: Public, limbs
tables.eu-low-power.values.general.head_body: Public, head and trunk
tables.eu-low-power.values.occupational.extremity: Workers, limbs
tables.eu-low-power.values.occupational.head_body: Workers, head and trunk
tables.eu-mpe-general.cite: Council Recommendation 1999/519/EC, Annex III, Table 2, and Annex IV
tables.eu-mpe-general.first_row_note: Below 1 MHz these are the heating constants of Annex IV. The reference level there is
  the lower of this table and the one for stimulation, and both are checked.
tables.eu-mpe-general.title: Reference levels for the general public
tables.eu-mpe-occupational.cite: Directive 2013/35/EU, Annex III
tables.eu-mpe-occupational.note_1: These levels apply to workers under the Directive.
tables.eu-mpe-occupational.title: Action levels for workers, thermal effects
tables.eu-pulses.cite: Council Recommendation 1999/519/EC
tables.eu-pulses.says: During a pulse, the power density must not exceed {{ density_factor }} times its reference level, nor
  a field strength {{ field_factor }} times its own.
tables.eu-pulses.title: Limits in the pulse, general public
tables.eu-pulses.values.density_factor: Power density in the pulse, as a multiple of the reference level, at most
tables.eu-pulses.values.field_factor: Field strength in the pulse, as a multiple of the reference level, at most
tables.eu-sar.cite: Council Recommendation 1999/519/EC; Directive 2013/35/EU
tables.eu-sar.says: Local SAR must not exceed {{ general_head_body }} over 10 g in the head and trunk, or {{ general_extremity
  }} over 10 g in the limbs. For workers, the limits are {{ occupational_head_body }} and {{ occupational_extremity }}.
tables.eu-sar.title: Basic restrictions on local SAR
tables.eu-sar.values.general.extremity: Public, limbs, 10 g
tables.eu-sar.values.general.head_body: Public, head and trunk, 10 g
tables.eu-sar.values.occupational.extremity: Workers, limbs, 10 g
tables.eu-sar.values.occupational.head_body: Workers, head and trunk, 10 g
tables.eu-stimulation-general.cite: Council Recommendation 1999/519/EC, Annex III, Table 2, and Annex IV
tables.eu-stimulation-general.title: Reference levels for stimulation, general public
tables.eu-stimulation-occupational.cite: Directive 2013/35/EU
tables.eu-stimulation-occupational.note_1: These are the low action levels.
tables.eu-stimulation-occupational.title: Action levels for workers, non-thermal effects
tables.fcc-1-mw.cite: 47 CFR 1.1307(b)(3)(i)(A) and (ii)(A)
tables.fcc-1-mw.says: A source is exempt, at any distance, if its available time-averaged power is at most {{ power_mw }}.
  Several such sources are exempt if their antennas are at least {{ spacing_cm }} apart, or if their total is less than {{
  power_mw }}.
tables.fcc-1-mw.title: 1 mW exemption
tables.fcc-1-mw.values.power_mw: Available time-averaged power at most
tables.fcc-1-mw.values.spacing_cm: 'With several sources: antennas apart by at least'
tables.fcc-extremity.cite: KDB 447498 D04
tables.fcc-extremity.says: Where 10-g extremity SAR applies, the threshold is multiplied by {{ factor }}.
tables.fcc-extremity.title: Extremity factor on the SAR-based threshold
tables.fcc-extremity.values.factor: Where 10-g extremity SAR applies
tables.fcc-mpe-based.cite: 47 CFR 1.1307(b)(3)(i)(C)
tables.fcc-mpe-based.columns.erp: ERP threshold ÷ R²
tables.fcc-mpe-based.says: At a distance R of at least λ/2π, a source is exempt if its time-averaged ERP is at most the figure
  tabulated here, times R² with R in metres.
tables.fcc-mpe-based.title: MPE-based exemption
tables.fcc-mpe-general.cite: 47 CFR 1.1310(e)(1), Table 1
tables.fcc-mpe-general.note_1: These limits apply to the public, and to workers who may not be fully aware of their exposure
  or cannot control it.
tables.fcc-mpe-general.title: Limits for general population/uncontrolled exposure
tables.fcc-mpe-occupational.cite: 47 CFR 1.1310(e)(1), Table 1
tables.fcc-mpe-occupational.note_1: These limits apply only to people who are exposed through their work, are fully aware
  of it and can control it.
tables.fcc-mpe-occupational.title: Limits for occupational/controlled exposure
tables.fcc-sar-based.cite: 47 CFR 1.1307(b)(3)(i)(B)
tables.fcc-sar-based.columns.erp: ERP at 20 cm
tables.fcc-sar-based.says: From {{ nearest_cm }} to {{ farthest_cm }}, a source is exempt if the greater of its available
  time-averaged power and its ERP is at most a threshold. From {{ reference_cm }} on, that is the ERP tabulated here; nearer,
  it falls with the distance.
tables.fcc-sar-based.title: SAR-based exemption
tables.fcc-sar-based.values.anchor_mw: Constant in the exponent
tables.fcc-sar-based.values.farthest_cm: Valid up to
tables.fcc-sar-based.values.nearest_cm: Valid from
tables.fcc-sar-based.values.reference_cm: Threshold constant from
tables.fcc-sar.cite: 47 CFR 1.1310(b) and (c)
tables.fcc-sar.says: Local SAR must not exceed {{ general_head_body }} over 1 g in the head and trunk, or {{ general_extremity
  }} over 10 g in the extremities. For occupational exposure, the limits are {{ occupational_head_body }} and {{ occupational_extremity
  }}.
tables.fcc-sar.title: SAR limits
tables.fcc-sar.values.general.extremity: General population, extremities, 10 g
tables.fcc-sar.values.general.head_body: General population, head and body, 1 g
tables.fcc-sar.values.occupational.extremity: Occupational, extremities, 10 g
tables.fcc-sar.values.occupational.head_body: Occupational, head and body, 1 g
tables.fcc-v06-estimated-sar.cite: KDB 447498 D01 v06
tables.fcc-v06-estimated-sar.says: Up to 50 mm, the SAR is taken as that quotient over {{ near_head_body }} for 1 g, or over
  {{ near_extremity }} for 10 g. Beyond, it is taken as {{ far_head_body }} for 1 g, or {{ far_extremity }} for 10 g.
tables.fcc-v06-estimated-sar.title: Estimated SAR of an excluded antenna
tables.fcc-v06-estimated-sar.values.far.extremity: Beyond 50 mm, 10-g
tables.fcc-v06-estimated-sar.values.far.head_body: Beyond 50 mm, 1-g
tables.fcc-v06-estimated-sar.values.near.extremity: Divisor x up to 50 mm, 10-g
tables.fcc-v06-estimated-sar.values.near.head_body: Divisor x up to 50 mm, 1-g
tables.fcc-v06.cite: KDB 447498 D01 v06, 4.3.1
tables.fcc-v06.note_1: Step a) rounds power to whole mW and distance to whole mm, and its result to one decimal. Halves are
  rounded up.
tables.fcc-v06.says: 'From {{ low_mhz }} and up to {{ near_mm }} (step a), SAR testing is excluded if the quotient of power
  and distance, times √f, is at most N: {{ head_body }} for 1-g SAR and {{ extremity }} for 10-g extremity SAR. Beyond {{
  near_mm }} (step b) and below {{ low_mhz }} (step c), the power is held to a threshold that follows from N.'
tables.fcc-v06.title: Standalone SAR test exclusion
tables.fcc-v06.values.extremity: Numeric threshold N, 10-g extremity SAR
tables.fcc-v06.values.head_body: Numeric threshold N, 1-g SAR
tables.fcc-v06.values.low_mhz: Steps a) and b) from, and step c) below
tables.fcc-v06.values.near_mm: Step a) up to, and step b) beyond
tables.fcc-v06.values.slope_divisor: 'Step b): the slope is f in MHz divided by'
tables.fcc-v06.values.slope_mw_mm: 'Step b): the slope is at most'
tables.fcc-wpt-conditions.cite: KDB 680106 D01 v03r01, clause 5, and v04
tables.fcc-wpt-conditions.title: Conditions for a wireless charger to need no FCC inquiry
tables.fcc-wpt-conditions.values.coil_power_w: Power of each primary coil at most
tables.fcc-wpt-conditions.values.field_percent: Combined field strength below
tables.fcc-wpt-conditions.values.frequency_mhz: Frequency below
tables.fcc-wpt-low.cite: KDB 680106 D01 v04
tables.fcc-wpt-low.title: Limits for measured fields below 100 kHz
tables.fcc-wpt.cite: KDB 680106 D01 v04
tables.fcc-wpt.note_1: The limits at 300 kHz are carried down to 100 kHz.
tables.fcc-wpt.title: Limits for measured fields from 100 to 300 kHz
tables.icnirp-local-general.cite: ICNIRP 2020, Table 6
tables.icnirp-local-general.title: Local reference levels, general public
tables.icnirp-local-occupational.cite: ICNIRP 2020, Table 6
tables.icnirp-local-occupational.title: Local reference levels, occupational
tables.icnirp-stimulation-general.cite: ICNIRP 2020, Table 8
tables.icnirp-stimulation-general.title: Peak reference levels for stimulation, general public
tables.icnirp-stimulation-occupational.cite: ICNIRP 2020, Table 8
tables.icnirp-stimulation-occupational.title: Peak reference levels for stimulation, occupational
tables.icnirp-whole-body-general.cite: ICNIRP 2020, Table 5
tables.icnirp-whole-body-general.title: Whole-body reference levels, general public
tables.icnirp-whole-body-occupational.cite: ICNIRP 2020, Table 5
tables.icnirp-whole-body-occupational.title: Whole-body reference levels, occupational
tables.ised-eirp.cite_5: RSS-102 Issue 5, section 2.5.2
tables.ised-eirp.cite_6: RSS-102 Issue 6
tables.ised-eirp.columns.eirp: e.i.r.p. threshold
tables.ised-eirp.note_1: Each row includes its lower edge and not its upper one.
tables.ised-eirp.says: Beyond 20 cm, a source is exempt if its time-averaged e.i.r.p., with tune-up, is at most the threshold
  tabulated here.
tables.ised-eirp.title: e.i.r.p. exemption beyond 20 cm
tables.ised-estimated-sar.cite: ISED Notice 2016-DRS001
tables.ised-estimated-sar.says: A transmitter at its threshold is taken to use {{ share }} of the SAR limit, and one below
  it proportionally less.
tables.ised-estimated-sar.title: Estimated SAR of an exempt transmitter
tables.ised-estimated-sar.values.share: Share of the SAR limit at the exemption limit (0.4 of 1.6 W/kg)
tables.ised-ipd.cite: ISED Notice 2021-DRS0005
tables.ised-ipd.says: A source is exempt if the greater of its conducted power and its e.i.r.p. is at most {{ power_mw }}.
  At that power it is taken to use {{ share }} of the limit in a sum.
tables.ised-ipd.title: Power density exemption from 6 to 30 GHz
tables.ised-ipd.values.power_mw: Greater of conducted power and e.i.r.p. at most
tables.ised-ipd.values.share: Share of the limit in a sum at that power
tables.ised-mpe-general.cite_5: RSS-102 Issue 5, section 4, Table 4
tables.ised-mpe-general.cite_6: RSS-102 Issue 6; Safety Code 6 (2015), Tables 3 to 5
tables.ised-mpe-general.note_1: These levels apply to the general public.
tables.ised-mpe-general.title: Reference levels for the uncontrolled environment
tables.ised-mpe-occupational.cite_5: RSS-102 Issue 5, section 4, Table 6
tables.ised-mpe-occupational.cite_6: RSS-102 Issue 6; Safety Code 6 (2015), Tables 3, 4 and 6
tables.ised-mpe-occupational.note_1: These levels apply only to people who are aware of their exposure and can control it.
tables.ised-mpe-occupational.title: Reference levels for the controlled environment
tables.ised-sar-exemption-5.cite: RSS-102 Issue 5, section 2.5.1, Table 1
tables.ised-sar-exemption-5.note_1: Frequencies are interpolated linearly. Between two distances, the smaller one applies.
tables.ised-sar-exemption-5.says: A source is exempt from SAR evaluation if the greater of its conducted power and its e.i.r.p.,
  time-averaged and with tune-up, is at most the threshold tabulated here.
tables.ised-sar-exemption-5.title: SAR exemption limits at 20 cm or less, in mW
tables.ised-sar-exemption-6.cite: RSS-102 Issue 6, section 6.3, Table 11
tables.ised-sar-exemption-6.note_1: Frequencies and distances are interpolated linearly.
tables.ised-sar-exemption-6.says: A source is exempt from SAR evaluation if the greater of its conducted power and its e.i.r.p.,
  time-averaged and with tune-up, is at most the threshold tabulated here.
tables.ised-sar-exemption-6.title: SAR exemption limits at 20 cm or less, in mW
tables.ised-sar-factors.cite: RSS-102
tables.ised-sar-factors.says: The threshold is multiplied by {{ extremity }} for a limb-worn device, and by {{ occupational
  }} for controlled use. For an implant it is {{ implant_mw }}, at any frequency.
tables.ised-sar-factors.title: SAR exemption for limbs, controlled use and implants
tables.ised-sar-factors.values.extremity: Factor for a limb-worn device
tables.ised-sar-factors.values.implant_mw: Implants, at any frequency
tables.ised-sar-factors.values.occupational: Factor for controlled use
tables.ised-sar.cite: RSS-102
tables.ised-sar.says: Local SAR must not exceed {{ general_head_body }} over 1 g in the head and trunk, or {{ general_extremity
  }} over 10 g in the limbs. For controlled use, the limits are {{ occupational_head_body }} and {{ occupational_extremity
  }}.
tables.ised-sar.title: SAR limits
tables.ised-sar.values.general.extremity: Uncontrolled, limbs, 10 g
tables.ised-sar.values.general.head_body: Uncontrolled, head and trunk, 1 g
tables.ised-sar.values.occupational.extremity: Controlled, limbs, 10 g
tables.ised-sar.values.occupational.head_body: Controlled, head and trunk, 1 g
tables.ised-stimulation-general.cite: RSS-102; Safety Code 6 (2015), Tables 3 and 4
tables.ised-stimulation-general.title: Nerve-stimulation reference levels for the uncontrolled environment
tables.ised-stimulation-occupational.cite: RSS-102; Safety Code 6 (2015), Tables 3 and 4
tables.ised-stimulation-occupational.title: Nerve-stimulation reference levels for the controlled environment
tables.jp-density-close-in.cite: Radio Equipment Regulations, Article 14-2
tables.jp-density-close-in.note_1: 'Article 14-2 covers listed kinds of station: cellular, broadband access, local 5G, some
  cordless and satellite terminals, UWB, and some radars and data links above 30 GHz. Other radios in the same housing count
  where a notice names them.'
tables.jp-density-close-in.title: Limit on power density within 20 cm, over 4 cm² up to 30 GHz and over 1 cm² above
tables.jp-mpe-general.cite: Radio Act Enforcement Regulations, Article 21-4, Appended Table 2-3-3
tables.jp-mpe-general.note_1: Article 21-4 covers installations. It does not apply to stations that move, or at a mean power
  of 20 mW or less; any such station is held to the same levels here.
tables.jp-mpe-general.title: Limits on field strength and power density
tables.jp-sar.cite: Radio Equipment Regulations, Article 14-2
tables.jp-sar.note_1: 'Article 14-2 covers listed kinds of station: cellular, broadband access, local 5G, some cordless and
  satellite terminals, UWB, and some radars and data links above 30 GHz. Other radios in the same housing count where a notice
  names them.'
tables.jp-sar.says: Over 10 g and 6 minutes, SAR must not exceed {{ general_head_body }} in the head and trunk, or {{ general_extremity
  }} in the limbs, hands excepted.
tables.jp-sar.title: Limits on SAR within 20 cm
tables.jp-sar.values.general.extremity: Limbs, hands excepted, 10 g
tables.jp-sar.values.general.head_body: Head and trunk, 10 g
tables.jp-stimulation-general.cite: Radio Act Enforcement Regulations, Article 21-4
tables.jp-stimulation-general.title: Limits for stimulation, not averaged over time
tables.kr-mpe-general.cite: Korea's notice on human protection from electromagnetic waves (Radio Waves Act, Article 47-2)
tables.kr-mpe-general.first_row_note: Below 10 MHz the notice's limit is the lower of the levels for heating and for stimulation
  that are shown here. Each formula is continued through that range, and both are checked, so that sources add up as in general
  practice.
tables.kr-mpe-general.title: Limits on field strength and power density, general public
tables.kr-sar.cite: Korea's notice on human protection from electromagnetic waves (Radio Waves Act, Article 47-2)
tables.kr-sar.says: Local SAR must not exceed {{ general_head_body }} over 1 g in the head and trunk, or {{ general_extremity
  }} over 10 g in the limbs. For workers, the limits are {{ occupational_head_body }} and {{ occupational_extremity }}.
tables.kr-sar.title: Limits on SAR
tables.kr-sar.values.general.extremity: Public, limbs, 10 g
tables.kr-sar.values.general.head_body: Public, head and trunk, 1 g
tables.kr-sar.values.occupational.extremity: Workers, limbs, 10 g
tables.kr-sar.values.occupational.head_body: Workers, head and trunk, 1 g
tables.kr-stimulation-general.cite: Korea's notice on human protection from electromagnetic waves (Radio Waves Act, Article
  47-2)
tables.kr-stimulation-general.note_1: These levels are applied with no averaging over time.
tables.kr-stimulation-general.title: Limits on field strength for stimulation, general public
tables.uk-low-power.cite: EN 62479:2010, clause 4.2 and Annex A
tables.uk-low-power.note_1: The available antenna power is compared or, where that is not known, the e.i.r.p.
tables.uk-low-power.note_2: These are exclusion levels, not limits. Above them an assessment is needed.
tables.uk-low-power.premise: The low-power exclusion of EN 62479 applies in the United Kingdom.
tables.uk-low-power.says: No assessment is needed, at any distance, if the time-averaged power is at most {{ general_head_body
  }} at the head and trunk, or {{ general_extremity }} at the limbs. For workers, the levels are {{ occupational_head_body
  }} and {{ occupational_extremity }}.
tables.uk-low-power.title: Low-power exclusion levels, as carried over to the United Kingdom
tables.uk-low-power.values.general.extremity: Public, limbs
tables.uk-low-power.values.general.head_body: Public, head and trunk
tables.uk-low-power.values.occupational.extremity: Workers, limbs
tables.uk-low-power.values.occupational.head_body: Workers, head and trunk
tables.uk-mpe-general.cite: Council Recommendation 1999/519/EC, Annex III, Table 2, and Annex IV
tables.uk-mpe-general.first_row_note: Below 1 MHz these are the heating constants of Annex IV. The reference level there is
  the lower of this table and the one for stimulation, and both are checked.
tables.uk-mpe-general.premise: The public's limits of Recommendation 1999/519/EC apply in the United Kingdom.
tables.uk-mpe-general.title: Reference levels for the general public, as carried over to the United Kingdom
tables.uk-mpe-occupational.cite: Control of Electromagnetic Fields at Work Regulations 2016 (SI 2016/588), Schedule, Part
  2
tables.uk-mpe-occupational.note_1: These levels apply to workers in Great Britain. The power density is averaged over 20 cm².
tables.uk-mpe-occupational.title: Action levels for workers, thermal effects
tables.uk-pulses.cite: Council Recommendation 1999/519/EC
tables.uk-pulses.premise: The public's limits of Recommendation 1999/519/EC apply in the United Kingdom.
tables.uk-pulses.says: During a pulse, the power density must not exceed {{ density_factor }} times its reference level, nor
  a field strength {{ field_factor }} times its own.
tables.uk-pulses.title: Limits in the pulse, general public, as carried over to the United Kingdom
tables.uk-pulses.values.density_factor: Power density in the pulse, as a multiple of the reference level, at most
tables.uk-pulses.values.field_factor: Field strength in the pulse, as a multiple of the reference level, at most
tables.uk-sar.cite: Council Recommendation 1999/519/EC (public); SI 2016/588, Schedule, Part 2 (workers)
tables.uk-sar.premise: The public's limits of Recommendation 1999/519/EC apply in the United Kingdom.
tables.uk-sar.says: Local SAR must not exceed {{ general_head_body }} over 10 g in the head and trunk, or {{ general_extremity
  }} over 10 g in the limbs. For workers, the limits are {{ occupational_head_body }} and {{ occupational_extremity }}.
tables.uk-sar.title: Limits on local SAR
tables.uk-sar.values.general.extremity: Public, limbs, 10 g
tables.uk-sar.values.general.head_body: Public, head and trunk, 10 g
tables.uk-sar.values.occupational.extremity: Workers, limbs, 10 g
tables.uk-sar.values.occupational.head_body: Workers, head and trunk, 10 g
tables.uk-stimulation-general.cite: Council Recommendation 1999/519/EC, Annex III, Table 2, and Annex IV
tables.uk-stimulation-general.premise: The public's limits of Recommendation 1999/519/EC apply in the United Kingdom.
tables.uk-stimulation-general.title: Reference levels for stimulation, general public, as carried over to the United Kingdom
tables.uk-stimulation-occupational.cite: SI 2016/588, Schedule, Part 2, Tables AL1 and AL2
tables.uk-stimulation-occupational.note_1: These are the low action levels.
tables.uk-stimulation-occupational.title: Action levels for workers, non-thermal effects
uk.authority: UK
uk.methods.low-power: Low power
