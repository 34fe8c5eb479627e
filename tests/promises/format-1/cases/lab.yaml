name: Example Test Laboratories
address: 12 Placeholder Road, Exampleton
accreditation: ISO/IEC 17025:2017, certificate 0000.00 (a sample)
logo: logo.png
accent: "#0b5d5b"
paper: Letter
uncertainty: 1 dB
confirmed_tables: [ised-mpe-general, ised-sar-factors]
signatories:
  - {role: Evaluated by, title: RF test engineer}
  - {role: Authorized by, title: Technical manager}
wording:
  introduction: We were asked to assess the device named above.
  decision_rule: A figure at its limit is accepted.
  customer_data: We took the customer's figures on trust.
  scope: Only the unit on our bench is covered.
  reproduction: Copy all of this report or none of it.
  footer: Example Test Laboratories, radio group
