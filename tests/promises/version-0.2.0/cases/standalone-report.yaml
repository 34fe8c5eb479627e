# A report that stands alone, on a lab's letterhead, with what ISO/IEC 17025 asks for.
lab: lab/lab.yaml
report:
  form: standalone
  title: RF exposure report
  number: ETL-26-0480-R1
  date: 2026-12-21
  received: 2026-12-07
  evaluated: 2026-12-15
  replaces: ETL-26-0480
  customer: {name: Example Devices Ltd, address: "1 Sample Street, Exampleton", contact: Compliance manager}
  customer_supplied: [tune_up, gain]
  revisions:
    - {revision: R0, date: 2026-12-16, change: First issue}
    - {revision: R1, date: 2026-12-21, change: The customer corrected the gain of the Thread antenna.}
device:
  name: Smart-home hub
  model: SH-1
  manufacturer: Example Devices Ltd
  description: A mains-powered hub for a table or a shelf, with internal antennas.
  serial_number: "000042"
  fcc_id: 2AXYZ-SH1
  ic: 00000-SH1
  pmn: Smart-home hub
  hvin: SH-1
  class: mobile
rules: [fcc, ised]
distance: 20 cm
transmitters_from: tables/hub-power.csv
simultaneous:
  - [Wi-Fi, Thread]
