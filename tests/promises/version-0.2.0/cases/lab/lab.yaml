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
confirmed_tables:
  - {table: ised-sar-exemption-6, by: "RF engineer", date: 2026-12-24, edition: "Our copy of 2026", digest: "ddf1b2cde71e2698"}
  - {table: ised-sar-factors, by: "RF engineer", date: 2026-12-24, edition: "Our copy of 2026", digest: "44387d918292f12d"}
  - {table: uk-mpe-general, by: "RF engineer", date: 2026-12-24, edition: "Our copy of 2026", digest: "ca42f3c63c76a66b"}
