methods:
  low-power: Low power
