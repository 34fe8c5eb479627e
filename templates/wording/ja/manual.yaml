# The sentences for the user manual, in Japanese. They are model-translated. Any entry that is not here is said in English.
language: ja
manual:
  apart:
    general: 電波ばく露に関する要件を満たすため、アンテナと人体との距離を{{ distance }}以上保って本機器を設置し、使用してください。
    occupational: 電波ばく露に関する要件を満たすため、アンテナと訓練を受けた操作者との距離を{{ distance }}以上保って本機器を設置し、使用してください。
  in_contact:
    general: 本機器は、人体に密着した状態で電波ばく露に関する要件を満たします。
    occupational: 本機器は訓練を受けた操作者専用です。その操作者については、人体に密着した状態で電波ばく露に関する要件を満たします。
  implanted: 本機器は、植込み型機器に対する電波ばく露に関する要件を満たします。
  extremity_only: 手や手首などの四肢でのみ使用し、頭部や胴体では使用しないでください。
  some_on_an_extremity: 次のものは四肢についてのみ評価されています。頭部や胴体では決して使用しないでください：{{ subjects }}。
  modes_for_public: 次のモードでは、操作者も一般の人と同じ距離を保ってください：{{ modes }}。
  modes_for_workers: 次のモードは訓練を受けた操作者専用であり、一般の人がばく露される場所では使用しないでください：{{ modes }}。
  bystanders: それ以外の人は、アンテナから{{ distance }}以上離れてください。
  no_bystanders: 本機器は業務用に限られます。一般の人は評価の対象外ですので、送信中は近づけないでください。
  own_antenna: 評価時に使用したアンテナ以外は使用しないでください。
  own_antenna_for: 次のものには、評価時のアンテナのみを使用してください：{{ subjects }}。
  left_out: "{{ ranges }} MHzでは送信しないでください（{{ subject }}）。"
  one_at_a_time: 次のうち、同時に送信できるのは1つだけです：{{ transmitters }}。
  only_together: 同時に送信できるのは次の組合せに限られます：{{ combinations }}。
  co_location: 他のアンテナや送信機と併設したり、併用したりしないでください。
  keep_out: 送信中は、次の領域に人を立ち入らせないでください：{{ regions }}。
  regions:
    beam: 最小距離までのビーム内
    surface: 反射鏡の表面
    ground: 反射鏡と地面の間
    feed: 給電部と反射鏡の間
  gain: アンテナ利得は次の値を超えてはなりません：{{ gains }}。
  gain_table: アンテナ利得は下表の値を超えてはなりません。
  heads: {subject: 送信機, gain: 最大アンテナ利得}
  duty_cycle: デューティ比は次の値を超えてはなりません：{{ duty_cycles }}。
  duty_window: これは任意の{{ minutes }}分間について適用されます。
  pauses: 同時に評価された場合を除き、送信の休止時間に他のモードまたは送信機が送信してはなりません。
  when_installed: 移動用または固定用の機器として設置する場合は、アンテナと人体の間を{{ distance }}以上離してください。
  spacing: 本機器のアンテナは互いに{{ distance }}以上離してください。
antennas:
  alike: "{{ count }}本のアンテナそれぞれ{{ gain }} dBi"
  in_turn: "{{ count }}本のアンテナについて順に{{ gains }}"
  uncorrelated: 無相関の信号で{{ gain }}
  with_loss: ケーブル損失{{ loss }} dB以上で{{ gain }}
  at_power: 電力{{ power }} dBm以下で{{ gain }}
  at_chain_powers: 各電力{{ powers }} dBm以下で{{ gain }}
subjects:
  for: "{{ what }}（{{ subject }}）"
  by_range: "{{ transmitter }}、{{ ranges }} MHz"
  by_name: "{{ transmitter }}、{{ modes }}"
  by_both: "{{ transmitter }}、{{ ranges }} MHzの{{ modes }}"
lists:
  and: {between: 、, before_last: および}
  or: {between: 、, before_last: または}
  semicolon: {between: ；, before_last: ；}
  space: {between: "", before_last: ""}
