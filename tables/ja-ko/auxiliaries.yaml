# Auxiliaries, light verbs and the helper verbs after て. Their targets are mostly features,
# which tables/ko/endings.yaml puts into Korean order.
format: 1
entries:
  # Voice
  - {word: せる|させる|しめる, pos: auxiliary, target: <causative>}
  - word: れる
    pos: auxiliary
    target: <passive>
    connections:
      - {before: 行く|来る|帰る|亡くなる|居る|おる|休む, target: <honorific>}
      - {before: せる|させる, target: ''}
  - word: られる
    pos: auxiliary
    target: <passive>
    connections:
      # With verbs of everyday life it is "can".
      - {before: 食べる|寝る|起きる|来る|居る|出る|着る|降りる|生きる|耐える|逃げる|答える|覚える|止める|辞める|続ける|借りる|見付ける|ている|避ける|得る, target: <potential>}
      - {before: verb, after: ない|ません|ぬ, target: <potential>}
      - {before: せる|させる, target: ''}
  - {word: える, pos: auxiliary, target: <potential>}
  - {word: させられる|せられる, pos: auxiliary, target: -게 되다:v}

  # Negation
  - {word: ない|ねえ|へん, pos: auxiliary, target: <negative>}
  - word: ず|ぬ|ん
    pos: auxiliary
    target: <negative>
  - {word: ずに|ないで, pos: particle.conjunctive, target: <negative> -고, connections: [{self: ないで, after: $end|particle.final, target: <prohibition> <spoken> <final>}]}
  - {word: まい|まじ, pos: auxiliary, target: <negative> <future>}
  - word: ない|無い
    pos: adjective
    target: 없다
    connections:
      - {before: adjective|auxiliary continuative, target: <negative>}
      - {before: adjective|auxiliary continuative + は|も, target: <negative>}
      - {before: particle.case で + は|も, target: 아니다}
  - word: ではない|でない|では無い|でもない
    pos: auxiliary
    target: <copula> <negative>
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: <negative>}
      - {before: $inflected not auxiliary.stem|べし, after: $end|か|の, target: -잖아}
  - word: ではありません|でもありません|ではございません
    pos: auxiliary
    target: <copula> <negative> <polite>
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: <negative> <polite>}

  # Tense, politeness and mood
  - word: た
    pos: auxiliary
    target: <past>
    connections:
      - {self: conditional, target: -(으)면}
      - {self: conditional, before: だ|です, target: -라면}
      - {self: conditional, before: verb, head: verb|adjective + た, target: <past> -더니}
  - {word: ます, pos: auxiliary, target: <polite>}
  - word: う                    # also the よう of 食べよう
    pos: auxiliary
    target: <proposal>
    connections:
      - {before: adjective|有る|成る|える|れる|られる|出来る|である, target: <future>}
  - {word: ましょう, pos: auxiliary, target: <polite> <proposal>}
  - word: だろう|であろう|だろ
    pos: auxiliary
    target: <prospective> 것이다:copula
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: <prospective> 것이다:copula}
      - {after: ？|particle.final not か, target: <copula> <spoken> <agreement>}
      - {after: $phrase-start, target: <prospective>}
      - {after: か, target: <copula> <wonder>}
      - {after: $end, sentence: $question-word, target: <copula> <wonder>}
  - word: でしょう|でしょ
    pos: auxiliary
    target: <prospective> 것이다:copula <polite>
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: <prospective> 것이다:copula <polite>}
      - {after: ？|particle.final not か, target: <copula> <polite> <spoken> <agreement>}
      - {after: か, target: <copula> <polite> <wonder>}
      - {before: adjectival|has-adjective, after: か, uses: adjective, target: <polite> <wonder>}
  - {word: たい, pos: auxiliary, target: -고 싶다:a}
  - {word: たがる, pos: auxiliary, target: -고 싶어 하다:v}
  - word: べし
    pos: auxiliary
    target: -어야 하다:v
    connections:
      - {after: noun, target: -어야 할}
      - {after: ではない|ではありません, target: -어서는 안 되다:v, consumes: after}

  # The copula
  - word: だ|じゃ|や
    pos: auxiliary
    target: <copula>
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: ''}
      - {before: noun has-adjective has-verb, self: not attributive|adverbial, uses: adjective, target: ''}
      - {self: adverbial, before: has-adverb, after: not 成る|為る, uses: adverb, target: ''}
      - {self: adverbial, before: adjectival|has-adjective, after: 成る, uses: adjective, target: ''}
      - {self: adverbial, before: adjectival|has-adjective, uses: adjective, target: <adverbial>}
      - {self: adverbial, before: auxiliary.stem, after: not 成る, target: <adverbial>}
      - {self: adverbial, before: noun, target: +(으)로}
      - {self: conditional, target: <copula> <indirect> +면}
      - {self: conditional, before: adjectival|has-adjective, uses: adjective, target: <indirect> +면}
      - {self: で, before: noun not has-adjective, after: not symbol.comma|無い|有る, target: +(으)로}
      - {self: で, before: $location, after: not symbol.comma|無い|有る, target: +에서}
      - {self: で, before: noun, after: symbol.comma, target: +(으)로}
      - {self: で, before: adjectival|has-adjective, after: not は|も|無い|有る, uses: adjective, target: -고}
      - {self: で, before: adjectival|has-adjective, after: も, uses: adjective, target: -어}
  - word: です
    pos: auxiliary
    target: <copula> <polite>
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: <polite>}
  - word: である|で有る
    pos: auxiliary
    target: <copula>
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: ''}
  - {word: でござる, pos: auxiliary, target: <copula> <polite>}
  - {word: なり|たり, pos: auxiliary, target: <copula>, connections: [{before: adjectival|has-adjective, uses: adjective, target: ''}]}
  - {word: り, pos: auxiliary, target: <progressive>}
  - {word: き|けり, pos: auxiliary, target: <past>}
  - {word: む, pos: auxiliary, target: <future>}
  - {word: ごとし, pos: auxiliary, target: 같다:a}
  - {word: っす|やす, pos: auxiliary, target: <copula> <polite> <spoken>}
  - word: のだ
    pos: auxiliary
    connections:
      - {self: terminal|continuative not で, before: $inflected, target: <nominal> +이다:copula}
      - {self: terminal, before: $inflected, after: particle.conjunctive|particle.final|？|！|って, target: <spoken>}
      - {self: conditional, before: $inflected, target: <indirect> +면}
      - {self: terminal, before: ん, target: <spoken>}
  - {word: んだ, pos: auxiliary, connections: [{self: terminal, before: $inflected, after: $end, target: <spoken>}]}
  - word: のです
    pos: auxiliary
    connections:
      - {before: $inflected, target: <nominal> +이다:copula <polite>}
      - {before: $inflected, after: particle.conjunctive|particle.final, target: <polite>}
  - {word: んです, pos: auxiliary, connections: [{before: $inflected, after: $end, target: <polite> <spoken>}]}
  - {word: のである, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +이다:copula}]}
  - word: のではない
    pos: auxiliary
    connections:
      - {before: $inflected, target: <nominal> +가 아니다:a}
      - {before: $inflected, after: か, target: <nominal> +가 아니다:a <wonder>}
  - {word: のか, pos: particle.final, connections: [{before: $inflected, after: $end, target: <spoken> <question>}, {before: $inflected, after: not $end|particle.final|と|も, target: <present> +지}]}
  - {word: のだろう, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +일 것이다:copula}, {before: $inflected, after: か|？, target: <nominal> +이다:copula <wonder>}, {before: $inflected, sentence: $question-word, target: <wonder>}]}

  # Evidence and likeness
  - word: そう
    pos: auxiliary.stem
    target: <prospective> 것 같다:a
    connections:
      - {before: $inflected terminal|attributive, target: <indirect> +고 하다:v}        # hearsay
      - {before: adjective, target: -어 보이다:v}
      - {before: adjectival|has-adjective, uses: adjective, target: -어 보이다:v}
      - {before: not $inflected|adjectival|has-adjective, target: 그렇다:a}
  - word: よう|様
    pos: auxiliary.stem
    target: <adnominal> 것 같다:a
    connections:
      - {before: adnominal, target: 렇다:a}
      - {before: $inflected, after: な, target: <adnominal> 듯하다:a}
      - {before: verb|ない|える|れる|られる|ている not た, after: な, target: ''}
      - {before: verb|ない|える|れる|られる|せる|させる, after: not auxiliary|particle|$end, target: -도록}
  - word: のよう
    pos: auxiliary
    target: +과/와 같다:a
    connections:
      - {after: だ|です not attributive|adverbial, target: +인 것 같다:a}
  - {word: のように|みたいに, pos: particle.case, target: 처럼, connections: [{before: $inflected, target: <nominal> +처럼}, {before: 以下|次|上記|下記|前述|以上, target: 과/와 같이}]}
  - word: ように
    pos: particle.conjunctive
    connections:
      - {before: $inflected, target: -도록}
      - {before: た|ている|adjective|だ|である|有る, target: <nominal> +처럼}
      - {before: $inflected, after: 見える|思える|感ずる|思う|聞こえる, target: <nominal> +처럼}
      - {before: 言う|述べる|知る|示す|分かる|見る + た|ている, target: -듯이}
      - {before: $inflected, after: 言う|頼む|命ずる|伝える, target: <command> <indirect> +고}
      - {before: ます, after: $end, target: -기를}
  - {word: ようになる|ように成る, pos: auxiliary, connections: [{before: $inflected, target: -게 되다:v}]}
  - {word: みたい, pos: auxiliary.stem, target: 같다:a, connections: [{before: $inflected, target: <adnominal> 것 같다:a}]}
  - word: らしい
    pos: auxiliary
    target: <adnominal> 것 같다:a
    connections:
      - {self: auxiliary.suffix, target: +답다:a}
      - {before: adjectival|has-adjective, uses: adjective, target: <adnominal> 것 같다:a}

  # Suffixes that make a predicate
  - {word: やすい|易い, pos: auxiliary.suffix, target: -기 쉽다:a}
  - {word: にくい|難い|づらい|辛い|がたい, pos: auxiliary.suffix, target: -기 어렵다:a}
  - {word: っぽい|ぽい, pos: auxiliary.suffix, target: 같다:a, connections: [{before: verb, target: -기 쉽다:a}]}
  - {word: がる, pos: auxiliary.suffix, target: -어하다:v, connections: [{before: adjectival|has-adjective, uses: adjective, target: -어하다:v}]}
  - {word: 的, pos: adjectival.suffix, target: +적, adjective: -이다, adverb: -으로}
  - {word: がち|勝ち, pos: adjectival.suffix, target: -기 쉬움, adjective: -기 쉽다:a}
  - {word: だらけ, pos: adjectival.suffix, target: +투성이, adjective: -이다}
  - word: さ
    pos: suffix
    target: -(으)ㅁ
    class: PROPERTY
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: -(으)ㅁ}
      - {after: そう, target: ''}

  # Light verbs
  - word: する|為る
    pos: verb
    target: 하다
    connections:
      - {before: noun.verbal|has-verb, uses: verb, target: ''}
      - {before: noun|symbol.close not TIME|counter|pronoun|noun.adverbial|numeral, uses: verb, target: ''}
      - {before: symbol.close, target: +하다}
      - {before: adjective continuative, target: -게 하다}
      - {before: お|御 + verb continuative, target: ''}
      - {before: not noun, argument: SOUND|SMELL|TASTE + が, target: 나다}
      - {before: not noun, argument: 気|感じ|予感 + が, target: 들다}
  - word: いたす|致す
    pos: verb
    target: 하다
    connections:
      - {before: noun, uses: verb, target: ''}
      - {before: お|御 + verb continuative, target: ''}
  - word: なさる|為さる
    pos: verb
    target: 하다:v <honorific>
    connections:
      - {before: noun, uses: verb, target: <honorific>}
      - {self: imperative, before: noun, uses: verb, target: <polite> <spoken> <command>}
      - {self: imperative, before: verb|auxiliary continuative, target: <polite> <spoken> <command>}
  - word: できる|出来る
    pos: verb
    target: 할 수 있다:a
    connections:
      - {before: noun.verbal|has-verb, uses: verb, target: <potential>}
      - {before: noun not TIME|pronoun|noun.adverbial|counter|LANGUAGE, uses: verb, target: <potential>}
      - {before: not noun, argument: CONCRETE not pronoun|name|INSTRUMENT + が, after: た|ます|ている|て, target: 생기다}
      - {before: not noun, argument: MEAL|FOOD|準備|用意|覚悟 + が, target: 되다}
      - {before: not noun, argument: MATTER|PLANT|FOOD + で|から, target: 만들어지다}
  - word: なる|成る
    pos: verb
    target: 되다
    class: CHANGE
    connections:
      - {before: adjective|auxiliary continuative|adverbial, target: <become>}
      - {before: ない continuative, target: -게 되다}
      - {before: particle.case から, target: 이루어지다}
  - word: ある|有る|在る
    pos: verb
    target: 있다:a
    connections:
      - {before: adjective|たい continuative, target: ''}
      - {before: adjective|たい continuative + は|も, target: ''}
  - {word: いる|居る|おる, pos: verb, target: 있다:a}
  - {word: ござる|御座る, pos: verb, target: 있다:a <polite>, connections: [{before: adjective continuative, target: <polite>}]}
  - word: くださる|下さる
    pos: verb
    target: 주다:v <honorific>
    class: GIVING
    connections:
      - {self: imperative, target: 주다:v <polite> <spoken> <command>}
      - {self: imperative, before: verb continuative, target: -어 주다:v <polite> <spoken> <command>}
      - {self: imperative, before: noun.verbal|has-verb, uses: verb, target: -어 주다:v <polite> <spoken> <command>}
  - word: いらっしゃる
    pos: verb
    target: 오다:v <honorific>
    connections:
      - {argument: PLACE|SPACE + に, after: not た, target: 계시다}

  # Helper verbs after て
  - word: ている|てる|ておる|とる|て居る|でる
    pos: auxiliary
    target: <progressive>
    connections:
      - {after: ない|ぬ, target: <not-progressive>, consumes: after}
      - {after: ます + ぬ, target: <not-progressive> <polite>, consumes: after 2}
      - {before: 持つ|使う|思う|住む|待つ|考える|含む|働く|着る|飼う|覚える|見る|聞く|求める|望む|期待|信ずる|使用|サポート|対応|有する, after: ない|ぬ|ます, target: <progressive>}
      - {self: $plain, after: noun, target: <progressive-adnominal>}
      - {before: 使う|用いる|行う|考える|言う|読む|呼ぶ|話す|売る + $passive, target: -고 있다:a}
      - {before: 知る + $passive, target: -어 있다:a}
      - {before: 言う|為る + $passive, argument: $inflected + と, target: ''}
  - {word: ていらっしゃる|てらっしゃる, pos: auxiliary, target: -고 계시다:v}
  - {word: てある, pos: auxiliary, target: <passive> -어 있다:a}
  - {word: ておく|とく|どく, pos: auxiliary, target: -어 두다:v}
  - {word: てみる|て見る, pos: auxiliary, target: -어 보다:v}
  - {word: てしまう|ちゃう|じゃう|ちまう|じまう, pos: auxiliary, target: -어 버리다:v, connections: [{before: $passive|成る, target: -고 말다:v}]}
  - word: てくる|て来る
    pos: auxiliary
    target: -어 오다:v
    connections:
      - {before: 行く, target: <past> -다 오다:v}          # there and back
      - {before: 帰る|戻る|入る|出る|遣る|付く|連れる|持つ, target: -어 오다:v}
      - {before: 成る|見える|分かる|聞こえる|思える|増える|減る|生まれる, target: ''}
  - {word: ていく|て行く|てく|てゆく, pos: auxiliary, target: -어 가다:v}
  - {word: てくれる|てあげる|てやる|て上げる, pos: auxiliary, target: -어 주다:v}
  - {word: てさしあげる|て差し上げる, pos: auxiliary, target: -어 드리다:v}
  - word: てもらう|て貰う
    pos: auxiliary
    target: -어 주다:v
    connections:
      - {after: たい, target: -어 주었으면 하다:v, consumes: after}
      - {after: える, target: -어 주다:v}
  - word: ていただく|て頂く
    pos: auxiliary
    target: -어 주다:v <honorific>
    connections:
      - {after: たい, target: -어 주셨으면 하다:v, consumes: after}
      - {after: える + ます, target: -어 주다:v <honorific> <future>, consumes: after}
  - {word: せていただく|させていただく|せて頂く|させて頂く|せてもらう|させてもらう, pos: auxiliary, target: <future>}
  - word: てくださる|て下さる
    pos: auxiliary
    target: -어 주다:v <honorific>
    connections:
      - {self: imperative, target: -어 주다:v <polite> <spoken> <command>}
  - {word: ないでくださる|ないで下さる, pos: auxiliary, target: <prohibition> <polite> <spoken>}
  - {word: ないでくれる, pos: auxiliary, target: -지 말아 주다:v}
  - {word: てほしい|て欲しい, pos: auxiliary, target: -기를 바라다:v}
  - {word: てちょうだい|て頂戴, pos: particle.final, target: -어 주다:v <spoken> <command>}
  - {word: てごらん|てご覧|て御覧, pos: particle.final, target: -어 보다:v <spoken> <command>}
