# What is done with a word that has no row. The first method that gives Hangul counts.
format: 1
guesses:
  # The given name after a Korean or Chinese surname, in one or two pieces: see names.yaml.
  - {self: name.person sino, before: $also-chinese-surname, sentence: $china, method: chinese, target: +*}
  - {self: name.person sino, before: $also-chinese-surname + name.person sino, sentence: $china, method: chinese, target: +*}
  - {self: name.person sino, before: $also-korean-surname, sentence: $korea, method: inner-characters, target: +*}
  - {self: name.person sino, before: $also-korean-surname + name.person sino, sentence: $korea, method: inner-characters, target: +*}
  - {self: name.person sino, before: $chinese-surname, method: chinese, target: +*}
  - {self: name.person sino, before: $chinese-surname + name.person sino, method: chinese, target: +*}
  - {self: name.person sino, method: inner-characters, target: +*}

  - {self: name katakana, method: loanword}
  - {self: katakana, method: compound}
  - {self: katakana, method: known-end}
  - {self: katakana not native|sino, method: loanword}
  - {self: name not unknown, method: reading}
  - {self: verb, method: compound-verb}
  - {self: verb, method: character-stem, target: '*하다:v'}
  - {self: verb, method: kana, target: '*하다:v'}
  - {self: adjective, method: character-stem, target: '*하다:a'}
  - {self: adjective, method: kana, target: '*하다:a'}
  - {self: suffix|counter|adjectival.suffix, method: inner-characters}
  - {method: compound}
  - {self: not native, method: characters}
  - {self: native single, method: characters}
  - {method: reading}
  - {method: mixed}

# From a verb's continuative form to its dictionary form, for splitting compound verbs.
verb-stems: {い: う, き: く, ぎ: ぐ, し: す, ち: つ, に: ぬ, び: ぶ, み: む, り: る, else: る}

default-columns: {verb: -하다, adjective: -하다}

digits:
  {〇: 0, 零: 0, 一: 1, 二: 2, 三: 3, 四: 4, 五: 5, 六: 6, 七: 7, 八: 8, 九: 9, 壱: 1, 弐: 2, 参: 3,
   十: 10, 百: 100, 千: 1000}
large-units: {万: 만, 億: 억, 兆: 조}
# A number in kanji takes its native form before these counters: 三冊 세 권. Digits stay digits.
native-numerals:
  {1: 한, 2: 두, 3: 세, 4: 네, 5: 다섯, 6: 여섯, 7: 일곱, 8: 여덟, 9: 아홉, 10: 열, 11: 열한, 12: 열두, 20: 스무}
native-counters:
  [개, 명, 사람, 분들, 번, 번째, 권, 마리, 살, 시간, 시, 가지, 장, 대, 잔, 병, 채, 척, 켤레, 벌, 송이, 그루, 통, 곡,
   군데, 곳, 달, 배, 걸음, 발, 조각, 쌍, 줄, 글자, 편, 자루, 방울, 바퀴, 그릇, 마디, 차례, 끼]

transcriptions:
  japanese:                     # the standard Hangul transcription of Japanese
    rules:
      - (?<=[オコゴソゾトドノホボポモヨロョ])[ウオ] >        # long vowels are not written
      - (?<=[ウクグスズツヌフブプムユルュ])ウ >
      - ー >
      - ^キャ > 갸
      - ^キュ > 규
      - ^キョ > 교
      - ^チャ > 자
      - ^チュ > 주
      - ^チョ > 조
      - ^カ > 가
      - ^キ > 기
      - ^ク > 구
      - ^ケ > 게
      - ^コ > 고
      - ^タ > 다
      - ^チ > 지
      - ^テ > 데
      - ^ト > 도
      - ^ン > 응
    syllables:
      {ア: 아, イ: 이, ウ: 우, エ: 에, オ: 오, カ: 카, キ: 키, ク: 쿠, ケ: 케, コ: 코,
       サ: 사, シ: 시, ス: 스, セ: 세, ソ: 소, タ: 타, チ: 치, ツ: 쓰, テ: 테, ト: 토,
       ナ: 나, ニ: 니, ヌ: 누, ネ: 네, ノ: 노, ハ: 하, ヒ: 히, フ: 후, ヘ: 헤, ホ: 호,
       マ: 마, ミ: 미, ム: 무, メ: 메, モ: 모, ヤ: 야, ユ: 유, ヨ: 요,
       ラ: 라, リ: 리, ル: 루, レ: 레, ロ: 로, ワ: 와, ヰ: 이, ヱ: 에, ヲ: 오, ン: ㄴ, ッ: ㅅ,
       ガ: 가, ギ: 기, グ: 구, ゲ: 게, ゴ: 고, ザ: 자, ジ: 지, ズ: 즈, ゼ: 제, ゾ: 조,
       ダ: 다, ヂ: 지, ヅ: 즈, デ: 데, ド: 도, バ: 바, ビ: 비, ブ: 부, ベ: 베, ボ: 보,
       パ: 파, ピ: 피, プ: 푸, ペ: 페, ポ: 포, ヴ: 브, ヷ: 바, ヸ: 비, ヹ: 베, ヺ: 보, ヵ: 카, ヶ: 가, ヮ: 와,
       キャ: 캬, キュ: 큐, キョ: 쿄, ギャ: 갸, ギュ: 규, ギョ: 교, シャ: 샤, シュ: 슈, ショ: 쇼, シェ: 셰,
       ジャ: 자, ジュ: 주, ジョ: 조, ジェ: 제, チャ: 차, チュ: 추, チョ: 초, チェ: 체,
       ニャ: 냐, ニュ: 뉴, ニョ: 뇨, ヒャ: 햐, ヒュ: 휴, ヒョ: 효, ビャ: 뱌, ビュ: 뷰, ビョ: 뵤,
       ピャ: 퍄, ピュ: 퓨, ピョ: 표, ミャ: 먀, ミュ: 뮤, ミョ: 묘, リャ: 랴, リュ: 류, リョ: 료,
       ティ: 티, ディ: 디, ファ: 파, フィ: 피, フェ: 페, フォ: 포,
       ァ: 아, ィ: 이, ゥ: 우, ェ: 에, ォ: 오, ャ: 야, ュ: 유, ョ: 요}
