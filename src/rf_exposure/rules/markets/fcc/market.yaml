market: fcc
authority: FCC
mobile_rule: fcc-mpe
portable_rule: fcc-exemption
identifiers:
  fcc_id: [FCC ID, FCC ID.]
judgements: [one-milliwatt-term]
checklist: fcc.charger
