market: fcc
authority: FCC
aliases: [us, usa]
mobile_rule: fcc-mpe
portable_rule: fcc-exemption
identifiers:
  fcc_id: [FCC ID, FCC ID.]
judgements: [one-milliwatt-term]
checklist: fcc.charger
cited_as: ['\bFCC\b(?! ?ID)', '\b1\.13(07|10)', '\b2\.109[13]', 'OET', '447498', '\bCFR\b', '\bKDB\b', '\b15\.[234]\d\d\b']
legal_basis: {mobile: 47 CFR 2.1091, portable: 47 CFR 2.1093, fixed: 47 CFR 1.1307(b)}
has_grant: true
