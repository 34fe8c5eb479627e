market: icnirp
authority: ICNIRP
mobile_rule: icnirp-2020
cited_as: ['ICNIRP\D{0,20}2020']
