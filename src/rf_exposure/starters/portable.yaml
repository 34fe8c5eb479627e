# A device that is held or worn: is it exempt from SAR testing? Replace every figure.
device: {name: My wearable, model: MODEL-1, class: portable}
rules: [fcc]                  # under 20 cm this is fcc-exemption; or name fcc-kdb447498-v06; add ised, eu
distance: 5 mm                # anything nearer is taken as 5 mm
body_part: head_body          # extremity for hands, wrists, feet and ankles
transmitters:
  - name: BLE
    band: BLE                 # rf-exposure rules bands lists them
    power: 1 ± 1 dBm          # conducted power and tune-up
    gain: 0.5 dBi
    # measured: {sar: 0.8 W/kg}   # if it is not exempt, and SAR was measured
