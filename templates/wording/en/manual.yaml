# The sentences for the user manual, and the words for an antenna and for some modes of a transmitter.
manual:
  heading: For the user manual ({{ markets }})
  decimal_mark: "."
  for_workers: "{{ markets }}, occupational use"
  apart:
    general: >-
      To meet RF exposure requirements, install and operate this equipment with at least {{ distance }} between the
      antenna and any person.
    occupational: >-
      To meet RF exposure requirements, install and operate this equipment with at least {{ distance }} between the
      antenna and trained operators.
  in_contact:
    general: This equipment meets the RF exposure requirements with no separation from the body.
    occupational: >-
      This equipment is for use by trained operators only. For them, it meets the RF exposure requirements with no
      separation from the body.
  implanted: This equipment meets the RF exposure requirements for an implanted device.
  extremity_only: Use it only on an extremity, such as the hand or wrist, and not on the head or trunk.
  some_on_an_extremity: "Never to be used on the head or trunk, and evaluated for an extremity only: {{ subjects }}."
  modes_for_public: "In the following modes, operators must keep as far away as the general public: {{ modes }}."
  modes_for_workers: "For trained operators only, and never where the public is exposed: {{ modes }}."
  bystanders: Keep bystanders and all other people at least {{ distance }} from the antenna.
  no_bystanders: It is for occupational use only. The general public is not covered, and must be kept away while it transmits.
  own_antenna: Use it only with the antenna with which it was evaluated.
  own_antenna_for: For {{ subjects }}, use only the antenna that was evaluated.
  left_out: It must not transmit in {{ ranges }} MHz ({{ subject }}).
  one_at_a_time: "Only one of these may transmit at a time: {{ transmitters }}."
  only_together: "Only these may transmit at the same time: {{ combinations }}."
  co_location: This equipment must not be co-located or operated with any other antenna or transmitter.
  keep_out: "While it transmits, keep people out of these regions: {{ regions }}."
  regions:
    beam: the beam, up to the minimum separation distance
    surface: the surface of the reflector
    ground: between the reflector and the ground
    feed: between the feed and the reflector
  gain: The antenna gain must not exceed {{ gains }}.
  gain_table: The antenna gain must not exceed the values in this table.
  heads: {subject: Transmitter, gain: Maximum antenna gain}
  duty_cycle: The duty cycle must not exceed {{ duty_cycles }}.
  duty_window: This applies in any period of {{ minutes }} minutes.
  pauses: No other mode or transmitter may use the pauses of a duty cycle, unless the two were evaluated together.
  when_installed: If it is installed as mobile or fixed equipment, keep at least {{ distance }} between the antenna and any person.
  spacing: Keep its antennas at least {{ distance }} apart.
antennas:
  one: "{{ gain }} dBi"
  alike: "{{ gain }} dBi for each of {{ count }} antennas"
  in_turn: "{{ gains }} for its {{ count }} antennas respectively"
  uncorrelated: "{{ gain }} with uncorrelated signals"
  with_loss: "{{ gain }} with at least {{ loss }} dB of cable loss"
  at_power: "{{ gain }} at a power of no more than {{ power }} dBm"
  at_chain_powers: "{{ gain }} at powers of no more than {{ powers }} dBm"
subjects:
  for: "{{ what }} ({{ subject }})"
  by_range: "{{ transmitter }}, {{ ranges }} MHz"
  by_name: "{{ transmitter }}, {{ modes }}"
  by_both: "{{ transmitter }}, {{ modes }} at {{ ranges }} MHz"
