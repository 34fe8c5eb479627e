market: au
authority: ARPANSA Australia
aliases: [australia]
mobile_rule: au-mpe
exemption_rule: au-exemption
cited_as: ['ARPANSA', 'RPS.?S.?1', '\bACMA\b', 'AS/NZS ?2772']
uses_standards_of: eu
legal_basis: the ACMA's General Equipment Rules
