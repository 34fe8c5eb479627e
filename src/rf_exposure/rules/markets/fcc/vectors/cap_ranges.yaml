# Where in a band the caps hold. Every list of MHz gives the two ends of each range in turn.
# `per_mhz` is the span that a cap is for. `part` is a cap on a part of the band: its ends, its mW and its span.
LTE B30: {per_mhz: [5], capped_mhz: [2305, 2315]}  # 47 CFR 27.50(a)(3)(i)
LTE B40: {per_mhz: [5], capped_mhz: [2305, 2315, 2350, 2360], closed_mhz: [2315, 2320, 2345, 2350]}  # 27.50(a)(3)
LTE B48: {per_mhz: [10], capped_mhz: [3550, 3700]}  # 96.41(b): 23 dBm in any 10 MHz
# 27.50(k)(3) from 3450 to 3550 MHz, 96.41(b) up to 3700 MHz, and 27.50(j)(3) up to 3980 MHz.
LTE B42: {part: [3550, 3700, 199.526, 10], capped_mhz: [3450, 3600]}
LTE B43: {part: [3550, 3700, 199.526, 10], capped_mhz: [3600, 3800]}
n77: {part: [3550, 3700, 199.526, 10], capped_mhz: [3450, 3980]}
n78: {part: [3550, 3700, 199.526, 10], capped_mhz: [3450, 3800]}
