market: kr
authority: RRA Korea
aliases: [korea]
mobile_rule: kr-mpe
exemption_rule: kr-exemption
identifiers:
  kc_number: [KC number, "The number of the KC certification or registration, for Korea."]
cited_as: ['Radio Waves Act', '\bRRA\b']
legal_basis: Article 47-2 of Korea's Radio Waves Act
