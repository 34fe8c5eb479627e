market: kr
authority: RRA Korea
aliases: [korea]
mobile_rule: kr-mpe
identifiers:
  kc_number: [KC number, "The number of the KC certification or registration, for Korea."]
cited_as: ['Radio Waves Act', '\bRRA\b']
