# A lab profile. Call it lab.yaml or NAME.lab.yaml, so that building its folder does not take it for a case.
name: My laboratory
address: |-
  Street
  Town
# accreditation: ISO/IEC 17025:2017, certificate number
# logo: logo.png              # PNG, JPEG or SVG
accent: "#1f4468"
paper: A4                     # or Letter
signatories:
  - {role: Evaluated by, title: Test engineer}   # add name, and signature for an image
  - {role: Approved by, title: Laboratory manager}
# uncertainty: 1.5 dB         # a thinner margin raises a warning
# confirmed_tables: [ised-sar-exemption-6]       # those that you have checked against the official text
# judgements: [{code: ised-top-row, reason: Your reason.}]   # choices that a rule leaves to the lab
# reference_docx: styles.docx
# wording: {footer: Your footer, decision_rule: Your decision rule}
