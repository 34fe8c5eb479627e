market: uk
authority: UK
aliases: [ukca]
mobile_rule: uk-mpe
portable_rule: uk-exemption
cited_as: ['\bUKCA\b', '2016/588', '\bOfcom\b', '2017/1206', '2017 No\.? ?1206', 'Radio Equipment Regulations']
uses_standards_of: eu
legal_basis: regulation 6(1)(a) of the Radio Equipment Regulations 2017 (SI 2017/1206)
