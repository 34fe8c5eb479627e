device: {name: Router}
distance: 20 cm
transmitters:
  - name: WLAN
    modes_from: {file: tables/router.xlsx, sheet: Power}
