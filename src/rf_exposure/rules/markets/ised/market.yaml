market: ised
authority: ISED
aliases: [canada]
mobile_rule: ised-mpe
portable_rule: ised-exemption
languages: [en, fr]
identifiers:
  ic: [IC, ISED certification number.]
cover_sheet_identifiers:
  pmn: [PMN, "Product marketing name, for ISED."]
  hvin: [HVIN, "Hardware version identification number, for ISED."]
  fvin: [FVIN, "Firmware version identification number, for ISED."]
  hmn: [HMN, "Host marketing name, for ISED."]
editions:
  key: rss-102
  current: 6
  superseded:
    5: "RSS-102 Issue 5 is superseded: ISED has accepted only Issue 6 since 15 December 2024."
judgements: [ised-top-row]
cover_sheet: ised.cover_sheet
cited_as: ['\bRSS.?(\d{3}|Gen)', '\bISED\b', '\bIC\b(?! ?(:|ID))', 'Safety Code 6']
legal_basis: RSS-Gen
