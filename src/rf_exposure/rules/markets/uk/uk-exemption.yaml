rule: uk-exemption
kind: exemption
procedure: eu.low_power
title: Low-power exclusion
edition: EN 62479:2010
falls_back_on: uk-mpe
in_short: BS EN 62479
sum_rule: EN 62479
cited_as: ['62479', '50663']
tables:
  - id: uk-low-power
    figures_of: eu-low-power
    title: Low-power exclusion levels
    cite: BS EN 62479:2010, clause 4.2 and Annex A
    confirmed: true
    source: The explanatory note of SI 2024/696, and three labs' UKCA reports, which use the EU's figures.
    notes:
      - The available antenna power is compared or, where that is not known, the e.i.r.p.
      - These are exclusion levels, not limits. Above them an assessment is needed.
