# Open questions about the file that a case's modes were read from.
questions:
  open: "Open question on {{ file }}, {{ place }}: {{ text }} The answer assumed is “{{ assumed }}”."
  with_outcome: "{{ sentences }}"
  under: "[{{ under }}] {{ outcome }}"
  over_the_limit: With the worst answer to each open question, the exposure would be {{ percent }} % of the limit.
  over_the_threshold: With the worst answer to each open question, it would be at {{ percent }} % of the exemption threshold.
  over_a_cap: With the worst answer to each open question, a power limit of the service rules would be exceeded.
  not_shown: With the worst answer to each open question, this method would not show compliance.
  no_pass_depends: No pass depends on it.
  may_be_worse: Another answer could raise the exposure, so any distance, gain or power that is advised holds for this answer only.
  unbounded: Nothing bounds what it may mean, so the verdict does not cover it.
  worst_assumed: That is the worst answer, and another may ease the verdict.
