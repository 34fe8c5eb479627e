# The figures of a rule that stand in no table. A limit that is not implemented has its range in MHz, and then any duty cycle.
icnirp-2020:
  sar_up_to_mhz: 6000  # above it, the local power density is averaged over 4 cm²
  both_fields_up_to_mhz: 30  # Tables 5 and 6
  not_implemented:
    brief-exposure: [400, 300000]  # unconfirmed
    one-square-centimetre: [30000, 300000]  # unconfirmed
