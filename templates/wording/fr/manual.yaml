# The sentences for the user manual, in French. They are model-translated. Any entry that is not here is said in English.
language: fr
manual:
  decimal_mark: ","
  apart:
    general: >-
      Pour satisfaire aux exigences d’exposition aux RF, cet équipement doit être installé et utilisé avec une distance
      d’au moins {{ distance }} entre l’antenne et toute personne.
    occupational: >-
      Pour satisfaire aux exigences d’exposition aux RF, cet équipement doit être installé et utilisé avec une distance
      d’au moins {{ distance }} entre l’antenne et les opérateurs formés.
  in_contact:
    general: Cet équipement satisfait aux exigences d’exposition aux RF sans distance de séparation du corps.
    occupational: >-
      Cet équipement est réservé aux opérateurs formés. Pour eux, il satisfait aux exigences d’exposition aux RF sans
      distance de séparation du corps.
  implanted: Cet équipement satisfait aux exigences d’exposition aux RF applicables à un dispositif implanté.
  extremity_only: Ne l’utiliser que sur une extrémité, comme la main ou le poignet, et non sur la tête ou le tronc.
  some_on_an_extremity: "Ne jamais utiliser sur la tête ou le tronc, évaluation faite pour une extrémité seulement : {{ subjects }}."
  modes_for_public: "Pour ces modes, les opérateurs doivent aussi respecter la distance indiquée pour toute personne : {{ modes }}."
  modes_for_workers: "Réservé aux opérateurs formés, et jamais là où le public est exposé : {{ modes }}."
  bystanders: Toute autre personne doit rester à au moins {{ distance }} de l’antenne.
  no_bystanders: Il est réservé à un usage professionnel. Le grand public n’est pas couvert et doit être tenu à l’écart pendant l’émission.
  own_antenna: Ne l’utiliser qu’avec l’antenne avec laquelle il a été évalué.
  own_antenna_for: Pour {{ subjects }}, n’utiliser que l’antenne évaluée.
  left_out: Il ne doit pas émettre dans la plage {{ ranges }} MHz ({{ subject }}).
  one_at_a_time: "Un seul de ces émetteurs peut émettre à la fois : {{ transmitters }}."
  only_together: "Seuls ces émetteurs peuvent émettre en même temps : {{ combinations }}."
  co_location: Cet équipement ne doit pas être installé ni utilisé avec une autre antenne ou un autre émetteur.
  keep_out: "Pendant l’émission, interdire l’accès aux zones suivantes : {{ regions }}."
  regions:
    beam: le faisceau, jusqu’à la distance minimale
    surface: la surface du réflecteur
    ground: entre le réflecteur et le sol
    feed: entre la source et le réflecteur
  gain: Le gain de l’antenne ne doit pas dépasser {{ gains }}.
  gain_table: Le gain de l’antenne ne doit pas dépasser les valeurs de ce tableau.
  heads: {subject: Émetteur, gain: Gain maximal de l’antenne}
  duty_cycle: Le facteur d’utilisation ne doit pas dépasser {{ duty_cycles }}.
  duty_window: Cela vaut pour toute période de {{ minutes }} minutes.
  pauses: Aucun autre mode ni émetteur ne doit utiliser les pauses d’émission, sauf si les deux ont été évalués ensemble.
  when_installed: S’il est installé comme équipement mobile ou fixe, garder au moins {{ distance }} entre l’antenne et toute personne.
  spacing: Ses antennes doivent être espacées d’au moins {{ distance }}.
antennas:
  alike: "{{ gain }} dBi pour chacune des {{ count }} antennes"
  in_turn: "{{ gains }} pour ses {{ count }} antennes, dans l’ordre"
  uncorrelated: "{{ gain }} avec des signaux non corrélés"
  with_loss: "{{ gain }} avec une perte de câble d’au moins {{ loss }} dB"
  at_power: "{{ gain }} à une puissance d’au plus {{ power }} dBm"
  at_chain_powers: "{{ gain }} à des puissances d’au plus {{ powers }} dBm"
subjects:
  by_both: "{{ transmitter }}, {{ modes }} à {{ ranges }} MHz"
lists:
  and: {before_last: " et "}
  or: {before_last: " ou "}
