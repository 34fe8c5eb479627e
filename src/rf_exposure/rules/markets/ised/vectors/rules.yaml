# The figures of a rule that stand in no table. A limit that is not implemented has its range in MHz, and then any duty cycle.
ised-mpe:
  sar_up_to_mhz: 6000  # the local limits on power density start there
  not_implemented:
    whole-body-sar: [0.1, 6000]  # the range of its SAR limits
    absorbed-power-density: [5925, 7125]  # RSS-102.SAR.MEAS Issue 2, Annex F
    local-power-density: [7125, 300000]  # the rest of the 6 to 300 GHz of Issue 5, Amendment 1
