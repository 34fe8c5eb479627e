# The sentences for the user manual, and the words for an antenna and for some modes of a transmitter.
manual:
  decimal_mark: "."
  for_workers: "{{ markets }}, occupational use"
  apart:
    general: >-
      To meet RF exposure requirements, install and operate this equipment with at least {{ distance }} between the
      antenna and any person.
    occupational: >-
      To meet RF exposure requirements, install and operate this equipment with at least {{ distance }} between the
      antenna and trained operators.
  in_contact: This equipment meets the RF exposure requirements with no separation from the body.
  implanted: This equipment meets the RF exposure requirements for an implanted device.
  extremity_only: Use it only on an extremity, such as the hand or wrist, and not on the head or trunk.
  gain: The antenna gain must not exceed {{ gains }}.
  duty_cycle: The duty cycle must not exceed {{ duty_cycles }}.
  spacing: Keep its antennas at least {{ distance }} apart.
antennas:
  one: "{{ gain }} dBi"
  alike: "{{ gain }} dBi for each of {{ count }} antennas"
  in_turn: "{{ gains }} for its {{ count }} antennas in turn"
  with_loss: "{{ gain }} with at least {{ loss }} dB of cable loss"
subjects:
  for: "{{ what }} ({{ subject }})"
  by_range: "{{ transmitter }}, {{ ranges }} MHz"
  by_name: "{{ transmitter }}, {{ modes }}"
  by_both: "{{ transmitter }}, {{ modes }} at {{ ranges }} MHz"
