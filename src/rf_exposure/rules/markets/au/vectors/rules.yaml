# The figures of a rule that stand in no table. A limit that is not implemented has its range in MHz, and then any duty cycle.
au-mpe:
  sar_up_to_mhz: 6000  # unconfirmed: as in ICNIRP 2020
  both_fields_up_to_mhz: 30  # Tables 4 and 5 set no power density up to there
  not_implemented:
    brief-exposure: [400, 300000]  # unconfirmed
    one-square-centimetre: [30000, 300000]  # unconfirmed
    whole-body-sar: [0.1, 6000]  # the range of its SAR limits
    limb-current: [0.1, 110]  # from the start of its tables; the upper end is unconfirmed
