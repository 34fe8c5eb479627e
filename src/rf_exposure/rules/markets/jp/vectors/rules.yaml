# The figures of a rule that stand in no table. A limit that is not implemented has its range in MHz, and then any duty cycle.
jp-mpe:
  sar_up_to_mhz: 6000  # Radio Equipment Regulations, Article 14-2
  close_in_for_listed_only_up_to_mhz: 30000  # Article 14-2: above it, radars and data links are listed too
  not_implemented:
    reflection: [0.01, 300000]  # the range of the levels of Article 21-4
    calculated-close-in: [6000, 300000]  # Article 14-2, on power density
    listed-at-20-cm: [0.1, 300000]  # the whole of Article 14-2
    perhaps-listed-at-20-cm: [0.1, 300000]
