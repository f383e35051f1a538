# The simple particles. A `fixed` row keeps its target whatever case the predicate takes.
format: 1
groups:
  location: PLACE|SPACE|ORGANIZATION|EVENT|MEDIA|SOFTWARE|INDUSTRY|DISCIPLINE|CONFLICT|FILM|BOOK|STORY|DOCUMENT|CULTURE|SPORT|GAME|PART|RELIGION
  becoming: 成る
  changing: 変える|変わる|変換|変更|変化|翻訳|訳す|分ける|分かれる|分割|分類|選ぶ|選出|任命|指名|改名|改称|昇進|昇格|置き換える|切り替える|設定
  time-word: TIME|時|とき|際|間|前|後|頃|うち|度|たび
entries:
  # Case particles
  - word: が
    pos: particle.case
    target: 이/가
    connections:
      # The object of "can" and "want" is marked as an object.
      - {before: not AGENT|pronoun|name, head: verb not MOTION|成る|有る + える|たい, target: 을/를}
      - {before: LANGUAGE|INSTRUMENT|SPORT|WORD|FOOD|DRINK, head: verb + られる, target: 을/를}
      - {before: LANGUAGE|INSTRUMENT|SPORT|ACTION, head: 出来る, target: 을/를}
  - word: を
    pos: particle.case
    target: 을/를
    connections:
      - {before: VEHICLE, head: 降りる|下りる, target: 에서}
  - word: の
    pos: particle.case
    target: 의
    connections:
      - {after: POSITION, target: ''}                                       # 机の上
      - {after: 上|下|中|前|後|間|横|隣|そば|近く|周り|外|奥|先|ため|為|せい|おかげ|まま|通り|とおり|くせ|うち|内|ほう|方|頃|ころ|時|とき|際|代わり|あと|途中|以外|他|ほか, target: ''}
      - {before: TIME, after: TIME|numeral, target: ''}                     # 昨日の朝
      - {before: RELATIVE_TIME|POSITION|DIRECTION|SEASON|COLOR|MATERIAL|LANGUAGE, target: ''}
      - {before: HUMAN not pronoun|KIN|name|さん|氏|達, after: name|katakana PERSON_NAME, target: ''}     # 夫のボブ
      - {before: KIN|OCCUPATION|TITLE, after: PERSON_NAME, target: 인}
      - {before: adjectival not adjectival.suffix, uses: adjective, target: <adnominal>}
      - {before: adverb, target: ''}
      - {before: particle, target: 의}
      - {before: noun, after: verb not continuative, target: 이/가}        # the subject of a relative clause
      - {before: noun, after: verb + た|ている|ない|てる|れる|られる, target: 이/가}
      - {before: noun, after: 無い|多い|少ない|好き, target: 이/가}
      - {before: BODY|PROPERTY|MEASURE|MIND|PRICE, after: adjective, target: 이/가}
      - {after: particle|だ|です, target: _것}                              # 私のです
  - word: に
    pos: particle.case
    target: 에
    connections:
      - {before: noun ANIMATE, target: 에게}
      - {before: ANIMATE, target: 에게}
      - {before: verb continuative, target: -(으)러, fixed: true}
      - {before: noun.verbal TRAVEL|SPORT|STUDY|TRADE|PERCEPTION, after: 行く|来る|出掛ける, target: 을/를}
      - {before: $time-word, head: not 成る, target: 에, fixed: true}
      - {before: 今日|明日|昨日|今|毎日, head: not 成る, target: '', fixed: true}
      - {head: 成る, after: not は|も, target: 이/가}
      - {before: noun, after: 成る, target: 이/가}
      - {before: noun ANIMATE, after: 成る, target: 이/가}
      - {before: noun, after: 為る, target: (으)로}
      - {before: noun ANIMATE, head: verb not $changing + $passive, target: 에게, fixed: true}
      - {before: noun ANIMATE, head: verb + せる|させる, target: 에게, fixed: true}
      - {before: noun ANIMATE, head: verb + てもらう|ていただく|てほしい, target: 이/가, fixed: true}
      - {before: not $time-word, head: $changing, target: (으)로}
      - {before: DIRECTION, head: MOTION, target: (으)로}
      - {before: noun, after: 見える|聞こえる|思える, target: (으)로}
      - {before: noun PLACE|SPACE, after: 見える|聞こえる, target: 에}
      - {before: を + noun, after: not verb, target: (으)로, fixed: true}   # 〜を理由に
      - {before: 的|風|様|状|式|別|順|用|向け|単位|中心|基準|対象|目的|理由|きっかけ|契機|前提, head: not 有る|居る|成る, target: (으)로, fixed: true}
      - {before: ず, target: ''}
      - {before: adverb|一緒, target: '', fixed: true}
      - {before: verb $plain, after: は, target: -기 위해서, fixed: true}
      - {before: particle.nominal, target: 에}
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
  - word: から
    pos: particle.case
    target: 에서
    connections:
      - {before: ANIMATE, target: 에게서}
      - {before: ORGANIZATION, target: (으)로부터}
      - {before: TIME|最初|初め|始め|以前|朝|昔|これ|そこ, target: 부터, fixed: true}
      - {before: numeral|counter, target: 부터, fixed: true}
      - {before: not PLACE|TIME, head: 始める|始まる|開始, target: 부터}
      - {head: 成る|構成|作る|出来る|成り立つ, target: (으)로}
      - {before: CAUSE|理由|経験, target: (으)로}
      - {head: 守る|保護|解放|独立|逃れる, target: (으)로부터}
      - {before: $inflected, target: -(으)니까, fixed: true}
  - word: より
    pos: particle.case
    target: 보다
    connections:
      - {before: $start, target: _더}
      - {before: particle, target: _더}
      - {before: TIME, head: 開始|始まる|始める|発売|実施, target: 부터}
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
      - {before: METHOD|LANGUAGE|それ|これ|だけ|のみ|現状, after: は, target: (으)로}
      - {before: TIME, after: は, target: 에}
      - {before: 今|現在|今日, after: は|も, target: ''}
  - {word: にて, pos: particle.case, target: 에서}

  # Conjunctive particles
  - word: て
    pos: particle.conjunctive
    target: -고
    connections:
      - {before: verb MOTION|CHANGE, target: -어}
      - {before: 行く|来る|座る|立つ|起きる|会う|集まる|帰る|戻る|疲れる|驚く|遅れる|急ぐ|困る|出る|入る|歩く|走る, target: -어서}
      - {before: 使う|使用|利用|用いる|活用|成る|基づく|応ずる|含める|含む|合わせる|比べる|作る|集める|分ける|加える|選ぶ|呼び出す|指定|クリック|協力|注意|考慮|参照|通す|向かう|向ける|続ける|繰り返す|沿う|伴う|従う|併せる|生かす, target: -어}
      - {before: $passive|える, target: -어}
      - {before: ない|無い|過ぎる|てしまう|出来る|有る|たい, target: <cause>}
      - {before: $inflected, after: EMOTION|嬉しい|困る|驚く|有り難う|ありがとう|済む|御免|申し訳|良い|残念|助かる|感謝|疲れる|幸せ|堪る|仕方|光栄|すみません|ごめんなさい|ごめん|申し訳ない, target: <cause>}
      - {before: adjective, head: verb + ない|える|られる|ます, target: <cause>}
      - {before: verb|$passive|せる|させる, after: $end|particle.final, target: -어 주다:v <spoken> <command> <final>}
      - {after: の, target: -어서}
  - {word: ば, pos: particle.conjunctive, target: -(으)면}
  - word: と
    pos: particle.conjunctive
    target: -(으)면
    connections:
      - {before: verb|ている, head: verb|adjective + た, target: -자}       # a single event in the past
      - {before: verb|ている, head: verb + ている + た, target: -(으)니}
      - {before: ない, after: $end|particle.final, target: -(으)면 안 되다:v <spoken> <final>}
  - word: が
    pos: particle.conjunctive
    target: -지만
    connections:
      - {after: $end, target: <present> +데}
      - {before: です|ます|のです, after: $end, target: <present> +데요}
      - {before: のだ|のです|たいです, target: <present> +데}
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
  - word: ので
    pos: particle.conjunctive
    target: -기 때문에
    connections:
      - {before: $inflected, after: は + 無い, target: <nominal> +가, consumes: after}
      - {before: $inflected, after: 有る, target: <nominal> +이다:copula, consumes: after}
      - {before: ます|です|ません, target: -(으)므로}
      - {before: た, target: <cause>}
  - word: のに
    pos: particle.conjunctive
    connections:
      - {before: $inflected, target: <present> +데}
      - {before: verb $plain, head: 使う|使用|必要|掛かる|役立つ|便利|十分|苦労|要る|利用|適する|役に立つ|用いる, target: -는 데}
      - {before: $inflected, after: 気付く|気づく|気|驚く|慣れる|飽きる|対する, target: <nominal> +에}
  - word: し
    pos: particle.conjunctive
    target: -고
  - word: ても|たって
    pos: particle.conjunctive
    connections:
      - {before: continuative, target: -어도}
      - {before: だ continuative, target: -라도}
  - word: ながら|つつ
    pos: particle.conjunctive
    target: -(으)면서
    connections:
      - {before: noun, target: +이지만}
  - {word: たり|だり, pos: particle.adverbial, target: -거나, connections: [{after: 為る, target: -기도}]}
  - {word: ものの, pos: particle.conjunctive, connections: [{before: $inflected, target: -기는 하지만}, {before: た, target: -지만}]}
  - {word: とも, pos: particle.conjunctive, target: -더라도, connections: [{before: noun, target: 과/와 +도}, {before: counter|両方|両者, target: _모두}, {after: $end, target: -고말고}]}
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
  - word: も
    pos: particle.topic
    target: 도
    connections:
      - {before: numeral + counter, head: verb not 無い + not $negation, target: (이)나}
      - {before: verb|adjective continuative, target: -지도}
  - {word: こそ, pos: particle.topic, target: (이)야말로, connections: [{before: particle|今度|今日|今年, target: 야말로}]}
  - word: さえ|すら
    pos: particle.adverbial
    target: 조차
    connections:
      - {head: verb|adjective conditional, target: 만}
      - {before: verb continuative, target: -기만}
  - word: でも
    pos: particle.adverbial
    connections:
      - {before: noun|particle, target: (이)라도}
      - {before: noun $location|name|foreign, target: 에서도}
      - {before: noun METHOD|LANGUAGE|TOOL|だけ, target: (으)로 +도}
      - {before: noun 今|現在|今日, target: 도}
      - {before: noun, after: 有る, target: <copula> -기도 하다:a, consumes: after}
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
  - word: ばかり|ばっかり
    pos: particle.adverbial
    target: 만
    connections:
      - {after: だ|です, target: 뿐}
      - {before: numeral + counter, target: _정도}
      - {before: $inflected, target: <prospective> 뿐}
      - {before: た, target: <adnominal> 지 얼마 안 되다:perfect:stative}
      - {before: て, target: +만}
  - word: だけ|のみ
    pos: particle.adverbial
    target: 만
    connections:
      - {after: だ|です|である|でしょう|だろう|ではない, target: 뿐}
      - {before: $inflected, target: <adnominal> 만큼}
      - {before: $inflected, after: だ|です|である|$end|particle.final, target: <prospective> 뿐}
      - {before: $inflected, after: で, target: <nominal> +만}
      - {after: が|を, target: 만}
  - word: ほど
    pos: particle.adverbial
    target: 만큼
    connections:
      - {before: counter|numeral, target: _정도}
      - {before: $inflected, target: <prospective> 정도로}
      - {before: $inflected, after: だ|です|の|である|ではない, target: <prospective> 정도}
      - {before: ば + $inflected, target: -(으)ㄹ수록}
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
  - {word: きり|ぎり|っきり, pos: particle.adverbial, target: 뿐, connections: [{before: た, target: <adnominal> 채}]}
  - {word: なり, pos: particle.adverbial, target: (이)든, connections: [{after: の|に, target: _나름}]}
  - {word: やら, pos: particle.adverbial, target: (이)며, connections: [{before: $inflected|particle.nominal, target: <present> +지}]}
  - word: や
    pos: particle.adverbial
    target: (이)나
    connections:
      - {before: name|COUNTRY|CITY, target: 과/와}
      - {before: verb $plain, target: -자}
  - word: か
    pos: particle.adverbial
    target: (이)나
    connections:
      - {before: $inflected, target: <present> +지}
      - {before: $inflected, after: と, target: <question>}
      - {before: う, target: -(으)ㄹ지}
      - {before: noun, after: を|は|が|も|に|verb|symbol.comma, target: +인지}
      - {before: $question-word, target: +인가}
  - {word: ずつ|づつ, pos: particle.adverbial, target: 씩}
  - word: なんて|なんか|なぞ
    pos: particle.adverbial
    target: _따위
    connections:
      - {before: $inflected, target: <indirect> +니}
  - word: って
    pos: particle.adverbial
    target: 은/는
    connections:
      - {before: $inflected|particle.final|symbol.close, target: <indirect> +고}
      - {after: SPEECH|THINKING, target: <indirect> +고}
      - {before: $inflected, after: こと|事|の|話|訳|意味, target: <indirect> +는}
      - {before: noun, after: こと|事|名前|人|言葉, target: (이)라는}
  - {word: たら|ったら|ってば, pos: particle.adverbial, target: 도 참}
  - word: の
    pos: particle.nominal
    target: _것
    connections:
      - {before: $inflected, target: <nominal>}
      - {before: $inflected, after: $end|よ|ね, target: <spoken>}

  # Final particles
  - word: か
    pos: particle.final
    target: <copula> <question>
    connections:
      - {before: $inflected, after: を|が|は|に|も|の|で|verb|noun|adverb|adjective, target: <present> +지}
      - {before: $inflected, after: symbol.comma, target: <present> +지}
      - {before: です|ます, after: symbol.comma, target: <question>}
      - {before: particle.case|particle.topic, target: ''}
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
  - {word: や, pos: particle.final, target: <spoken>}
  - {word: ぞ|ぜ|わ|え|い, pos: particle.final, target: <spoken>}
  - {word: とも, pos: particle.final, target: -고말고}
  - {word: よ, pos: particle.final, target: <spoken>, connections: [{before: noun|adjectival, target: <copula> <spoken>}, {before: adjectival, uses: adjective, target: <spoken>}]}
  - {word: さ, pos: particle.final, target: <spoken>, connections: [{before: noun, after: $end, target: <copula> <spoken>}]}
  - {word: の, pos: particle.final, target: <spoken>, connections: [{before: $inflected, sentence: $question-word, target: <spoken> <question>}]}
  - word: ね|ねえ|ねぇ
    pos: particle.final
    target: <spoken> <exclamation>
    connections:
      - {before: よ, target: <agreement>}
      - {before: $inflected, after: ？, target: <spoken> <agreement>}
      - {before: noun, after: $end, target: <copula> <spoken> <exclamation>}
      - {before: adjectival, uses: adjective, target: <spoken> <exclamation>}
  - {word: かい|だい, pos: particle.final, connections: [{after: $end, target: <copula> <spoken> <question>}]}
  - {word: っけ|け, pos: particle.final, target: -더라}
  - {word: もの|もん, pos: particle.final, target: -거든}
  - {word: じゃん, pos: particle.final, target: <copula> -잖아}
