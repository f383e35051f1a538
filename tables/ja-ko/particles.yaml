# The simple particles. A `fixed` row keeps its target whatever case the predicate takes.
format: 1
groups:
  location: PLACE|SPACE|ORGANIZATION|EVENT|MEDIA|SOFTWARE|INDUSTRY|DISCIPLINE|CONFLICT|FILM|BOOK|STORY|DOCUMENT|CULTURE|SPORT|GAME|PART|RELIGION|MEETING|CONTEST|MESSAGE|DATA|COMPUTER|ERA
  # Nouns that Korean sets directly before another noun.
  attributive-noun: 標準|実際|一部|既存|特定|初期|最後|最新|最大|最小|最高|最低|最終|最近|現在|通常|一般|普通|専用|共通|個別|追加|次|前|元|本来|基本|既定|デフォルト|内部|外部|公式|独自|固有|過去|未来|将来|当時|今回|前回|次回|以前|以下|以上|上記|下記|現代|現地|地元|国内|海外|女性|男性|私立|公立|国立|無料|有料|唯一|残り|日常|伝統|直系|天然|人工|専門|臨時|緊急|恒例|大型|小型|用|向け|製|産|式|型|系|性|上|内|別|版|付き|済み|関連|出身|生まれ|所属|主催|対応|形式|単位
  becoming: 成る
  or: または|又は|あるいは|或いは|もしくは|若しくは
  changing: 変える|変わる|変換|変更|変化|翻訳|訳す|分ける|分かれる|分割|分類|選ぶ|選出|任命|指名|改名|改称|昇進|昇格|置き換える|切り替える|設定|置換|正規化|統合|移行|移住|移動|移る|移す|移転|引っ越す|転送|進化|発展|成長|転換|転ずる|昇る|降格|指定|認定|区分|分解|分裂|縮小|短縮|限定|制限|戻す|改める|直す|両替|編入|抜擢|起用|採用|選定|リダイレクト
  time-word: TIME|時|とき|際|間|前|後|頃|うち|度|たび
