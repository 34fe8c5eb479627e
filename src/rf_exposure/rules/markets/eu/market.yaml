market: eu
authority: EU
mobile_rule: eu-mpe
portable_rule: eu-exemption
