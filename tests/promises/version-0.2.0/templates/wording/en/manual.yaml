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
  some_on_an_extremity: "Never to be used on the head or trunk, and assessed for an extremity only: {{ subjects }}."
  modes_for_public: "For these, operators too must keep the distance that is stated for any person: {{ modes }}."
  modes_for_workers: "For trained operators only, and never where the public is exposed: {{ modes }}."
  keep_out: "While it transmits, keep people out of these regions: {{ regions }}."
  regions:
    beam: the beam, up to the least distance
    surface: the surface of the reflector
    ground: between the reflector and the ground
    feed: between the feed and the reflector
  gain: The antenna gain must not exceed {{ gains }}.
  duty_cycle: The duty cycle must not exceed {{ duty_cycles }}.
  spacing: Keep its antennas at least {{ distance }} apart.
antennas:
  one: "{{ gain }} dBi"
  alike: "{{ gain }} dBi for each of {{ count }} antennas"
  in_turn: "{{ gains }} for its {{ count }} antennas in turn"
  uncorrelated: "{{ gain }} with uncorrelated signals"
  with_loss: "{{ gain }} with at least {{ loss }} dB of cable loss"
subjects:
  for: "{{ what }} ({{ subject }})"
  by_range: "{{ transmitter }}, {{ ranges }} MHz"
  by_name: "{{ transmitter }}, {{ modes }}"
  by_both: "{{ transmitter }}, {{ modes }} at {{ ranges }} MHz"
