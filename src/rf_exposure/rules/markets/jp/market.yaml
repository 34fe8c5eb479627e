market: jp
authority: MIC Japan
aliases: [japan]
mobile_rule: jp-mpe
identifiers:
  jp_certification: [Japan number, "The number of the certification under Japan's Radio Act."]
cited_as: ['Article (21-[34]|14-2)\b', '\bRadio Act\b', '\bMIC Japan\b']
