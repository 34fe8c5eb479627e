# The figures of a rule that stand in no table. A limit that is not implemented has its range in MHz, and then any duty cycle.
fcc-mpe:
  sar_up_to_mhz: 6000  # 47 CFR 1.1310(a)
  not_implemented:
    whole-body-sar: [0.1, 6000]  # 47 CFR 1.1310(a)
    portable-above-6-ghz: [6000.001, 100000]  # from just above SAR's range to the end of Table 1
    u-nii-workers: [5150, 5895]  # U-NII-1 to U-NII-4; the upper end is unconfirmed
