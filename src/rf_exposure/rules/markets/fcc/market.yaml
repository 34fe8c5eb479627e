market: fcc
authority: FCC
mobile_rule: fcc-mpe
portable_rule: fcc-exemption
identifiers:
  fcc_id: [FCC ID, FCC ID.]
judgements: [one-milliwatt-term]
checklist: fcc.charger
cited_as: ['\bFCC\b(?! ?ID)', '\b1\.13(07|10)', '\b2\.109[13]', 'OET', '447498', '\bCFR\b', '\bKDB\b', '\b15\.[234]\d\d\b']
