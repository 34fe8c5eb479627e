# The modes come from the lab's own workbook. `rf-exposure review` shows how it is read, and recorded the answer below.
report:
  number: TR-26-0474
  date: 2026-12-21
  notes: [The router has a single radio and cannot transmit in both bands at the same time.]
device: {name: Dual-band router, model: RT-2, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-RT2, class: mobile}
rules: [fcc]
distance: 20 cm
transmitters:
  - name: WLAN
    modes_from:
      file: tables/router-power.xlsx
      sheet: Conducted power
      answers:
        - {id: left-over-ec8d96, answer: does-not-apply, about: A 19 dBi panel antenna was fitted to the prototype only.}
