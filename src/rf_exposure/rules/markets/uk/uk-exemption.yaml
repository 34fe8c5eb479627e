rule: uk-exemption
kind: exemption
procedure: eu.low_power
title: Low-power exclusion
edition: EN 62479:2010
falls_back_on: uk-mpe
sum_rule: EN 62479
cited_as: ['62479', '50663']
tables:
  - id: uk-low-power
    figures_of: eu-low-power
    title: Low-power exclusion levels, as carried over to the United Kingdom
    cite: EN 62479:2010, clause 4.2 and Annex A
    confirmed: false
    premise: The low-power exclusion of EN 62479 applies in the United Kingdom.
    source: No source was seen for UKCA assessments using EN 62479, as CE ones do.
    notes:
      - The available antenna power is compared or, where that is not known, the e.i.r.p.
      - These are exclusion levels, not limits. Above them an assessment is needed.