entries:
  # Case particles
  - word: が
    pos: particle.case
    target: 이/가
    connections:
      # The object of "can" and "want" is marked as an object.
      - {before: not AGENT|pronoun|name, after: not noun, head: verb not MOTION|成る|有る + える|たい, target: 을/를}
      - {before: LANGUAGE|INSTRUMENT|SPORT|WORD|FOOD|DRINK, head: verb + られる + not ている|た|て, target: 을/를}
      - {before: LANGUAGE|INSTRUMENT|SPORT|ACTION not 準備|用意|覚悟, head: 出来る + not ている, target: 을/를}
      - {before: pronoun|name|AGENT, head: verb + える|たい, target: 이/가}
      - {before: noun, after: 無い + 成る, target: 이/가}
      - {before: noun not AGENT|pronoun|name, after: 得る|避ける|防ぐ|感ずる|味わう|見付ける|調べる|変える|続ける + られる + not ている|た|て, target: 을/를}
      - {before: noun, after: 同じ|それぞれ|自分|互い|自ら + noun, target: 이/가}
      - {before: noun, after: noun + を, target: 이/가}
      - {before: noun, after: noun + noun + を, target: 이/가}
      - {before: HUMAN, head: 分かる, after: not 分かる|adverb, target: 이/가, fixed: true}
      - {before: noun not AGENT|pronoun|name, after: 理解|確認|利用|使用|購入|予約|期待|体験|把握|実行|選択|入手|見学|観察|説明|想像 + 出来る, target: 을/를}
      - {before: $many + HUMAN not 人|人々|人間|方|counter, target: 들 +이/가}
  - word: を
    pos: particle.case
    target: 을/를
    connections:
      - {before: VEHICLE, head: 降りる|下りる, target: 에서}
      - {before: numeral + counter, after: 超える|越える + noun, target: 이/가}
      - {before: not noun + numeral, after: 超える|越える + noun, target: +개가}
      - {before: MONEY|罰金|料金|税|刑, after: 科す|科する|課す|課する + れる|られる|せる, target: 이/가}
      - {after: 請求|記録|発見|確認|公開|変更|削除|閉鎖|中断|撮影|目撃|加算|徴収|適用|停止|凍結 + 為る + れる, target: 이/가}
  - word: の
    pos: particle.case
    target: 의
    connections:
      - {after: POSITION, target: ''}                                       # 机の上
      - {after: 上|下|中|前|後|間|横|隣|そば|近く|周り|外|奥|先|ため|為|せい|おかげ|まま|通り|とおり|くせ|うち|内|ほう|方|頃|ころ|時|とき|際|代わり|あと|途中|以外|他|ほか|度|たび|辺り|向こう|最中|あいだ|もと|両方|すべて|全て|一つ|ひとつ, target: ''}
      - {before: TIME not DURATION, target: ''}                             # 昨日の朝
      - {before: POSITION|DIRECTION|COLOR|MATERIAL|LANGUAGE|PURPOSE|PART, target: ''}
      - {before: $attributive-noun, target: ''}
      - {before: noun.verbal not ANIMATE, after: noun not PART|場合|一部|ほとんど|多く + not 的|な, target: ''}       # 確認のメール
      - {before: noun not AGENT|pronoun|name|counter|numeral|QUANTITY, after: noun.verbal not AGENT|意味|影響|存在|経験|関係|意見|象徴|代表|原因, target: ''}       # アカウントの削除
      - {before: noun not ANIMATE|pronoun|counter|numeral|QUANTITY, after: noun + particle.case の, target: ''}       # one 의 serves a chain
      - {before: foreign, after: noun not PART|KIN|場合|一部, target: ''}
      - {before: COUNTRY|CITY|REGION, after: REGION|ORGANIZATION|OCCUPATION|TITLE|ART|FACILITY|name.place|FOOD|人|人々, target: ''}
      - {before: noun not ANIMATE|pronoun|counter|numeral|QUANTITY, after: PRICE|MONEY|TICKET|TIME|OCCUPATION|TITLE|名前|リスト|一覧|数|サイズ|番号|種類|情報|問題|方法|内容|写真|画像|話|本|味|色|音|木|花|先生|部屋|部分|状態, target: ''}
      - {before: $ordinal|目, target: ''}
      - {before: HUMAN not pronoun|KIN|name|さん|氏|達, after: name|katakana PERSON_NAME, target: ''}     # 夫のボブ
      - {before: KIN|OCCUPATION|TITLE, after: PERSON_NAME, target: 인}
      - {before: 友人|友達|親友|同僚|恋人|仲間, after: name.person|name.surname, target: 인}
      - {before: adjectival not adjectival.suffix, uses: adjective, target: <adnominal>}
      - {before: adverb, target: ''}
      - {before: particle, target: 의}
      - {before: など|等, target: 의}
      - {before: noun.verbal|ACTION + suffix 中, target: 인}                                   # 使用中のファイル
      - {before: noun, after: verb not continuative, target: 이/가}        # the subject of a relative clause
      - {before: noun, after: verb not 異なる|優れる|違う + た|ている|ない|てる|れる|られる|える|たい, target: 이/가}
      - {before: noun, after: 無い|多い|少ない|好き|嫌い|欲しい|得意|苦手 + not さ, target: 이/가}
      - {before: noun, after: verb 有る|居る|出来る|要る $plain, target: 이/가}
      - {before: ANIMATE, after: noun.verbal + 為る, target: 이/가}
      - {before: BODY|PROPERTY|MEASURE|MIND|PRICE|印象|背|質|仲|気|天気|人気|効率|歴史|関係, after: adjective, target: 이/가}
      - {after: particle not という|のよう, target: _것}                    # 私のは
      - {after: だ|です, target: _것}
      - {before: pronoun, after: particle|だ|です not という|のよう, target: 의 것}
      - {before: pronoun HUMAN, after: だ|です, target: 의 것}
      - {before: numeral + 分, after: numeral, target: 의}
      - {before: 間|あいだ|初|側|前者|後者|最初|唯一|最高|最大|固有|独自, after: noun not POSITION, target: 의}
      - {before: not noun|第 + numeral not ゼロ|零, after: noun not name|unlisted|numeral|POSITION|倍数|場合|時|とき|位, target: 개의}
      - {before: が + noun not pronoun, after: とき|時, target: 일}
      - {before: が + noun not pronoun, after: 場合, target: 인}
      - {before: が + noun + noun, after: 場合, target: 인}
      - {before: noun not ANIMATE|pronoun, after: 分かる|好き|嫌い|出来る + not た, target: 을/를}
      - {before: pronoun HUMAN, after: noun not 中|内|うち|間|方|ほう|一人|全員, target: 의}
      - {before: counter|numeral|一人|半分|半数 + 以上|以下|未満|程度|前後, after: noun|adjective|adjectival, target: 의}
      - {before: この|その + noun not TIME|POSITION|REGION|LANGUAGE|loan, after: noun not POSITION|TIME|$formal-noun|場合|あと|後|前|他|ほか|上|下, target: 의}
      - {before: noun + と + noun not name|foreign|$attributive-noun, after: noun not POSITION|$formal-noun|後|前|場合|両方|上|下, target: 의}
      - {before: noun not TIME, after: 約|およそ|大部分|大半|半分|半数|ほとんど|多く|位置|中心|起源|影響|特徴|役割|歴史|原因|目的|重要性|一つ|一種 not 一つ, target: 의}
      - {before: noun, after: numeral + 倍, target: 의}
      - {before: POSITION|PART, after: numeral + "%"|パーセント|分|割, target: 의}
      - {before: numeral + 編|本|冊|曲|種|種類|件|点|試合|作|隻|機|台|頭|匹|枚|カ国|か国, after: noun not POSITION|$formal-noun, target: 의}
      - {before: noun not ANIMATE|pronoun|counter|numeral|この|その, after: 要件|排出量|会員|窓口|料金|有効期限|入り口|入口|出口|職員|関係者|従業員|予約|利用者|選手|代表|責任者|担当者|広報, target: ''}
      - {before: 液体|気体|固体|中世|古代|近代|熱帯|野生|地下|屋外|屋内|市内|都市部|沿岸部|木造|石造り|双子, after: noun, target: ''}
      - {before: が|は + 重症|軽症|高齢|未成年|緊急|満員|満席|無料|有料, after: 場合, target: 인}
      - {before: OCCUPATION|TITLE, after: katakana|name + ・, target: 인}
      - {before: 二つ|三つ|"2つ"|"3つ"|つ|種類|多く, after: 異なる|違う|優れる|限る|隣接|独立, target: 의}
      - {before: 次|前|最初, after: 便|電車|バス|列車|試合|日|週|年|段階, target: ''}
      - {before: GOVERNMENT|通貨|カメラ, after: 統計|建物|方針|機関|発表|両替|レンズ, target: ''}
      - {before: 重症|軽症, after: 場合, target: 인}
      - {before: 外国人|日本人|無所属|早期|新人|若手|高齢|同名|最年少|付属|匿名, after: noun not 場合|POSITION|PART|権利|数|割合|生活, target: ''}
      - {before: 正規|社内|軍|偽|通常|市販|専属|詐欺|各種|規定|指定|所定, after: noun not 場合|POSITION|PART, target: ''}
      - {before: 新種|未知|天然|本場|最寄り|手作り|日帰り, after: noun not 場合|POSITION|PART|世界, target: ''}
      - {before: 近隣|チップ, after: REGION|村々|習慣, target: ''}
      - {before: 格下|格上|日の出|日没, after: 相手|チーム|時間帯|時刻, target: ''}
      - {before: 石|木|鉄|レンガ|ガラス|コンクリート, after: 壁|橋|床|家|階段|扉|柱|箱, target: ''}
      - {before: 連れ|子連れ|子ども連れ|子供連れ, after: HUMAN|家族, target: ''}
      - {before: 緊急, after: 場合, target: 한}
      - {before: ORGANIZATION, after: 報告書|調査|声明|広報担当者|報道官, target: ''}
      - {before: katakana|name, after: numeral + 人|名 + は|が|を, target: _등}
      - {before: 世界中|全世界|国内|市内|世界, after: どこ|各地|あちこち|至る, target: ''}
      - {before: noun not ANIMATE|pronoun|counter|numeral, after: 高騰|上昇|下落|低下|増加|減少|急増|悪化|改善|向上|不足, target: ''}
      - {before: 新型|最新型|高脂肪|低脂肪|英文|高級|高速|低速|中型|未成年|民間|軍事|商業|古代, after: noun, target: ''}
      - {before: noun, after: 全く|まったく|ほとんど|あまり + 無い, target: 이/가}
      - {before: 二つ|三つ|"2つ"|"3つ"|counter, after: verb + た|ている|ない|られる|れる|える, target: 의}
      - {before: 調子|ノリ|感じ|都合|運|頭|機嫌|見晴らし|治安, after: adjective, target: 이/가}
      - {before: 性, after: 高い|低い, target: 이/가}
      - {before: noun, after: noun 自由|権利|象徴, target: 의}
      - {before: 予備|緊急時|非常用|追加, after: noun, target: ''}
      - {before: これまで|今まで|それまで, after: noun, target: 의}
      - {before: numeral, after: スコア|点差|成績|差|割合|比率|確率, target: 의}
      - {before: numeral + キロ|マイル|メートル|キロメートル|光年, after: 場所|所|地点|位置 + に, target: _떨어진}

  - word: に
    pos: particle.case
    target: 에
    connections:
      - {before: noun ANIMATE, target: 에게}
      - {before: ANIMATE, target: 에게}
      - {before: verb continuative, target: -(으)러, fixed: true}
      - {before: noun.verbal TRAVEL|SPORT|STUDY|TRADE|PERCEPTION, after: 行く|来る|出掛ける, target: 을/를}
      - {before: $time-word, after: not 成る, target: 에, fixed: true}
      - {before: 今日|明日|昨日|今|毎日, head: not 成る, target: '', fixed: true}
      - {head: 成る, after: adverb + 成る, target: 이/가}
      - {before: noun, after: 成る, target: 이/가}
      - {before: noun ANIMATE, after: 成る, target: 이/가}
      - {before: noun, after: 為る, target: (으)로}
      - {before: noun ANIMATE, head: verb not $changing + $passive, target: 에게, fixed: true}
      - {before: noun ANIMATE, head: verb + せる|させる, target: 에게, fixed: true}
      - {before: noun ANIMATE, head: verb + てもらう|ていただく|てほしい, target: 이/가, fixed: true}
      - {before: not $time-word, after: not は, head: $changing, target: (으)로}
      - {before: DIRECTION, head: MOTION, target: (으)로}
      - {before: noun, after: 見える|聞こえる|思える, target: (으)로}
      - {before: noun PLACE|SPACE, after: 見える|聞こえる, target: 에}
      - {before: を + RELATION|相手|理由|背景|舞台|テーマ|武器|目標|条件|材料|最後|例|手本|頼り|主役|拠点|モデル|題材|土台|口実|担保|起点|軸|柱, after: not は|も|成る, target: (으)로, fixed: true}   # 〜を理由に
      - {before: 的|風|様|状|式|別|順|用|向け|単位|中心|基準|対象|目的|理由|きっかけ|契機|前提, head: not 有る|居る|成る, target: (으)로, fixed: true}
      - {before: ず, target: ''}
      - {before: adverb|一緒, target: '', fixed: true}
      - {before: particle.nominal, target: 에}
      - {before: $ordinal, head: not 成る, target: (으)로, fixed: true}
      - {before: ORGANIZATION|PHENOMENON|MATTER|VEHICLE, head: verb + $passive, target: 에}
      - {before: noun ANIMATE, head: 作る|建てる|書く|発見|設計|開発|発明|設立|建設|演奏|撮影|使用|支配 + $passive, target: 에 의해, fixed: true}
      - {before: noun ANIMATE, head: 任命|選ぶ|選出|指名|昇進|昇格|起用|抜擢|迎える|育てる|変身, after: verb|noun.verbal, target: (으)로, fixed: true}
      - {before: TITLE|OCCUPATION|チャンピオン, after: 就任|就く|輝く|当選|復帰|立候補, target: 에, fixed: true}
      - {before: PLACE|SPACE, head: 向かう|帰る|戻る|逃げる|進む|運ぶ|曲がる|流れる|広がる|渡る|送る|出発|旅立つ, target: (으)로}
      - {before: 家|うち|自宅|学校|会社, head: 帰る|戻る, target: 에}
      - {before: お礼|礼|土産|記念|プレゼント|お祝い|褒美|参考|おやつ|デザート|朝食|昼食|夕食|最後, head: not 成る|有る|居る, target: (으)로, fixed: true}
      - {before: 最後, target: 에, after: は|も|成る|有る, fixed: true}
      - {before: 買い物|散歩|旅行|釣り|見学|見物|観光|出張|留学|食事|見舞い|応援|ドライブ|ハイキング|ピクニック|キャンプ|スキー, after: 行く|来る|出掛ける|出る|ていく, target: 을/를, fixed: true}
      - {before: を + noun.verbal, after: 行く|来る, uses: verb, target: -(으)러, fixed: true}
      - {before: verb $plain, after: は + not 及ぶ|当たる|至る, target: -(으)려면, consumes: after, fixed: true}
      - {before: verb $plain, after: は + not verb, head: 早い|遅い|若い|狭い|小さい|大きい|十分|不十分|難しい|良い|高い|遠い|惜しい|過ぎる|最適|便利|勿体無い, sentence: $inflected, target: -기에, fixed: true}
      - {before: 今年|去年|昨年|来年|今朝|今晩|今夜|先週|今週|来週, head: not 成る, target: 에, fixed: true}
      - {before: noun, after: は|も + 成る, target: 이/가}
      - {before: noun, after: しか + 成る, target: '', fixed: true}
      - {before: verb $plain, after: は + adjective + 過ぎる, target: -기에, fixed: true}
      - {before: adverb|一緒, head: 成る, target: '', fixed: true}
      - {before: numeral + counter, after: 上る|のぼる|達する|及ぶ|迫る, target: 에, fixed: true}
      - {before: numeral + counter not DATE|CLOCK, after: 増える|減る|増加|減少|拡大|縮小, target: (으)로, fixed: true}
      - {before: noun ANIMATE, head: verb + よう|ように, target: 에게, fixed: true}
      - {before: particle.adverbial, after: 成る, target: 이/가}
      - {before: VEHICLE, after: は|も, head: 乗る, target: 에, fixed: true}
      - {before: 農家|家庭|家|家系|一家|家族|一族, head: 生まれる|育つ, target: 에서, fixed: true}
      - {before: noun, after: 分断|分ける|分かれる|分割|抑える|限る, target: (으)로, fixed: true}
      - {before: noun, after: 繋がる|つながる, head: not 無い, target: (으)로}
      - {before: ANIMATE|ETHNIC, head: 登場|掲載|出演|位置|主演|所属, target: 에, fixed: true}
      - {before: name not PERSON_NAME|AGENT, after: 有る, target: 에, fixed: true}
      - {before: katakana PERSON_NAME, after: 有る + noun, target: 에, fixed: true}
      - {before: 最初, after: verb|noun.verbal not 成る|戻る, target: (으)로, fixed: true}
      - {before: noun, after: 覆う|囲む|満たす + $passive, target: (으)로, fixed: true}
      - {before: noun, after: は + 成る + ない|ます, target: 이/가, consumes: after, fixed: true}
      - {before: 失敗|引き分け|最下位|位|未遂|不発|敗北|徒労|無駄, after: 終わる, target: (으)로, fixed: true}
      - {before: ANIMAL, after: は, sentence: など + が, target: 에, fixed: true}
      - {before: noun, after: 仕上げる|加工, target: (으)로, fixed: true}
      - {before: 時間, after: 余裕を持って, target: 적으로, fixed: true}
      - {before: CONFLICT|CONTEST|選挙|試合|裁判, after: 勝利|勝つ|敗北|敗れる|負ける, target: 에서, fixed: true}
      - {before: REGION, after: 生まれる, target: 에서, fixed: true}
      - {before: DIRECTION|右|左|上|下|横|前|後ろ|手前|奥|内側|外側|時計回り|反時計回り|方向, after: 回す|回る|ひねる|倒す|傾ける|傾く|ずらす|ずれる|動かす|動く|引く|押す|スライド|スワイプ|ドラッグ|スクロール|回転|曲げる|向ける|寄せる|伸びる|延びる, target: (으)로, fixed: true}
      - {before: COLOR, after: 点灯|点滅|光る|輝く|塗る|染める|染まる|表示|変色, target: (으)로, fixed: true}
      - {before: の + 中心, after: は|も|有る|位置|立つ|置く|近い, target: 에, fixed: true}
      - {before: katakana not HUMAN|ANIMAL, after: 住む|滞在|到着|位置|着く|上陸|着陸, target: 에, fixed: true}
      - {before: katakana PERSON_NAME, after: 住む|滞在|到着|位置|着く|上陸|着陸, target: 에, fixed: true}
      - {before: noun, after: もつれ込む|発展, target: (으)로, fixed: true}
      - {before: の + verb continuative, after: not 行く|来る|出掛ける, target: +에, fixed: true}
      - {before: 中|外|表, after: 出る|飛び出す|放出, target: (으)로}
      - {before: 半分|半数|倍|半額, after: 減る|増える|減らす|増やす|縮む|下がる, target: (으)로, fixed: true}
      - {before: DATE|RELATIVE_TIME, after: 持ち越す|持ち越される|延期|順延|延ばす|繰り上げる|繰り下げる|ずれ込む, target: (으)로, fixed: true}
      - {before: 実行|行動, after: 移す, target: 에, fixed: true}
      - {before: noun, after: 警戒, target: 을/를}
      - {before: 今後|過去 + numeral + 時間|日間, target: _동안, fixed: true}
      - {before: 早々, head: not 成る|為る, target: '', fixed: true}
      - {before: counter|倍, after: 跳ね上がる|膨らむ|膨れ上がる|急増|落ち込む|半減|上昇|下落, target: (으)로, fixed: true}
      - {before: noun not $time-word, after: 進む, sentence: 次, target: (으)로}
      - {before: 意見|反対意見|問題|点|面|側面|現実|課題, head: 向ける|目を向ける, after: も|は|目|目を向ける, target: 에, fixed: true}
      - {before: noun, after: 改装|改造|改築|転用|作り替える|生まれ変わる, target: (으)로, fixed: true}
  - word: へ
    pos: particle.case
    target: (으)로
    connections:
      - {before: ANIMATE, target: 에게}
      - {head: 行く|来る|着く|入る|到着|入れる|乗る|置く, target: 에}
  - word: と
    pos: particle.case
    target: 과/와
    connections:
      - {before: $inflected|particle.final, target: <indirect> +고, fixed: true}
      - {before: particle か, target: <indirect> +고, fixed: true}
      - {before: $inflected|particle.final|か, after: の, target: <indirect> +는, consumes: after, fixed: true}
      - {before: symbol.close not ）, head: SPEECH|THINKING|書く|呼ぶ|題する, after: not noun not 相談|話す, target: <indirect> +고, fixed: true}
      - {before: symbol.period|interjection, target: <indirect> +고, fixed: true}
      - {before: symbol.period|$inflected|particle.final + symbol.close, target: <indirect> +고, fixed: true}
      - {before: $inflected|particle.final + symbol.comma, target: <indirect> +고, fixed: true}
      - {before: not ANIMATE, after: SPEECH|THINKING not 同意|合意|相談|比較|関連|区別, head: verb, target: <indirect> +고}
      - {after: 言う|呼ぶ|思う|考える|名付ける|称する|申す|名乗る|書く|題する, target: <indirect> +고}
      - {after: も + 言う|呼ぶ|称する, target: <indirect> +고}
      - {before: not $inflected, after: 見なす|見做す|為る|見る|定める|推定|判断|認める|定義|解釈|表示|表記|化す|判明|認識|予想, target: (으)로}
      - {before: not $inflected, after: 成る, target: 이/가}
      - {before: adverb, target: '', fixed: true}
      - {before: adjectival has-adverb, uses: adverb, target: '', fixed: true}
      - {before: adjectival, after: verb|adjective, target: 히, fixed: true}
      - {before: boundary, target: _라고}
      - {before: $inflected, after: 為る, target: <indirect> +고, fixed: true}
      - {before: particle.case へ, target: '', fixed: true}
      - {before: noun|symbol.close, after: 入力|記載|記述|記す|表現|発音|命名|訳す|答える|叫ぶ|評する|評価|宣言|仮定|想定|信ずる|感ずる|読む, target: <indirect> +고, fixed: true}
      - {before: noun, after: 見なす|見做す|みなす|判断|推定|定義|解釈|認識|表記|表示, target: (으)로, fixed: true}
      - {before: noun|symbol.close, after: は|も + 成る, target: 이/가}
      - {before: noun, after: は + 言う|思う|呼ぶ|考える, target: <indirect> +고}
      - {before: noun ANIMATE, after: 呼ぶ|名付ける|名乗る|申す, target: <indirect> +고, fixed: true}
      - {before: noun|symbol.close, after: 知る + $passive, target: (으)로, fixed: true}
      - {before: $inflected, after: 分かる|知る|気付く, target: <indirect> +는 것을, fixed: true}
      - {before: ない, after: $end|particle.final, target: -(으)면 안 되다:v <spoken> <final>, fixed: true}
      - {before: noun, after: を|が, target: '', fixed: true}                 # AとBとを
      - {before: $inflected imperative, target: <command> <indirect> +고, fixed: true}
      - {before: $inflected imperative, after: verb|noun, target: <command> <indirect> +고, fixed: true}
      - {before: $inflected imperative, after: 言う|書く|叫ぶ|怒鳴る, target: <command> <indirect> +고, fixed: true}
      - {before: symbol.close + symbol.comma, target: <indirect> +고, fixed: true, head: $saying}
      - {before: と + noun, after: の + 間|違い|関係|差, target: '', fixed: true}
      - {before: noun, after: の + 間|あいだ, sentence: と particle.case, target: '', fixed: true}
      - {before: symbol.close not ）, after: の + THINKING|MIND|INFORMATION|SPEECH|認識|見方|見解|考え|声, target: <indirect> +는, consumes: after, fixed: true}
      - {before: 両 + noun, after: も, target: _모두, consumes: after}
      - {before: numeral + counter, after: symbol.comma, head: 上回る|下回る|増える|減る|増加|減少|更新, target: (으)로, fixed: true}
      - {before: 両チーム|両国|両者|両社|両党|双方, after: も, target: _모두, consumes: after}
      - {before: verb|ていく $plain, after: 約束|誓う|公約|明言, target: <future> <indirect> +고, fixed: true}
      - {before: foreign|symbol.close|noun, after: も + 表記|書く|綴る|訳す|知る|記す, target: <indirect> +고, fixed: true}
  - word: から
    pos: particle.case
    target: 에서
    connections:
      - {before: ANIMATE, target: 에게서}
      - {before: ORGANIZATION, target: (으)로부터}
      - {before: TIME|最初|初め|始め|以前|朝|昔|これ, target: 부터, fixed: true}
      - {before: numeral|counter, target: 부터, fixed: true}
      - {before: not PLACE|TIME, head: 始める|始まる|開始, target: 부터}
      - {head: 成る|構成|作る|出来る|成り立つ, target: (으)로}
      - {before: CAUSE|理由|経験, target: (으)로}
      - {head: 守る|保護|解放|独立|逃れる, target: (으)로부터}
      - {before: $inflected, target: -(으)니까, fixed: true}
      - {before: numeral + 人|名, target: (으)로부터}
      - {before: noun, after: 見る|言う|考える|判断 + と|て|ば|た, target: 에서}
      - {before: noun, after: numeral + counter + まで, target: 부터}
      - {before: ANIMATE, head: 貰う|聞く|借りる|教わる|習う|学ぶ|頂く, target: 에게}
      - {before: ANIMATE, head: 受ける|受け取る|得る|受け継ぐ|引き継ぐ, target: (으)로부터}
      - {before: ANIMATE, head: verb + $passive, target: (으)로부터}
      - {before: HUMAN, after: 酷評される|絶賛される|批判|評価|支持|注目, target: (으)로부터}
      - {before: DOOR|窓|隙間|裏口|入り口|入口, head: 入る|入り込む|差し込む, target: (으)로}
      - {before: て|てから, target: 부터, fixed: true}
      - {before: 後|あと, target: 에, fixed: true, after: not の}
      - {before: 前|頃|ころ|時|とき|次|今|昔|いつ, target: 부터, fixed: true, head: not 来る|歩く|走る|近付く}
      - {before: DATE|CLOCK|ERA|SEASON, after: numeral + TIME, target: 부터, fixed: true}
      - {before: noun.verbal, after: numeral + DURATION|年|日|分, target: (으)로부터, fixed: true}
      - {before: HUMAN, head: 上がる|出る|寄せる|集まる|届く, target: (으)로부터}
      - {before: noun, after: noun + へ, target: 에서}
      - {before: MATTER, after: noun + を, head: 作り出す|合成|生成|製造, target: (으)로}
      - {before: noun.verbal 発売|開始|発生|公開|開業|設立|就任|到着|出発|発表|発見, after: numeral|DURATION, target: _후, fixed: true}
      - {before: どこ, after: どこ + まで, target: 부터, fixed: true}
      - {before: noun ANIMATE, after: noun + まで, target: 부터, fixed: true}
      - {before: 不足|資金不足|人手不足|懸念|不安|反省|配慮|事情|必要性, after: not の|は|も, head: not 逃れる|解放|抜け出す|生まれる, target: (으)로, fixed: true}
      - {before: numeral + COUNTRY|PLACE|COMPANY|SCHOOL, target: 에서, fixed: true}
  - word: より
    pos: particle.case
    target: 보다
    connections:
      - {before: $start, target: _더}
      - {before: particle, target: _더}
      - {before: TIME, head: 開始|始まる|始める|発売|実施, target: 부터}
      - {before: PLACE|SPACE, head: 書き込む|送る|届く|出発|発送|入る|来る|選ぶ|選択|引用, target: 에서}
  - word: で
    pos: particle.case
    target: (으)로
    connections:
      - {before: $location, target: 에서}
      - {before: name|foreign not ANIMATE, target: 에서}
      - {before: 点|面|段階|過程|状況|環境|場面|時点|範囲|分野|場|先|意味|観点|レベル|研究|調査|版|バージョン|画面|ページ, target: 에서}
      - {before: DURATION, target: 에}
      - {before: 歳|才, target: 에}
      - {before: CLOCK|DATE, head: 終わる|終了, target: 에}
      - {before: CURRENCY|PRICE, head: 買う|売る|購入|販売|売却, target: 에}
      - {before: numeral + 人|名, target: 이서}
      - {before: せい|おかげ|お陰, target: 에}
      - {after: は, target: 에서}
      - {before: METHOD|LANGUAGE|STATIONERY|UTENSIL|それ|これ|だけ|のみ|現状, after: は, target: (으)로}
      - {before: TIME, after: は, target: 에}
      - {before: 今|現在|今日, after: は|も, target: ''}
      - {before: インタビュー|記事|論文|声明|報告|報告書|会見|演説|講演|番組|作品|試合|選挙|投票|授業|実験|例|章|節|条件|社会|世界|業界|市場|歴史|人生|夢|上|下|中|内|間|側|外|うち|家庭|一族|部門|モード|システム|プラットフォーム|サーバー, target: 에서}
      - {before: 状態|形|形式|方法|方式|順|順序|速度|規模|割合|単位|理由|目的|名前|名義|無料|有料|メール|電話|インターネット|ネット|パソコン|コンピューター|スマホ|ファックス|手紙|郵便|文字|数字|テキスト|値, after: not は, target: (으)로}
      - {before: CRIME|DISEASE|INJURY|DISASTER|ACCIDENT|CAUSE|違反|容疑|罪|都合|仕事|用事|出張, after: not は, target: (으)로}
      - {before: noun, after: 有名|知る|一杯|いっぱい|溢れる|満たす|覆う|構成|できる|出来る, target: (으)로}
      - {before: PLACE, after: 有名 + な|だ|です, sentence: 最も|一番, target: 에서}
      - {before: PLACE, after: できる|出来る|知る, target: 에서}
      - {before: 歳|才, head: 亡くなる|死ぬ|死去|没する, target: 의 나이로}
      - {before: 後|あと, target: 에}
      - {before: おかげ|お陰|御陰, target: 에}
      - {before: 家族|みんな|皆|全員|仲間|友達|夫婦|兄弟, after: not は, target: _함께}
      - {before: 二人|ふたり, target: 이서}
      - {before: particle.adverbial だけ|のみ, target: (으)로}
      - {before: noun, after: 良い|いい|結構|構う|十分|大丈夫 + not noun, target: (이)면}
      - {before: OCCUPATION|KIN|TITLE, after: name|OCCUPATION|KIN|TITLE, target: 이자}
      - {before: foreign|symbol.close|DATA|WORD, after: 指定|表す|示す|区切る|囲む|置換|置き換える|始まる|終わる|ログイン|表現|初期化|エンコード|書く|与える, target: (으)로}
      - {before: numeral + 年|日|分|秒|週間|ヶ月|か月|時間, after: not は|も|の, head: verb not 終わる|終了|足りる|割る|区切る, target: _만에}
      - {after: の, target: 에서}
      - {before: METHOD|LANGUAGE|TOOL|VEHICLE, after: の, target: (으)로}
      - {before: 群れ|集団|グループ|単独|オンライン|現金|カード|クレジットカード|徒歩|低価格|ペア, target: (으)로, fixed: true}
      - {before: name|katakana not VEHICLE|MATTER|FOOD, after: 生まれる|育つ|死去|死亡|亡くなる|開催|暮らす|過ごす, target: 에서}
      - {before: 次|今後|過去|最近 + numeral + 年, target: _동안}
      - {before: 過去|最近|今後 + numeral + 年間, target: ''}
      - {before: この + numeral + 年, target: _동안}
      - {before: 度|℃|温度|高温|低温|常温, head: 凍る|沸騰|溶ける|融解|蒸発|気化|燃える, target: 에서}
      - {before: COUNTRY|PLACE + 以上, target: 에서}
      - {before: noun, after: にぎわう|賑わう|混雑|ごった返す|あふれる, target: (으)로}
      - {before: ルート|経路|コース|手段|方法, after: not は|も|の, target: (으)로}
      - {before: 技術|方法|知識|力|肉眼|能力|装備|予算, after: は|も, target: (으)로}
      - {before: counter + 半, head: verb not 終わる|終了|足りる, target: _만에}
      - {before: katakana unlisted, head: verb + $passive, target: 에서}
      - {before: katakana unlisted, after: 行う|開く|生まれる|起こる|起きる|発生|働く|学ぶ, target: 에서}
      - {before: 最年少|最年長|最速|最短, after: の, target: '', consumes: after}
      - {before: 州|県|郡 + katakana, target: 에서}
      - {before: 鍵|キー|公開鍵|秘密鍵|パスワード|暗号|アルゴリズム|ソフト|ツール|コマンド|DATA, after: 暗号化|復号|署名|保護|ロック|認証|圧縮|変換|開く|開ける, target: (으)로, fixed: true}
      - {before: 入札|取引|時間外取引|競売|オークション|裁判|交渉|協議|審議|採決|捜査|検査, after: not は|も, target: 에서}
      - {before: オーブン|フライパン|鍋|電子レンジ|グリル, head: 焼く|炒める|煮る|温める|加熱|揚げる, target: 에}
      - {before: PLACE|ORGANIZATION, after: 十分|良い|いい|結構 + な|noun, target: 에서}
      - {before: 事故|火災|地震|爆発|攻撃|洪水|テロ|噴火, after: not は|も|の, head: 死亡|負傷|亡くなる|死ぬ|倒壊|失う|けが|怪我, target: (으)로}
      - {before: リード|同点|差|大差|僅差, target: (으)로}
      - {before: 違う|別|同じ|異なる + 意味, target: (으)로}
      - {before: 空爆|空襲|砲撃|銃撃|爆撃, after: not は|も|の, target: (으)로}
      - {before: スピーチ|あいさつ|挨拶|討論|答弁, after: not は|も|の, target: 에서}
      - {before: 対ドル|対ユーロ|対円, target: ''}
      - {before: DURATION, after: numeral + counter + を, target: _만에}
  - {word: にて, pos: particle.case, target: 에서}

  # Conjunctive particles
  - word: て
    pos: particle.conjunctive
    target: -고
    connections:
      - {before: verb MOTION|CHANGE, target: -어서}
      - {before: 行く|来る|座る|立つ|起きる|会う|集まる|帰る|戻る|疲れる|驚く|遅れる|急ぐ|困る|出る|入る|歩く|走る, target: -어서}
      - {before: 使う|使用|利用|用いる|活用|成る|基づく|応ずる|含める|含む|合わせる|比べる|作る|集める|分ける|加える|選ぶ|呼び出す|指定|クリック|協力|注意|考慮|参照|通す|向かう|向ける|続ける|繰り返す|沿う|伴う|従う|併せる|生かす, target: -어}
      - {before: $passive, target: -어}
      - {before: える, target: <cause>}
      - {before: ない|無い|過ぎる|てしまう|出来る|有る|たい, target: <cause>}
      - {before: $inflected, after: EMOTION|嬉しい|困る|驚く|有り難う|ありがとう|済む|御免|申し訳|良い|残念|助かる|感謝|疲れる|幸せ|堪る|仕方|光栄|すみません|ごめんなさい|ごめん|申し訳ない, target: <cause>}
      - {before: adjective, head: verb + ない|える|られる|ます, target: <cause>}
      - {before: verb|$passive|せる|させる, after: $end|particle.final, target: <favour> <spoken> <command> <final>}
      - {after: の, target: -어서}
      - {before: noun.verbal + 為る, after: not $end|particle, target: <linking>}
      - {before: 勉強|掃除|食事|洗濯|散歩|料理|運動|仕事|電話|買い物|挨拶|安心|我慢|約束|準備|確認|卒業 + 為る, after: not $end|particle, target: -고}
      - {before: 使用|利用|活用|指定|クリック|協力|考慮|参照|選択|比較 verb, after: not $end|particle, target: <linking>}
      - {before: 乗る|持つ|着る|履く|被る|連れる|抱く|抱える|握る|掛ける|見る|聞く|食べる|飲む|閉める|消す|脱ぐ|残す|終える|置く|越える|超える, after: not $end|particle|EMOTION, target: -고}
      - {before: 落ちる|転ぶ|倒れる|壊れる|折れる|起こる|増える|減る|上がる|下がる|登る|並ぶ|寄る|近付く|生まれる|酔う|間違える|慌てる|焦る|怒る|降る|買う|借りる|探す|拾う|切る|焼く|煮る|混ぜる|入れる|取り出す|出す|頑張る|掛かる|引く|なくす|無くす|忘れる, after: not $end|particle, target: -어서}
      - {before: adjective, after: adjective|adjectival, target: -고}
      - {before: adjective, after: verb, target: <cause>}
      - {before: 忙しい|暑い|寒い|痛い|怖い|嬉しい|悲しい|眠い|恥ずかしい|難しい|多い|煩い|うるさい|悔しい|寂しい|暗い, after: not adjective|adjectival|$end, target: <cause>}
      - {before: adjective|たい|える|過ぎる|てしまう|有る|成る|出来る, after: $end|particle.final, target: <cause>}
      - {before: てくれる|てくださる|ていただく|てもらう, after: not $end|particle.final, target: <cause>}
      - {before: ます|です, target: <cause>}
      - {before: 待つ|止める|やめる|見る|聞く|黙る|座る|来る|行く|頑張る|起きる|急ぐ|逃げる|落ち着く|信ずる|食べる|飲む|入る|出る|帰る|並ぶ|止まる|気を付ける|気をつける|安心|ておく|とく|てみる|ている|てる, after: $end|particle.final, target: <spoken> <command> <final>}
      - {before: verb, after: numeral + 年|ヶ月|か月|週間|日 + に|が|経つ|だ|です, target: -(으)ㄴ 지}
      - {before: を + 求める|探す|目指す|越える|渡る|乗ずる, after: not $end|particle, target: -어}
      - {before: DURATION|DATE|ERA + を + 掛ける, target: -어}
      - {before: を + 目指す, after: noun|symbol.comma, target: -고}
      - {before: を + 抜ける|離れる|出る|経る|通る|回る|辿る, after: not $end|particle, target: -어}
      - {before: あおられる|煽られる|包まれる|閉ざされる|送り付ける|送りつける|見せかける|装う|偽る|絞る|工夫|組み合わせる|つなぐ|繋ぐ|折る|丸める|溶かす|薄める, after: not $end|particle, target: -어}
      - {before: に + 刺す|包む|浸す|漬ける|挟む|巻く|盛る, after: not $end|particle, target: -어}
      - {before: から + 外す|出す|取る|下ろす, after: not $end|particle, target: -어}
      - {before: に + 浸かる|沈む|埋もれる|遭う, after: not $end|particle, target: -어}
      - {before: $inflected, after: symbol.comma + ありがとう|有り難う|ありがとうございます|ありがとうございました|すみません|申し訳, target: <cause>}
      - {before: $inflected, after: ありがとうございます|ありがとうございました|本当に|どうも|誠に, sentence: ありがとうございます|ありがとうございました|ありがとう|有り難う, target: <cause>}
  - word: ば
    pos: particle.conjunctive
    target: -(으)면
    connections:
      - {before: も + 有る|居る, target: -고}
      - {before: counter|DURATION|CURRENCY + も + 有る, target: -(으)면}
  - word: と
    pos: particle.conjunctive
    target: -(으)면
    connections:
      - {before: verb, head: verb + ます + た, target: -자}
      - {before: adjective|auxiliary|有る not ない|れる|られる|せる|てみる|てしまう, head: $saying, target: <indirect> +고}
      - {before: だ|です, target: <indirect> +면}
      - {before: だ|です auxiliary, head: $saying, target: <indirect> +고}
      - {before: verb|ている, head: verb|adjective + た + not noun, target: -자}       # a single event in the past
      - {before: verb|ている, head: verb + ている + た, target: -(으)니}
      - {before: ない, after: $end|particle.final, target: -(으)면 안 되다:v <spoken> <final>}
      - {before: てみる, target: -(으)면}
      - {before: verb, after: symbol.comma, head: verb + ようになる, sentence: た + symbol.period, target: -자}
  - word: が
    pos: particle.conjunctive
    target: -지만
    connections:
      - {after: $end, target: <present> +데, fixed: true}
      - {before: です|ます|のです, after: $end, target: <present> +데요, fixed: true}
      - {before: のだ|のです|たいです, target: <present> +데, fixed: true}
      - {before: う not でしょう|だろう|であろう|のでしょう|のだろう, target: <no-proposal> -든, fixed: true}
      - {before: $inflected, target: -지만, fixed: true}

  - word: けれど|けれども|けど|けども
    pos: particle.conjunctive
    target: -지만
    connections:
      - {after: $end|particle.final, target: <present> +데}
      - {before: です|ます|のです, after: $end|particle.final, target: <present> +데요}
      - {before: のだ|のです, target: <present> +데}
  - word: から
    pos: particle.conjunctive
    target: -(으)니까
    connections:
      - {before: た, after: not $end|particle.final, target: -기 때문에}
      - {after: だ|です|である|でしょう|だろう|かもしれない, target: -기 때문}
      - {before: です|ます, after: $end|particle.final, target: -(으)니까요}
      - {before: のだ|のです, target: -(으)니까}
      - {before: $inflected, after: か, target: -기 때문}
      - {before: $inflected, after: こそ, target: -기 때문에, consumes: after}
      - {before: だろう|でしょう, target: -(으)니까}
      - {before: $inflected, after: だ|です|である|でしょう|だろう|かもしれない|かもしれません, target: -기 때문}
  - word: ので
    pos: particle.conjunctive
    target: -기 때문에
    connections:
      - {before: $inflected, after: は + 無い, target: <nominal> +가, consumes: after}
      - {before: $inflected, after: 有る, target: <nominal> +이다:copula, consumes: after}
      - {before: ます|です|ません, target: -(으)므로}
      - {before: た, target: <cause>}
      - {before: $inflected, head: verb + てくださる|くださる|ましょう|ないでくださる|う, target: -(으)니}
      - {before: $inflected, after: $end, target: <cause>}
      - {before: ます|です, after: $end, target: -(으)니까요}
      - {before: $inflected not た, sentence: $advice, target: -(으)므로}
      - {before: ます|です|ません, sentence: $advice, after: not $end, target: -(으)므로}
  - word: のに
    pos: particle.conjunctive
    connections:
      - {before: $inflected, target: <present> +데}
      - {before: $verbal $plain, head: 使う|使用|必要|掛かる|役立つ|便利|十分|苦労|要る|利用|適する|役に立つ|用いる, target: -는 데}
      - {before: $inflected, after: 気付く|気づく|気|驚く|慣れる|飽きる|対する, target: <nominal> +에}
      - {before: verb $plain, after: DURATION|時間|お金|金|numeral, target: -는 데}
      - {before: だろう|でしょう, target: <present> +데}
      - {before: $verbal $plain, after: 必要|便利|十分|最適|役立つ|役に立つ, target: -는 데}
      - {before: verb $plain, after: 最高|最適|理想的|ぴったり|良い|いい|ふさわしい|相応しい|躊躇|苦労|一番|最も|欠かす|不可欠|効果的|有効|適する, target: -는 데}
  - word: し
    pos: particle.conjunctive
    target: -고
    connections:
      - {before: です|ます, after: $end, target: -고요}
  - word: ても|たって
    pos: particle.conjunctive
    connections:
      - {before: continuative, target: -어도}
      - {before: だ continuative, target: -라도}
      - {before: である|ではない, target: -더라도}
      - {self: たって, before: continuative, after: $end|particle.final, target: <past> <hearsay>}
  - word: ながら|つつ
    pos: particle.conjunctive
    target: -(으)면서
    connections:
      - {before: noun, target: +이지만}
      - {before: adjectival|has-adjective, uses: adjective, target: -(으)면서}
      - {before: noun, after: の, target: _그대로}
  - word: たり|だり
    pos: particle.adverbial
    target: -거나
    connections:
      - {after: 為る, target: -기도}
      - {after: 為る, sentence: たり, target: <done>, consumes: after}
      - {after: 出来る, target: <potential>, consumes: after}
      - {after: 為る + ない|ぬ, target: <done>, consumes: after}
      - {after: は + 為る, target: -거나}
      - {after: $end, target: -기도 하고}
  - word: ものの
    pos: particle.conjunctive
    connections:
      - {before: $inflected, target: -기는 하지만}
      - {before: た, target: -지만}
      - {before: adjective|やすい|にくい|ている|ない|有る $plain, target: -지만}
  - word: とも
    pos: particle.conjunctive
    target: -더라도
    connections:
      - {before: noun, target: 과/와 +도}
      - {before: counter|両方|両者, target: _모두}
      - {before: 両 + noun, target: _모두}
      - {after: $end, target: -고말고}
      - {before: particle.final|た|だ, after: $saying|言う, target: <indirect> +고도}
      - {before: noun|symbol.close, after: 表記|書く|綴る|訳す|呼ぶ|言う|称する, target: <indirect> +고도}
  - {word: ど|ども, pos: particle.conjunctive, target: -지만}
  - {word: なり, pos: particle.conjunctive, target: -자마자}

  # Topic and adverbial particles
  - word: は
    pos: particle.topic
    target: 은/는
    connections:
      - {before: verb continuative, target: -기는}
      - {before: adjective continuative, target: -지는}
      - {before: adjective|たい continuative, after: 無い|有る, target: ''}
      - {before: noun, after: ？, target: 은/는}
      - {before: 当時|日中|昼間|夜間|最近|近年|初め|冬|夏|春|秋|夜|週末|平日|今季|冬季|夏季|時代, head: verb|無い|多い|少ない not 成る|終わる|始まる|来る|過ぎる|続く, target: 에는}
      - {before: $inflected|の + 場合|際, after: not 有る|多い|少ない|無い|ほとんど|除く, target: 에는}
      - {before: この|その + 場合, target: 에는}
      - {before: noun.verbal|期間|営業時間|シーズン + 中, head: verb|無い, target: 에는}
      - {before: SEASON + の + 間, target: 에는}
      - {before: noun.verbal + 後|前|時, head: verb|無い, target: 에는}
      - {before: てから, target: 에는}
      - {before: 朝|午前|午後|夕方|昼|晩, head: verb|adjective not 成る|始まる|来る, after: not noun + が, target: 에는}
      - {before: SEASON, after: adjective + symbol.comma, target: 에는}
      - {before: 北側|南側|東側|西側|周辺|付近, after: not 成る, head: 残る|有る|広がる|並ぶ|位置, target: 에는}
      - {before: た|の|その + 後|あと, target: 에는}
      - {before: その後, target: 에는}
      - {before: noun + 以前|以降|以後|直後|直前, head: verb|無い, target: 에는}
      - {before: $many + HUMAN not 人|人々|人間|方|counter, target: 들 +은/는}
      - {before: 一部|ほとんど|大半 + の + HUMAN not 人|人々|人間|方|counter, target: 들 +은/는}
      - {before: $start + 科学者|研究者|専門家|歴史家|考古学者|天文学者|批評家|心理学者|学者|住民, sentence: ている, target: 들 +은/는}
  - word: も
    pos: particle.topic
    target: 도
    connections:
      - {before: numeral + counter, head: verb not 無い + not $negation, target: (이)나}
      - {before: verb|adjective continuative, target: -지도}
      - {before: DURATION|CURRENCY, head: 掛かる|待つ|続く|為る + not $negation, target: (이)나}
      - {before: 何|幾 + counter, head: verb + not $negation, target: (이)나}
      - {before: 一|"1" + counter, target: 도}
      - {before: てから, target: 에도}
      - {before: numeral + counter, after: 有る conditional, target: 만}
      - {before: 半日|一日|一晩|DURATION, after: 有る conditional, target: 만}
      - {before: 後|死後|その後|以降|以後|戦後|夜間|週末|場合|際, after: not 有る|多い|少ない|無い|考える, target: 에도}
      - {before: adjective continuative 痛ましい|悲しい|恐ろしい|惜しい|奇しい|珍しい|愚か|嬉しい|恥ずかしい, after: not 無い|有る, target: -게도}
  - {word: こそ, pos: particle.topic, target: (이)야말로, connections: [{before: particle|今度|今日|今年, target: 야말로}]}
  - word: さえ|すら
    pos: particle.adverbial
    target: 조차
    connections:
      - {head: verb|adjective conditional, target: 만}
      - {before: verb continuative, target: -기만}
      - {head: verb + える|られる|ている conditional, target: 만}
  - word: でも
    pos: particle.adverbial
    connections:
      - {before: noun|particle, target: (이)라도}
      - {before: noun $location|name|foreign, target: 에서도}
      - {before: noun METHOD|LANGUAGE|TOOL|だけ, target: (으)로 +도}
      - {before: noun 今|現在|今日, target: 도}
      - {before: noun, after: 有る, target: <copula> -기도 하다:a, consumes: after}
      - {before: $question-word, target: (이)든}
      - {before: どんな|どの|如何なる + noun, target: (이)라도}
      - {before: noun 中|うち|内|上|点|面|国|調査|アンケート|研究|分野|世界|社会|環境|状況|試合, target: 에서도}
      - {before: noun 場合, target: 에도}
      - {before: noun FOOD|DRINK|FILM|散歩, head: verb + う|ます|ない|ましょう, target: (이)라도}
      - {before: noun, after: 良い|いい|構う|大丈夫|結構, target: (이)라도}
      - {before: noun, after: noun + でもない|でもありません, target: 도}
      - {before: noun SEASON|夜|昼|夜間|日中|週末|真冬|真夏|現代, target: 에도}
      - {before: noun 会話|生活|場|場面|日常会話|日常生活|ビジネス|海外|国内, target: 에서도}
      - {before: noun HUMAN, target: (이)라도}
      - {before: noun TEMPERATURE|温度|低温|高温|常温|条件|距離|速度|暗闇|水中, target: 에서도}
      - {before: の + 日|年|時期|季節, target: 에도}
      - {before: noun 家族|初心者|子供|子ども, head: verb + える|られる, target: 도}
      - {before: noun, after: 構う|かまう|良い|いい|大丈夫 + ます|ない|です, target: (이)라도}
  - word: だって
    pos: particle.adverbial
    connections:
      - {before: noun|particle, after: not $end|particle.final|SPEECH|THINKING, target: 도}
  - word: しか
    pos: particle.adverbial
    target: 밖에
    connections:
      - {before: $inflected, target: <prospective> 수밖에}
  - word: まで
    pos: particle.adverbial
    target: 까지
    connections:
      - {before: $inflected, target: <prospective> 때까지}
      - {before: $inflected, after: だ|です, target: <prospective> 뿐}
      - {before: て, target: +까지}
  - word: ばかり|ばっかり
    pos: particle.adverbial
    target: 만
    connections:
      - {after: だ|です, target: 뿐}
      - {before: numeral + counter, target: _정도}
      - {before: $inflected, target: <prospective> 뿐}
      - {before: た, target: <adnominal> 지 얼마 안 되다:perfect:stative}
      - {before: て, target: +만}
      - {before: た, after: の, target: <adnominal> 지 얼마 안 된, consumes: after}
      - {before: $inflected, after: に, target: <adnominal> 탓}
      - {before: $inflected, after: $be, target: <prospective> 뿐}
      - {before: た, after: $be|$end|particle.final, target: <adnominal> 지 얼마 안 되다:perfect:stative}
      - {before: た, after: だ|です, target: <adnominal> 지 얼마 안 되다:perfect:stative}
      - {after: を, target: 만, consumes: after}
  - word: だけ|のみ
    pos: particle.adverbial
    target: 만
    connections:
      - {after: だ|です|である|でしょう|だろう|ではない, target: 뿐}
      - {before: $inflected, target: <adnominal> 만큼}
      - {before: $inflected, after: だ|です|である|$end|particle.final, target: <prospective> 뿐}
      - {before: $inflected, after: で, target: <nominal> +만}
      - {after: が|を, target: 만}
      - {before: noun ANIMATE, after: に, target: 에게만, consumes: after}
      - {before: noun, after: に + not 為る|成る, target: 에만, consumes: after}
      - {before: verb $plain, after: で + not 無い|は|有る, target: -기만 해도, consumes: after}
      - {before: verb $plain, after: で + 良い|いい|十分, target: -기만 하면, consumes: after}
      - {before: える|られる|出来る|好き|たい|欲しい|な, after: not $be|$end|particle.final, target: <adnominal> 만큼}
      - {before: た, after: $be|$end|particle.final, target: <prospective> 뿐}
      - {before: $inflected $plain, after: だ|です|である|でしょう|だろう, target: <prospective> 뿐}
      - {before: $inflected $plain, after: で + symbol.comma + not 十分|簡単|誰, head: not 出来る|える|ことができる|分かる|成る|効果, target: <prospective> 뿐이며, consumes: after}
  - word: ほど
    pos: particle.adverbial
    target: 만큼
    connections:
      - {before: counter|numeral, target: _정도}
      - {before: $inflected, target: <prospective> 정도로}
      - {before: $inflected, after: だ|です|の|である|ではない, target: <prospective> 정도}
      - {before: ば + $inflected, target: -(으)ㄹ수록}
      - {before: それ|これ|あれ, target: 만큼}
      - {before: noun, after: の, target: _정도}
      - {before: 増える|弱い|強い|長い|短い|速い|遅い|重い|軽い|深い|古い|新しい|遠い|広い|若い|早い|安い|上がる|下がる|近付く|離れる|高い|多い|大きい|近い|行く|進む|経つ|低い|少ない|小さい, after: not の|$be, target: -(으)ㄹ수록}
      - {before: adjective|の|な|verb + noun not pronoun|counter|TIME, after: adjective|adjectival|noun, head: not 無い + not ない|は, target: +일수록}
      - {before: DURATION|CURRENCY|RATE|半分|半日, target: _정도}
      - {before: verb $plain not 驚く|呆れる|死ぬ|泣く|痛む|見える|思う|分かる|言う|困る|余る|溢れる|疑う, after: noun + が|は|も, target: -(으)ㄹ수록}
  - word: くらい|ぐらい
    pos: particle.adverbial
    target: _정도
    connections:
      - {before: $inflected, target: <prospective> 정도로}
      - {before: $inflected, after: だ|です|の|なら, target: <prospective> 정도}
      - {before: 同じ, target: _정도로}
  - word: など|等
    pos: particle.adverbial
    target: _등
    connections:
      - {before: $inflected, target: <adnominal> 등}
      - {before: noun, after: 無い, target: _따위}
      - {before: noun, after: 居る|有る|要る + ない|ます, target: _따위}
      - {before: $inflected, after: symbol.comma, target: <adnominal> 등, consumes: after}
  - {word: きり|ぎり|っきり, pos: particle.adverbial, target: 뿐, connections: [{before: た, target: <adnominal> 채}]}
  - {word: なり, pos: particle.adverbial, target: (이)든, connections: [{after: の|に, target: _나름}]}
  - {word: やら, pos: particle.adverbial, target: (이)며, connections: [{before: $inflected|particle.nominal, target: <present> +지}]}
  - word: や
    pos: particle.adverbial
    target: (이)나
    connections:
      - {before: name|COUNTRY|CITY, target: 과/와}
      - {before: verb $plain, target: -자}
      - {before: noun|symbol.close, sentence: など|等|といった, target: (이)나}
      - {before: noun, after: noun + は|が|を|の|に, head: not 出来る + not える|ことができる|てくださる|ば|ても|ないでくださる|ましょう, target: 과/와}
  - word: か
    pos: particle.adverbial
    target: (이)나
    connections:
      - {before: $inflected, target: <present> +지}
      - {before: $inflected, after: と, target: <question>}
      - {before: う, target: -(으)ㄹ지}
      - {before: noun, after: を|は|が|も|に|verb|symbol.comma, target: +인지}
      - {before: $question-word, target: +인가}
      - {before: verb $plain not 有る|居る, after: symbol.comma + 又は|または|あるいは|もしくは, target: -거나}
      - {before: verb $plain, after: noun + を|に|が, target: -거나}
      - {before: $inflected, sentence: $question-word, after: not と, target: <present> +지}
      - {before: verb $plain, after: 迷う|決める|悩む|考える|相談|検討, target: -(으)ㄹ지}
      - {before: から|ため|為|せい|所為, target: +인지}
      - {before: 何|幾 + counter, target: +인가}
      - {before: noun, after: numeral|noun, target: (이)나}
      - {before: $question-word, after: noun|verb|particle|adverb, target: +인가}
      - {before: 何|幾 + counter, after: の|verb|前, target: ''}
      - {before: が + noun, after: noun + か, target: +인지}
      - {before: $verbal $plain not 有る|居る, after: symbol.comma, head: verb not $saying|決める|迷う|選ぶ|調べる|確認|尋ねる|決まる|異なる|為る + not か, target: -거나}
      - {before: $verbal $plain not 有る|居る, after: symbol.comma, head: 利用|使用|購入|予約|連絡|参照|持参|選択|相談|沸騰 + not か, target: -거나}
  - {word: ずつ|づつ, pos: particle.adverbial, target: 씩}
  - word: なんて|なんか|なぞ
    pos: particle.adverbial
    target: _따위
    connections:
      - {before: $inflected, target: <indirect> +니}
      - {before: noun, after: SPEECH|THINKING, target: <indirect> +고}
      - {before: noun|particle not pronoun, after: not SPEECH|THINKING, target: _같은 건}
      - {before: noun, after: に|の|で|を|が|と, target: _따위}
      - {before: particle.case, target: 은/는}
      - {before: $inflected, after: 思う|言う|知る|考える, target: <indirect> +고는}
      - {before: $inflected, after: こと|事, target: <indirect> +는}
  - word: って
    pos: particle.adverbial
    target: 은/는
    connections:
      - {before: $inflected|particle.final|symbol.close, target: <indirect> +고}
      - {after: SPEECH|THINKING, target: <indirect> +고}
      - {before: $inflected, after: こと|事|の|話|訳|意味, target: <indirect> +는}
      - {before: noun, after: こと|事|名前|人|言葉, target: (이)라는}
      - {before: $inflected, after: $end|particle.final, target: <hearsay>}
      - {before: noun|symbol.close, after: 言う|呼ぶ|書く|思う, target: <indirect> +고}
      - {before: noun, after: 何|なに|なん|どういう|どんな, target: 이/가}
      - {before: $inflected, after: ？, target: <indirect> +고}
      - {before: $inflected imperative, after: not $end, target: <command> <indirect> +고}
      - {before: $inflected imperative, after: 言う, target: <command> <indirect> +고}
  - {word: たら|ったら|ってば, pos: particle.adverbial, target: 도 참}
  - word: の
    pos: particle.nominal
    target: _것
    connections:
      - {before: $inflected, target: <nominal>}
      - {before: $inflected, after: $end|よ|ね, target: <spoken>}
      - {before: verb $plain, after: が + 好き|嫌い|得意|苦手|上手|下手, target: <nominal>}
      - {before: verb $plain, after: を + 待つ, target: -기}
      - {before: $inflected, after: は + 誰|HUMAN + だ|です, target: <adnominal> 사람}
      - {before: $verbal $plain, after: が + 難しい|困難|容易, target: -기}

  # Final particles
  - word: か
    pos: particle.final
    target: <copula> <question>
    connections:
      - {before: $inflected, after: を|が|は|に|も|の|で|verb|noun|adverb|adjective, target: <present> +지}
      - {before: $inflected, after: symbol.comma, target: <present> +지}
      - {before: です|ます, after: symbol.comma, target: <question>}
      - {before: particle.case|particle.topic, target: ''}
      - {before: verb $plain, after: 迷う|決める|悩む|相談|検討, target: -(으)ㄹ지}
      - {before: verb $plain, after: を|で + 迷う|決める|悩む|相談|検討|選ぶ|選択|決定, target: -(으)ㄹ지}
      - {before: から|ため|為|せい|所為, after: not $end, target: +인지}
      - {before: noun, after: を|は|が|も|verb, target: +인지}
      - {before: です|ます|でしょう|だろう|ません|のです, after: と, target: <question>}
      - {before: $inflected, after: と|という|って, target: <question>}
      - {before: です|ます|でしょう|だろう, after: not particle, target: <question>}
      - {before: $verbal $plain not 有る|居る, after: symbol.comma + not $question-word, head: verb not $saying|決める|迷う|選ぶ|調べる|確認|尋ねる|決まる|異なる + not か, target: -거나}
  - word: かな|かなあ|かなぁ|かしら
    pos: particle.final
    connections:
      - {after: $pause|と|って, target: <copula> <spoken> <wonder>}
  - word: な|なあ|なぁ
    pos: particle.final
    target: <spoken> <exclamation>
    connections:
      - {self: な not なあ|なぁ, before: verb terminal not 有る|居る|分かる|違う|思う|成る|出来る|要る, target: <prohibition> <spoken>}
      - {before: verb continuative, target: <spoken> <command>}
      - {before: よ, target: <spoken> <agreement>}
      - {before: たい|欲しい|だろう|か|う, target: <spoken>}
      - {before: のだ, target: <realisation>}
  - {word: や, pos: particle.final, target: <spoken>}
  - {word: ぞ|ぜ|わ|え|い, pos: particle.final, target: <spoken>}
  - {word: とも, pos: particle.final, target: -고말고}
  - word: よ
    pos: particle.final
    target: <spoken>
    connections:
      - {before: noun, target: <copula> <spoken>}
      - {before: adjectival, uses: adjective, target: <spoken>}
      - {before: てあげる|ておく|とく|てみる|てやる|てくる|手伝う|奢る|送る|頑張る|払う terminal, target: <spoken> <promise>}
      - {before: てあげる|ておく|てみる|手伝う|奢る|送る|頑張る|払う + ます, target: <spoken> <promise>}
      - {before: noun, after: symbol.comma, target: +(이)여}
  - {word: さ, pos: particle.final, target: <spoken>, connections: [{before: noun, after: $end, target: <copula> <spoken>}]}
  - word: の
    pos: particle.final
    target: <spoken>
    connections:
      - {before: $inflected, sentence: $question-word, target: <spoken> <question>}
      - {before: $inflected, after: ？, target: <spoken> <question>}
  - word: ね|ねえ|ねぇ
    pos: particle.final
    target: <spoken> <exclamation>
    connections:
      - {before: よ, target: <agreement>}
      - {before: $inflected, after: ？, target: <spoken> <agreement>}
      - {before: noun, after: $end, target: <copula> <spoken> <exclamation>}
      - {before: adjectival, uses: adjective, target: <spoken> <exclamation>}
      - {before: ます|です, after: $end, target: <spoken> <exclamation>}
      - {before: てくださる|くださる|ないでくださる|て|ないで|ましょう|う|から|けれど|の|のです, target: <spoken>}
      - {before: でしょう|だろう|か, target: <spoken> <agreement>}
      - {before: てあげる|ておく|てみる|てくる terminal, target: <spoken> <promise>}
      - {before: てあげる|ておく|てみる|てくる|連絡|電話|送る + ます, target: <spoken> <promise>}
      - {before: noun, after: symbol.comma, target: _말이야}
      - {before: のだ, after: $end, target: <realisation>}
      - {before: verb terminal not $stative|思う|似合う|食べる|降る, after: $end, sentence: 私|僕|あたし|後で|あとで|先に, target: <spoken> <promise>}
  - {word: かい|だい, pos: particle.final, connections: [{after: $end, target: <copula> <spoken> <question>}]}
  - {word: っけ|け, pos: particle.final, target: -더라}
  - {word: もの|もん, pos: particle.final, connections: [{before: $inflected, target: <present> +걸}]}
  - {word: もの, pos: particle.adverbial, connections: [{before: numeral|counter, after: $phrase-start, target: (이)나 되는}]}
  - {word: じゃん, pos: particle.final, target: <copula> -잖아}

  # "Or" between nouns and between clauses
  - word: または|又は|あるいは|或いは|もしくは|若しくは
    pos: particle.adverbial
    connections:
      - {before: noun|symbol|particle, target: _또는}
      - {before: $inflected $plain, target: -거나}
      - {before: $inflected $plain + symbol.comma, target: ''}
      - {before: $inflected + か + symbol.comma, target: ''}
