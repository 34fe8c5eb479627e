format: 1
lab: lab.yaml
report:
  form: standalone
  number: TR-0001
  date: 2026-12-21
  evaluated: 2026-12-18
  customer: {name: Example Devices Ltd, address: 1 Sample Street, contact: Compliance manager}
  rule_parts: [47 CFR 15.247(i)]
  notes: [The antennas are fixed to the housing.]
  revisions: [{revision: "1", date: 2026-12-21, change: First issue}]
device: {name: Home gateway, model: GW-1, manufacturer: Example Devices Ltd, ic: 00000-GW1, class: mobile}
rules: [fcc, ised]
distance: 25 cm
transmitters_from: tables/gateway.csv
simultaneous: [[WLAN, Thread]]
