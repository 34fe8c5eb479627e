market: eu
authority: EU
aliases: [europe]
mobile_rule: eu-mpe
portable_rule: eu-exemption
cited_as: ['62311', '62479', '5066[35]', '50385', '1999/519', '2014/53', '\bETSI\b', '\bEN ?30\d ?\d{3}', '\bRED\b(?= Art)']
legal_basis: Article 3.1(a) of Directive 2014/53/EU
