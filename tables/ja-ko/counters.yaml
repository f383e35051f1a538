# Counters, dates and the words that follow a number.
format: 1
entries:
  # People and things
  - {word: 人|名, pos: counter, target: 명, class: HUMAN, connections: [{before: $vague-number, target: _명}]}
  - {word: つ|個, pos: counter, target: 개, class: UNIT, connections: [{before: $vague-number, target: _개}, {self: つ, after: の + ABSTRACT not DATA|WORD|TEXT, target: 가지}]}
  - {word: 本, pos: counter, target: 개, class: UNIT, connections: [{before: $vague-number, target: _개}, {sentence: TREE, target: 그루}, {sentence: FLOWER, target: 송이}, {sentence: DRINK, target: 병}, {sentence: FILM|論文, target: 편}, {sentence: 鉛筆|ペン|ボールペン|刀, target: 자루}, {sentence: TOBACCO, target: 개비}]}
  - {word: 冊, pos: counter, target: 권, class: UNIT, connections: [{before: $vague-number, target: _권}]}
  - {word: 枚, pos: counter, target: 장, class: UNIT, connections: [{before: $vague-number, target: _장}]}
  - {word: 台, pos: counter, target: 대, class: UNIT, connections: [{before: $vague-number, target: _대}]}
  - {word: 匹|頭|羽|尾, pos: counter, target: 마리, class: ANIMAL, connections: [{before: $vague-number, target: _마리}]}
  - {word: 杯, pos: counter, target: 잔, class: UNIT, connections: [{before: $vague-number, target: _잔}, {sentence: MEAL|SOUP, target: 그릇}]}
  - {word: 軒|棟, pos: counter, target: 채, class: UNIT}
  - {word: 隻|艘, pos: counter, target: 척, class: UNIT}
  - {word: 機, pos: counter, target: 대, class: UNIT, connections: [{before: $vague-number, target: _대}]}
  - {word: 足, pos: counter, target: 켤레, class: UNIT}
  - {word: 着, pos: counter, target: 벌, class: UNIT}
  - {word: 通, pos: counter, target: 통, class: UNIT}
  - {word: 曲, pos: counter, target: 곡, class: UNIT, connections: [{before: $vague-number, target: _곡}]}
  - {word: 倍, pos: counter, target: 배, class: UNIT, connections: [{before: $vague-number, target: _배}]}
  - {word: 歩, pos: counter, target: 걸음, class: UNIT, connections: [{before: $vague-number, target: _걸음}]}
  - {word: 発, pos: counter, target: 발, class: UNIT}
  - {word: 部, pos: counter, target: 부, class: UNIT}
  - {word: 件, pos: counter, target: 건, class: UNIT, connections: [{before: $vague-number, target: _건}]}
  - {word: 点, pos: counter, target: 점, class: UNIT}
  - {word: 語, pos: counter, target: 단어, class: UNIT}
  - {word: 文字|字, pos: counter, target: 자, class: UNIT}
  - {word: 桁, pos: counter, target: 자리, class: UNIT}
  - {word: 種類, pos: counter, target: 종류, class: KIND, connections: [{before: $vague-number, target: _종류}]}
  - {word: 種, pos: counter, target: 종, class: KIND, connections: [{before: $vague-number, target: _종}]}
  - {word: 箇所|か所|ヶ所|カ所|ヵ所, pos: counter, target: 곳, class: PLACE, connections: [{before: $vague-number, target: _곳}]}
  - {word: カ国|ヶ国|か国|ヵ国|箇国, pos: counter, target: 개국, class: COUNTRY}
  - {word: カ国語|ヶ国語|か国語, pos: counter, target: 개 국어, class: LANGUAGE}
  - {word: 社, pos: counter, target: 개사, class: COMPANY}
  - {word: 校, pos: counter, target: 개교, class: SCHOOL}
  - {word: 階, pos: counter, target: 층, class: ROOM, connections: [{before: $vague-number, target: _층}]}
  - {word: 階建て, pos: counter, target: 층짜리, class: UNIT}
  - {word: 人前, pos: counter, target: 인분, class: UNIT}
  - {word: 泊, pos: counter, target: 박, class: DURATION}
  - {word: 周, pos: counter, target: 바퀴, class: UNIT}
  - {word: 円, pos: counter, target: 엔, class: CURRENCY, connections: [{before: $vague-number, target: _엔}]}
  - {word: ドル, pos: counter, target: 달러, class: CURRENCY, connections: [{before: $vague-number, target: _달러}]}
  - {word: ユーロ, pos: counter, target: 유로, class: CURRENCY, connections: [{before: $vague-number, target: _유로}]}
  - {word: '%|パーセント', pos: counter, target: '%', class: RATE}
  - {word: 割, pos: counter, target: 할, class: RATE}
  - {word: 回|度, pos: counter, target: 번, class: UNIT, connections: [{before: $vague-number, target: _번}, {self: 度, before: not 一|二|三|何|数|幾|１|２|３|"1"|"2"|"3", target: 도}, {self: 度, sentence: TEMPERATURE|水温|体温|気温|温度|角度|熱|緯度|北緯|東経, target: 도}, {self: 回, before: 第 + numeral, target: 회}]}

  # Time and age
  - {word: 年, pos: counter, target: 년, class: DATE, connections: [{before: $vague-number, target: _년}]}
  - {word: 月, pos: counter, target: 월, class: DATE, connections: [{before: $vague-number, target: _월}]}
  - {word: 日, pos: counter, target: 일, class: DATE}
  - {word: 時, pos: counter, target: 시, class: CLOCK, connections: [{before: $vague-number, target: _시}]}
  - {word: 分, pos: counter, target: 분, class: CLOCK, connections: [{before: $vague-number, target: _분}]}
  - {word: 秒, pos: counter, target: 초, class: DURATION, connections: [{before: $vague-number, target: _초}]}
  - {word: 時間, pos: counter, target: 시간, class: DURATION, connections: [{before: $vague-number, target: _시간}]}
  - {word: 世紀, pos: counter, target: 세기, class: ERA, connections: [{before: $vague-number, target: _세기}]}
  - {word: ヶ月|か月|カ月|ヵ月|ケ月|箇月, pos: counter, target: 개월, class: DURATION, connections: [{before: $vague-number, target: _개월}]}
  - {word: ヶ月間|か月間|カ月間|ヵ月間, pos: counter, target: 개월간, class: DURATION}
  - {word: 年間, pos: counter, target: 년 동안, class: DURATION, connections: [{after: の|で|に, target: 년간}, {before: $vague-number, target: _년 동안}, {before: $vague-number, after: の|で|に, target: _년간}]}
  - {word: 日間, pos: counter, target: 일 동안, class: DURATION, connections: [{after: の|で|に, target: 일간}]}
  - {word: 分間, pos: counter, target: 분간, class: DURATION}
  - {word: 秒間, pos: counter, target: 초간, class: DURATION}
  - {word: 週間, pos: counter, target: 주, class: DURATION, connections: [{before: $vague-number, target: _주}]}
  - {word: 年代, pos: counter, target: 년대, class: ERA}
  - {word: 年生, pos: counter, target: 학년, class: HUMAN, connections: [{before: $vague-number, target: _학년}]}
  - {word: 歳|才, pos: counter, target: 세, class: UNIT, connections: [{before: numeral sino|native not 何, target: 살}, {before: 何, target: _살}]}
  - {word: 二十歳|はたち, pos: noun, target: 스무 살, class: UNIT}
  - {word: 十代, pos: noun, target: 10대, class: UNIT}
  - {word: 半, pos: suffix, connections: [{before: counter, target: _반, class: TIME}]}
  - {word: 半, pos: noun, connections: [{before: counter, target: 반, class: TIME}]}
  - {word: 過ぎ|すぎ, pos: suffix, connections: [{before: CLOCK, target: _넘어}, {before: CLOCK, after: に, target: _넘어서, consumes: after}]}
  - {word: 一日, pos: noun, target: 하루, class: DURATION, connections: [{before: 月, target: 1일, class: DATE}]}
  - {word: 1日|１日, pos: noun, connections: [{before: not 月, after: に|あたり|当たり|で|の|中|numeral, target: 하루, class: DURATION}]}
  - {word: 二日, pos: noun, target: 이틀, class: DURATION, connections: [{before: 月, target: 2일, class: DATE}]}
  - {word: 一日中|1日中|１日中, pos: adverb, target: 하루 종일}
  - {word: 一晩中, pos: adverb, target: 밤새도록}
  - {word: 一年中|1年中|１年中, pos: adverb, target: 일 년 내내}
  - {word: 一晩, pos: noun, target: 하룻밤, class: DURATION}
  - {word: 一週間, pos: noun, target: 일주일, class: DURATION}
  - {word: 一か月|一ヶ月|一カ月|ひと月, pos: noun, target: 한 달, class: DURATION}
  - {word: 数日, pos: noun, target: 며칠, class: DURATION}
  - {word: 数日間, pos: noun, target: 며칠 동안, class: DURATION}
  - {word: 何日, pos: noun, target: 며칠, class: DATE}

  # Order
  - {word: 番目|つ目|回目|度目|人目|個目, pos: counter, target: 번째, class: NUMBER, connections: [{before: $vague-number, target: _번째}]}
  - {word: 一つ目|1つ目|１つ目|ひとつ目|一番目|1番目|１番目|一回目|1回目|一度目|1度目|一人目|1人目, pos: noun, target: 첫 번째, class: NUMBER}
  - {word: 二つ目|2つ目|２つ目|2番目|２番目|2度目|2回目|二人目|2人目, pos: noun, target: 두 번째, class: NUMBER}
  - {word: 三つ目|3つ目|３つ目|3番目|３番目|3度目|3回目|3人目, pos: noun, target: 세 번째, class: NUMBER}
  - {word: 4つ目|4番目|4度目|4回目, pos: noun, target: 네 번째, class: NUMBER}
  - {word: 5つ目|5番目|5度目|5回目, pos: noun, target: 다섯 번째, class: NUMBER}
  - {word: 目, pos: suffix, target: 째}

  # Small numbers that stand as nouns
  - {word: 一つ|ひとつ|1つ|１つ, pos: noun, target: 하나, class: NUMBER}
  - {word: 二つ|ふたつ|2つ|２つ, pos: noun, target: 두 개, class: NUMBER, connections: [{after: の + noun not pronoun|うち|内|中|間, target: 두, consumes: after}, {after: の + CONCRETE, head: 有る|持つ, target: 두 개}, {after: に + 分ける|分かれる|割る|割れる|切る|折る, target: 둘}]}
  - {word: 三つ|みっつ|3つ|３つ, pos: noun, target: 세 개, class: NUMBER, connections: [{after: の + ABSTRACT not DATA|WORD|TEXT, target: 세 가지, consumes: after}]}
  - {word: もう一つ|もうひとつ|もう1つ|もう１つ, pos: noun, target: 하나 더, class: NUMBER, connections: [{after: の, target: 또 다른, consumes: after}, {after: は|が, target: 다른 하나}]}
  - {word: もう一人|もう1人|もうひとり, pos: noun, target: 한 명 더, class: HUMAN, connections: [{after: の, target: 또 다른, consumes: after}, {after: は|が, target: 다른 한 명}]}
  - {word: の一つ|のひとつ|の1つ|の１つ, pos: particle.adverbial, connections: [{before: noun|symbol.close not 内|うち|中|pronoun, after: not の|目|noun, target: _중 하나}]}
  - {word: の一人|のひとり|の1人|の１人, pos: particle.adverbial, connections: [{before: noun|symbol.close not 内|うち|中|pronoun, after: not の|目|noun, target: _중 한 명, class: HUMAN}]}
  - {word: 一人|ひとり|1人|１人, pos: noun, target: 한 명, class: HUMAN}
  - {word: 一人で|ひとりで|1人で|独りで, pos: adverb, target: 혼자서, connections: [{after: 有る, target: 한 명이다:copula, consumes: after}]}
  - {word: 二人|ふたり, pos: noun, target: 두 사람, class: HUMAN}
  - {word: 二人で|ふたりで|2人で, pos: adverb, connections: [{after: not 有る, target: 둘이서}]}

  # Vague numbers
  - word: 数
    pos: numeral
    connections:
      - {after: 人|名|回|度|個|本|冊|枚|台|件|時間|分|秒|週間|ヶ月|か月|カ月|歩|曲|行|年, target: 몇}
      - {after: noun loan, target: 몇}
  - {word: 数十|何十, pos: numeral, target: 수십}
  - {word: 数百|何百, pos: numeral, target: 수백}
  - {word: 数千|何千, pos: numeral, target: 수천}
  - {word: 数万|何万, pos: numeral, target: 수만}
  - {word: 数十万|何十万, pos: numeral, target: 수십만}
  - {word: 数百万|何百万, pos: numeral, target: 수백만}
  - {word: 数千万|何千万, pos: numeral, target: 수천만}
  - {word: 数億|何億, pos: numeral, target: 수억}
  - {word: 数十億|何十億, pos: numeral, target: 수십억}
  - {word: 数百億|何百億, pos: numeral, target: 수백억}
  - {word: 数千億|何千億, pos: numeral, target: 수천억}
  - {word: 戸, pos: counter, target: 가구, class: UNIT, connections: [{before: $vague-number, target: _가구}]}
  - {word: キロ, pos: counter, connections: [{before: $vague-number, target: _킬로미터}, {before: numeral not $vague-number, sentence: 厚さ|深さ|直径|半径|高度|時速|距離|離れる|全長|沖|先|南|北|東|西|幅|長さ, target: km}, {before: numeral not $vague-number, sentence: 体重|重さ|重量|荷物, target: kg}]}
  - {word: キロメートル, pos: counter, connections: [{before: $vague-number, target: _킬로미터}]}
  - {word: メートル, pos: counter, connections: [{before: $vague-number, target: _미터}]}
  - {word: マイル, pos: counter, connections: [{before: $vague-number, target: _마일}]}
  - {word: 何度か|何回か, pos: pronoun, target: 몇 번, class: UNIT}
  - {word: 何人か|何名か, pos: pronoun, connections: [{after: not 分かる|知る|教える|$end, target: 몇 명, class: HUMAN}]}
  - {word: 何年か, pos: pronoun, target: 몇 년, class: DURATION}
  - {word: 何日か, pos: pronoun, target: 며칠, class: DURATION}
  - {word: 何人|何名|数人|数名, pos: noun, target: 몇 명, class: HUMAN}

  # After a number
  - {word: あたり|当たり|当り, pos: suffix, connections: [{before: counter|numeral|UNIT|DURATION|一人|一つ, target: 당}]}
  - {word: ごとに|毎に|おきに|置きに, pos: particle.adverbial, connections: [{before: noun, target: 마다}, {before: verb, target: <prospective> 때마다}]}
  - {word: 近く, pos: noun, connections: [{before: counter, after: not に|の, target: 가까이}, {before: counter, after: の, target: 가까운, consumes: after}]}
  - {word: 余り|あまり, pos: suffix, connections: [{before: counter, target: _남짓}]}
  - {word: 分, pos: suffix, connections: [{before: counter|一人|二人|DURATION, target: 분}]}
  - {word: につき, pos: particle.case, connections: [{before: counter|一人|一つ|一日, target: 당}]}
  - {word: とも|共, pos: suffix, connections: [{before: counter|二人|二つ|両方, target: _모두}, {before: noun|symbol.close, after: 表記|書く|綴る|訳す|呼ぶ|言う|称する, target: +(이)라고도}]}
  - word: 中
    pos: suffix
    connections:
      - {before: noun.verbal|counter|ACTION, target: _중}
      - {before: PLACE not REGION, target: _전체, class: PLACE}
      - {before: 今日|今週|今月|今年|午前, after: に, target: _중}
  - {word: トン, pos: counter, target: 톤, class: UNIT, connections: [{before: $vague-number, target: _톤}]}

  # A time of day that stands without a particle takes 에.
  - {word: 夜, pos: noun, connections: [{before: not noun, after: verb not 成る|明ける|更ける, target: 밤에}]}
  - {word: 朝, pos: noun, connections: [{before: not noun, after: verb not 成る, target: 아침에}]}
  - {word: 以前, pos: noun, connections: [{before: $start|particle.topic|particle.case not の|より, after: symbol.comma|verb, target: 이전에}]}
