market: au
authority: ARPANSA Australia
aliases: [australia]
mobile_rule: au-mpe
cited_as: ['ARPANSA', 'RPS.?S.?1', '\bACMA\b']
