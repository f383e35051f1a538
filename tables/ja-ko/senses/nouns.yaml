# Nouns whose Korean word depends on their neighbours.
format: 1
groups:
  free-noun: TIME|counter|numeral|noun.adverbial|pronoun      # does not begin a compound
  joined-no: auxiliary|particle.conjunctive|particle.adverbial|のため|のために|のための|のせいで|のこと|のように|のような|のあまり|のついでに|の末に|のもとで|のわりに|のくせに|の代わりに|のほか      # の begins a longer particle
  formal-noun: 中|うち|内|間|方|ほう|頃|ころ|時|とき|ため|せい|まま
  stating: だ|です|である|ではない|でしょう|だろう|ではありません
entries:
  # A noun with の that is one determiner in Korean
  - word: 多く
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 많은, consumes: after}
      - {before: の, after: は|が|を, target: 대부분}
      - {after: は, target: 대부분}
      - {after: verb not 有る, target: 많이}
  - {word: 数多く|数々|多数, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 수많은, consumes: after}]}
  - {word: 数多く, pos: adverb, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 수많은, consumes: after}]}
  - word: すべて|全て|総て
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 모든, consumes: after}
      - {after: を|が, before: $start|は|が|に|で, target: 모든 것}
  - {word: 全部, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 모든, consumes: after}]}
  - word: 他|ほか
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: not その|この, target: 다른, consumes: after}
      - {after: に + は|も, before: not の|$inflected|noun, target: 그 밖}
      - {after: に, before: $start|は|が|も, target: 그 밖}
      - {after: noun, before: not noun, target: 타}
      - {before: の, after: symbol.comma, target: 외에}
      - {after: を|と|から|より|で|へ, before: not の|noun|その|この, target: 다른 것}
  - word: その他|そのほか|その外
    pos: noun
    target: 기타
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 그 밖의, consumes: after}
      - {after: に, target: 그 밖}
  - word: 別
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 다른, consumes: after}
      - {before: noun not $free-noun, target: +별}
  - word: 別に
    pos: adverb
    connections:
      - {head: 無い|ない, before: not noun, target: 별로}
      - {head: $inflected + $negation, before: not noun, target: 별로}
      - {head: $inflected + auxiliary + $negation, before: not noun, target: 별로}
  - word: 最初
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 첫, consumes: after}
      - {after: の not $joined-no + numeral, target: 처음, consumes: after}
      - {after: の not $joined-no + HUMAN not KIN, target: 최초의, consumes: after}
      - {after: の not $joined-no + KIN, target: 첫 번째, consumes: after}
      - {after: は, target: 처음에}
  - {word: 最後, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 마지막, consumes: after}, {after: まで, target: 끝}]}
  - {word: 最終, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 마지막, consumes: after}]}
  - word: ほとんど|殆ど
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 대부분의, consumes: after}
      - {after: not particle|$stating, before: not の, target: 거의}
      - {after: すべて|全て|全部|全員, target: 거의}
  - {word: 大半|大部分|たいてい|大抵, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 대부분의, consumes: after}]}
  - word: 実際
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 실제, consumes: after}
      - {after: symbol.comma, target: 실제로}
      - {after: に + は, target: 실제로, consumes: after}
  - word: 本当|ほんとう
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 진짜, consumes: after}
      - {after: の not $joined-no + こと|事, target: 진짜, consumes: after}
      - {after: は, target: 사실}
      - {after: の not $joined-no + HUMAN|意味|幸せ|幸福|愛|友情, target: 진정한, consumes: after}
      - {after: か|だ|です not adverbial|attributive, before: は|が|って|も, target: 사실, adjective: 사실이다:copula}
  - {word: 本物, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 진짜, consumes: after}]}
  - {word: 真, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 진정한, consumes: after}]}
  - word: 初
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 첫, consumes: after}
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: noun not $free-noun, target: 최초의, consumes: after}
      - {after: noun not particle, before: not noun, target: 첫}
  - word: 初めて|はじめて
    pos: adverb
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 첫, consumes: after}
      - {after: $stating, target: 처음}
      - {before: て, target: 비로소}
  - {word: 複数, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 여러, consumes: after}]}
  - word: 両方|双方
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 두, consumes: after}
      - {after: の + ABSTRACT, target: 두 가지, consumes: after}
  - {word: 特定, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 특정, consumes: after}]}
  - {word: 一部, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 일부, consumes: after}]}
  - {word: 任意, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 임의의, consumes: after}]}
  - word: 通常
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 일반적인, consumes: after}
      - {after: は|symbol.comma, target: 보통}
      - {after: noun.verbal|MONEY|STATE, target: 일반}
  - {word: 普通, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 보통, consumes: after}]}
  - {word: 普通に, pos: adverb, target: 평범하게}
  - {word: 一般, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 일반, consumes: after}]}
  - {word: 最新, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 최신, consumes: after}]}
  - {word: 既存, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 기존, consumes: after}]}
  - {word: 従来, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 기존, consumes: after}]}
  - {word: 現在, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 현재, consumes: after}]}
  - word: 以前
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 이전, consumes: after}
      - {after: に, before: not noun, target: 예전}
      - {after: は, before: not noun, target: 예전에}
  - {word: 唯一, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 유일한, consumes: after}]}
  - {word: 独自, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 독자적인, consumes: after}]}
  - {word: 固有|特有, pos: noun, connections: [{after: の not $joined-no + noun, before: に, target: 고유한, consumes: after}]}
  - {word: 共通, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 공통, consumes: after}]}
  - {word: 一定, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 일정한, consumes: after}]}
  - {word: 最大, pos: noun, connections: [{after: 'の not $joined-no + not 一つ|"1つ"', target: 최대, consumes: after}]}
  - {word: 最小, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 최소, consumes: after}]}
  - word: 最低
    pos: noun
    connections:
      - {after: の not $joined-no + MEASURE|MONEY, target: 최저, consumes: after}
      - {after: $stating, target: 최악}
      - {after: でも, target: 적어도, consumes: after}
  - {word: 大量, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 대량의, consumes: after}]}
  - {word: 少数, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 소수의, consumes: after}]}
  - {word: 若干, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 약간의, consumes: after}]}
  - word: 少し
    pos: adverb
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 약간의, consumes: after}
      - {after: の not $joined-no + 間, target: 잠시, consumes: after}
  - {word: 一連, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 일련의, consumes: after}]}
  - {word: 別々の, pos: adnominal, target: 별도의}
  - {word: 個々, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 개별, consumes: after}]}
  - {word: 各種, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 각종, consumes: after}]}
  - {word: 種々|諸々, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 여러, consumes: after}]}
  - {word: 追加, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 추가, consumes: after}]}
  - {word: 標準, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 표준, consumes: after}]}
  - word: 既定|デフォルト
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 기본, consumes: after}
      - {after: で + は, target: 기본적으로, consumes: after 2}
      - {after: で + not は, target: 기본적으로, consumes: after}
      - {after: noun not particle, target: 기본}
  - {word: 専用, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 전용, consumes: after}]}
  - {word: 公式, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 공식, consumes: after}]}
  - {word: 無料, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 무료, consumes: after}]}
  - {word: 有料, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 유료, consumes: after}]}
  - {word: 臨時, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 임시, consumes: after}]}
  - {word: 仮, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 임시, consumes: after}]}
  - {word: 仮に, pos: adverb, target: 만약}
  - word: 偽
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 가짜, consumes: after}
      - {after: を|$stating|なら|に|と|で, target: 거짓}
  - word: 空
    pos: noun
    reading: カラ
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 빈, consumes: after}
      - {after: noun not particle, target: 빈}
  - {word: 生, pos: noun, reading: ナマ, connections: [{after: の not $joined-no + FOOD|ANIMAL, target: 날, consumes: after}, {after: で, target: 날것}]}
  - word: 以下
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 다음, consumes: after}
      - {after: の + 通り|とおり, before: not noun, target: 다음}
      - {after: のよう|のように, before: not noun, target: 다음}
      - {after: に|は|を, before: not noun, target: 아래}
  - {word: 上記|前述|上述, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 위의, consumes: after}]}
  - {word: 下記, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 아래, consumes: after}]}
  - {word: 例, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: $start, target: 그, consumes: after}]}
  - {word: 謎, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 수수께끼의, consumes: after}]}
  - {word: 未知, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 미지의, consumes: after}]}
  - {word: 不明, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 알 수 없는, consumes: after}]}
  - {word: 同一, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 동일한, consumes: after}]}
  - {word: 類似, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 유사한, consumes: after}]}
  - {word: 同様の, pos: adnominal, target: 비슷한}
  - {word: 同様, pos: adjectival, connections: [{before: と, after: symbol.comma, target: 마찬가지로}]}
  - {word: 無数, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 무수한, consumes: after}]}
  - word: 相当
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 상당한, consumes: after}
      - {after: adjective|adjectival|verb not 為る, before: not noun, target: 상당히}
  - {word: かなり, pos: adverb, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 상당한, consumes: after}]}
  - {word: かなりな, pos: adnominal, target: 상당한}
  - {word: 早め|早目, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 이른, consumes: after}]}
  - word: 大勢|おおぜい
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 많은, consumes: after}
      - {after: verb, target: 많이}
      - {after: で, target: 여럿}
  - word: 昔
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 옛, consumes: after}
      - {after: から, target: 예전}
      - {after: は, target: 예전에}
  - word: 元
    pos: noun
    connections:
      - {after: HUMAN|ORGANIZATION, before: not noun, target: 전}
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 원래, consumes: after}
      - {before: を, after: に|と, target: 바탕}
      - {before: の, after: で, target: 밑}
      - {before: HUMAN + の, after: へ|に|を, target: 곁}
      - {before: 移行|コピー|変換|複製|引用|参照, target: _원본}
      - {before: 発信|送信, target: +지}
      - {before: 販売|提供|発行|配布|供給, target: +처}
      - {before: 製造|開発|出版, target: +사}
  - word: もと
    pos: noun
    connections:
      - {before: の, after: で|に, target: 아래}
      - {before: を, target: 바탕}
      - {before: HUMAN + の, after: へ|を, target: 곁}
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 원래, consumes: after}
  - word: 長年
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 오랜, consumes: after}
      - {after: not particle, target: 오랫동안}
  - {word: 永遠, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 영원한, consumes: after}]}
  - {word: 突然, pos: adverb, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 갑작스러운, consumes: after}]}
  - {word: 急な, pos: adnominal, connections: [{after: 坂|斜面|階段|坂道, target: 가파른}]}
  - {word: 急な, pos: adnominal, connections: [{after: 変化|雨|話|出来事|変更, target: 갑작스러운}]}
  - {word: 一流, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 일류, consumes: after}]}
  - {word: 最愛, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 사랑하는, consumes: after}]}
  - word: 実
    pos: noun
    connections:
      - {after: は, before: $start|conjunction, target: 사실}
      - {before: PLANT + の, target: 열매}
      - {after: を + 結ぶ|付ける|つける, target: 열매}
      - {after: が + 成る|生る|なる, target: 열매}
  - {word: 実に, pos: adverb, connections: [{before: not noun, target: 실로}]}
  - {word: 主, pos: noun, connections: [{after: と + 為る, target: 주}]}
  - {word: 主な, pos: adnominal, target: 주된}
  - {word: 次, pos: noun, connections: [{after: に, before: $start|は, target: 다음으로, consumes: after}]}
  - word: 残り
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 나머지, consumes: after}
      - {after: numeral, target: 남은}
  - {word: 普段|ふだん, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 평소, consumes: after}]}
  - {word: 互い|お互い, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 서로의, consumes: after}]}
  - {word: 自分, pos: noun, connections: [{after: で, head: not 有る, target: 스스로, consumes: after}, {after: で + は|も, target: 스스로, consumes: after}]}
  - {word: 自ら, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 자신의, consumes: after}, {after: を|が|に, target: 자신}]}
  - {word: それぞれ, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 각각의, consumes: after}]}

  # Space and time
  - word: 上
    pos: noun
    connections:
      - {before: た, after: で|に + symbol.comma, target: 후}
      - {before: た, after: で, target: 후에, consumes: after}
      - {before: verb $plain, after: で, target: 데, consumes: after}
      - {before: adjective|な|である, after: に, target: 데다, consumes: after}
      - {before: noun.verbal + の, after: symbol.comma, target: 후}
      - {after: の not $joined-no + 兄|姉|子|娘|息子, before: not noun, target: 큰, consumes: after}
      - {before: numeral + 歳|つ, target: 위}
      - {before: noun not $free-noun, target: +상}
  - word: 下
    pos: noun
    connections:
      - {before: ACTION|INSTITUTION|MIND|名|条件 + の, after: で|に|symbol.comma, target: 아래}
      - {before: HUMAN + の, after: で, target: 밑}
      - {before: FURNITURE + の, target: 밑}
      - {before: noun not $free-noun, target: +하}
  - word: 前
    pos: noun
    connections:
      - {before: HUMAN|PLACE|FURNITURE|FIXTURE|VEHICLE|目|DEVICE + の, target: 앞, class: POSITION}
      - {after: を + 向く|見る|歩く|通る|走る, target: 앞, class: POSITION}
      - {after: へ|に + 進む|出る|進める, target: 앞, class: POSITION}
      - {after: へ, target: 앞, class: POSITION}
      - {before: STATION|FACILITY|BUILDING, target: _앞, class: POSITION}
      - {before: noun.verbal, target: _전, class: TIME}
      - {after: の not $joined-no + 日, before: not noun, target: 전, consumes: after}
  - {word: 前に|まえに, pos: adverb, connections: [{before: $start, head: verb + た, target: 전에}]}
  - word: 後|あと
    pos: noun
    connections:
      - {after: で, before: $start|は|が|も|また|を, target: 나중에, consumes: after}
      - {after: に, before: $start|は|が|も, target: 나중에, consumes: after}
      - {after: numeral|少し|ちょっと|どれ|どの|何, before: not noun|の|$inflected|その|この, target: 앞으로}
      - {after: で, before: の|$inflected|その|この, target: 후에, consumes: after}
      - {after: を + 追う|継ぐ|付ける|つける|絶つ, target: 뒤}
      - {before: HUMAN + の, target: 뒤}
      - {after: は, before: $start, target: 나머지}
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: $start|は|が|を|に, target: 이후의, consumes: after}
  - {word: 後ろ, pos: noun, connections: [{after: の not $joined-no + 席|座席, target: 뒷, consumes: after}]}
  - word: 先
    pos: noun
    connections:
      - {after: に, before: not の|noun|$inflected, target: 먼저, consumes: after}
      - {before: LIMB|FACE|TOOL|棒|枝 + の, target: 끝}
      - {before: noun.verbal|勤め|取引, target: +처}
      - {before: リンク|アクセス|通知|移行|保存|送信|参照|接続|出力|コピー|移動|インストール, target: _대상}
      - {before: TIME|counter DURATION|DATE, target: 뒤}
      - {before: た, target: 곳}
      - {after: の not $joined-no + こと|事, target: 앞, consumes: after}
      - {after: の not $joined-no + 大戦|戦争|選挙, target: 지난, consumes: after}
      - {after: $stating, before: が, target: 먼저}
  - {word: この先, pos: noun, target: 앞으로, class: TIME, connections: [{after: に|の|で|は + not verb, target: 이 앞}]}
  - word: 間
    pos: noun
    connections:
      - {before: しばらく|少し|暫く|ちょっと|当分|当面 + の, target: 동안, class: TIME}
      - {before: HUMAN + の, after: で|に, target: 사이}
      - {before: 留守|休み|休暇 + の, target: 동안, class: TIME}
  - {word: この間|このあいだ|こないだ, pos: noun, target: 얼마 전, class: RELATIVE_TIME}
  - {word: 長い間|ながい間, pos: noun, target: 오랫동안, class: DURATION}
  - {word: しばらくの間|少しの間|ちょっとの間, pos: adverb, target: 잠시 동안}
  - {word: その間, pos: noun, target: 그동안, class: TIME}
  - word: 中
    pos: noun
    connections:
      - {before: TEXT|ART|MEDIA|DATA|DEVICE|SYMBOL|WORD + の, after: で|の|から, target: 안}
      - {before: ART|BOOK|歴史|生活|人生|状況|社会|自然|世界|環境 + の, after: で|の, target: 속}
      - {before: 森|林|闇|霧|頭|心|ポケット|記憶 + の, target: 속}
      - {before: HUMAN + の, after: に + は, target: 중}
      - {before: noun.verbal, after: not noun, target: _중}
      - {before: その|この, after: で|でも|の, target: 중}
  - {word: 内, pos: noun, connections: [{before: noun not $free-noun, target: _내}]}
  - {word: 外, pos: noun, connections: [{before: noun sino not $free-noun, target: _외}]}
  - {word: 奥, pos: noun, connections: [{before: 心|胸|山|森 + の, target: 깊은 곳}]}
  - {word: 裏, pos: noun, connections: [{before: DOCUMENT|紙|TICKET|カード|PICTURE + の, target: 뒷면}, {before: 足 + の, target: 바닥}]}
  - {word: 表, pos: noun, reading: オモテ, target: 겉, class: POSITION, connections: [{after: に|へ + 出る, target: 밖}]}
  - {word: 横, pos: noun, connections: [{after: に + 振る|並べる|書く, target: 가로}, {sentence: 縦, target: 가로}]}
  - {word: 隣, pos: noun, connections: [{after: の not $joined-no + 国, target: 이웃, consumes: after}]}
  - word: 側
    pos: noun
    connections:
      - {before: DIRECTION|POSITION|反対|こちら|向こう|あちら, target: +쪽}
      - {before: 窓|通路|海|山|道路, target: _쪽}
      - {before: ORGANIZATION|REGION|HUMAN|SOFTWARE|DEVICE, target: _측}
      - {before: $inflected $plain, target: 쪽}
      - {before: の, target: 옆}
  - word: そば
    pos: noun
    connections:
      - {before: HUMAN + の, target: 곁, class: POSITION}
      - {before: の, target: 옆, class: POSITION}
      - {head: 食べる|茹でる|打つ, target: 메밀국수, class: MEAL}
  - {word: 近く, pos: noun, connections: [{before: counter|numeral, target: 가까이}, {before: counter|numeral, after: の, target: 가까운, consumes: after}]}
  - {word: 辺り|あたり, pos: noun, connections: [{before: RELATIVE_TIME|DATE not counter|一日, target: +쯤}, {before: $start, after: は|を|が|に, target: 주위}]}
  - {word: 周り, pos: noun, connections: [{after: の not $joined-no + HUMAN, target: 주변, consumes: after}]}
  - {word: 方, pos: noun, reading: カタ, connections: [{before: verb continuative, target: -는 법, class: METHOD}]}
  - word: 方
    pos: noun
    connections:
      - {before: の, after: が, head: adjective|adjectival, target: 쪽}
      - {before: ご利用|お持ち|希望|高齢|担当|初めて|はじめて + の, target: 분, class: HUMAN}
      - {before: この|あの|その, after: は + どなた|誰|HUMAN, target: 분, class: HUMAN}
  - {word: 北, pos: noun, connections: [{after: name, target: 북}]}
  - {word: 南, pos: noun, connections: [{after: name, target: 남}]}
  - {word: 東, pos: noun, connections: [{after: name, target: 동}]}
  - {word: 西, pos: noun, connections: [{after: name, target: 서}]}
  - {word: 南東|東南, pos: noun, connections: [{after: 部|端|方|岸|風|側|地方|地域|方向|name, target: 남동}]}
  - {word: 南西|西南, pos: noun, connections: [{after: 部|端|方|岸|風|側|地方|地域|方向, target: 남서}]}
  - {word: 北東, pos: noun, connections: [{after: 部|端|方|岸|風|側|地方|地域|方向|アジア, target: 북동}]}
  - {word: 北西|西北, pos: noun, connections: [{after: 部|端|方|岸|風|側|地方|地域|方向, target: 북서}]}
  - word: ところ|所
    pos: noun
    connections:
      - {before: verb not auxiliary|continuative, after: だ not である + た, target: -(으)ㄹ 뻔하다:a, consumes: after}
      - {before: verb $plain, after: $stating, target: -(으)려던 참}
      - {before: いい|良い|悪い|優しい|好き|似る, target: 점}
      - {before: 知る|見る|聞く|意味|言う, after: に + 因る|よる, target: 바}
      - {before: noun sino not $free-noun, self: 所, target: +소}
  - {word: 今のところ|いまのところ|現在のところ, pos: adverb, target: 현재로서는}
  - {word: 実際のところ|実のところ, pos: adverb, target: 사실}
  - word: 日
    pos: noun
    connections:
      - {before: noun sino|loan not $free-noun, target: +일, class: DATE}
      - {after: が + 昇る|沈む|暮れる|出る|長い|短い|落ちる, target: 해}
      - {after: が + 当たる|差す, target: 햇볕}
      - {after: に + 焼ける|当たる, target: 햇볕}
      - {before: 誕生|記念|最終|開始|終了|登録|作成|更新, target: +일, class: DATE}
  - word: 月
    pos: noun
    connections:
      - {after: に + numeral, before: not noun, target: 한 달}
      - {after: numeral, before: not noun, target: 월}
      - {before: noun.verbal, target: +월}
  - word: 年
    pos: noun
    connections:
      - {after: を + 取る|とる, target: 나이}
      - {before: HUMAN + の, after: は|を|に, target: 나이}
      - {after: の + 差|割, target: 나이}
      - {after: に + numeral, before: not noun, target: 1년}
      - {after: numeral, before: not noun, target: 연}
  - {word: 週, pos: noun, connections: [{after: に + numeral, before: not noun, target: 일주일}, {before: numeral, target: +주}]}
  - {word: 世紀, pos: noun, connections: [{before: numeral, target: +세기}]}
  - {word: 時代, pos: noun, connections: [{before: SCHOOL|学生|子供|子ども|少年|少女|青春|現役|高校|大学|独身|幼少, target: 시절}]}
  - {word: 朝, pos: noun, connections: [{before: name, target: 왕조, class: ERA}]}
  - {word: 昼|お昼, pos: noun, connections: [{head: 食べる, target: 점심, class: MEAL}]}
  - word: 末
    pos: noun
    connections:
      - {before: た, target: 끝}
      - {before: ACTION + の, target: 끝}
      - {before: TIME|counter, target: _말}
      - {before: TIME + の, target: 말}
      - {after: の not $joined-no + KIN, before: not noun, target: 막내, consumes: after}
  - {word: 初め|はじめ, pos: noun, connections: [{before: TIME|counter, target: _초}, {before: DATE|ERA + の, target: 초}]}
  - {word: 終わり, pos: noun, connections: [{before: DATE|ERA|counter + の, target: 말}]}
  - {word: 半ば, pos: noun, connections: [{before: 月, target: 중순}, {after: verb|adverb, before: not noun, target: 반쯤}]}
  - word: 今度
    pos: noun
    connections:
      - {head: verb + う|ましょう|たい, after: not の, target: 다음에}
      - {after: の + DATE, target: 이번, consumes: after}
      - {before: また, target: 다음에}
      - {after: は, target: 이번에}
  - word: 今
    pos: noun
    connections:
      - {after: から, target: 지금}
      - {after: でも, target: 지금도, consumes: after}
      - {after: に + も, target: 금방이라도, consumes: after 2}
  - word: 将来
    pos: noun
    connections:
      - {after: verb|HUMAN, target: 장차}
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 미래의, consumes: after}
  - word: 以上
    pos: noun
    connections:
      - {before: $inflected, target: 이상}
      - {before: それ|これ, head: 無い|ない, target: 이상}
      - {before: それ|これ, head: $inflected + $negation, target: 이상}
      - {before: それ|これ, head: $inflected + auxiliary + $negation, target: 이상}
  - word: これ以上|それ以上
    pos: adverb
    connections:
      - {head: 無い|ない, target: 더 이상}
      - {head: $inflected + $negation, target: 더 이상}
      - {head: $inflected + auxiliary + $negation, target: 더 이상}
  - {word: それ以来, pos: adverb, target: 그 이후}
  - {word: それ以降|それ以後, pos: noun, target: 그 이후, class: RELATIVE_TIME}
  - {word: それ以上, pos: noun, target: 그 이상}
  - {word: これ以上, pos: noun, target: 이 이상}
  - {word: それ以外, pos: noun, target: 그 외}
  - {word: これ以外, pos: noun, target: 이 외}
  - {word: それ以前, pos: noun, target: 그 이전, class: RELATIVE_TIME}
  - {word: 以来, pos: noun, connections: [{before: TIME|counter|EVENT, target: 이후}]}
  - word: 通り|とおり
    pos: noun
    connections:
      - {before: $inflected, target: 대로}
      - {before: た, after: に, target: 대로, consumes: after}
      - {before: 次|以下|下記|上記 + の, after: $stating, target: +과/와 같다:a}
      - {before: noun.verbal|PLAN + の, target: +대로}
      - {before: その, target: +대로}
      - {before: noun.verbal|PLAN, target: +대로}
      - {before: noun.verbal|PLAN, after: に, target: +대로, consumes: after}
      - {before: numeral, target: 가지}
  - {word: その通り|そのとおり, pos: noun, connections: [{after: $stating, target: 맞다:v}, {after: に, target: 그대로, consumes: after}]}
  - word: 限り
    pos: noun
    connections:
      - {before: counter|TIME, target: +에 한해}
      - {after: が + 有る|無い, target: 한계}
      - {before: できる|出来る, target: 한}
  - {word: 度, pos: noun, reading: ド, connections: [{before: noun not $free-noun, target: +도}]}
  - word: 途中
    pos: noun
    connections:
      - {after: で, before: not noun, target: 도중에, consumes: after}
      - {after: で, before: の|$inflected, target: 도중에, consumes: after}
  - {word: 最中, pos: noun, connections: [{before: の|$inflected, target: 도중}]}
  - word: 一方
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 한쪽, consumes: after}
      - {before: もう, target: 한쪽}
      - {after: が|を|は|に|だけ|のみ, before: not $inflected, target: 한쪽}
      - {before: $inflected, after: で, target: 한편, consumes: after}
      - {before: $start, after: で, target: 한편, consumes: after}
  - {word: もう一方|もう片方, pos: noun, target: 다른 한쪽}

  # People and the body
  - {word: 人, pos: noun, connections: [{before: name|ETHNIC|RELIGION, target: +인}, {before: $start, after: の + 悪口|物|もの|話|こと|目, target: 남}]}
  - {word: 者, pos: noun, connections: [{before: noun sino not $free-noun, target: +자}]}
  - {word: あの人, pos: pronoun, target: 그 사람, class: HUMAN}
  - {word: 女の人, pos: noun, target: 여자, class: HUMAN}
  - {word: 男の人, pos: noun, target: 남자, class: HUMAN}
  - {word: 子, pos: noun, connections: [{before: ANIMAL + の, target: 새끼}, {before: PERSON_NAME + の, target: 자식}]}
  - word: 子供|子ども
    pos: noun
    connections:
      - {before: ANIMAL + の, target: 새끼}
      - {after: の not $joined-no + 頃|ころ|時|とき, target: 어릴, consumes: after}
      - {after: 向け|用, target: 어린이}
      - {after: の + 日, target: 어린이, consumes: after}
  - {word: 子供の頃|子どもの頃|子供のころ|子どものころ|子供の時|子供のとき|小さい頃|小さい時|幼い頃, pos: noun, target: 어릴 때, class: TIME}
  - {word: 娘, pos: noun, connections: [{before: 若い|美しい, target: 아가씨}]}
  - {word: 兄, pos: noun, connections: [{before: 彼女 + の, target: 오빠}]}
  - {word: 姉, pos: noun, connections: [{before: 彼女 + の, target: 언니}]}
  - {word: 主人, pos: noun, connections: [{before: 私|うち|わたし + の, target: 남편}, {before: ご|御, target: 남편}]}
  - {word: 親, pos: noun, connections: [{after: DATA|クラス|プロセス|ディレクトリ, target: 부모}, {after: 会社, target: 모}]}
  - {word: 家, pos: noun, connections: [{before: name, target: _가문, class: GROUP}, {before: noun sino not $free-noun, target: +가, class: HUMAN}]}
  - word: うち
    pos: noun
    connections:
      - {after: の not $joined-no + KIN|ANIMAL|ORGANIZATION|SCHOOL|子, before: not の|$inflected|その|この|noun, target: 우리, consumes: after}
      - {after: に|へ + 帰る|来る|居る|遊ぶ|戻る, before: not の|$inflected|その|この, target: 집, class: HOME}
  - {word: 目, pos: noun, connections: [{after: に + 遭う|あう|会う|合う, before: adjective|な|adnominal, target: 일}, {before: ひどい|痛い|酷い|辛い|怖い, target: 일}]}
  - word: 手
    pos: noun
    connections:
      - {before: いい|良い|うまい|あらゆる|その|この|別, after: が|は|を, target: 방법}
      - {after: が + 足りる, target: 일손}
      - {before: 打つ, target: 수}
  - word: 足
    pos: noun
    connections:
      - {after: が + 長い|短い|太い|細い|折れる|痺れる, target: 다리}
      - {after: を + 組む|折る|伸ばす|骨折, target: 다리}
      - {after: の + 骨, target: 다리}
  - {word: 腕, pos: noun, connections: [{after: が + 良い|いい|上がる|落ちる, target: 솜씨}, {after: を + 上げる|磨く|振るう, target: 솜씨}]}
  - {word: 首, pos: noun, connections: [{before: numeral, target: 수}]}
  - word: 背
    pos: noun
    connections:
      - {after: を + 向ける|伸ばす|押す, target: 등}
      - {before: ANIMAL + の, target: 등}
      - {before: FURNITURE + の, target: 등받이}
  - {word: 頭, pos: noun, connections: [{before: TIME|文|行 + の, target: 첫머리}]}
  - {word: 顔, pos: noun, connections: [{before: not 綺麗|きれい|端正 + not 丸い|可愛い|美しい|青い|赤い, after: を + 為る, target: 표정}]}
  - word: 声
    pos: noun
    connections:
      - {before: ANIMAL + の, target: 소리}
      - {before: 大きな|大きい|小さな|小さい, target: 소리}
      - {after: を + 出す|上げる, target: 소리}
      - {after: を + 掛ける|かける, target: 말}
  - {word: 口, pos: noun, connections: [{after: に + 合う, target: 입맛}, {before: 入場|搭乗|改札|非常|排気|排水|換気|DIRECTION, target: +구}]}
  - {word: 歯, pos: noun, connections: [{after: の + 治療|健康, target: 치아}]}
  - {word: 体, pos: noun, connections: [{before: noun sino not $free-noun, target: +체}]}
  - word: 気
    pos: noun
    connections:
      - {before: verb $plain|たい, after: は|が|も + 無い|有る, target: 생각}
      - {before: よう + な, after: が, target: 느낌}
      - {before: たい, target: 마음}
      - {before: どう + 為る, target: 작정}
  - word: 気持ち
    pos: noun
    connections:
      - {before: 感謝|愛|HUMAN + の, target: 마음}
      - {before: たい|という, target: 마음}
      - {head: 分かる|伝える|伝わる|込める|理解, target: 마음}
  - {word: 気分, pos: noun, connections: [{after: が + 悪い, sentence: 吐く|酔う|吐き気, target: 속}]}
  - {word: 心, pos: noun, connections: [{before: noun not $free-noun, target: +심}]}
  - word: 力
    pos: noun
    connections:
      - {before: noun not $free-noun, target: +력}
      - {before: LANGUAGE, target: _실력}
      - {before: LANGUAGE|DISCIPLINE + の, target: 실력}
  - {word: 命, pos: noun, connections: [{before: TITLE + の, after: で|により|によって|を + 受ける, target: 명령}]}
  - word: 調子
    pos: noun
    connections:
      - {before: 体|BODY + の, target: 상태}
      - {before: この|その|いい|同じ, after: で, target: 식}
      - {before: 声 + の, target: 톤}
  - {word: 面倒, pos: noun, connections: [{after: を + 起こす, target: 말썽}, {after: を + 掛ける|かける, target: 폐}]}
  - {word: 仲間, pos: noun, connections: [{before: ANIMAL|PLANT + の, target: 일종}]}

  # Things and abstract nouns
  - {word: 本, pos: noun, connections: [{after: noun sino|loan not 屋|棚, before: not noun, target: 본}]}
  - word: 金
    pos: noun
    connections:
      - {before: noun not $free-noun, target: +금, class: MONEY}
      - {after: メダル|鉱|鉱山|鉱脈|貨|製|色, target: 금, class: METAL}
      - {sentence: 銀|銅|採掘|鉱山, target: 금, class: METAL}
      - {after: の + ACCESSORY|WATCH|価格|指輪|卵, target: 금, class: METAL}
  - {word: 物, pos: noun, connections: [{self: not もの|もん, before: noun sino not $free-noun, target: +물}]}
  - word: 話
    pos: noun
    connections:
      - {after: を + 聞く, target: 이야기}
      - {before: numeral, target: +화}
      - {after: が + 違う|通じる|早い, target: 말}
  - word: 言葉
    pos: noun
    connections:
      - {before: REGION + の, target: 언어}
      - {after: の + 意味|壁, target: 말}
      - {before: という, target: 말}
  - word: 種
    pos: noun
    connections:
      - {before: この|その|ある|同じ, after: の + not ANIMAL|PLANT|BODY, target: 종류, class: KIND}
      - {before: PLANT|FRUIT|VEGETABLE + の, after: を|が, target: 씨앗}
      - {after: を + 蒔く|まく|植える|撒く, target: 씨}
      - {before: 心配|悩み|話|頭痛|争い + の, target: 원인}
      - {before: noun not $free-noun, target: +종}
  - {word: 面, pos: noun, connections: [{before: adjectival|な|の|という|この|その, after: で|から|が|も|に, target: 면}, {before: noun not $free-noun, target: _면}]}
  - word: 分
    pos: noun
    connections:
      - {before: HUMAN + の, target: 몫}
      - {before: $inflected, target: 만큼}
      - {before: その, target: +만큼}
      - {before: counter, target: +분}
  - {word: 点, pos: noun, connections: [{before: numeral, target: +점}]}
  - word: 数
    pos: noun
    connections:
      - {after: counter|noun.counting|年|日|人|時間|週間|ブロック|世紀, before: not noun, target: 몇}
      - {before: noun not $free-noun, target: _수}
      - {before: の, after: を + 数える, target: 수}
  - {word: 量, pos: noun, connections: [{before: noun not $free-noun, target: +량}, {before: loan, target: _양}]}
  - word: 額
    pos: noun
    connections:
      - {before: noun not $free-noun, target: +액}
      - {after: に + 汗|手|キス|しわ, target: 이마, class: FACE}
      - {after: の + 汗, target: 이마, class: FACE}
  - word: 率
    pos: noun
    connections:
      - {before: noun sino not $free-noun, target: +률}
      - {before: 比|利|税|倍|視聴|投票|支持|増加|普及|変化|回収|占有|稼働|感染|出現|回転|生存|生産|削減|致死|消費|正解|正答|失敗|参加|減少|低下|誤差|自給|被覆|依存|還元|達成 not 稼働|感染|削減|達成, target: +율}
  - word: 値
    pos: noun
    connections:
      - {after: が + 張る|上がる|下がる, target: 값}
      - {before: 最大|最小, target: +값}
      - {before: 平均|基準|予測|測定|期待|推定|目標|正常, target: +치}
  - {word: 国, pos: noun, connections: [{before: noun not $free-noun, target: +국}]}
  - {word: 島, pos: noun, connections: [{before: name, target: +섬}, {before: noun sino not $free-noun|name, target: +도}]}
  - {word: 川, pos: noun, connections: [{before: name, target: +강}]}
  - {word: 山, pos: noun, connections: [{before: DOCUMENT|BOOK|WASTE|仕事 + の, target: 더미}, {before: name, target: +산}]}
  - {word: 海, pos: noun, connections: [{before: noun not $free-noun, target: +해}]}
  - {word: 湖, pos: noun, connections: [{before: noun not $free-noun, target: +호}]}
  - {word: 港, pos: noun, connections: [{before: noun not $free-noun, target: +항}]}
  - {word: 湾, pos: noun, connections: [{before: name, target: +만}]}
  - {word: 橋, pos: noun, connections: [{before: name not katakana, target: +교}]}
  - {word: 寺, pos: noun, connections: [{before: noun not $free-noun, target: +사}]}
  - word: 町
    pos: noun
    connections:
      - {before: name not katakana, target: +정}
      - {after: に|へ + 出る|買い物, target: 시내}
      - {before: 大きな|大きい, target: 도시}
  - {word: 村, pos: noun, connections: [{before: name, target: _마을}, {before: 選手|オリンピック|民俗, target: +촌}]}
  - word: 街
    pos: noun
    connections:
      - {before: noun not $free-noun, target: +가}
      - {before: 大きな|大きい|美しい|古い|小さな, target: 도시}
      - {before: name + の, target: 도시}
  - {word: 都, pos: noun, connections: [{before: の, target: 도시}, {before: not noun, after: を|が|は|と|として, target: 수도}]}
  - {word: 道, pos: noun, connections: [{before: noun not $free-noun, target: +도}, {before: DISCIPLINE|ART + の, target: 길}]}
  - {word: 地, pos: noun, connections: [{before: その|この, target: 곳}, {before: noun not $free-noun, target: +지}]}
  - {word: 場, pos: noun, connections: [{before: noun not $free-noun, target: +장}, {before: ACTION + の, target: 장}]}
  - {word: 店, pos: noun, connections: [{before: noun not $free-noun, target: +점}]}
  - {word: 会, pos: noun, connections: [{before: noun not $free-noun, target: +회}]}
  - {word: 局, pos: noun, connections: [{before: noun not $free-noun, target: +국}]}
  - {word: 軍, pos: noun, connections: [{before: noun not $free-noun, target: +군}, {before: not noun, after: が|は|を|に, target: 군}]}
  - {word: 党, pos: noun, connections: [{before: noun not $free-noun, target: +당}]}
  - {word: 語, pos: noun, connections: [{before: noun not $free-noun, target: +어, class: LANGUAGE}, {before: not noun, target: 단어}]}
  - {word: 名, pos: noun, connections: [{before: noun not $free-noun, target: +명}, {before: DATA|loan|foreign|絵文字|変数|関数|属性|引数, target: _이름}]}
  - {word: 王, pos: noun, connections: [{before: PERSON_NAME, target: _왕}]}
  - word: 役
    pos: noun
    connections:
      - {before: PERSON_NAME, target: _역}
      - {before: noun.verbal, target: _역할}
      - {after: を + 果たす|務める|担う, target: 역할}
  - {word: 座, pos: noun, connections: [{before: ANIMAL|katakana, target: +자리}]}
  - {word: 席, pos: noun, connections: [{before: noun not $free-noun, target: +석}]}
  - {word: 車, pos: noun, connections: [{before: noun not $free-noun, target: +차}]}
  - {word: 船, pos: noun, connections: [{before: noun not $free-noun, target: +선}]}
  - word: 機
    pos: noun
    connections:
      - {before: noun not $free-noun, target: +기}
      - {before: 同|この|その, target: 기체}
      - {before: を, after: に, target: 계기}
  - {word: 線, pos: noun, connections: [{before: noun not $free-noun, target: +선}]}
  - {word: 戦, pos: noun, connections: [{before: noun not $free-noun, target: +전}]}
  - {word: 歌, pos: noun, connections: [{before: noun sino not $free-noun, target: +가}]}
  - {word: 曲, pos: noun, connections: [{before: noun not $free-noun, target: +곡}]}
  - {word: 文, pos: noun, connections: [{before: foreign|symbol.close, target: +문}, {before: noun not $free-noun, target: +문}]}
  - word: 節
    pos: noun
    connections:
      - {before: numeral|この|その|本|次|前|foreign|symbol.close, target: 절}
      - {before: 次|前 + の, target: 절}
      - {before: た|ている, after: が, target: 구석}
  - {word: 章, pos: noun, connections: [{before: numeral, target: +장}]}
  - {word: 行, pos: noun, connections: [{before: 空|空白, target: 줄}]}
  - word: 列
    pos: noun
    connections:
      - {after: に + 並ぶ|割り込む, target: 줄}
      - {after: を + 作る|成す, target: 줄}
      - {before: 長い, target: 줄}
  - word: 形
    pos: noun
    connections:
      - {before: noun sino not $free-noun, target: +형}
      - {before: $inflected, after: で, target: 형태}
      - {before: 丸い|四角い|同じ|変, target: 모양}
      - {before: CONCRETE + の, target: 모양}
  - {word: 色, pos: noun, connections: [{before: noun not $free-noun, target: +색}]}
  - {word: 音, pos: noun, connections: [{before: noun sino not $free-noun, target: +음}]}
  - {word: 光, pos: noun, connections: [{before: noun sino not $free-noun|CELESTIAL, target: +광}, {after: ファイバー|ケーブル|通信|ディスク|回線|センサー, target: 광}]}
  - {word: 水, pos: noun, connections: [{before: noun sino not $free-noun, target: +수}]}
  - {word: 火, pos: noun, connections: [{after: symbol.close, before: symbol.open, target: 화}]}
  - {word: 油, pos: noun, connections: [{before: noun sino|loan not $free-noun, target: +유}]}
  - {word: 酒, pos: noun, connections: [{before: noun sino not $free-noun, target: +주}]}
  - {word: 薬, pos: noun, connections: [{before: noun.verbal, target: +제}]}
  - {word: 肉, pos: noun, connections: [{before: noun sino not $free-noun|ANIMAL, target: +육}]}
  - {word: 紙, pos: noun, connections: [{before: noun sino not $free-noun, target: +지}, {before: name, target: +지}]}
  - {word: 病, pos: noun, connections: [{before: noun not $free-noun, target: +병}]}
  - {word: 犬, pos: noun, connections: [{before: noun sino not $free-noun, target: +견}]}
  - {word: 鳥, pos: noun, connections: [{after: インフルエンザ, target: 조류}]}
  - {word: 花, pos: noun, connections: [{before: noun sino not $free-noun|PLANT, target: +화}]}
  - word: 風
    pos: noun
    connections:
      - {before: REGION|ERA|CULTURE|name, target: +풍}
      - {before: こんな|そんな|どんな|あんな|こういう|そういう|どういう, after: に, target: 식으로, consumes: after}
  - {word: 群, pos: noun, connections: [{before: HUMAN|BUILDING|DATA, target: +군}]}
  - {word: 層, pos: noun, connections: [{before: noun not $free-noun, target: +층}]}
  - {word: 法, pos: noun, connections: [{before: noun not $free-noun, target: +법}]}
  - {word: 案, pos: noun, connections: [{before: いい|良い, target: 생각}]}
  - {word: 策, pos: noun, connections: [{before: noun not $free-noun, target: +책}]}
  - {word: 説, pos: noun, connections: [{before: noun.verbal, target: +설}]}
  - {word: 罪, pos: noun, connections: [{before: noun not $free-noun, target: +죄}]}
  - {word: 死, pos: noun, connections: [{before: noun sino not $free-noun, target: +사}]}
  - {word: 愛, pos: noun, connections: [{before: noun sino not $free-noun, target: +애}]}
  - {word: 差, pos: noun, connections: [{before: noun not $free-noun, target: _차}]}
  - {word: 幅, pos: noun, connections: [{before: noun.verbal, target: _폭}, {before: の, after: は|が|を, target: 너비}]}
  - {word: 枠, pos: noun, connections: [{before: 予算|出場|定員|採用|時間, target: _한도}]}
  - {word: 株, pos: noun, connections: [{before: MICROBE|変異, target: +주}, {before: noun sino not $free-noun, target: +주}]}
  - {word: 客, pos: noun, connections: [{before: noun.verbal, target: +객}, {before: 買い物, target: +객}]}
  - {word: 職, pos: noun, connections: [{before: not noun, after: を + 失う|探す|得る|求める, target: 일자리}, {before: noun not $free-noun, target: +직}]}
  - {word: 用, pos: noun, connections: [{before: noun not $free-noun, target: +용}]}
  - word: 訳|わけ
    pos: noun
    connections:
      - {before: $inflected, after: $stating, target: 것}
      - {before: $inflected, after: で + は|も, target: 것}
      - {before: LANGUAGE, target: _번역, class: TEXT}
      - {before: どういう, target: 이유}
  - {word: 旨, pos: noun, connections: [{before: $inflected, target: 사실}]}
  - {word: 由来, pos: noun, connections: [{after: の, before: noun not $free-noun, target: 유래, consumes: after}]}
  - {word: 様子, pos: noun, connections: [{before: $start|adverb|は|て, after: を + 見る, target: 상황}, {after: が + おかしい|可笑しい|変, target: 상태}]}
  - {word: 具合, pos: noun, connections: [{before: 体|BODY + の, target: 상태}, {before: こんな|そんな|という, target: 식}]}
  - {word: 都合, pos: noun, connections: [{after: が + 良い|いい|悪い|付く|つく, target: 시간}, {after: により|で|によって, target: 사정}]}
  - {word: 意味, pos: noun, connections: [{after: が + 分かる|わかる, target: 뜻}, {before: どういう, target: 뜻}]}
  - {word: 関係, pos: noun, connections: [{before: noun not $free-noun|HUMAN|国際|人間|信頼|因果|外交|友好|協力|利害|依存|相関|恋愛|上下|同盟|婚姻|血縁|対立, after: の, target: 관련, consumes: after}]}
  - word: 仕事
    pos: noun
    connections:
      - {after: を + 探す|失う|見付ける|見つける, target: 일자리}
      - {after: に|へ + 行く, target: 직장}
      - {after: を + 辞める, target: 일}
      - {before: お, after: は + 何, target: 직업}
  - {word: 料理, pos: noun, connections: [{before: REGION, target: 요리}, {head: 食べる|美味しい|おいしい|冷める, target: 음식}]}
  - {word: 電気, pos: noun, connections: [{head: 消す|点ける|つける|付ける|点く|つく|消える, target: 불}]}
  - word: 風呂|お風呂
    pos: noun
    connections:
      - {head: 済ます|済ませる, target: 목욕}
      - {head: 沸かす|沸く, target: 목욕물}
      - {head: 入る, target: 욕조}
  - {word: ご飯|御飯, pos: noun, connections: [{before: 朝|昼|晩|夕, target: 밥}]}
  - word: クラス
    pos: noun
    connections:
      - {sentence: HUMAN not pronoun|ユーザー|ユーザ|者|プログラマ, after: の|で + HUMAN|一番|全員, target: 반}
      - {before: 同じ, sentence: 彼|彼女|私|僕, target: 반}
  - {word: 生徒, pos: noun, connections: [{before: の, sentence: ピアノ, target: 제자}]}
  - word: 人気
    pos: noun
    connections:
      - {after: の not $joined-no + noun not 有る|無い|秘密|理由, before: not noun, target: 인기 있는, consumes: after}
      - {after: $stating, before: not noun, target: 인기}
  - {word: 注意, pos: noun, connections: [{after: を + 引く, target: 관심}]}
  - {word: 対応, pos: noun, connections: [{before: DEVICE|SOFTWARE|LANGUAGE, after: not 為る, target: 지원}]}
  - {word: 更新, pos: noun, connections: [{sentence: DATA|SOFTWARE|COMPUTER|サイト|ページ, after: not 為る, target: 업데이트}]}
  - {word: 保存, pos: noun, connections: [{before: 文化財|環境|自然|遺産|景観, target: 보존}, {before: 冷凍|冷蔵|常温, target: 보관}]}
  - {word: 通知, pos: noun, connections: [{before: 合格|解雇|採用|書面, target: 통지}]}
  - {word: 首相, pos: noun, connections: [{before: name, target: _총리}]}
  - {word: 大臣, pos: noun, connections: [{before: noun not $free-noun|name|総理, target: _장관}]}
  - {word: 地元, pos: noun, connections: [{before: HUMAN + の, target: 고향}, {after: の not $joined-no + noun, before: not の, target: 현지, consumes: after}]}
  - {word: 現地, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 현지, consumes: after}]}
  - {word: 国内, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 국내, consumes: after}]}
  - {word: 海外, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 해외, consumes: after}]}
  - {word: 地方, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 지방, consumes: after}]}
  - {word: 余裕, pos: noun, connections: [{after: で, target: 여유 있게, consumes: after}]}
  - {word: 無理, pos: noun, connections: [{after: も + 無い, target: 무리}]}
  - {word: 無理に, pos: adverb, target: 억지로}
  - {word: 迷惑, pos: noun, connections: [{after: メール, target: 스팸}, {after: を + 掛ける|かける, target: 폐}]}
  - {word: 勝手に, pos: adverb, target: 마음대로}
  - {word: 絶対に, pos: adverb, connections: [{head: verb + たい|なければならない|てくださる, target: 반드시}]}
  - {word: 本来, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 본래의, consumes: after}]}
  - {word: 一見, pos: noun, connections: [{after: not 為る|の, target: 언뜻}]}
  - {word: 一体, pos: noun, connections: [{sentence: $question-word, after: not particle|化|感|型, target: 도대체}]}
  - {word: 正直, pos: noun, connections: [{after: symbol.comma|言う, before: not noun, target: 솔직히}]}
  - {word: 正直に, pos: adverb, connections: [{after: 言う|話す|答える, target: 솔직히}]}
  - {word: 全員, pos: noun, connections: [{before: HUMAN|pronoun, target: 모두}]}
  - {word: 自身, pos: noun, connections: [{before: それ|その|ABSTRACT|PRODUCT, target: 자체}]}
  - {word: 皆|みんな|みな, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 모두의, consumes: after}]}
  - {word: 半分, pos: noun, connections: [{after: verb|adjective, target: 반쯤}]}
  - {word: 大変, pos: adverb, connections: [{after: だ|です, before: $start, target: 큰일}]}
  - word: ただ|只
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 그저, consumes: after}
      - {after: numeral|一人|一つ, target: 단}
      - {after: symbol.comma, target: 다만}
  - word: なし|無し
    pos: noun
    connections:
      - {after: で|に, target: 없이, consumes: after}
      - {after: で|に + は, target: 없이, consumes: after}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 없는, consumes: after}
  - {word: あり|有り, pos: noun, connections: [{after: の not $joined-no + noun, before: noun not $free-noun, target: 있는, consumes: after}]}
  - word: 生まれ
    pos: noun
    connections:
      - {before: counter, target: +생}
      - {before: REGION, target: _출신}
      - {before: REGION, after: の not $joined-no + $phrase-start not $formal-noun, target: 출신의, consumes: after}
  - {word: 育ち, pos: noun, connections: [{before: REGION, target: +에서 자람}]}
  - word: 入り
    pos: noun
    connections:
      - {before: MATTER|FOOD|DRINK, after: の not $joined-no + $phrase-start not $formal-noun, target: +이/가 든, consumes: after}
      - {before: counter, after: の not $joined-no + $phrase-start not $formal-noun, target: +들이, consumes: after}
      - {before: ORGANIZATION, target: _입단}
  - word: 代わり
    pos: noun
    connections:
      - {after: に, before: の|その, target: 대신, consumes: after}
      - {after: に, before: $start|$inflected|は|を, target: 대신, consumes: after}
      - {after: の not $joined-no + HUMAN, before: not の, target: 대신할, consumes: after}
  - {word: おかげ|お陰, pos: noun, connections: [{after: で not である|auxiliary, target: 덕분에, consumes: after}]}
  - {word: 詳細, pos: noun, connections: [{after: 設定|情報|検索, target: 상세}, {after: は|について, target: 자세한 내용}]}
  - {word: 正, pos: noun, connections: [{after: の not $joined-no + 整数|数|値, target: 양의, consumes: after}]}
  - {word: 負, pos: noun, connections: [{after: の not $joined-no + 遺産|影響|側面|感情, target: 부정적인, consumes: after}]}
  - word: 対
    pos: noun
    connections:
      - {before: numeral, target: _대}
      - {after: を + 成す|なす, target: 쌍}
      - {after: name, target: 대}
  - {word: 同, pos: noun, connections: [{after: ORGANIZATION|PLACE|PRODUCT|INFORMATION|INSTITUTION, before: not noun, target: 이}]}
  - {word: 現役, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 현역, consumes: after}]}
  - word: 何度も|何回も
    pos: adverb
    target: 몇 번이나
    connections:
      - {head: 無い|ない, target: 몇 번이고}
      - {head: $inflected + $negation, target: 몇 번이고}
      - {head: $inflected + auxiliary + $negation, target: 몇 번이고}
  - {word: 今日中に|本日中に, pos: adverb, target: 오늘 중으로}
  - {word: 学生時代, pos: noun, target: 학창 시절, class: ERA}
  - {word: 子供時代|子ども時代, pos: noun, target: 어린 시절, class: ERA}
  - {word: 国別, pos: noun, target: 국가별}
  - {word: 旧正月, pos: noun, target: 설날, class: DATE}
  - {word: 国務大臣, pos: noun, target: 국무 장관, class: TITLE}
  - {word: 体中, pos: noun, target: 온몸, class: BODY}
  - {word: ある種の, pos: adnominal, target: 일종의}
  - {word: この種の, pos: adnominal, target: 이런 종류의}

  # Adverbial phrases
  - {word: 後から|あとから, pos: adverb, connections: [{before: not の|$inflected|noun|その, target: 나중에}]}
  - {word: 元に戻す, pos: verb, target: 원래대로 되돌리다}
  - {word: 元に戻る, pos: verb, target: 원래대로 돌아가다}
  - {word: 時間通りに|時間どおりに|時間通り, pos: adverb, target: 제시간에}
  - {word: 今のところは|いまのところは, pos: adverb, target: 현재로서는}
  - {word: やっとのことで, pos: adverb, target: 간신히}
  - {word: 想定外, pos: noun, target: 예상 밖, class: STATE}
  - {word: 非表示, pos: noun, target: 숨김, class: STATE}
  - {word: 非表示にする, pos: verb, target: 숨기다}

  # Words of the news, of travel and of manuals
  - {word: 投稿, pos: noun, connections: [{after: を|が|は|の|に|も not auxiliary + not 為る|行う, target: 게시물, class: TEXT}]}
  - {word: とおり, pos: noun, target: 대로}
  - {word: 何人, pos: noun, connections: [{after: も|か|の|が|居る|いる|です|来る|で|まで|くらい|ぐらい, target: 몇 명, class: HUMAN}]}
  - {word: 年間, pos: noun, connections: [{before: numeral, target: +년 동안}]}
  - word: 筋
    pos: noun
    connections:
      - {before: 政府|消息|関係|外交|情報, target: _소식통}
      - {before: 話|STORY|FILM + の, target: 줄거리}
      - {after: が + 通る, target: 이치}
      - {after: を + 痛める|違える, target: 근육}
  - {word: 代表, pos: noun, connections: [{before: COUNTRY, sentence: SPORT|選手|試合, target: 대표팀}]}
  - {word: 議員, pos: noun, connections: [{before: name, target: _의원}]}
  - {word: 見通し, pos: noun, connections: [{after: が + 良い|いい|悪い, target: 시야}, {before: $inflected, target: 전망}]}
  - word: 見込み
    pos: noun
    connections:
      - {before: $inflected, target: 전망}
      - {after: が|は|も, head: 有る|無い, target: 가망}
      - {before: $inflected, after: が|は|も, head: 有る|無い, target: 가망}
  - {word: 恐れ|おそれ, pos: noun, connections: [{before: $inflected|の, after: が|の|も + 有る|無い, target: 우려}, {after: を + 抱く|感じる|知る, target: 두려움}]}
  - word: 疑い
    pos: noun
    connections:
      - {before: CRIME + の, target: 혐의}
      - {before: た, after: で|が, target: 혐의}
      - {before: 違反|容疑|殺人|詐欺 + の, target: 혐의}
      - {after: の + 余地, target: 의심}
  - word: 模様
    pos: noun
    connections:
      - {before: $inflected, after: $stating|$end, target: 모양}
      - {before: CLOTHING|COLOR|SHAPE|PLANT + の, target: 무늬}
      - {before: EVENT + の, target: 모습}
  - {word: 動き, pos: noun, connections: [{before: 経済|市場|株価 + の, target: 동향}]}
  - {word: 当たり|あたり, pos: noun, connections: [{before: 'counter|一人|一日|"1人"', target: +당}]}
  - {word: 割, pos: noun, connections: [{before: numeral, target: +할}]}
  - {word: 倍, pos: noun, connections: [{before: not noun, after: に|の, target: 두 배}]}
  - {word: 半, pos: noun, connections: [{before: CLOCK|DURATION|counter, target: _반}]}
  - {word: 前半, pos: noun, connections: [{before: ERA|世紀|代, target: 초반}]}
  - {word: 現場, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 현장, consumes: after}]}
  - {word: 最寄り|最寄, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 가장 가까운, consumes: after}]}
  - word: 近所
    pos: noun
    connections:
      - {after: の not $joined-no + HUMAN, target: 이웃, consumes: after}
      - {after: の not $joined-no + PLACE, target: 근처, consumes: after}
  - {word: 日帰り, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 당일치기, consumes: after}]}
  - {word: 片道, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 편도, consumes: after}]}
  - {word: 往復, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 왕복, consumes: after}]}
  - {word: 受付, pos: noun, connections: [{after: で|に|へ|まで, target: 접수처, class: PLACE}, {before: ホテル + の, target: 프런트, class: PLACE}]}
  - {word: 部屋, pos: noun, connections: [{before: ホテル + の, target: 객실}]}
  - {word: 切符, pos: noun, connections: [{before: 違反, target: 딱지}]}
  - {word: 荷物, pos: noun, connections: [{after: が + 届く, target: 택배}, {sentence: 空港|搭乗|機内, target: 수하물}]}
  - {word: 会計|お会計|勘定|お勘定, pos: noun, connections: [{head: 願う|済ます|済ませる|払う|頼む, target: 계산}]}
  - {word: 注文, pos: noun, connections: [{after: を + 付ける|つける, target: 요구}]}
  - {word: 無事, pos: noun, connections: [{after: verb|noun.verbal, target: 무사히}]}
  - word: 予定
    pos: noun
    connections:
      - {after: が + 有る|無い|入る|詰まる, before: not $inflected, target: 일정}
      - {after: を + 立てる, target: 계획}
      - {after: を + 変更|確認|キャンセル|調整, before: not $inflected, target: 일정}
      - {before: TIME + の, target: 일정}
  - word: 休み
    pos: noun
    connections:
      - {before: SCHOOL + の, target: 방학}
      - {before: SHOP + は|が, after: $stating, target: 휴무}
      - {after: を + 取る|もらう|貰う, target: 휴가}
      - {after: の + 日, target: 쉬는, consumes: after}
  - {word: 味, pos: noun, connections: [{before: FOOD, target: _맛}]}
  - {word: 匂い|におい, pos: noun, connections: [{before: FLOWER|花|香水 + の, target: 향기}]}
  - {word: 傷, pos: noun, connections: [{before: PRODUCT|画面|表面 + に|の, target: 흠집}]}
  - {word: 熱, pos: noun, connections: [{before: SPORT|教育|投資, target: +열}]}
  - {word: 髪の毛, pos: noun, target: 머리카락, class: HAIR}
  - {word: 卵, pos: noun, connections: [{before: BIRD|FISH|INSECT|REPTILE + の, target: 알}, {head: 産む|生む|孵る|温める, target: 알}]}
  - {word: 魚, pos: noun, connections: [{head: 食べる|焼く|煮る|料理|買う|売る, target: 생선, class: FOOD}, {after: 料理|市場|屋, target: 생선}]}
  - word: 米
    pos: noun
    connections:
      - {head: 食べる|炊く|作る|買う|研ぐ|栽培|育てる|輸入|輸出|生産, after: を|が|は, target: 쌀, class: FOOD}
      - {after: の + 生産|価格|栽培|収穫|値段, target: 쌀, class: FOOD}
      - {after: と|や + FOOD|CROP, target: 쌀, class: FOOD}
  - word: 湯|お湯
    pos: noun
    connections:
      - {after: を + 沸かす, target: 물}
      - {after: が + 沸く, target: 물}
      - {after: が + 出る, target: 온수}
  - word: 空
    pos: noun
    connections:
      - {after: 文字|文字列|リスト|行|白|タプル|辞書, target: 빈}
      - {after: の + DATA|CONTAINER|リスト|辞書|タプル|文字列|ファイル|ディレクトリ|配列, target: 빈, consumes: after}
      - {after: に + 為る, target: 텅 빈 상태}
      - {before: DATA|CONTAINER|リスト|文字列 + が|は, after: $stating|の, target: 빈 상태}
  - {word: 角, pos: noun, connections: [{after: を + 曲がる|右|左, target: 모퉁이}, {before: MAMMAL|INSECT + の, target: 뿔}]}
  - {word: 印, pos: noun, connections: [{after: を + 押す, target: 도장}, {before: 感謝|愛|友情 + の, target: 표시}]}
  - word: 陰
    pos: noun
    connections:
      - {before: TREE + の, target: 그늘}
      - {before: BUILDING|FURNITURE|FIXTURE + の, target: 뒤}
      - {after: で, before: not noun, target: 뒤}
  - {word: 跡, pos: noun, connections: [{before: BUILDING|FACILITY|城, target: _터}]}
  - {word: 底, pos: noun, connections: [{before: 心|腹 + の, target: 깊은 곳}]}
  - {word: 端, pos: noun, connections: [{before: ROAD|FURNITURE + の, target: 가장자리}, {before: DIRECTION, target: +단}]}
  - {word: 穴, pos: noun, connections: [{after: を + 掘る, target: 구덩이}]}
  - {word: 鍵, pos: noun, connections: [{before: 成功|解決|勝利|問題 + の, target: 열쇠}, {before: 暗号|公開|秘密|共通, target: _키}]}
  - {word: 柄, pos: noun, connections: [{before: UTENSIL|WEAPON|傘 + の, target: 자루}, {before: 仕事|職業|場所, target: +상}]}
  - {word: 品, pos: noun, connections: [{after: が + 有る|良い|いい|無い, target: 품위}, {before: noun not $free-noun, target: +품}]}
  - {word: 質, pos: noun, connections: [{before: PRODUCT + の, target: 품질}]}
  - {word: 暇, pos: noun, connections: [{before: $inflected, after: が|も|は, target: 틈}, {after: を + 潰す|つぶす, target: 시간}]}
  - {word: 夢中, pos: noun, connections: [{after: で, target: 정신없이, consumes: after}]}
  - word: 本気
    pos: noun
    connections:
      - {after: で, target: 진심으로, consumes: after}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 진심 어린, consumes: after}
  - {word: 平気, pos: noun, connections: [{after: で, target: 태연히, consumes: after}]}
  - {word: 元気, pos: noun, connections: [{after: で + ね|な|いる|居る, target: 건강하게, consumes: after}]}
  - {word: 自然, pos: noun, connections: [{after: と, head: verb, before: not の, target: 저절로, consumes: after}]}
  - word: 偶然
    pos: noun
    connections:
      - {after: verb|noun not particle, target: 우연히}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 우연한, consumes: after}
  - {word: 直接, pos: adverb, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 직접적인, consumes: after}]}
  - word: 共同
    pos: noun
    connections:
      - {after: で, target: 공동으로, consumes: after}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 공동, consumes: after}
  - {word: 自動, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 자동, consumes: after}]}
  - {word: 手動, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 수동, consumes: after}]}
  - {word: 単独, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 단독, consumes: after}]}
  - {word: 個別, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 개별, consumes: after}]}
  - {word: 単一, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 단일, consumes: after}]}
  - {word: 最高, pos: noun, connections: [{after: の not $joined-no + MEASURE|MONEY|STATUS, target: 최고, consumes: after}]}
  - {word: 最良|最善, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 최선의, consumes: after}]}
  - {word: 初期, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 초기, consumes: after}]}
  - {word: 古代, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 고대, consumes: after}]}
  - {word: 中世, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 중세, consumes: after}]}
  - {word: 現代, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 현대, consumes: after}]}
  - {word: 過去, pos: noun, connections: [{after: の not $joined-no + numeral, target: 지난, consumes: after}, {after: numeral, target: 지난}]}
  - word: 今後
    pos: noun
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 향후, consumes: after}
      - {after: not particle, target: 앞으로}
      - {after: は|も, target: 앞으로}
  - {word: 当時, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 당시, consumes: after}]}
  - {word: 当初, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 당초, consumes: after}, {after: は, target: 처음에}]}
  - {word: 同時, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 동시, consumes: after}]}
  - {word: 大型, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 대형, consumes: after}]}
  - {word: 小型, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 소형, consumes: after}]}
  - {word: 大規模の, pos: adnominal, target: 대규모}
  - {word: 主要な, pos: adnominal, target: 주요}
  - {word: 民間, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 민간, consumes: after}]}
  - {word: 公共, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 공공, consumes: after}]}
  - {word: 私立, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 사립, consumes: after}]}
  - {word: 公立, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 공립, consumes: after}]}
  - {word: 国立, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 국립, consumes: after}]}
  - {word: 外部, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 외부, consumes: after}]}
  - {word: 内部, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, before: not noun, target: 내부, consumes: after}]}
  - {word: 最長, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 최장, consumes: after}]}
  - {word: 最短, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 최단, consumes: after}]}
  - {word: 最古, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 가장 오래된, consumes: after}]}
  - {word: 最多, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 최다, consumes: after}]}
  - {word: 有数, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 유수의, consumes: after}]}
  - {word: 同名, pos: noun, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 동명의, consumes: after}]}
  - {word: 出身, pos: noun, connections: [{after: の not $joined-no + HUMAN, target: 출신, consumes: after}]}
  - {word: 小さな子供|小さな子ども|小さい子供|小さい子ども, pos: noun, target: 어린아이, class: HUMAN}
  - word: この他|このほか|この外
    pos: noun
    target: 이 밖
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 이 밖의, consumes: after}
      - {after: symbol.comma, target: 이 밖에}
  - {word: 複数名|複数人, pos: noun, target: 여러 명, class: HUMAN}
  - {word: 同地域, pos: noun, target: 이 지역, class: REGION}
  - {word: 同地区, pos: noun, target: 이 지구, class: REGION}
  - {word: 同大学, pos: noun, target: 이 대학, class: SCHOOL}
  - {word: 同団体, pos: noun, target: 이 단체, class: ORGANIZATION}
  - {word: 同番組, pos: noun, target: 이 프로그램, class: MEDIA}
  - {word: 同作品, pos: noun, target: 이 작품, class: ART}
  - {word: この地, pos: noun, target: 이곳, class: PLACE}
  - {word: その地, pos: noun, target: 그곳, class: PLACE}
