market: jp
authority: MIC Japan
aliases: [japan]
mobile_rule: jp-mpe
exemption_rule: jp-exemption
identifiers:
  jp_certification: [MIC certification number, "The number of the certification under Japan's Radio Act."]
judgements: [jp-unlisted-station]
cited_as: ['Article (21-[34]|14-2)\b', '\bRadio Act\b', '\bMIC Japan\b']
legal_basis: Japan's Radio Act
