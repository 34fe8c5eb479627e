# The figures of a rule that stand in no table. A limit that is not implemented has its range in MHz, and then any duty cycle.
kr-mpe:
  sar_up_to_mhz: 10000  # the regulator's page
  not_implemented:
    whole-body-sar: [0.1, 10000]  # the range of its SAR limits
    sar-at-20-cm: [0.1, 10000]
    averaging-time: [0.1, 300000, 1]  # the range of its levels for heating, at any duty cycle under 100 %
