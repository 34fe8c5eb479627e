market: icnirp
authority: ICNIRP
mobile_rule: icnirp-2020
