# The figures of a rule that stand in no table. A limit that is not implemented has its range in MHz, and then any duty cycle.
eu-mpe:
  sar_up_to_mhz: 10000  # for the public: Spain's RD 1066/2001, Annex II, Table 1
  not_implemented:
    whole-body-sar: [0.1, 10000]  # the range of its SAR limits
    currents: [0.003, 110]  # from the start of its tables; the upper end is unconfirmed
    pulses-for-workers: [10, 300000, 0.01]  # the range of the public's limits on pulses; the duty cycle is this tool's choice
    pulses-close-in: [10, 300000, 0.001]  # a pulse may have 1000 times the reference level
    one-square-centimetre: [6000, 300000]  # the range of the workers' level on power density
