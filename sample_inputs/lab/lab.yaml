# The profile of a made-up lab.
name: Example Test Laboratories
address: |-
  12 Placeholder Road
  Exampleton
accreditation: ISO/IEC 17025:2017, certificate 0000.00 (a sample)
logo: logo.png
accent: "#0b5d5b"
paper: A4
uncertainty: 1.5 dB
signatories:
  - {role: Evaluated by, title: RF test engineer}
  - {role: Authorized by, title: Technical manager}
wording:
  footer: Example Test Laboratories
