# The sentences for the user manual, in German. They are model-translated. Any entry that is not here is said in English.
language: de
manual:
  decimal_mark: ","
  apart:
    general: >-
      Zur Einhaltung der Anforderungen an die HF-Exposition ist dieses Gerät so zu installieren und zu betreiben, dass zwischen
      der Antenne und allen Personen ein Abstand von mindestens {{ distance }} besteht.
    occupational: >-
      Zur Einhaltung der Anforderungen an die HF-Exposition ist dieses Gerät so zu installieren und zu betreiben, dass zwischen
      der Antenne und dem geschulten Bedienpersonal ein Abstand von mindestens {{ distance }} besteht.
  in_contact:
    general: Dieses Gerät erfüllt die Anforderungen an die HF-Exposition ohne Abstand zum Körper.
    occupational: >-
      Dieses Gerät darf nur von geschultem Personal bedient werden. Für dieses erfüllt es die Anforderungen an die HF-Exposition
      ohne Abstand zum Körper.
  implanted: Dieses Gerät erfüllt die Anforderungen an die HF-Exposition für ein Implantat.
  extremity_only: Nur an den Gliedmaßen verwenden, etwa an der Hand oder am Handgelenk, nicht am Kopf oder Rumpf.
  some_on_an_extremity: "Nur für die Gliedmaßen bewertet und niemals am Kopf oder Rumpf zu verwenden: {{ subjects }}."
  modes_for_public: "In folgenden Betriebsarten gilt der Abstand für die Allgemeinheit auch für das Bedienpersonal: {{ modes }}."
  modes_for_workers: "Nur für geschultes Personal und niemals dort, wo die Allgemeinheit exponiert ist: {{ modes }}."
  bystanders: Alle anderen Personen müssen mindestens {{ distance }} Abstand zur Antenne halten.
  no_bystanders: >-
    Das Gerät ist nur für die berufliche Nutzung bestimmt. Die Allgemeinheit ist nicht abgedeckt und muss während des Sendens
    ferngehalten werden.
  own_antenna: Nur mit der Antenne betreiben, mit der das Gerät bewertet wurde.
  own_antenna_for: "Nur die bewertete Antenne verwenden für: {{ subjects }}."
  left_out: Im Bereich {{ ranges }} MHz darf nicht gesendet werden ({{ subject }}).
  one_at_a_time: "Von diesen Sendern darf jeweils nur einer senden: {{ transmitters }}."
  only_together: "Nur diese Sender dürfen gleichzeitig senden: {{ combinations }}."
  co_location: Das Gerät darf nicht zusammen mit anderen Antennen oder Sendern aufgestellt oder betrieben werden.
  keep_out: "Während des Sendens dürfen sich in diesen Bereichen keine Personen aufhalten: {{ regions }}."
  regions:
    beam: im Strahl bis zum Mindestabstand
    surface: an der Oberfläche des Reflektors
    ground: zwischen Reflektor und Boden
    feed: zwischen Erreger und Reflektor
  gain: Der Antennengewinn darf {{ gains }} nicht überschreiten.
  gain_table: Der Antennengewinn darf die Werte der folgenden Tabelle nicht überschreiten.
  heads: {subject: Sender, gain: Höchster Antennengewinn}
  duty_cycle: Der Tastgrad darf {{ duty_cycles }} nicht überschreiten.
  duty_window: Dies gilt für jeden Zeitraum von {{ minutes }} Minuten.
  pauses: Die Sendepausen dürfen von keiner anderen Betriebsart und keinem anderen Sender genutzt werden, sofern beide nicht gemeinsam bewertet wurden.
  when_installed: Bei mobiler oder ortsfester Installation ist zwischen der Antenne und allen Personen ein Abstand von mindestens {{ distance }} einzuhalten.
  spacing: Die Antennen des Geräts müssen mindestens {{ distance }} voneinander entfernt sein.
antennas:
  alike: "{{ gain }} dBi für jede der {{ count }} Antennen"
  in_turn: "{{ gains }} für die {{ count }} Antennen in dieser Reihenfolge"
  uncorrelated: "{{ gain }} bei unkorrelierten Signalen"
  with_loss: "{{ gain }} bei mindestens {{ loss }} dB Kabeldämpfung"
  at_power: "{{ gain }} bei einer Leistung von höchstens {{ power }} dBm"
  at_chain_powers: "{{ gain }} bei Leistungen von höchstens {{ powers }} dBm"
subjects:
  by_both: "{{ transmitter }}, {{ modes }} bei {{ ranges }} MHz"
lists:
  and: {before_last: " und "}
  or: {before_last: " oder "}
