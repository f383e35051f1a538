# Grammatical patterns beyond the core particles and auxiliaries, by meaning.
# A pattern that ends in ない has a twin in ません, which is another chain of morphemes.
format: 1
groups:
  verbal: verb|れる|られる|せる|させる|える|ている|てしまう|てくる|ていく|てみる|ておく|てくれる|てもらう
  nominal: noun|symbol.close|particle.adverbial|particle.nominal
entries:
  # Necessity and permission
  - {word: でなければならない|でなくてはならない|でなければいけない|でないといけない, pos: auxiliary, target: <copula> -어야 하다:v, connections: [{before: adjectival|has-adjective, uses: adjective, target: -어야 하다:v}]}
  - {word: でなければなりません|でなくてはなりません|でなければいけません|でないといけません, pos: auxiliary, target: <copula> -어야 하다:v <polite>, connections: [{before: adjectival|has-adjective, uses: adjective, target: -어야 하다:v <polite>}]}
  - {word: ざるを得ない|ざるをえない, pos: auxiliary, target: -지 않을 수 없다:a}
  - {word: ざるを得ません|ざるをえません, pos: auxiliary, target: -지 않을 수 없다:a <polite>}
  - {word: ずにはいられない|ないではいられない, pos: auxiliary, target: -지 않을 수 없다:a}
  - {word: ずにはいられません|ないではいられません, pos: auxiliary, target: -지 않을 수 없다:a <polite>}
  - {word: わけにはいかない|わけにもいかない|わけにいかない, pos: auxiliary, connections: [{before: $inflected, target: -(으)ㄹ 수는 없다:a}]}
  - {word: わけにはいきません|わけにもいきません|わけにいきません, pos: auxiliary, connections: [{before: $inflected, target: -(으)ㄹ 수는 없다:a <polite>}]}
  - {word: しかない|ほかない|ほかはない|よりほかない|よりほかはない|より仕方がない, pos: auxiliary, connections: [{before: $verbal $plain, target: -(으)ㄹ 수밖에 없다:a}]}
  - {word: しかありません|ほかありません|ほかはありません|よりほかありません|よりほかはありません|より仕方がありません, pos: auxiliary, connections: [{before: $verbal $plain, target: -(으)ㄹ 수밖에 없다:a <polite>}]}
  - {word: なくてもいい|なくてもよい|なくても良い|なくていい|なくてよい|なくて良い|なくともよい, pos: auxiliary, connections: [{before: $verbal, target: -지 않아도 되다:v}]}
  - {word: ても構わない|てもかまわない|ても差し支えない, pos: auxiliary, connections: [{before: $inflected, target: -어도 상관없다:a}]}
  - {word: ても構いません|てもかまいません|ても差し支えません, pos: auxiliary, connections: [{before: $inflected, target: -어도 상관없다:a <polite>}]}
  - {word: には及ばない, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ 필요는 없다:a}]}
  - {word: には及びません, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ 필요는 없다:a <polite>}]}
  - {word: までもない, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ 필요도 없다:a}]}
  - {word: までもありません, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ 필요도 없다:a <polite>}]}
  - {word: までもなく, pos: particle.conjunctive, connections: [{before: $verbal, target: -(으)ㄹ 필요도 없이}]}
  - {word: ずに済む|ずにすむ|ないで済む|ないですむ|なくて済む|なくてすむ, pos: auxiliary, target: -지 않아도 되다:v}
  - {word: ないとならない|なくちゃならない|なくちゃいけない|なきゃいけない|なきゃならない, pos: auxiliary, connections: [{before: $verbal, target: -어야 하다:v}]}
  - {word: ないとだめだ|ないとダメだ|ないと駄目だ|なければだめだ|なければダメだ|なければ駄目だ|なくてはだめだ|なくてはダメだ|なくては駄目だ, pos: auxiliary, connections: [{before: $verbal, target: -어야 하다:v}]}
  - {word: ないとだめです|ないとダメです|なければだめです|なければダメです|なくてはだめです, pos: auxiliary, connections: [{before: $verbal, target: -어야 하다:v <polite>}]}
  - {word: ないとだめ|ないとダメ|なければだめ|なければダメ|なくてはだめ|なくてはダメ, pos: particle.final, connections: [{before: $verbal, after: $end|particle.final, target: -어야 하다:v <spoken>}]}
  - {word: てはダメだ|ては駄目だ|たらだめだ|たらダメだ|たら駄目だ, pos: auxiliary, connections: [{before: $verbal, target: -(으)면 안 되다:v}]}
  - {word: てはだめです|てはダメです|ては駄目です|たらだめです|たらダメです, pos: auxiliary, connections: [{before: $verbal, target: -(으)면 안 되다:v <polite>}]}
  - {word: てはだめ|てはダメ|ては駄目|たらだめ|たらダメ|たら駄目, pos: particle.final, connections: [{before: $verbal, after: $end|particle.final, target: -(으)면 안 되다:v <spoken>}]}
  - {word: だけでいい|だけでよい|だけで良い|だけで済む, pos: auxiliary, connections: [{before: $verbal $plain, target: -기만 하면 되다:v}]}
  - {word: を余儀なくされる, pos: auxiliary, connections: [{before: $nominal, target: +을/를 피할 수 없게 되다:v}, {before: を|に|は|が|も|で|から + noun noun.verbal, uses: verb, target: '-(으)ㄹ 수밖에 없게 되다:perfect'}, {before: 生活, target: '+을/를 강요받다:v'}]}
  - word: 必要がある|必要が有る
    pos: auxiliary
    connections:
      - {before: $verbal, target: -(으)ㄹ 필요가 있다:a}
      - {before: $verbal, after: ます + $end|particle.conjunctive, target: -어야 하다:v}

  # Certainty, doubt and partial denial
  - {word: に違いありません|にちがいありません, pos: auxiliary, target: <copula> -(으)ㅁ에 틀림없다:a <polite>}
  - {word: に相違ない, pos: auxiliary, target: <copula> -(으)ㅁ에 틀림없다:a}
  - {word: に相違ありません, pos: auxiliary, target: <copula> -(으)ㅁ에 틀림없다:a <polite>}
  - {word: に決まっている|にきまっている|に決まってる, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 게 뻔하다:a}]}
  - {word: はずがありません|はずはありません|わけがありません, pos: auxiliary, target: <prospective> 리가 없다:a <polite>}
  - {word: はずない|わけない|はずもない, pos: auxiliary, connections: [{before: $inflected, target: <prospective> 리 없다:a}]}
  - {word: わけではない|わけでもない|わけじゃない, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 것은 아니다:a}]}
  - {word: わけではありません|わけでもありません|わけじゃありません, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 것은 아니다:a <polite>}]}
  - {word: というわけではない|というものではない|ということではない|というものでもない, pos: auxiliary, target: <indirect> +는 것은 아니다:a}
  - {word: というわけではありません|というものではありません|ということではありません|というものでもありません, pos: auxiliary, target: <indirect> +는 것은 아니다:a <polite>}
  - {word: とは限らない|とも限らない, pos: auxiliary, target: <indirect> +고는 할 수 없다:a}
  - {word: とは限りません|とも限りません, pos: auxiliary, target: <indirect> +고는 할 수 없다:a <polite>}
  - {word: ないとも限らない, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ지도 모르다:v}]}
  - {word: ないとも限りません, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ지도 모르다:v <polite>}]}
  - {word: ないこともない|ないことはない|なくはない|なくもない|ないでもない, pos: auxiliary, target: <negative> <adnominal> 것은 아니다:a}
  - {word: ないこともありません|ないことはありません|なくはありません|なくもありません|ないでもありません, pos: auxiliary, target: <negative> <adnominal> 것은 아니다:a <polite>}
  - {word: かもわからない|かも分からない|かもしれぬ|かもしれん, pos: auxiliary, target: <prospective> +지도 모르다:v}
  - {word: かねない, pos: auxiliary, connections: [{before: $verbal continuative, target: -(으)ㄹ 수도 있다:a}]}
  - {word: かねません, pos: auxiliary, connections: [{before: $verbal continuative, target: -(으)ㄹ 수도 있다:a <polite>}]}
  - {word: かねる|兼ねる, pos: verb, connections: [{before: verb continuative, target: -기 어렵다:a}]}
  - {word: 恐れがある|おそれがある, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ 우려가 있다:a}]}
  - {word: そうにない|そうもない|そうにもない, pos: auxiliary, connections: [{before: $verbal not terminal, target: -(으)ㄹ 것 같지 않다:a}]}
  - {word: そうにありません|そうもありません|そうにもありません, pos: auxiliary, connections: [{before: $verbal not terminal, target: -(으)ㄹ 것 같지 않다:a <polite>}]}
  - word: そうになる
    pos: auxiliary
    connections:
      - {before: $verbal not terminal, target: -(으)ㄹ 것 같다:a}
      - {before: $verbal not terminal, after: た, target: -(으)ㄹ 뻔하다:a}
      - {before: $verbal not terminal, after: ます + た, target: -(으)ㄹ 뻔하다:a}
  - {word: ようがない|ようもない, pos: auxiliary, connections: [{before: verb continuative, target: -(으)ㄹ 방법이 없다:a}]}
  - {word: ようがありません|ようもありません, pos: auxiliary, connections: [{before: verb continuative, target: -(으)ㄹ 방법이 없다:a <polite>}]}
  - word: に過ぎない|にすぎない
    pos: auxiliary
    connections:
      - {before: $nominal, target: +에 불과하다:a}
      - {before: $inflected, target: <nominal> +에 불과하다:a}
      - {before: $verbal|た $plain, target: <prospective> 뿐이다:copula}
  - word: に過ぎません|にすぎません
    pos: auxiliary
    connections:
      - {before: $nominal, target: +에 불과하다:a <polite>}
      - {before: $inflected, target: <nominal> +에 불과하다:a <polite>}
      - {before: $verbal|た $plain, target: <prospective> 뿐이다:copula <polite>}
  - word: にほかならない|に他ならない
    pos: auxiliary
    connections:
      - {before: $nominal, target: +(이)나 다름없다:a}
      - {before: から|ため, target: +임에 틀림없다:a}
  - word: にほかなりません|に他なりません
    pos: auxiliary
    connections:
      - {before: $nominal, target: +(이)나 다름없다:a <polite>}
      - {before: から|ため, target: +임에 틀림없다:a <polite>}
  - word: どころではない
    pos: auxiliary
    connections:
      - {before: $nominal, target: +을/를 할 때가 아니다:a}
      - {before: $inflected, target: <prospective> 때가 아니다:a}
  - word: どころではありません
    pos: auxiliary
    connections:
      - {before: $nominal, target: +을/를 할 때가 아니다:a <polite>}
      - {before: $inflected, target: <prospective> 때가 아니다:a <polite>}
  - {word: ものではない, pos: auxiliary, connections: [{before: $verbal $plain, target: <adnominal> 것이 아니다:a}]}
  - {word: ものではありません, pos: auxiliary, connections: [{before: $verbal $plain, target: <adnominal> 것이 아니다:a <polite>}]}
  - word: のではないか|のではないだろうか
    pos: auxiliary
    connections:
      - {before: $inflected, target: <nominal> +이 아닐까}
      - {before: $inflected, after: と|って, target: <nominal> +이 아니다:a <wonder>}
      - {before: $inflected, after: と + 心配|懸念|危惧|不安|恐れる|疑う, target: -지 않을까, consumes: after}
  - {word: のではないでしょうか, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +이 아니다:a <polite> <wonder>}]}
  - {word: のかもしれない, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +일지도 모르다:v}]}
  - {word: のかもしれません, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +일지도 모르다:v <polite>}]}
  - {word: ことでしょう, pos: auxiliary, connections: [{before: $verbal|た|ない, after: $end, target: <prospective> 것이다:copula <polite>}]}
  - {word: ことだろう, pos: auxiliary, connections: [{before: $verbal|た|ない, after: $end, target: <prospective> 것이다:copula}]}
  - {word: 気がする, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 것 같다:a}]}
  - {word: ような気がする|ように思う|ように思える|ように思われる|ように感じる, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 것 같다:a}]}
  - word: かのよう
    pos: auxiliary
    connections:
      - {before: $inflected, target: <adnominal> 듯하다:a}
      - {before: noun, target: +인 듯하다:a}
  - word: かのように
    pos: particle.conjunctive
    connections:
      - {before: $inflected, target: <nominal> +처럼}
      - {before: noun, target: +인 것처럼}
  - {word: と言える|といえる, pos: auxiliary, connections: [{before: $inflected|noun|symbol.close, target: <indirect> +고 할 수 있다:a}]}
  - {word: と言っても過言ではない|といっても過言ではない, pos: auxiliary, target: <indirect> +고 해도 과언이 아니다:a}
  - {word: と言っても過言ではありません|といっても過言ではありません, pos: auxiliary, target: <indirect> +고 해도 과언이 아니다:a <polite>}
  - {word: ものと思われる|ものとみられる|ものと見られる|ものと考えられる, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +으로 보이다:v}, {before: verb $plain not $stative, target: <prospective> 것으로 보이다:v}]}
  - {word: ものとする, pos: auxiliary, connections: [{before: $verbal, target: <nominal> +으로 하다:v}]}
  - word: ことが分かる|ことがわかる
    pos: auxiliary
    connections:
      - {before: $inflected not 言う, target: <indirect> +는 것을 알 수 있다:a}
      - {before: $inflected not 言う, after: た|ている, target: <nominal> +으로 밝혀지다:v}
      - {before: $inflected not 言う, after: ます + た, target: <nominal> +으로 밝혀지다:v}
      - {before: $inflected not 言う, after: てくる, target: <indirect> +는 사실이 밝혀지다:v, consumes: after}
  - {word: ことが可能だ|ことが可能である, pos: auxiliary, connections: [{before: $verbal, self: not adverbial, target: <potential>}]}
  - {word: ことが可能です, pos: auxiliary, connections: [{before: $verbal, target: <potential> <polite>}]}
  - {word: ことが可能になる|ことが可能となる, pos: auxiliary, connections: [{before: $verbal, target: <potential> -게 되다:v}]}
  - {word: ことが多い|場合が多い, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 경우가 많다:a}]}
  - {word: ことができず|ことが出来ず, pos: particle.conjunctive, connections: [{before: $verbal, after: not に, target: -지 못하고}]}
  - {word: ということだ|とのことだ|という話だ, pos: auxiliary, connections: [{self: terminal, before: $inflected|noun, target: <indirect> +는 것이다:copula}]}
  - {word: とのこと, pos: auxiliary, connections: [{before: $inflected|noun, after: だ|です|$end, target: <indirect> +고 하다:v}]}
  - {word: ものがある, pos: auxiliary, connections: [{before: adverb|非常に|adverbial + adjective, target: ''}]}

  # Feeling and degree
  - {word: てたまらない|て堪らない|てならない|て仕方がない|てしかたがない|て仕方ない|てしょうがない|てしようがない, pos: auxiliary, connections: [{before: adjective|たい|気になる|思える|感ずる|空く|渇く|立つ, target: -어서 견딜 수 없다:a}]}
  - {word: てたまりません|て堪りません|てなりません|て仕方がありません|てしかたがありません|て仕方ありません|てしょうがありません|てしようがありません, pos: auxiliary, connections: [{before: adjective|たい|気になる|思える|感ずる|空く|渇く|立つ, target: -어서 견딜 수 없다:a <polite>}]}
  - {word: ても仕方がない|ても仕方ない|てもしかたがない|てもしょうがない, pos: auxiliary, connections: [{before: $inflected, target: -어도 어쩔 수 없다:a}]}
  - {word: ても仕方がありません|ても仕方ありません|てもしかたがありません|てもしょうがありません, pos: auxiliary, connections: [{before: $inflected, target: -어도 어쩔 수 없다:a <polite>}]}
  - {word: てやまない, pos: auxiliary, connections: [{before: $verbal, target: -어 마지않다:v}]}
  - {word: てやまありません, pos: auxiliary, connections: [{before: $verbal, target: -어 마지않다:v <polite>}]}
  - {word: に越したことはない, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +이 제일이다:copula}]}
  - {word: に越したことはありません, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +이 제일이다:copula <polite>}]}
  - word: に値する
    pos: auxiliary
    connections:
      - {before: $verbal, target: -(으)ㄹ 만하다:a}
      - {before: noun.verbal, uses: verb, target: -(으)ㄹ 만하다:a}
  - {word: に足る|に足りる, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ 만하다:a}]}
  - {word: きれない|切れない, pos: auxiliary, connections: [{before: verb continuative, premodifier: 다, target: -(으)ㄹ 수 없다:a}]}
  - {word: きれません|切れません, pos: auxiliary, connections: [{before: verb continuative, premodifier: 다, target: -(으)ㄹ 수 없다:a <polite>}]}
  - word: 切る|きる
    pos: verb
    connections:
      - {before: 使う|読む|食べる|売る|飲む|走る|出す|遣る|書く continuative, premodifier: 다, target: ''}
      - {before: 疲れる|冷える|困る|信ずる|分かる|澄む continuative, premodifier: 완전히, target: ''}
  - {word: 抜く|ぬく, pos: verb, connections: [{before: 遣る|走る|戦う|考える|生きる|守る|耐える|頑張る continuative, premodifier: 끝까지, target: ''}]}
  - word: かける|掛ける
    pos: verb
    connections:
      - {before: 言う|食べる|読む|飲む|書く|遣る continuative, target: -다 말다:v}
      - {before: 死ぬ|忘れる|消える|壊れる|沈む|腐る continuative, target: -어 가다:v}
  - {word: 忘れる, pos: verb, connections: [{before: verb continuative not 置く, target: -는 것을 잊다:v}]}
  - {word: 損なう|そこなう|損ねる|そびれる, pos: verb, connections: [{before: verb continuative, target: -지 못하다:v}]}
  - {word: っぱなし|放し, pos: auxiliary.suffix, connections: [{before: $verbal, target: <no-past> -(으)ㄴ 채}]}
  - word: 気味|ぎみ
    pos: auxiliary.suffix
    connections:
      - {before: noun, target: _기미}
      - {before: $verbal, target: <adnominal> 편}
  - {word: あまり|余り, pos: noun, connections: [{before: $inflected, after: symbol.comma|に|noun, target: <adnominal> 나머지}]}
  - {word: のあまり|の余り, pos: particle.case, connections: [{before: EMOTION|PROPERTY|さ, target: 에 겨워}]}
  - {word: ふりをする|振りをする|フリをする|ふりする, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 척하다:v}]}
  - {word: のふりをする|の振りをする, pos: auxiliary, connections: [{before: $nominal, target: +인 척하다:v}]}

  # Aspect and habit
  - {word: つつある, pos: auxiliary, connections: [{before: $verbal, target: -고 있다:a}]}
  - word: ところ|所
    pos: noun
    connections:
      - {before: ている, after: $be, target: <adnominal> 중}
      - {before: た, after: $be, target: <adnominal> 참}
      - {before: $verbal $plain not ている, after: だ|です + $end|particle, target: -(으)려는 참}
      - {before: $verbal $plain not ている, after: だ|です + た, target: -(으)ㄹ 뻔하다:a}
      - {before: た, after: symbol.comma, target: -더니}
      - {before: SPEECH|THINKING|調査|分析|調べる|検査|実験|確認|計算 + た, after: symbol.comma, target: 결과}
      - {before: ている, after: を + 見る|見付かる|目撃|撮る, target: <nominal>}
      - {before: 良い|悪い|いい|似る|違う|凄い, after: が|は|も|を, target: 점}
  - word: たところで
    pos: particle.conjunctive
    connections:
      - {before: $verbal, head: verb|adjective|adjectival + $negation, target: -어 봤자}
      - {before: $verbal, head: 無駄|無い|仕方, target: -어 봤자}
  - {word: ところによると|ところによれば|ところでは, pos: particle.conjunctive, connections: [{before: $inflected, target: <adnominal> 바에 따르면}]}
  - {word: たものだ, pos: auxiliary, connections: [{before: $verbal, self: terminal, after: $end|particle.final, sentence: よく|昔|頃, target: -곤 하다:v <past>}]}
  - {word: たものです|たものでした, pos: auxiliary, connections: [{before: $verbal, after: $end|particle.final, sentence: よく|昔|頃, target: -곤 하다:v <past> <polite>}]}
  - {word: たものだった, pos: auxiliary, connections: [{before: $verbal, after: $end|particle.final, sentence: よく|昔|頃, target: -곤 하다:v <past>}]}
  - {word: てばかりいる, pos: auxiliary, connections: [{before: $verbal, target: -기만 하다:v}]}
  - {word: 一方だ, pos: auxiliary, connections: [{self: terminal, before: $verbal $plain, target: -기만 하다:v}]}
  - {word: 一方です, pos: auxiliary, connections: [{before: $verbal $plain, target: -기만 하다:v <polite>}]}
  - {word: ようにする, pos: auxiliary, connections: [{before: $inflected, target: -도록 하다:v}]}
  - {word: なくなる, pos: auxiliary, connections: [{before: $verbal irrealis, target: <negative> -게 되다:v}]}
  - word: ないでいる|ずにいる
    pos: auxiliary
    connections:
      - {before: $verbal, target: -지 않고 있다:a}
      - {before: える|られる|出来る, target: <negative>}
  - {word: ないでおく, pos: auxiliary, connections: [{before: $verbal, target: -지 않고 두다:v}]}
  - {word: ないでほしい|ないで欲しい|ないでもらいたい, pos: auxiliary, connections: [{before: $verbal, target: -지 않았으면 좋다:a <future>}]}
  - {word: てみせる|て見せる, pos: auxiliary, connections: [{before: $verbal, target: -어 보이다:v}]}
  - {word: てはいる, pos: auxiliary, connections: [{before: $verbal, target: -고는 있다:a}]}
  - {word: はしない|やしない, pos: auxiliary, connections: [{before: $verbal continuative, target: -지는 않다:v}]}
  - {word: はしません, pos: auxiliary, connections: [{before: $verbal continuative, target: -지는 않다:v <polite>}]}
  - {word: もしない, pos: auxiliary, connections: [{before: verb continuative, target: -지도 않다:v}]}
  - {word: に至る|にいたる, pos: auxiliary, connections: [{before: $verbal, target: -기에 이르다:v}]}

  # Time
  - {word: たとたん|た途端|たとたんに|た途端に|や否や|やいなや|が早いか, pos: particle.conjunctive, connections: [{before: $verbal, target: -자마자}]}
  - {word: かと思うと|かと思ったら|かと思えば, pos: particle.conjunctive, connections: [{before: た, target: -는가 싶더니}]}
  - {word: とすぐに|とすぐ|たらすぐに|たらすぐ, pos: particle.conjunctive, connections: [{before: $verbal, target: -자마자}, {before: $verbal, sentence: $advice, target: -(으)면 즉시}]}
  - word: 次第
    pos: noun
    connections:
      - {before: verb continuative, target: -는 대로}
      - {before: 終了|到着|完了|確認|決定|判明, uses: verb, after: not $be|に, target: -는 대로}
      - {before: $passive continuative, target: -는 대로}
  - word: 次第
    pos: suffix
    connections:
      - {before: verb continuative, target: -는 대로}
      - {before: noun, after: だ|です not で, target: +에 달려 있다:a}
  - {word: 次第で|次第では|いかんで|いかんでは|いかんによって, pos: particle.case, connections: [{before: noun, after: not 有る, target: 에 따라}]}
  - {word: 次第だ, pos: auxiliary, connections: [{before: noun, self: terminal, target: +에 달려 있다:a}]}
  - word: 次第です
    pos: auxiliary
    connections:
      - {before: noun, target: +에 달려 있다:a <polite>}
      - {before: $inflected, target: <adnominal> 바이다:copula <polite>}
  - {word: てからというもの, pos: particle.conjunctive, target: -(으)ㄴ 이후로}
  - {word: てからでないと|てからでなければ, pos: particle.conjunctive, target: -(으)ㄴ 후가 아니면}
  - {word: て初めて|てはじめて, pos: particle.conjunctive, connections: [{before: $verbal, after: not の, target: -고 나서야 비로소}]}
  - {word: あとで|後で, pos: particle.conjunctive, connections: [{before: た, target: <adnominal> 후에}]}
  - word: 最中
    pos: noun
    connections:
      - {before: $inflected, target: 도중}
      - {before: の, target: 도중}
  - word: と同時に
    pos: particle.conjunctive
    connections:
      - {before: $nominal, target: +과/와 동시에}
      - {before: $inflected, target: -(으)ㅁ과 동시에}
      - {before: だ|である, target: -(으)ㄴ 동시에}
  - word: に際して|に際し|にあたって|にあたり|に当たって|に当たり
    pos: particle.conjunctive
    connections:
      - {before: noun.verbal|ACTION, after: symbol.comma|は|の, target: +에 즈음하여}
      - {before: $verbal $plain, target: -(으)ㄹ 때}
  - word: に先立って|に先立ち|に先駆けて|に先駆け
    pos: particle.case
    connections:
      - {before: $nominal, target: 에 앞서}
      - {before: $verbal, target: -기에 앞서}
  - {word: ついでに, pos: particle.conjunctive, connections: [{before: $inflected, target: <adnominal> 김에}]}
  - {word: のついでに, pos: particle.case, connections: [{before: noun.verbal, uses: verb, target: -는 김에}]}
  - word: がてら|かたがた
    pos: particle.conjunctive
    connections:
      - {before: noun, target: _겸}
      - {before: $verbal, target: -(으)ㄹ 겸}
  - word: あげく|挙句|挙げ句|末
    pos: noun
    connections:
      - {before: た, after: not に, target: <adnominal> 끝에}
      - {before: た, after: に, target: <adnominal> 끝}
  - {word: の末に|の末|のあげく|の挙句, pos: particle.case, connections: [{before: ACTION|noun.verbal, after: not の|は|まで|から, target: _끝에}]}
  - {word: たきり|たっきり, pos: particle.conjunctive, connections: [{before: $verbal, target: -(으)ㄴ 채}]}
  - {word: を経て, pos: particle.case, target: 을/를 거쳐}
  - {word: を皮切りに|を皮切りとして, pos: particle.case, target: 을/를 시작으로}
  - {word: をきっかけに|を契機に|を機に|をきっかけとして|を契機として, pos: particle.case, target: 을/를 계기로}
  - word: をもって|を以て
    pos: particle.case
    connections:
      - {before: TIME|これ, target: 을/를 기해}
      - {before: ABSTRACT not TIME|MIND, target: (으)로}
  - {word: に至るまで|にいたるまで, pos: particle.case, target: 에 이르기까지}
  - {word: にかけて, pos: particle.case, connections: [{before: TIME|PLACE|SPACE, target: 에 걸쳐}, {before: TIME|PLACE|SPACE, after: は|も, target: 에 걸쳐서}, {before: TIME|PLACE|SPACE, after: の, target: 까지}]}
  - {word: にかけては, pos: particle.case, connections: [{before: noun not TIME|PLACE, target: 에 관해서는}]}

  # Cause and ground
  - {word: ものだから|もんだから|もので, pos: particle.conjunctive, connections: [{before: $inflected, after: not 有る|は|も|無い|symbol.comma, target: <cause>}]}
  - word: ものですから
    pos: particle.conjunctive
    connections:
      - {before: $inflected, target: <cause>}
      - {before: $inflected, after: $end, target: <cause> +요}
  - {word: ことから, pos: particle.conjunctive, connections: [{before: $inflected, target: -기 때문에}, {before: $inflected, after: も, target: <indirect> +는 점에서}, {before: $verbal, after: 始める|始まる|スタート, target: <nominal> +부터}, {before: $inflected, head: $saying|呼ぶ|名付ける, target: <indirect> +는 점에서}]}
  - {word: こともあって, pos: particle.conjunctive, connections: [{before: $inflected, target: -기도 해서}]}
  - {word: だけに, pos: particle.conjunctive, connections: [{before: $inflected, target: <adnominal> 만큼}]}
  - word: だけあって
    pos: particle.conjunctive
    connections:
      - {before: $inflected, target: <adnominal> 만큼}
      - {before: noun, target: +인 만큼}
  - {word: からには|以上は|上は, pos: particle.conjunctive, connections: [{before: $verbal|た $plain, target: <adnominal> 이상}]}
  - {word: からといって|からと言って|からって, pos: particle.conjunctive, connections: [{before: $inflected, target: <indirect> +고 해서}]}
  - word: ゆえに|故に|がゆえに|が故に
    pos: particle.conjunctive
    connections:
      - {before: $inflected, target: -기 때문에}
      - {before: noun, target: _때문에}
  - {word: とあって, pos: particle.conjunctive, connections: [{before: $inflected|noun, after: symbol.comma, target: <cause>}]}
  - {word: わけだ|わけである, pos: auxiliary, connections: [{before: $inflected, self: terminal|continuative not で, target: <nominal> +이다:copula}]}
  - {word: わけです, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +이다:copula <polite>}]}
  - {word: からすると|からすれば|からいうと|から言うと|からいえば|から言えば|からみると|からみれば, pos: particle.case, connections: [{before: $nominal, target: (으)로 보면}]}
  - {word: からして, pos: particle.case, connections: [{before: noun, target: 부터가}]}
  - {word: にしてみれば|にしたら|にすれば, pos: particle.case, connections: [{before: AGENT, after: symbol.comma, target: _입장에서는}]}
  - {word: に基づく|に基づいた|にもとづく, pos: particle.case, connections: [{before: $nominal, after: $phrase-start, target: 에 기반한}]}
  - {word: を踏まえて|を踏まえ|をふまえて, pos: particle.case, target: 을/를 바탕으로}
  - {word: に応じた, pos: particle.case, connections: [{before: $nominal, after: $phrase-start|symbol.comma, target: 에 따른}]}
  - {word: に伴う|にともなう, pos: particle.case, connections: [{before: $nominal, after: $phrase-start, target: 에 따른}]}
  - {word: に沿った|に即した, pos: particle.case, connections: [{before: $nominal, after: $phrase-start, target: 에 맞는}]}
  - {word: に即して|に則って|にのっとって|に則り, pos: particle.case, target: 에 따라}
  - {word: に応えて|にこたえて, pos: particle.case, target: 에 부응하여}
  - {word: のもとで|の下で|のもとに, pos: particle.case, connections: [{before: ABSTRACT|HUMAN, target: _아래에서}]}
  - {word: を受けて|を受け, pos: particle.case, connections: [{before: これ|それ|決定|結果|事件|事故|発表|報道|判決|上昇|下落|増加|減少|拡大|悪化|高騰|低下|発生|流行, after: symbol.comma, target: 에 따라}, {before: 発表|決算発表|報道|判決|決定|結果|事件|事故, after: noun.verbal + 為る, target: 에 따라}]}

  # Condition
  - word: とすれば|としたら|とすると|とするなら
    pos: particle.conjunctive
    connections:
      - {before: $inflected not う, target: <indirect> +면}
  - {word: うとすれば|うとしたら|うとすると, pos: particle.conjunctive, connections: [{before: $verbal, target: -(으)려고 하면}]}
  - {word: となると|となれば|ともなると|ともなれば, pos: particle.conjunctive, connections: [{before: $inflected, target: <indirect> +면}]}
  - {word: ものなら, pos: particle.conjunctive, connections: [{before: える|られる|出来る, target: -다면}]}
  - {word: うものなら, pos: particle.conjunctive, connections: [{before: $verbal, target: <past> -다가는}]}
  - {word: ないことには, pos: particle.conjunctive, connections: [{before: $verbal, target: -지 않고서는}]}
  - {word: ない限り|ないかぎり, pos: particle.conjunctive, connections: [{before: $inflected, target: <negative> <adnominal> 한}]}
  - {word: 限り|かぎり, pos: noun, connections: [{before: $verbal|である $plain, target: <adnominal> 한}]}
  - word: さえすれば
    pos: particle.conjunctive
    connections:
      - {before: verb continuative, target: -기만 하면}
      - {before: noun.verbal, target: +만 하면}
  - {word: くらいなら|ぐらいなら, pos: particle.conjunctive, connections: [{before: $verbal, target: -(으)ㄹ 바에는}]}
  - {word: なしに|なしで|無しに|無しで|抜きで|抜きに|を抜きにして, pos: particle.case, connections: [{before: $nominal, after: not 為る|有る, target: _없이}]}
  - {word: なしの|無しの|抜きの, pos: particle.case, connections: [{before: $nominal, target: _없는}]}
  - {word: なくして|なくしては|なしには|なしでは, pos: particle.case, connections: [{before: noun, target: _없이는}]}
  - {word: 場合, pos: noun, connections: [{before: $verbal $plain not 有る|ている, after: not が|も|$be, target: <prospective> 경우}]}

  # Concession and contrast
  - word: にしては
    pos: particle.case
    connections:
      - {before: $nominal, after: not 成る|行く|いける, target: 치고는}
      - {before: $inflected, target: <nominal> +치고는}
  - {word: わりに|割に|わりには|割には, pos: particle.conjunctive, connections: [{before: $inflected, target: <nominal> +에 비해}]}
  - {word: のわりに|の割に|のわりには|の割には, pos: particle.case, target: 에 비해}
  - {word: くせに, pos: particle.conjunctive, connections: [{before: $inflected, target: -(으)면서}]}
  - {word: のくせに, pos: particle.case, target: +인 주제에}
  - {word: とはいえ|とは言え|とはいうものの|といえども, pos: particle.conjunctive, connections: [{before: $inflected|noun, target: <indirect> +고는 해도}]}
  - {word: といっても|と言っても, pos: particle.conjunctive, connections: [{before: $inflected|noun|symbol.close, target: <indirect> +고 해도}]}
  - {word: にせよ|にしろ, pos: particle.conjunctive, connections: [{before: $inflected|noun, target: <copula> -든}]}
  - {word: であれ|であろうと|であろうが, pos: particle.conjunctive, connections: [{before: noun, after: not ば, target: <copula> -든}]}
  - {word: うとも, pos: particle.conjunctive, connections: [{before: $inflected, target: -더라도}]}
  - word: ながらも|つつも
    pos: particle.conjunctive
    connections:
      - {before: $inflected, target: -(으)면서도}
      - {before: noun, target: +이지만}
  - word: どころか
    pos: particle.conjunctive
    connections:
      - {before: $nominal, target: +은/는 +커녕}
      - {before: $inflected, target: -기는커녕}
      - {before: adjectival, uses: adjective, target: -기는커녕}
  - {word: はおろか, pos: particle.case, connections: [{before: $nominal, target: +은/는 +커녕}]}
  - {word: 反面|半面, pos: noun, connections: [{before: $inflected, target: <adnominal> 반면}]}
  - {word: 一方で, pos: particle.conjunctive, connections: [{before: $inflected, target: <adnominal> 한편}]}
  - {word: のに対して|のに対し, pos: particle.conjunctive, connections: [{before: $inflected, target: <adnominal> 데 비해}]}
  - {word: に反して|に反し, pos: particle.case, connections: [{before: $nominal, after: not て|居る|ます|た|ない, target: 과/와 달리}]}
  - {word: にひきかえ, pos: particle.case, target: 과/와 달리}
  - {word: と違って|とちがって|と違い|と異なり|とは異なり|とは違って|とは違い, pos: particle.case, connections: [{before: $nominal, after: symbol.comma|noun|adverb|adjective|adjectival, target: 과/와 달리}]}
  - {word: 代わりに|かわりに, pos: particle.conjunctive, connections: [{before: $inflected, target: <adnominal> 대신}]}
  - {word: の代わりに|のかわりに, pos: particle.case, connections: [{before: $nominal, target: _대신}]}
  - {word: に代わって|にかわって|に代わり, pos: particle.case, connections: [{before: $nominal, after: symbol.comma|noun, target: 을/를 대신해}]}
  - word: というより|というよりも|というよりは|と言うより
    pos: particle.conjunctive
    connections:
      - {before: $inflected|noun, target: <indirect> +기보다}
      - {before: noun|symbol.close, target: +(이)라기보다}
  - {word: はともかく|はともかくとして|はさておき|は別として, pos: particle.topic, connections: [{before: $nominal, target: 은/는 차치하고}]}
  - {word: もかまわず|も構わず, pos: particle.case, connections: [{before: $nominal, target: 도 개의치 않고}]}
  - {word: をよそに, pos: particle.case, target: 을/를 아랑곳하지 않고}
  - {word: をものともせず|をものともせずに, pos: particle.case, target: 에도 굴하지 않고}

  # Addition, range and topic
  - {word: 上に|うえに, pos: particle.conjunctive, connections: [{before: adjective|な|た|ている|である|ない|える|出来る|られる|有る|掛かる, after: not 有る|置く|乗る, target: <adnominal> 데다가}]}
  - word: 上で|うえで
    pos: particle.conjunctive
    connections:
      - {before: た, target: <adnominal> 후에}
      - {before: $verbal $plain, target: -는 데 있어}
  - {word: ほか|他, pos: noun, connections: [{before: $inflected, after: に|symbol.comma, target: <nominal> 외}]}
  - {word: のほか|の他|のほかに|の他に, pos: particle.case, connections: [{before: $nominal, after: not の|は|も|に, target: _외에}]}
  - {word: はもちろん|は勿論|はもとより, pos: particle.topic, connections: [{before: noun, after: symbol.comma, target: 은/는 물론}]}
  - {word: に限らず|にかぎらず|にとどまらず|に留まらず, pos: particle.case, connections: [{before: $nominal, target: 뿐만 아니라}]}
  - {word: に限って|に限り|にかぎり, pos: particle.case, connections: [{before: $nominal, target: 에 한해}]}
  - {word: に限る, pos: auxiliary, connections: [{before: $verbal|ない $plain, target: <adnominal> 게 제일이다:copula}]}
  - {word: を除く|を除いた, pos: particle.case, connections: [{before: $nominal, after: $phrase-start, target: 을/를 제외한}]}
  - {word: を含む|を含めた, pos: particle.case, connections: [{before: noun, after: numeral|すべて|全て|多く|複数, target: 을/를 포함한}]}
  - {word: を含めて|を含め, pos: particle.case, connections: [{before: $nominal, after: symbol.comma|noun|adverb, target: 을/를 포함해}]}
  - {word: を中心に|を中心として, pos: particle.case, target: 을/를 중심으로}
  - {word: を対象に|を対象として, pos: particle.case, connections: [{after: not 為る|居る, target: 을/를 대상으로}]}
  - word: に向けて|に向け|にむけて
    pos: particle.case
    connections:
      - {before: $nominal, after: not 居る, target: 을/를 향해}
      - {before: ACTION|PLAN|noun.verbal, after: not 居る, target: 을/를 위해}
      - {before: 化|非核化|実現|解決|達成|成功|開催|再開|将来|未来, after: not 居る, target: 을/를 위해}
  - {word: に向けた|に向けての, pos: particle.case, connections: [{before: $nominal, after: $phrase-start, target: 을/를 위한}]}
  - {word: に向かって|にむかって, pos: particle.case, connections: [{before: $nominal, after: not 居る|行く|来る, target: 을/를 향해}]}
  - {word: をこめて|を込めて, pos: particle.case, target: 을/를 담아}
  - {word: と並んで|とならんで, pos: particle.case, connections: [{before: noun not ANIMATE, target: 과/와 더불어}]}
  - {word: と同様に|と同様|と同じく, pos: particle.case, connections: [{before: $nominal, after: not の|$be, target: 과/와 마찬가지로}]}
  - {word: と比べて|と比べ|と比較して, pos: particle.case, connections: [{before: $nominal, after: not みる|見る, target: 에 비해}]}
  - {word: にとっての, pos: particle.case, target: 에게 있어서의}
  - {word: といえば|と言えば|といったら|と言ったら|っていえば, pos: particle.topic, connections: [{before: $nominal, target: +(이)라고 하면}]}
  - {word: というと|と言うと, pos: particle.topic, connections: [{before: noun|か, target: <indirect> +고 하면}]}
  - {word: ときたら|と来たら, pos: particle.topic, connections: [{before: noun, after: symbol.comma, target: 은/는 정말}]}
  - {word: というのは|っていうのは, pos: particle.topic, connections: [{before: noun|symbol.close, target: (이)란}]}
  - {word: というもの, pos: particle.adverbial, connections: [{before: noun, after: は|を|が, target: (이)라는 것}]}
  - {word: ならでは, pos: particle.adverbial, connections: [{before: noun, target: 만}]}
  - word: とおり|通り
    pos: noun
    connections:
      - {before: $inflected, after: not に|の, target: <adnominal> 대로}
      - {before: $inflected, after: に, consumes: after, target: <adnominal> 대로}
      - {before: $inflected, after: の, target: <adnominal> 대로}
  - word: のとおり|の通り|のとおりに|の通りに|どおり|どおりに
    pos: particle.adverbial
    connections:
      - {before: ABSTRACT, target: 대로}
      - {before: 以下|次|下記|上記, after: $be, target: +과/와 같다:a}
      - {before: 以下 noun, after: $be, replaces: {before: 다음}, target: +과/와 같다:a}
      - {before: 以下|次|下記|上記, target: +과/와 같이}
  - {word: なりに, pos: particle.adverbial, connections: [{before: noun, target: _나름대로}]}
  - {word: なりの, pos: particle.adverbial, connections: [{before: noun, target: _나름의}]}
  - {word: ことに, pos: particle.conjunctive, connections: [{before: adjective|な, after: symbol.comma, target: -게도}]}
  - {word: のみか, pos: particle.conjunctive, connections: [{before: $inflected, target: <prospective> 뿐만 아니라}]}
  - {word: にしか, pos: particle.adverbial, connections: [{before: ANIMATE, target: +에게밖에}]}
  - {word: ことを決める|ことに決める|ことを決定する|ことを決意する, pos: auxiliary, connections: [{before: $verbal|ない $plain, target: -기로 결정하다:v}]}
  - {word: に備えて|に備え, pos: particle.case, connections: [{before: $nominal, after: symbol.comma|noun|adverb, target: 에 대비해}]}
  - {word: に続いて|に続き|に次いで, pos: particle.case, connections: [{before: $nominal, after: symbol.comma|noun, target: 에 이어}]}
  - {word: てもよかった|ても良かった, pos: auxiliary, connections: [{before: $verbal, target: -어도 되다:v <past>}]}
  - {word: 場合ではない, pos: auxiliary, connections: [{before: ている|てる|verb, target: <prospective> 때가 아니다:a}]}
  - {word: 思ったより|思ったよりも|思っていたより, pos: adverb, target: 생각보다}
