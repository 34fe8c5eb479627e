# The words that headings are made of, by what they mean. Letter case, spaces and punctuation play no part.
# A heading is known only if these words make up all of it, in any order and any mix of languages.
transmitter: [radio, technology, tech, system, transmitter, rat, module, funkmodul, technologie, sender, émetteur, 发射机, 發射機, 制式, 技术, 技術, 模块,
  無線機, 送信機, 기술, 송신기]
mode: [mode, modes, modulation, mod, waveform, config, configuration, 通信方式, 変調方式, protocol, standard, type, function, modle, moduation, modus, betriebsart, 模式, 调制, 調製,
  調變, モード, 変調, 모드, 변조]
frequency: [f, frequency, frequencies, freq, fre, frequence, frequncy, frequancy, freqency, frenquency, frequeny, frequenz, fréquence, 频率, 頻率,
  频点, 周波数, 주파수]
band: [band, bands, bande, 频段, 頻段, バンド, 帯域, 대역, 밴드]
channel: [channel, channels, chanel, ch, kanal, canal, 信道, 频道, 頻道, 通道, チャネル, チャンネル, 채널]
bandwidth: [bandwidth, bw, width, bandbreite, 带宽, 頻寬, 帯域幅, 대역폭]
low: [low, lower, lowest, start, from]
middle: [mid, middle]
high: [high, higher, highest, upper, stop]
maximum: [max, maximum, maximun, maxium, maximal, maximale, maxi, 最大, 最高, 최대]
minimum: [min, minimum, minimun, minimale, mindest, 最小, 최소]
power: [power, powers, pwr, pout, powe, pwoer, poewr, leistung, sendeleistung, ausgangsleistung, puissance, 功率, 電力, 전력]
output: [output, ouput, outpout, sortie, 输出, 輸出, 出力, 출력]
conducted: [conducted, conduct, condcuted, leitungsgebunden, leitungsgebundene, conduite, 传导, 傳導, 伝導, 전도]
measured: [measured, meter, measure, meas, measuring, measurement, actual, reading, gemessen, gemessene, mesuré, mesurée, 实测, 實測, 测量, 測量,
  量測, 測定, 実測, 측정]
