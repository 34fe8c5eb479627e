# The sentences for the user manual, in Korean. They are model-translated. Any entry that is not here is said in English.
language: ko
manual:
  apart:
    general: 전자파 노출 기준을 충족하려면 안테나와 인체 사이를 {{ distance }} 이상 유지하여 이 기기를 설치하고 사용하십시오.
    occupational: 전자파 노출 기준을 충족하려면 안테나와 교육을 받은 운용자 사이를 {{ distance }} 이상 유지하여 이 기기를 설치하고 사용하십시오.
  in_contact:
    general: 이 기기는 인체에 밀착된 상태에서 전자파 노출 기준을 충족합니다.
    occupational: 이 기기는 교육을 받은 운용자 전용입니다. 해당 운용자에 대해서는 인체에 밀착된 상태에서 전자파 노출 기준을 충족합니다.
  implanted: 이 기기는 체내 이식형 기기에 대한 전자파 노출 기준을 충족합니다.
  extremity_only: 손이나 손목 등 사지에서만 사용하고 머리나 몸통에서는 사용하지 마십시오.
  some_on_an_extremity: "다음은 사지에 대해서만 평가되었으므로 머리나 몸통에서는 절대 사용하지 마십시오: {{ subjects }}."
  modes_for_public: "다음 모드에서는 운용자도 일반인과 같은 거리를 유지해야 합니다: {{ modes }}."
  modes_for_workers: "다음은 교육을 받은 운용자 전용이며 일반인이 노출되는 장소에서는 사용하지 마십시오: {{ modes }}."
  bystanders: 그 밖의 모든 사람은 안테나에서 {{ distance }} 이상 떨어져 있어야 합니다.
  no_bystanders: 이 기기는 직업적 용도로만 사용해야 합니다. 일반인은 평가 대상이 아니므로 송신 중에는 접근하지 못하게 하십시오.
  own_antenna: 평가에 사용된 안테나만 사용하십시오.
  own_antenna_for: "다음에는 평가된 안테나만 사용하십시오: {{ subjects }}."
  left_out: "{{ ranges }} MHz에서는 송신하지 마십시오({{ subject }})."
  one_at_a_time: "다음 중 한 번에 하나만 송신할 수 있습니다: {{ transmitters }}."
  only_together: "동시에 송신할 수 있는 조합은 다음뿐입니다: {{ combinations }}."
  co_location: 다른 안테나나 송신기와 함께 설치하거나 운용하지 마십시오.
  keep_out: "송신 중에는 다음 영역에 사람이 들어가지 않도록 하십시오: {{ regions }}."
  regions:
    beam: 최소 거리까지의 빔 내부
    surface: 반사판 표면
    ground: 반사판과 지면 사이
    feed: 급전부와 반사판 사이
  gain: "안테나 이득은 다음 값을 초과해서는 안 됩니다: {{ gains }}."
  gain_table: 안테나 이득은 아래 표의 값을 초과해서는 안 됩니다.
  heads: {subject: 송신기, gain: 최대 안테나 이득}
  duty_cycle: "듀티 사이클은 다음 값을 초과해서는 안 됩니다: {{ duty_cycles }}."
  duty_window: 이는 임의의 {{ minutes }}분 동안에 적용됩니다.
  pauses: 함께 평가된 경우를 제외하고, 송신 휴지 시간에 다른 모드나 송신기가 송신해서는 안 됩니다.
  when_installed: 이동형 또는 고정형 기기로 설치하는 경우 안테나와 사람 사이에 {{ distance }} 이상의 거리를 유지하십시오.
  spacing: 이 기기의 안테나는 서로 {{ distance }} 이상 떨어뜨리십시오.
antennas:
  alike: "안테나 {{ count }}개 각각 {{ gain }} dBi"
  in_turn: "안테나 {{ count }}개에 대해 순서대로 {{ gains }}"
  uncorrelated: "비상관 신호에서 {{ gain }}"
  with_loss: "케이블 손실 {{ loss }} dB 이상에서 {{ gain }}"
  at_power: "전력 {{ power }} dBm 이하에서 {{ gain }}"
  at_chain_powers: "각 전력 {{ powers }} dBm 이하에서 {{ gain }}"
subjects:
  by_both: "{{ transmitter }}, {{ ranges }} MHz의 {{ modes }}"
lists:
  and: {before_last: " 및 "}
  or: {before_last: " 또는 "}
