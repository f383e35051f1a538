# Senses and turns of phrase in news, manuals, travel guides and textbooks.
format: 1
entries:
  # Finance and politics
  - {word: 据え置く, pos: verb, connections: [{sentence: 金利|政策金利|価格|料金|税率|運賃|賃金|PRICE|RATE, target: 동결하다, particles: に>로}, {argument: 見通し|判断|格付け|予想 + を|が, target: 유지하다}]}
  - {word: 反発, pos: noun, connections: [{sentence: 株価|平均株価|日経平均株価|相場|指数|終値|先物|ダウ|銘柄, target: 반등, verb: -하다}]}
  - {word: 更新, pos: noun, connections: [{before: 過去最少|過去最多|過去最低|過去最高|最安値|高値|安値|最多|最少|最高|最低 + を, target: 경신, verb: -하다}, {before: ファームウェア|ドライバー|アプリ|ソフトウェア + の|を, target: 업데이트, verb: -하다}]}
  - {word: 一致, pos: noun, connections: [{before: ことで|方針で|で, sentence: 会談|協議|両国|首脳|会議|与野党, target: 합의, verb: -하다}]}
  - {word: 見合わせる, pos: verb, connections: [{argument: 運転|運行|運航|営業|販売|出荷 + を|が, target: 중단하다}]}
  - {word: 運転, pos: noun, connections: [{after: を + 見合わせる|再開|取りやめる|休止, sentence: TRAIN|新幹線|全線|路線, target: 운행}]}
  - {word: 破る, pos: verb, connections: [{argument: 現職|新人|候補|王者|ライバル + を, target: 꺾다}]}
  - {word: 挙げる, pos: verb, connections: [{argument: 点|打点|ポイント + を, sentence: 前半|後半|試合|逆転|先制|回, target: 올리다}]}
  - {word: 選ぶ, pos: verb, connections: [{after: れる, sentence: 賞|文学賞|大賞|受賞|最優秀, target: 선정하다}]}
  - {word: 疑いが持たれる|疑いがもたれる, pos: verb, target: 혐의를 받다}
  - {word: 値を下げる, pos: verb, target: 하락하다}
  - {word: 値を上げる, pos: verb, target: 상승하다}
  - {word: 決算, pos: noun, connections: [{sentence: 予想|株価|発表|四半期, target: 실적}]}
  - {word: 反省の色, pos: noun, target: 반성의 기미}
  - {word: 重体となる|重体になる, pos: verb, target: '중태에 빠지다:perfect'}
  - {word: 骨を折る大けがをする|骨を折る重傷を負う, pos: verb, target: 뼈가 부러지는 중상을 입다}
  - {word: 大けがをする|大怪我をする, pos: verb, connections: [{before: verb $plain, target: 중상을 입다}]}
  - {word: に対し|に対して, pos: particle.case, connections: [{before: 記者団|記者|報道陣|取材陣|メディア|通信|警察|捜査員, sentence: $saying|示す|話す|考えを示す|意向を示す, target: 에게}]}
  - {word: に向けて|に向け, pos: particle.case, connections: [{before: 稼働|再稼働|開業|開幕|導入|成立|合意|復興|選挙|大会, after: not 居る, target: 을/를 위해}]}
  - {word: への, pos: particle.case, connections: [{before: noun not ANIMATE, after: 進出|加盟|加入|出場|就任|入学|入場|到着|搭乗|接続, target: ''}]}
  - {word: によって|により, pos: particle.case, connections: [{before: noun, head: 変動|左右|前後|増減|上下|ばらつく, target: 에 따라}, {before: WEATHER|天候|天気, head: 変動|変わる|異なる|違う|変化|左右, target: 에 따라}]}
  - {word: 初めての, pos: adnominal, connections: [{after: 当選|優勝|勝利|受賞|出場|訪問|試み|会談|開催, target: _첫}]}
  - {word: ことから, pos: particle.conjunctive, connections: [{before: ている, sentence: 呼びかける|呼び掛ける|よう呼びかける|注意, head: verb, target: -어}]}

  # The analyser cuts it into 相 and 次ぐ.
  - {word: 相次ぐ|あいつぐ, pos: verb, target: 잇따르다}

  # Devices and science
  - {word: つまみ|ツマミ|摘み, pos: noun, connections: [{sentence: 回す|音量|調節|調整|ひねる|スライド|位置|DEVICE, target: 손잡이, class: COMPONENT}]}
  - {word: 金具, pos: noun, connections: [{sentence: 固定|取り付ける|取り付け|ねじ|ネジ|壁, target: 브래킷}]}
  - {word: 当たる|あたる, pos: verb, connections: [{argument: 直射日光|紫外線|風|水|熱|蒸気 + が, target: 닿다}]}
  - {word: 並ぶ, pos: verb, connections: [{sentence: 順|昇順|降順|新しい順|古い順, target: 정렬되다:state}]}
  - {word: 開く, pos: verb, connections: [{argument: SOFTWARE|ファイル|タブ|ウィンドウ|ドア|窓 + が, before: symbol.comma|boundary|現在|今, after: ている + noun, target: 열리다:state}]}
  - {word: 取り出す, pos: verb, connections: [{argument: CHEMICAL|GAS|ENERGY|水素|細胞 + を|が, target: 추출하다}]}
  - {word: 持ち帰る, pos: verb, connections: [{after: た + noun, target: 가져오다}]}
  - {word: 歯, pos: noun, connections: [{sentence: 化石|恐竜|MAMMAL|REPTILE|FISH, target: 이빨}]}
  - {word: 細かい, pos: adjective, connections: [{self: continuative, after: 為る, sentence: 回路|半導体|粒子|配線, target: 미세하다, adverb: 미세하게}]}
  - {word: 欠かせない, pos: adjective, connections: [{before: が|は, target: '필수적이다:a'}]}
  - {word: 欠かせません, pos: adjective, connections: [{before: が|は, target: '필수적이다:a <polite>'}]}
  - {word: 蓄積, pos: noun, connections: [{before: 体内|内|中|BODY + に, sentence: not を, target: 축적, verb: -되다}]}
  - {word: 大規模な, pos: adnominal, target: 대규모}
  - {word: 小規模な, pos: adnominal, target: 소규모}
  - {word: ゼロ, pos: numeral, connections: [{sentence: 方程式|割る|値|整数|分母|等式|変数|関数, target: '0'}]}
  - {word: 切り上げる, pos: verb, connections: [{argument: 端数|小数|小数点|NUMBER|PRICE + を|が, target: 올림하다}, {argument: CURRENCY|通貨 + を|が, target: 절상하다}]}
  - {word: 動く, pos: verb, connections: [{sentence: コード|プログラム|スクリプト|エラーメッセージ, target: 작동하다}]}
  - {word: 付く, pos: verb, connections: [{argument: メーター|エアコン|DEVICE|シャワー|ボタン|鍵|取っ手 + が, after: ている, target: 달리다:state}]}

  # Travel and cooking
  - {word: 生地, pos: noun, connections: [{sentence: オーブン|小麦粉|こねる|捏ねる|焼く|発酵|バター|パン|ピザ|麺棒, target: 반죽, class: FOOD}]}
  - {word: 埋まる, pos: verb, connections: [{sentence: ホテル|宿|宿泊施設|ホステル|予約|客室, target: 차다:state}]}
  - {word: 回る, pos: verb, connections: [{before: 徒歩|自転車|一日 + で, target: 둘러보다}, {sentence: 旧市街|観光|名所|見どころ, target: 둘러보다}]}
  - {word: 見渡す, pos: verb, connections: [{sentence: 景色|眺め|山頂|展望台|頂上|丘, target: 바라보다}]}
  - {word: 晴れた日, pos: noun, target: 맑은 날, class: TIME}
  - {word: 混雑した, pos: adnominal, target: 붐비는}
  - {word: 石畳の道, pos: noun, target: 돌길, class: ROAD}
  - {word: 目の届く, pos: adnominal, target: 눈에 보이는}
  - {word: 前, pos: noun, connections: [{before: 議会|国会|大使館|政府|本部|裁判所 + の, after: に|で, target: 앞, class: POSITION}]}
  - {word: よく, pos: adverb, connections: [{after: 犯す|為る|聞く|尋ねる + 間違い|ミス|誤り|質問|れる, target: 흔히}]}
  - {word: 間違い, pos: noun, connections: [{sentence: 犯す, target: 실수}]}
  - {word: とされる, pos: auxiliary, connections: [{before: 安全|危険|有効|困難|重要|可能|不可能|有害|適切|不適切|有力|確実|失礼|無礼, uses: adjective, target: '<indirect> +고 여겨지다:v'}]}
  - {word: まま, pos: noun, connections: [{before: な|adjective, after: だ|です|である, target: <adnominal> 상태}]}
  # Set phrases
  - {word: を目指して|を目指し, pos: particle.case, connections: [{before: noun not PLACE|DIRECTION|山頂|頂上, after: not 居る|くる|いく, target: 을/를 목표로}]}
  - {word: 2期目|二期目, pos: noun, connections: [{sentence: 立候補|出馬|当選|選挙, target: 재선}]}
  - {word: 足止めされる|足止めを食う|足止めを食らう, pos: verb, target: '발이 묶이다:state'}
  - {word: 欠航とする|欠航にする, pos: verb, target: 결항시키다}
  - {word: 中止とする|中止にする, pos: verb, target: 중지하다}
  - {word: みじん切りにする, pos: verb, target: 잘게 다지다}
  - {word: 薄切りにする, pos: verb, target: 얇게 썰다}
  - {word: 千切りにする|せん切りにする, pos: verb, target: 채 썰다}
  - {word: 輪切りにする, pos: verb, target: 둥글게 썰다}
  - {word: 角切りにする, pos: verb, target: 깍둑썰기하다}
  - {word: 透き通る, pos: verb, connections: [{after: まで, target: '투명해지다:v'}]}
  - {word: 辞さない, pos: verb, target: 불사하다}
  - {word: 軒を連ねる, pos: verb, target: '늘어서다:state'}
  - {word: 夜を徹して, pos: adverb, target: 밤새}
  - {word: 戦火に見舞われる, pos: verb, target: 전란을 겪다}
  - {word: に見守られながら|に見守られて, pos: particle.case, target: 이/가 지켜보는 가운데}
  - {word: 一言断る|ひと言断る, pos: verb, target: 양해를 구하다}
  - {word: 足し合わせる, pos: verb, target: 더하다}
  - {word: 送りつける|送り付ける, pos: verb, target: 보내다}
  - {word: 失われる, pos: verb, connections: [{argument: DATA|変更|内容|設定|機能|効果|伝統|文化 + が, target: 사라지다}]}
  - {word: 変更, pos: noun, connections: [{before: 加える|行う|為る + た, after: は|を|が, target: 변경 사항}]}
  - {word: 構え, pos: noun, connections: [{before: $verbal, after: だ|です|である, target: 태세}]}
  - {word: 受け付ける, pos: verb, connections: [{sentence: 現金|カード|クレジットカード|ドル|ユーロ|小切手|支払い, target: 받다}]}
  - {word: 揃える|そろえる, pos: verb, connections: [{argument: 分母|単位|書式|表記|間隔 + を|が, target: 맞추다}]}
  - {word: 冷え込む, pos: verb, connections: [{sentence: 関係|景気|消費|市場|需要, target: '냉각되다:state'}]}
  - {word: 折り返す, pos: verb, connections: [{argument: 前半 + を, target: 마치다}, {sentence: 電車|列車|バス|終点|駅, target: 되돌아가다}, {argument: 行|テキスト|文字列 + を|が, target: 줄 바꿈하다}]}
  - {word: 開く, pos: verb, connections: [{argument: FACILITY|BUILDING|博物館|美術館|市場 + が, after: ている, sentence: 毎日|曜日|DATE|CLOCK|年中, target: 문을 열다}]}
  - {word: 刃物, pos: noun, connections: [{sentence: 脅す|刺す|切りつける|警察|容疑|逮捕, target: 흉기}]}
  - {word: 消防, pos: noun, connections: [{after: によると|によりますと|によれば|は|が, target: 소방 당국}]}
  - {word: 間違い, pos: noun, connections: [{after: を + 恐れる|繰り返す|避ける|為る, target: 실수}]}
  - {word: 日, pos: noun, connections: [{before: 日曜|月曜|火曜|水曜|木曜|金曜|土曜, target: ''}]}
  - {word: 無料になる|無料となる, pos: verb, connections: [{after: ます + $end, target: '무료이다:copula'}]}
  - {word: 決める, pos: verb, connections: [{argument: 事 + を, sentence: ORGANIZATION|会議|会合|賛成多数, target: 결정하다}]}
