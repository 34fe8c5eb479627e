# The compact form: two pages, as labs file a simple device.
report: {form: compact, number: TR-26-0502, date: 2026-12-21, rule_parts: [47 CFR 15.247(i)]}
device: {name: Climate sensor, model: CS-2, manufacturer: Example Devices Ltd, fcc_id: 2AXYZ-CS2, class: mobile}
rules: [fcc]
distance: 20 cm
tune_up: 1 dB
transmitters:
  - name: WLAN
    frequency: 2412-2462 MHz
    gain: 2.5 dBi
    antenna: Printed inverted-F
    source: Test report TR-26-0498
    modes:
      - {name: 802.11b, power: 18 dBm}
      - {name: 802.11g, power: 16 dBm}
      - {name: 802.11n, power: 15.5 dBm}
  - name: BLE
    band: BLE
    power: 6 dBm
    gain: 1 dBi
    antenna: Ceramic chip
    source: The module's filing, 2AXYZ-BM1
simultaneous: [[WLAN, BLE]]