target: [target, typical, typ, rated, nominal, nominale, declared, soll, nenn, cible, 目标, 目標, 额定, 額定, 标称, 定格, 목표, 정격]
tune_up: [tuneup, tune, 调谐, 調校, turnup, tunup, tuningup, tunedup, tuned, チューンアップ, 튠업]
tolerance: [tolerance, poweraccuracy, variation, deviation, spread, tol, tolerence, torlerance, tolerace, toleranz, tolérance, 容差, 公差, 误差, 誤差, 許容差, 許容偏差, 偏差, 허용오차, 오차, 공차]
eirp: [eirp, isotropic, radiated, strahlungsleistung, 辐射功率, pire, 等效全向辐射功率, 等效全向輻射功率, 等価等方輻射電力, 등가등방복사전력]
erp: [erp, effectiveradiatedpower, 有效辐射功率, 実効輻射電力]
gain: [gain, gian, gewinn, antennengewinn, 增益, 利得, ゲイン, 이득]
antenna: [antenna, ant, chain, core, antena, anttena, antenne, 天线, 天線, アンテナ, 空中線, 안테나]
numeric: [numeric, linera, numerical, nemeric, numberic, numerric, num, linear, linearscale, 数值, 真数]
duty: [duty, tastverhältnis, rapportcyclique, 占空比, デューティ, デューティ比, 듀티]
cycle: [cycle, サイクル, 사이클]
factor: [factor]
loss: [loss, dämpfung, kabeldämpfung, kabelverlust, perte, pertes, 损耗, 損耗, 线损, 損失, 손실]
cable: [cable, feeder, feedline, line, câble, 线缆, 电缆, ケーブル, 케이블]
path: [path, insertion, attenuator, attenuation, fixture, 路径]
correction: [offset, correction, compensation, 补偿, 補正]
including: [including, incl, include, includes, included, inclusive, inkl, net, after, 含, 包含, 込み, 포함]
chains: [chains, antennas, streams, stream, spatial, ntx, nss, nant, ports, beamforming, bf, txbf, array, cdd, per, each]
distance: [distance, gap, clearance, mindestabstand, dist, separation, seperation, distence, abstand, entfernung, séparation, 距离, 距離, 離隔, 거리, 이격]
test: [test, testing, tested, prüf, essai, 测试, 測試, 試験, 시험]
safe: [safe, required, safety, compliance, sicherheits, sécurité, 安全, 안전]
density: [powerdensity, density, desity, densty, pd, leistungsdichte, densitédepuissance, 功率密度, 電力密度, 電力束密度, 전력밀도]
mpe: [mpe]
limit: [limit, limits, limt, limite, limited, pth, threshold, thresholds, grenzwert, 限值, 限制, 限度値, 制限値, 基準値, 기준, 기준치, 한계]
result: [result, results, value, calculated, calculation, calc, computed, ergebnis, résultat, 结果, 結果, 计算, 計算, 결과, 계산]
field: [efield, hfield, electricfield, magneticfield, field, fieldstrength, strength, feldstärke, champ, 场强, 場強, 电场强度, 電界強度, 전계강도]
sar: [sar]
allowed: [allowed, allowable, permitted, according]
exclusion: [exclusion, exemption, exempt, excluded]
ratio: [ratio, ratios, 比值]
directional: [directional, composite, 方向性]
total: [total, sum, summed, aggregate, combined, mimo, gesamt, summe, 总, 總, 合计, 合計, 합계]
averaging_time: [averagingtime, averagetime, referenceperiod]
occupational: [occupational, controlled]
burst: [burst, bursted]
peak: [peak, pep, pk, spitze, crête, 峰值, ピーク, 첨두]
average: [average, frame, timeaveraged, timeaverage, sourcebased, averaged, avg, ave, av, mean, rms, mittlere, moyenne, 平均, 평균]
# Conditions of a test. They change no verdict, and they tell two rows of one mode apart.
condition: [rate, datarate, mcs, mbps, setting, settings, gainindex, powerindex, powerlevelsetting, palevel, pcl, rb, rbsize, rbs, rballocation,
  rboffset, rbstart, allocation, ru, ruindex, tones, tone, scs, sf, spreadingfactor, codingrate, phy, packet, slot, slots, subtest, arfcn,
  earfcn, uarfcn, mpr, class, temperature, temp, ambient, humidity, pressure, voltage, volt, supply, condition, conditions, time,
  tempc, battery, vbat, vbatv, timestamp, date, sample, serial, sn, firmware, fw, detector, polarization, polarisation, axis, temperatur, spannung, datum, 速率,
  温度, 溫度, 湿度, 电压, 電圧, 日期, 온도, 전압]
# Other columns and labels that cannot change a verdict.
harmless: [nr, id, index, item, verdict, margin, pass, fail, status, conclusion, judgment, judgement, by, tester, engineer, operator,
  reviewer, project, job, order, report, customer, applicant, client, manufacturer, brand, model, part, connector, version, revision, rev,
  issue, page, year, phone, tel, fax, address, instrument, equipment, calibration, cal, due, averaging, points, span, rbw, vbw,
  sweep, evm, psd, spectral, obw, occupied, error, vswr, impedance, efficiency, current, uncertainty, prüfer, 序号, 序號, 判定, 结论,
  番号, 型号, 판정, 번호]
remark: [note, notes, remark, remarks, comment, comments, description, bemerkung, remarque, 备注, 備註, 備考, 비고]
number: ["no", number]
quantity: [qty, quantity, count, anzahl, quantité, 数量, 數量, 個数, 수량]
# Words that change nothing.
filler: [pct, percent, vs, rf, tx, transmit, transmitting, transmission, operating, operation, centre, center, carrier, range, name, worst, case, the, of, to,
  at, for, in, into, and, with, input, terminal, port, size, unit, units, dut, device, final, wave, plane,
  equivalent, prediction, predication, evaluation, evaluated,
  exposure, use, user, produce, procedure, eut, level, general, population, uncontrolled, de, d, du, 发射, 發射, 工作, 范围, 範圍, 方式, 评估,
  送信, 송신]
