# The title, the cover, the running lines, the details for ISO/IEC 17025, the notes and the sign-off.
language: en

# These three and customer_data stand in every report that stands alone, and in an appendix only if a lab rewords them.
scope: The results relate only to the item evaluated, as it was received or described.
decision_rule: >-
  Simple acceptance: a result passes if it is at or below its limit, with no guard band for uncertainty. The statements of
  conformity apply to every result, against the specification cited beside it.
reproduction: This report may be reproduced only in full, unless the laboratory agrees otherwise in writing.
customer_data: The laboratory has not verified these data, and they can affect the validity of the results.

title:
  default: RF exposure evaluation
  appendix: Appendix {{ letter }}
  about_the_logo: Logo
  contents: Contents
  draft: DRAFT
headings:
  summary: Summary
  details: Customer, item and dates
  limits: Applicable standards and limits
  method: Method
  inputs: Inputs
  setup: Instruments and set-up
  results: Results
  simultaneous: Simultaneous transmission
  conclusion: Conclusion
  notes: Notes
  cover_sheet: Data for the cover sheet
  sign_off: Sign-off
running:
  digest: input digest
  page: Page {{ page }} of {{ pages }}
  page_alone: Page {{ page }}
  page_of_sheets: Page {{ page }} ({{ sheet }} of {{ pages }})
numbered:
  table: Table {{ number }}
  figure: Figure {{ number }}
dates:
  long: "{{ day }} {{ month }} {{ year }}"
  months:
    {1: January, 2: February, 3: March, 4: April, 5: May, 6: June, 7: July, 8: August, 9: September, 10: October,
     11: November, 12: December}
facts:
  device: Device
  model: Model
  manufacturer: Manufacturer
  serial_number: Serial number
  class: Class
  number: Report number
  date: Date
classes:
  mobile: Mobile
  fixed: Fixed
  portable: Portable
  apart: Mobile or fixed (20 cm or more)
  close: Portable (under 20 cm)
details:
  labels:
    customer: Customer
    laboratory: Laboratory
    place: Place of the evaluation
    evaluated: Date of the evaluation
    issued: Date of issue
    method: Method
    deviations: Departures from the method
    item: Item
    received: Received
    replaces: Replaces report
    uncertainty: Stated uncertainty
  at_the_laboratory: At the laboratory
  none_stated: None stated
  not_stated: Not stated
  scope: Scope.
  customer_data: Data from the customer.
  supplied: The customer supplied the {{ inputs }}, which the tables mark ‡.
  decision_rule: Decision rule.
supplied:
  power: power
  tune_up: tune-up tolerance
  duty_cycle: duty cycle
  cable_loss: cable loss
  gain: antenna gain
  distance: separation distance
revisions:
  heading: Revision history
  heads: {revision: Revision, date: Date, change: Change}
  first: First issue
  replaces: Replaces report {{ number }}
notes:
  about_a_file: "{{ problem }}"
  accepted: "Accepted by the laboratory:"
sign_off:
  supplied: The customer supplied the {{ inputs }}.
  heads: {role: Role, name: Name and title, sign: Signature, date: Date}
  evaluated_by: Evaluated by
  approved_by: Approved by
  end: End of report
