market: uk
authority: UK
aliases: [ukca]
mobile_rule: uk-mpe
portable_rule: uk-exemption
cited_as: ['\bUKCA\b', '2016/588', '\bOfcom\b']
