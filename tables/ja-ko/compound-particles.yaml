# Particles and formal nouns of several morphemes.
format: 1
entries:
  - {word: について|につき|に就いて, pos: particle.case, target: 에 대해, connections: [{after: は|も, target: 에 대해서}]}
  - {word: についての|に対する|に対しての|にたいする, pos: particle.case, target: 에 대한}
  - {word: に対して|に対し|にたいして, pos: particle.case, target: 에 대해, connections: [{before: particle.nominal, target: 에 비해}]}
  - {word: に関して|に関し, pos: particle.case, target: 에 관해, connections: [{after: は|も, target: 에 관해서}]}
  - {word: に関する|に関しての, pos: particle.case, target: 에 관한}
  - word: によって|により|に因って
    pos: particle.case
    target: 에 의해
    connections:
      - {after: は, target: 에 따라서}
      - {head: 異なる|違う|変わる|様々|決まる|変化, target: 에 따라}
      - {before: DISASTER|WEATHER|DISEASE|ACCIDENT|PROBLEM|CAUSE|影響|これ|それ, target: (으)로 인해}
      - {before: 事|こと, head: verb + not $passive, target: (으)로}
  - {word: による, pos: particle.case, connections: [{after: $phrase-start|symbol.comma, target: 에 의한}]}
  - {word: によると|によれば|によりますと, pos: particle.case, target: 에 따르면}
  - {word: にとって, pos: particle.case, target: 에, connections: [{before: ANIMATE, target: 에게}]}
  - {word: において|に於いて, pos: particle.case, target: 에서}
  - {word: における|においての, pos: particle.case, target: 에서의}
  - word: として
    pos: particle.case
    connections:
      - {before: noun|symbol.close|particle.adverbial, after: not 居る|おく, target: (으)로}
      - {before: HUMAN, after: not 居る, target: (으)로서}
      - {before: noun, after: は|の, target: (으)로서}
      - {before: $inflected not う, after: not 居る|も, target: <indirect> +며}
  - {word: としても|にしても|としたって, pos: particle.conjunctive, connections: [{before: $inflected not う, target: <indirect> +고 해도}]}
  - {word: とともに|と共に, pos: particle.case, target: 과/와 함께, connections: [{before: $inflected, target: -(으)ㅁ과 동시에}]}
  - {word: を通じて|を通して|を通じ|を通し|を介して, pos: particle.case, target: 을/를 통해}
  - {word: に基づいて|に基づき|をもとに|を基に, pos: particle.case, target: 을/를 바탕으로}
  - {word: に従って|に従い|にしたがって|に応じて|に応じ|に伴い|に伴って|につれて|につれ|に連れて, pos: particle.case, target: 에 따라, connections: [{before: $inflected, target: -(으)ㅁ에 따라}]}
  - {word: に沿って, pos: particle.case, target: 을/를 따라}
  - {word: に比べて|に比べ, pos: particle.case, target: 에 비해}
  - {word: にわたって|にわたり|に渡って|に渡り|にかけて, pos: particle.case, target: 에 걸쳐}
  - {word: にわたる|に渡る, pos: particle.case, connections: [{before: TIME|counter, after: $phrase-start, target: 에 걸친}]}
  - {word: に加えて|に加え, pos: particle.case, connections: [{after: symbol.comma|noun, target: _외에도}]}
  - {word: をはじめ|を始め|をはじめとして, pos: particle.case, connections: [{after: symbol.comma|noun, target: 을/를 비롯해}]}
  - {word: をはじめとする|をはじめとした, pos: particle.case, target: 을/를 비롯한}
  - {word: をめぐって|をめぐり|を巡って|を巡り|をめぐる|を巡る, pos: particle.case, target: 을/를 둘러싸고, connections: [{self: をめぐる|を巡る, target: 을/를 둘러싼}]}
  - {word: を除いて|を除き, pos: particle.case, target: 을/를 제외하고}
  - {word: にもかかわらず|にも関わらず|にも拘らず, pos: particle.case, target: 에도 불구하고, connections: [{before: $inflected, target: -(으)ㅁ에도 불구하고}]}
  - {word: にかかわらず|に関わらず|に関係なく|を問わず, pos: particle.case, target: 에 관계없이}
  - {word: への, pos: particle.case, target: 에 대한, connections: [{before: PLACE|SPACE, target: (으)로 +의}, {before: PLACE, after: ROAD|VEHICLE|TICKET|FIXTURE, target: (으)로 가는}]}
  - {word: からの, pos: particle.case, target: 에서 온, connections: [{before: TIME, target: 부터의}, {before: AGENT, after: ABSTRACT, target: 의}, {after: ABSTRACT, target: 에서의}]}
  - {word: までに, pos: particle.case, target: 까지, connections: [{before: $inflected, target: -기 전까지}]}
  - {word: よりも, pos: particle.case, target: 보다}
  - {word: だけを|のみを, pos: particle.case, target: 만}
  - word: のため|の為|のために
    pos: particle.case
    target: 을/를 위해
    connections:
      - {before: DISASTER|WEATHER|DISEASE|ACCIDENT|PROBLEM|INJURY|不足|都合|事情, target: _때문에}
      - {after: だ|です|である, target: 을/를 위해서}
  - {word: のための, pos: particle.case, target: 을/를 위한}
  - word: ため|ために
    pos: particle.conjunctive
    connections:
      - {before: $inflected, target: -기 때문에}
      - {before: verb|せる|させる not 有る|居る|成る|出来る|異なる|違う|auxiliary, target: -기 위해}
      - {self: ために, before: せる|させる|ておく, target: -기 위해}
      - {before: verb not 有る|居る|成る|出来る|auxiliary, after: は|も, target: -기 위해서}
      - {before: $inflected, after: だ|です|である not adverbial, target: -기 때문}
  - {word: ための, pos: particle.conjunctive, connections: [{before: $inflected, target: -기 위한}]}
  - {word: そのため|このため|そのために, pos: conjunction, target: 그래서}
  - {word: のせいで, pos: particle.case, target: _때문에}
  - word: という|と言う|っていう|と云う
    pos: particle.case
    connections:
      - {after: $phrase-start|particle.nominal|auxiliary.stem|のだ|のです, target: <indirect> +는}
      - {before: $inflected, after: $end, target: <indirect> +고 하다:v <final>}
  - {word: といった, pos: particle.case, connections: [{before: noun|symbol.close|など, after: $phrase-start, target: _같은}]}
  - {word: とは, pos: particle.topic, connections: [{before: noun|symbol.close not AGENT, head: not 違う|異なる|別|関係|無関係|対照的|逆|比べる|言う|限る|思う, target: (이)란}]}
  - {word: とか, pos: particle.adverbial, target: (이)라든가, connections: [{before: $inflected, target: <indirect> +든가}]}
  - {word: かどうか|か否か, pos: particle.adverbial, target: <present> +지, connections: [{before: adjectival|has-adjective, uses: adjective, target: <present> +지}]}
  - {word: だけでなく|のみならず|ばかりでなく|だけではなく|ばかりか|のみでなく, pos: particle.conjunctive, target: +뿐만 아니라, connections: [{before: $inflected, target: <prospective> 뿐만 아니라}]}
  - {word: ではなく|ではなくて|でなく, pos: particle.conjunctive, target: +가 아니라, connections: [{before: adjectival|has-adjective, uses: adjective, target: -지 않고}]}
  - {word: てから, pos: particle.conjunctive, target: -(으)ㄴ 후}
  - {word: て以来, pos: particle.conjunctive, target: -(으)ㄴ 이후}
  - {word: ては, pos: particle.conjunctive, connections: [{before: continuative, after: not 居る, target: -어서는}]}
  - {word: ならば, pos: particle.conjunctive, target: <copula> <indirect> +면}
  - {word: うと, pos: particle.conjunctive, connections: [{before: verb|せる|させる, after: not 言う|提案|誘う|も, target: -(으)려고}]}

  # Formal nouns
  - word: こと|事
    pos: noun
    target: 것
    class: ABSTRACT
    connections:
      - {before: の, target: 일}
      - {before: adnominal|そんな|こんな|どんな, target: 일}
  - {word: のこと, pos: particle.adverbial, connections: [{before: ANIMATE, after: を|が|は|も, target: ''}, {before: noun, after: だ|です|である, target: +을/를 말하다:v}]}
  - {word: もの|物, pos: noun, target: 것, connections: [{before: $start|particle not の, target: 물건}]}
  - word: とき|時
    pos: noun
    target: 때
    class: TIME
    connections:
      - {before: $inflected, target: <prospective> 때}
      - {before: $inflected, after: に + not は|も, target: <prospective> 때, consumes: after}
      - {before: noun.verbal, target: 시}
  - {word: 際, pos: noun, target: 때, class: TIME, connections: [{before: $inflected, target: <prospective> 때}]}
  - {word: 頃|ころ, pos: noun, target: 무렵, class: TIME, connections: [{before: $inflected, target: <prospective> 무렵}, {before: counter, target: +경}]}
  - {word: 前, pos: noun, connections: [{before: verb, target: -기 전, class: TIME}, {before: TIME|counter|EVENT|少し|ずっと|ほど, target: 전, class: TIME}, {before: TIME|EVENT|ACTION + の, target: 전, class: TIME}, {before: $start|は|が|も, after: に|から|は|より, target: 전, class: TIME}, {before: $start|particle, after: の, target: 이전, class: TIME}]}
  - {word: 間, pos: noun, connections: [{before: $inflected, target: 동안, class: TIME}, {before: TIME|EVENT|CONFLICT + の, target: 동안, class: TIME}, {before: 長い|しばらく|その, target: 동안, class: TIME}]}
  - {word: 中, pos: noun, connections: [{before: の, after: で|の|から, target: 중}, {before: PLACE|CONTAINER|VEHICLE|FURNITURE + の, after: で|の|から, target: 안}, {before: MATTER|WEATHER|BODY|MIND|TERRAIN|夢 + の, target: 속}, {before: $inflected, target: 가운데}]}
  - {word: うち|内, pos: noun, connections: [{before: の, target: 중}, {before: $inflected, target: 동안}, {before: ない, target: 사이}]}
  - {word: 方|ほう, pos: noun, reading: ホウ, target: 쪽, class: DIRECTION, connections: [{before: $inflected, target: 편}]}
  - {word: 方, pos: suffix, connections: [{before: verb continuative, target: -는 방법, class: METHOD}]}
  - {word: はず|筈, pos: noun, target: <prospective> 것}
  - {word: つもり|積もり, pos: noun, target: <prospective> 생각}
  - {word: まま, pos: noun, target: 그대로, connections: [{before: $inflected, target: 채}, {before: ない, target: <no-past> -(으)ㄴ 채}]}
  - {word: たびに|度に, pos: particle.conjunctive, connections: [{before: $inflected, target: -(으)ㄹ 때마다}]}

  # Modality
  - {word: なければならない|なければいけない|なくてはならない|なくてはいけない|ねばならない|ねばならぬ|ないといけない|なければならぬ, pos: auxiliary, target: -어야 하다:v}
  - {word: なければなりません|なければいけません|なくてはなりません|なくてはいけません|ねばなりません|ないといけません, pos: auxiliary, target: -어야 하다:v <polite>}
  - {word: なければ|なくては, pos: particle.final, connections: [{before: verb|auxiliary, after: $end|particle.final, target: -어야 하다:v <spoken>}]}
  - {word: てはいけない|てはならない|てはだめだ|てはならぬ, pos: auxiliary, target: -어서는 안 되다:v}
  - {word: てはいけません|てはなりません, pos: auxiliary, target: -어서는 안 되다:v <polite>}
  - {word: てもいい|ても良い|てもよい|ていい|てもよろしい|て良い, pos: auxiliary, connections: [{before: verb|auxiliary|adjective, after: not た, target: -어도 되다:v}]}
  - {word: ばいい|ば良い|ばよい|たらいい|たら良い|といい|と良い, pos: auxiliary, connections: [{before: $inflected, target: -(으)면 되다:v}, {before: $inflected, after: な|ね|のに|のだ|です|た, target: -(으)면 좋다:a}]}
  - {word: ほうがいい|方がいい|ほうが良い|方が良い|ほうがよい|方がよい, pos: auxiliary, connections: [{before: $inflected, target: <no-past> <adnominal> 것이 좋다:a}]}
  - {word: かもしれない|かも知れない, pos: auxiliary, target: <prospective> +지도 모르다:v, connections: [{before: adjectival|has-adjective, uses: adjective, target: -(으)ㄹ지도 모르다:v}]}
  - {word: かもしれません|かも知れません, pos: auxiliary, target: <prospective> 수도 있다:a <polite>, connections: [{before: adjectival|has-adjective, uses: adjective, target: -(으)ㄹ 수도 있다:a <polite>}]}
  - {word: かも, pos: particle.final, connections: [{after: $end|particle.final, target: <prospective> +지도}]}
  - {word: に違いない|にちがいない, pos: auxiliary, target: <copula> -(으)ㅁ에 틀림없다:a}
  - {word: ことができる|ことが出来る|ことはできる|ことは出来る|ことができる, pos: auxiliary, connections: [{before: $inflected, target: <potential>}]}
  - {word: こともできる|ことも出来る, pos: auxiliary, connections: [{before: $inflected, target: -(으)ㄹ 수도 있다:a}]}
  - {word: ことがある|ことはある|ことが有る, pos: auxiliary, connections: [{before: $inflected, target: -(으)ㄹ 수 있다:a}, {before: た, target: <adnominal> 적이 있다:a}]}
  - {word: こともある, pos: auxiliary, connections: [{before: $inflected, target: -기도 하다:v}, {before: た, target: <adnominal> 적도 있다:a}]}
  - {word: ことがない|ことはない|こともない, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 일은 없다:a}, {before: た, target: <adnominal> 적이 없다:a}]}
  - {word: ことになる|こととなる, pos: auxiliary, connections: [{before: $inflected, target: <no-past> -게 되다:v}]}
  - {word: ことにする|こととする, pos: auxiliary, connections: [{before: $inflected, target: -기로 하다:v}]}
  - {word: ことで|ことによって|ことにより, pos: particle.conjunctive, connections: [{before: verb|せる|させる, after: not 有る|は|知る|有名, target: -(으)ㅁ으로써}]}
  - {word: ことなく, pos: particle.conjunctive, connections: [{before: $inflected, target: -지 않고}]}
  - {word: うとする, pos: auxiliary, target: -(으)려고 하다:v}
  - {word: うと思う, pos: auxiliary, target: -(으)려고 하다:v}
  - {word: たいと思う, pos: auxiliary, target: -고 싶다:a}
  - {word: はずがない|はずはない|わけがない, pos: auxiliary, target: <prospective> 리가 없다:a}
  - {word: と言われる|といわれる|とされる, pos: auxiliary, connections: [{before: $inflected, after: ている, target: <indirect> +고 알려지다:v}]}
  - {word: と思われる|と考えられる|と見られる|とみられる, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +으로 보이다:v}]}
  - {word: 始める|はじめる|出す|だす, pos: verb, connections: [{self: 始める|はじめる, before: verb|$passive continuative, target: -기 시작하다:v}, {before: 降る|泣く|笑う|走る|動く|言う|歩く continuative, target: -기 시작하다:v}]}
  - {word: 続ける|つづける, pos: verb, connections: [{before: verb|$passive continuative, target: '', premodifier: 계속}]}
  - {word: 過ぎる|すぎる, pos: verb, connections: [{before: verb|adjective continuative|stem, target: '', premodifier: 너무}, {before: adjectival|has-adjective, uses: adjective, target: '', premodifier: 너무}]}
  - {word: 得る|うる, pos: verb, connections: [{before: verb continuative, target: <potential>}]}
  - {word: 終わる|終える, pos: verb, connections: [{before: verb continuative, target: '', premodifier: 다}]}
  - {word: 直す|なおす, pos: verb, connections: [{before: verb continuative, target: '', premodifier: 다시}]}
  - {word: 合う|あう, pos: verb, connections: [{before: verb continuative, target: '', premodifier: 서로}]}
