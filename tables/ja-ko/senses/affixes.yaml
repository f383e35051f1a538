# Prefixes and suffixes. A Sino-Korean affix attaches; a word of its own takes a space.
format: 1
entries:
  # Prefixes
  - word: 全
    pos: prefix
    connections:
      - {after: 世界|国民|人類|地域|社員|人口|分野|期間, target: 전_}
      - {after: numeral, target: 총_}
      - {after: HUMAN|DATA|PRODUCT, target: 모든_}
      - {after: noun single, target: 전}
      - {after: 自動, target: 전}
  - {word: 新, pos: prefix, connections: [{after: loan not name, target: 새_}]}
  - {word: 旧, pos: prefix, target: 구_, connections: [{after: noun sino not name, target: 구}]}
  - {word: 旧, pos: noun, connections: [{after: name|loan, target: 옛}]}
  - word: 大
    pos: prefix
    connections:
      - {after: loan not name, target: 대형_}
      - {after: name, target: 대}
      - {after: ヒット, target: 대}
      - {after: native noun, target: 큰_}
  - {word: 小, pos: prefix, connections: [{after: sino, target: 소}]}
  - {word: 高, pos: prefix, connections: [{after: native, target: 높은_}]}
  - {word: 低, pos: prefix, connections: [{after: native, target: 낮은_}]}
  - {word: 超, pos: prefix, connections: [{after: adjective|adjectival not sino, target: 엄청_}]}
  - {word: 非, pos: prefix, connections: [{after: 表示, target: 비}]}
  - {word: 不, pos: prefix, connections: [{after: 適切|適当|適合|正確|自然|自由|道徳|定期|動|当|在|正|足|注意|条理|調和|作為|整合|適格|誠実 not 誠実, target: 부}]}
  - {word: 無, pos: prefix, connections: [{after: native, target: 무}]}
  - {word: 未, pos: prefix, connections: [{after: noun.verbal, target: 미}]}
  - {word: 再, pos: prefix, connections: [{after: 読み込み|読込|起動, target: 다시_}, {after: 起動 sino, target: 재}]}
  - {word: 両, pos: prefix, connections: [{after: HUMAN|ORGANIZATION|REGION not single, target: 두_}, {after: single, target: 양}]}
  - word: 同
    pos: prefix
    target: 동
    connections:
      - {after: ORGANIZATION|PLACE|PRODUCT|INFORMATION|INSTITUTION, target: 이_}
      - {after: 時期|時代|世代|年代|程度, target: 동}
  - {word: 本, pos: prefix, connections: [{after: DATA|PRODUCT|TEXT, target: 본_}]}
  - {word: 当, pos: prefix, connections: [{after: SHOP|FACILITY|ホテル|COMPANY, target: 저희_}]}
  - {word: 前, pos: prefix, target: 전_}
  - {word: 元, pos: prefix, target: 전_}
  - {word: 現, pos: prefix, connections: [{after: 段階|時点, target: 현}]}
  - {word: 今, pos: prefix, connections: [{after: 世紀, target: 금}, {after: 年度, target: 금}]}
  - {word: 来, pos: prefix, target: 다음_, connections: [{after: 年度, target: 내}]}
  - {word: 昨, pos: prefix, connections: [{after: 年度, target: 전}]}
  - {word: 翌, pos: prefix, connections: [{after: numeral, target: 이듬해_}]}
  - {word: 毎, pos: prefix, connections: [{after: loan, target: 매_}]}
  - {word: 諸, pos: prefix, connections: [{after: 外国, target: 여러_}]}
  - {word: 名, pos: prefix, connections: [{after: loan, target: 명}]}
  - {word: 総, pos: prefix, connections: [{after: numeral, target: 총_}, {after: loan, target: 총_}]}
  - {word: 初, pos: prefix, target: 첫_}
  - {word: 半, pos: prefix, target: 반}
  - {word: 対, pos: prefix, target: 대}
  - {word: 親, pos: prefix, target: 친}
  - {word: 駐, pos: prefix, connections: [{after: name, target: 주}]}
  - {word: 聖, pos: prefix, connections: [{after: sino not name, target: 성}]}
  - {word: 女, pos: prefix, connections: [{after: loan|native, target: 여자_}]}
  - {word: 真|真っ, pos: prefix, connections: [{after: POSITION, target: 바로_}]}

  # Suffixes
  - word: 中
    pos: suffix
    connections:
      - {before: 世界|国|町|家|部屋|体|街|村|学校, target: _전체, class: PLACE}
      - {before: REGION, target: _전역, class: PLACE}
      - {before: 一日|一晩|一年|晩|夏|冬|夜, target: _내내}
      - {before: 今日|明日|今週|今月|今年|年内|今年度|本日, after: に, target: _안으로, consumes: after}
      - {before: noun.verbal, after: の not $joined-no + $phrase-start not $formal-noun, target: _중인, consumes: after}
      - {before: TEXT|DATA|文字列, target: _내}
      - {before: 空気|大気|水|血液|海水, target: _중}
      - {before: 午前, target: _중}
  - word: 上
    pos: suffix
    connections:
      - {before: DEVICE|DATA|MEDIA|画面|ネット, after: で|に|の, target: +상}
      - {before: VEHICLE|ROAD|FURNITURE|TERRAIN not 地球, target: _위}
      - {before: ABSTRACT not DATA|MEDIA, after: の not $joined-no + $phrase-start not $formal-noun, target: +상의, consumes: after}
  - {word: 下, pos: suffix, connections: [{before: 支配|統治|管理|占領|指揮|監督, target: +하}, {before: 状況|条件|環境, target: +하}]}
  - {word: 内, pos: suffix, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: _내, consumes: after}]}
  - {word: 外, pos: suffix, connections: [{before: 予想|想定|範囲|専門, target: _밖}, {before: 対象, target: _외}]}
  - {word: 間, pos: suffix, connections: [{before: counter DATE|DURATION|CLOCK, target: _동안, class: DURATION}, {before: name, target: _간}]}
  - {word: 後, pos: suffix, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: _후의, consumes: after}, {after: も, target: _후에}]}
  - {word: 前, pos: suffix, target: _전, connections: [{before: FACILITY|BUILDING, target: _앞, class: POSITION}]}
  - {word: 時, pos: suffix, target: _시, class: TIME}
  - {word: 頃|ごろ, pos: suffix, connections: [{before: counter|TIME, target: +경, class: TIME}]}
  - {word: 末, pos: suffix, connections: [{before: counter, target: _말, class: TIME}]}
  - word: 過ぎ
    pos: suffix
    connections:
      - {before: CLOCK, after: $stating, target: +이/가 넘다:perfect}
      - {before: 歳|才, target: _넘음}
  - {word: ぶり|振り, pos: suffix, connections: [{before: counter|DURATION, target: _만, class: DURATION}, {before: noun.verbal|仕事, target: _모습}]}
  - word: ごと|毎
    pos: suffix
    connections:
      - {after: に, target: +마다, consumes: after}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: +별, consumes: after}
      - {before: FOOD|皮|CONTAINER|骨, after: verb, target: +째}
  - {word: おき|置き, pos: suffix, connections: [{after: に, target: +마다, consumes: after}]}
  - {word: あたり|当たり, pos: suffix, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: +당, consumes: after}]}
  - word: 向け
    pos: suffix
    connections:
      - {before: REGION, target: _대상}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: +을/를 위한, consumes: after}
      - {after: に, target: +을/를 위해, consumes: after}
  - word: 向き
    pos: suffix
    connections:
      - {before: DIRECTION|POSITION, target: _방향}
      - {before: HUMAN, target: +용}
      - {before: 南|北|東|西, target: _방향}
  - {word: 用, pos: suffix, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: +용, consumes: after}]}
  - word: 製
    pos: suffix
    connections:
      - {before: REGION, target: +산}
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: REGION, target: +산, consumes: after}
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: MATTER, target: +제, consumes: after}
      - {before: ORGANIZATION|自社|サードパーティ|name not REGION, after: not の, target: _제품}
  - {word: 産, pos: suffix, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: +산, consumes: after}]}
  - {word: 型, pos: suffix, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: +형, consumes: after}]}
  - {word: 式, pos: suffix, target: +식, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: +식, consumes: after}]}
  - {word: 風, pos: suffix, target: +풍, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: +풍, consumes: after}]}
  - word: 系
    pos: suffix
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: +계, consumes: after}
      - {before: ANIMAL|DATA|GAME|ART|COLOR, target: _계열}
  - {word: 級, pos: suffix, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: +급, consumes: after}]}
  - {word: 状, pos: suffix, connections: [{before: 招待|推薦|紹介|感謝|委任|案内|逮捕|年賀|挑戦|告訴, target: +장, class: DOCUMENT}]}
  - word: 付き|つき
    pos: suffix
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: +이/가 있는, consumes: after}
      - {before: 条件|期限, target: +부}
      - {before: MEAL, after: の not $joined-no + $phrase-start not $formal-noun, target: +이/가 포함된, consumes: after}
  - {word: 付|付け, pos: suffix, connections: [{before: counter, target: +자}]}
  - word: 済み
    pos: suffix
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: +된, consumes: after}
      - {before: noun.verbal, after: noun not particle, target: +된}
      - {before: noun.verbal, after: $stating, target: +되다:perfect}
  - {word: 行き, pos: suffix, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: +행, consumes: after}]}
  - {word: 発, pos: suffix, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: +발, consumes: after}]}
  - {word: 着, pos: suffix, connections: [{before: CLOCK|REGION|STATION, target: _도착}]}
  - word: 沿い
    pos: suffix
    connections:
      - {before: 川|道路|海|ROAD|WATERS, after: に, head: MOTION, target: +을/를 따라, consumes: after}
      - {before: 川|道路|海岸|国道|河川, target: +변}
  - {word: 連れ, pos: suffix, target: _동반}
  - {word: 同士, pos: suffix, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: _간의, consumes: after}]}
  - {word: 方, pos: suffix, reading: ガタ, connections: [{before: HUMAN, target: +들}]}
  - {word: 屋, pos: suffix, connections: [{before: FOOD|花, target: +집}, {before: sino ANIMATE, target: _가게}]}
  - {word: 家, pos: suffix, connections: [{before: name, target: _가문, class: GROUP}]}
  - {word: 者, pos: suffix, connections: [{before: native not verb, target: +자}]}
  - {word: 手, pos: suffix, connections: [{before: verb continuative, target: -는 사람}]}
  - {word: 師, pos: suffix, connections: [{before: name, target: _선생}]}
  - {word: 長, pos: suffix, connections: [{before: loan not ORGANIZATION|GROUP|センター|チーム|グループ, target: _길이}, {before: 文字列|バイト, target: _길이}]}
  - {word: 力, pos: suffix, connections: [{before: LANGUAGE, target: _실력}, {before: loan, target: _능력}]}
  - {word: 数, pos: suffix, target: _수}
  - {word: 名, pos: suffix, target: +명, connections: [{before: loan, target: _이름}]}
  - word: 代
    pos: suffix
    connections:
      - {before: 電気|ガス|水道|電話|タクシー|バス|電車, target: _요금, class: PRICE}
      - {before: FOOD|DRINK|BOOK|MEDICINE|CLOTHING, target: +값, class: PRICE}
      - {before: 食事|修理|治療|ホテル|部屋|ガソリン, target: +비, class: PRICE}
  - {word: 料, pos: suffix, connections: [{before: loan, target: _요금}]}
  - {word: 費, pos: suffix, connections: [{before: loan, target: _비용}]}
  - {word: 高, pos: suffix, connections: [{before: 売上|生産|取引|残|輸出|漁獲, target: +액}, {before: 円|ドル|ウォン|ユーロ, target: _강세}]}
  - {word: 安, pos: suffix, target: _약세}
  - {word: 強, pos: suffix, connections: [{before: 震度 + numeral, target: +강}]}
  - {word: 弱, pos: suffix, connections: [{before: counter|numeral, target: _가까이}]}
  - {word: 余|余り, pos: suffix, connections: [{before: numeral, target: +여}, {before: counter, target: _남짓}]}
  - {word: 超, pos: suffix, target: _초과}
  - {word: 率, pos: suffix, target: +률}
  - {word: 薬, pos: suffix, connections: [{before: 風邪|胃腸|頭痛|目|飲み|塗り|処方|市販|漢方, target: +약}]}
  - {word: 校, pos: suffix, connections: [{before: 予備|進学|名門|伝統|姉妹, target: _학교}, {before: counter|numeral, target: +개교}]}
  - {word: 場, pos: suffix, connections: [{before: 仕事|遊び, target: +터}, {before: 売り|置き, target: _장소}]}
  - {word: 山, pos: suffix, connections: [{before: loan, target: +산}]}
  - {word: 島, pos: suffix, connections: [{before: 無人|火山, target: +도}]}
  - {word: 朝, pos: suffix, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: _왕조의, consumes: after}]}
  - {word: 選, pos: suffix, connections: [{before: 大統領|知事|市長, target: _선거}]}
  - {word: 戦, pos: suffix, connections: [{before: numeral + 回, target: +전}]}
  - {word: 発, pos: counter, connections: [{before: CLOCK, target: +발}]}
  - {word: 犯, pos: suffix, connections: [{before: 知能, target: +범}]}
  - {word: 症, pos: suffix, connections: [{before: loan, target: +증}]}
  - {word: 痛, pos: suffix, connections: [{before: loan|native, target: _통증}]}
  - {word: 感, pos: suffix, target: +감}
  - word: 別
    pos: suffix
    target: +별
    connections:
      - {after: に, target: +별로, consumes: after}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: +별, consumes: after}
  - {word: 順, pos: suffix, target: +순, connections: [{after: に, target: +순으로, consumes: after}]}
  - {word: 込み, pos: suffix, target: _포함}
  - word: 抜き
    pos: suffix
    connections:
      - {after: で|に, target: _없이, consumes: after}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: _없는, consumes: after}
  - word: 次第
    pos: noun
    connections:
      - {before: noun, after: $stating, target: +에 달려 있다:a}
      - {before: noun, after: で, target: +에 따라, consumes: after}
  - {word: づくり|作り, pos: suffix, connections: [{before: noun, target: _만들기}]}
  - {word: 放題, pos: noun, connections: [{before: verb continuative, target: -기 무제한}]}
  - {word: 気味, pos: suffix, connections: [{before: noun, target: _기미}]}

  # Nouns of quality in さ, which Korean has as words of their own
  - {word: 強さ, pos: noun, target: 강도, class: MEASURE, connections: [{before: HUMAN|ORGANIZATION|心|意志 + の, target: 강함}]}
  - {word: 甘さ, pos: noun, target: 단맛, class: TASTE}
  - {word: 良さ, pos: noun, target: 장점, class: PROPERTY}
  - {word: 若さ, pos: noun, target: 젊음, class: PROPERTY}
  - {word: 大切さ, pos: noun, target: 소중함, class: PROPERTY}
  - {word: 重要さ, pos: noun, target: 중요성, class: PROPERTY}
  - {word: 正確さ, pos: noun, target: 정확성, class: PROPERTY}
  - {word: 複雑さ, pos: noun, target: 복잡성, class: PROPERTY}
  - {word: 雨, pos: suffix, connections: [{before: 中|一日中|TIME, target: _비, class: PRECIPITATION}]}
