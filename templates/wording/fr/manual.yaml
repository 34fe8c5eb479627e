# The sentences for the user manual, in French. Any entry that is not here is said in English.
manual:
  decimal_mark: ","
  apart:
    general: >-
      Pour satisfaire aux exigences d’exposition aux RF, cet équipement doit être installé et utilisé avec une distance
      d’au moins {{ distance }} entre l’antenne et toute personne.
    occupational: >-
      Pour satisfaire aux exigences d’exposition aux RF, cet équipement doit être installé et utilisé avec une distance
      d’au moins {{ distance }} entre l’antenne et les opérateurs formés.
  in_contact: Cet équipement satisfait aux exigences d’exposition aux RF sans distance de séparation du corps.
  implanted: Cet équipement satisfait aux exigences d’exposition aux RF applicables à un dispositif implanté.
  extremity_only: Ne l’utiliser que sur une extrémité, comme la main ou le poignet, et non sur la tête ou le tronc.
  gain: Le gain de l’antenne ne doit pas dépasser {{ gains }}.
  duty_cycle: Le facteur d’utilisation ne doit pas dépasser {{ duty_cycles }}.
  spacing: Ses antennes doivent être espacées d’au moins {{ distance }}.
antennas:
  alike: "{{ gain }} dBi pour chacune des {{ count }} antennes"
  in_turn: "{{ gains }} pour ses {{ count }} antennes, dans l’ordre"
  with_loss: "{{ gain }} avec une perte de câble d’au moins {{ loss }} dB"
subjects:
  by_both: "{{ transmitter }}, {{ modes }} à {{ ranges }} MHz"
lists:
  and: {before_last: " et "}
  or: {before_last: " ou "}
