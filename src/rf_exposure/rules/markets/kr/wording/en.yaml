methods:
  low-power: Low power
equations:
  power_compared: Power compared in Korea, with no credit for duty cycle
