# A signal booster, as section 3.1 of a larger report. Canada allows less gain than the FCC does.
report:
  prefix: "3.1"
  title: Maximum permissible exposure
  first_page: 14
  number: EX-26-0105
  date: 2026-12-21
  both_tiers: true
  rule_parts: [47 CFR 1.1307(b), RSS-131]
  notes:
    - The evaluation is for 881 MHz only. The limits are lower at lower frequencies, where this gain does not apply.
device:
  name: In-building signal booster
  model: SB-850
  manufacturer: Example Devices Ltd
  fcc_id: 2AXYZ-SB850
  ic: 00000-SB850
  pmn: In-building signal booster
  hvin: SB-850
  class: fixed
rules: [fcc, ised]
distance: 20 cm
transmitters:
  - name: Downlink
    frequency: 881 MHz    # a booster gives its frequency: a band would mean the uplink
    power: 29.8 dBm
    tune_up: 0 dB
    gain: max
