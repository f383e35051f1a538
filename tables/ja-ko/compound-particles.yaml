# Particles and formal nouns of several morphemes.
format: 1
entries:
  - {word: について|につき|に就いて, pos: particle.case, target: 에 대해, connections: [{after: は|も|だけ|のみ, target: 에 대해서}]}
  - {word: についての|に対する|に対しての|にたいする, pos: particle.case, target: 에 대한}
  - word: に対して|に対し|にたいして
    pos: particle.case
    target: 에 대해
    connections:
      - {before: particle.nominal, target: 에 비해}
      - {before: ANIMATE, head: SPEECH|GIVING|厳しい|優しい|親切|失礼, target: 에게}
      - {before: AGENT, head: 求める|要請|要求|命ずる|呼びかける|促す|勧告|警告, target: 에게}
      - {before: HUMAN, after: symbol.comma, sentence: よう求める|ように求める|よう呼びかける|ように呼びかける|よう促す|ように促す|よう要請する|ように要請する, target: 에게}
      - {before: HUMAN, after: symbol.comma + symbol.open, target: 에게}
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
      - {before: 人|場所|国|地域|場合|状況|時期|季節|種類|環境|条件|設定|文化|時代|日, head: verb|adjective|adjectival + not $passive, target: 에 따라}
      - {before: METHOD|TOOL|手術|努力|投票|方法|操作, head: verb + not $passive, target: (으)로}
      - {before: noun not AGENT|foreign|name|variable, head: verb + not $passive, target: (으)로}
      - {before: noun.verbal|METHOD|TOOL not AGENT, head: 可能|できる|出来る|向上|改善|実現, target: 을/를 통해}
      - {before: noun 条約|平和条約|法律|法|規則|規定|協定|契約|命令|憲法, head: verb, target: 에 따라}
      - {before: CONFLICT|FIRE|噴火|衝突|爆発|汚染|変動|温暖化|上昇|低下|増加|減少|不足, target: (으)로 인해}
      - {before: 人|場所|国|地域|場合|状況|時期|季節|種類|環境|条件|設定|文化|時代|日, after: は, target: 에 따라서}
      - {before: noun not AGENT, head: 決める|定める|分ける|分類|区別|左右 + $passive, target: 에 따라}
      - {before: 要望|要請|希望|指示|依頼, head: verb, target: 에 따라}
      - {before: 調査|研究|分析|実験|観測|発掘調査|捜査, head: 分かる|ことが分かる|ことがわかる|判明|明らか, target: 을/를 통해}
  - word: による
    pos: particle.case
    connections:
      - {after: $phrase-start|symbol.comma, target: 에 의한}
      - {before: DISASTER|WEATHER|DISEASE|ACCIDENT|PROBLEM|INJURY, after: $phrase-start|symbol.comma, target: (으)로 인한}
      - {before: CHANGE|CONFLICT|PHENOMENON|汚染|噴火|喫煙, after: $phrase-start|symbol.comma, target: (으)로 인한}
      - {before: AGENT, after: noun ABSTRACT not もの|物, target: 의}
  - {word: によると|によれば|によりますと, pos: particle.case, target: 에 따르면}
  - {word: にとって, pos: particle.case, target: 에, connections: [{before: ANIMATE, target: 에게}]}
  - {word: において|に於いて, pos: particle.case, target: 에서}
  - word: における|においての
    pos: particle.case
    target: 에서의
    connections:
      - {before: TIME, target: 의}
      - {before: PLACE|name, after: noun + の, target: _내}
      - {before: ABSTRACT not TIME, after: noun|adjectival|adjective, target: 의}
  - word: として
    pos: particle.case
    connections:
      - {before: noun|symbol.close|particle.adverbial, after: not 居る|おく, target: (으)로}
      - {before: HUMAN, after: symbol.comma, target: (으)로서}
      - {before: noun, after: は|の, target: (으)로서}
      - {before: $inflected not う, after: not 居る|も, target: <indirect> +며}
      - {before: noun|symbol.close, after: 知る|使う|使用|用いる|働く|扱う|選ぶ|活動|活躍|有名|利用|務める|登録|認める, target: (으)로}
      - {before: 一人|一つ|一度|一日, head: verb|adjective + $negation, target: 도}
      - {before: $inflected + symbol.close, after: not 居る|も, target: <indirect> +며}
      - {before: noun, after: 初めて|はじめて, target: (으)로서는}
      - {before: $start + HUMAN, after: not 居る|働く|知る|活動|活躍|有名, target: (으)로서}
  - {word: としても|にしても|としたって, pos: particle.conjunctive, connections: [{before: $inflected not う, target: <indirect> +고 해도}]}
  - {word: とともに|と共に, pos: particle.case, target: 과/와 함께, connections: [{before: $inflected, target: -(으)ㅁ과 동시에}]}
  - {word: を通じて|を通して|を通じ|を通し|を介して|を介し, pos: particle.case, target: 을/를 통해, connections: [{before: DURATION|生涯|一生|年間, target: _내내}]}
  - {word: を通じた|を通した|を介した|を通じての|を通しての, pos: particle.case, connections: [{after: $phrase-start, target: 을/를 통한}]}
  - word: に基づいて|に基づき|をもとに|を基に
    pos: particle.case
    target: 을/를 바탕으로
    connections:
      - {before: 協定|条約|法律|法|規則|規定|契約|合意|憲法|命令|計画|基準|方針, target: 에 따라}
  - {word: に従って|に従い|にしたがって|に応じて|に応じ|に伴い|に伴って|につれて|につれ|に連れて, pos: particle.case, target: 에 따라, connections: [{before: noun, after: は, target: 에 따라서}, {before: $inflected, target: -(으)ㅁ에 따라}]}
  - {word: に沿って, pos: particle.case, target: 을/를 따라}
  - {word: に比べて|に比べ, pos: particle.case, target: 에 비해, connections: [{after: は|も, target: 에 비해서}]}
  - {word: にわたって|にわたり|に渡って|に渡り|にかけて, pos: particle.case, target: 에 걸쳐}
  - {word: にわたる|に渡る, pos: particle.case, connections: [{before: TIME|counter, after: $phrase-start, target: 에 걸친}]}
  - {word: に加えて|に加え, pos: particle.case, connections: [{after: symbol.comma|noun, target: _외에도}]}
  - {word: をはじめ|を始め|をはじめとして, pos: particle.case, connections: [{after: symbol.comma|noun, target: 을/를 비롯해}]}
  - {word: をはじめとする|をはじめとした, pos: particle.case, target: 을/를 비롯한}
  - {word: をめぐって|をめぐり|を巡って|を巡り|をめぐる|を巡る, pos: particle.case, target: 을/를 둘러싸고, connections: [{self: をめぐる|を巡る, target: 을/를 둘러싼}]}
  - {word: を除いて|を除き, pos: particle.case, target: 을/를 제외하고}
  - word: にもかかわらず|にも関わらず|にも拘らず
    pos: particle.case
    target: 에도 불구하고
    connections:
      - {before: $inflected, target: -(으)ㅁ에도 불구하고}
      - {before: adjective $plain, target: <present> +데도 불구하고}
  - {word: にかかわらず|に関わらず|に関係なく|を問わず, pos: particle.case, target: 에 관계없이}
  - word: への
    pos: particle.case
    target: 에 대한
    connections:
      - {before: PLACE|SPACE, target: (으)로 +의}
      - {before: PLACE, after: ROAD|VEHICLE|TICKET|FIXTURE, target: (으)로 가는}
      - {after: $changing, target: (으)로 +의}
      - {before: noun, after: 投資|影響|関心|依存|参加|対応|支援|攻撃|アクセス, target: 에 대한}
      - {before: ANIMATE, after: 手紙|贈り物|メッセージ, target: 에게 보내는}
      - {before: PLACE, after: 侵攻|侵略|訪問|進出|入国|上陸|攻撃, target: ''}
      - {before: PLACE, after: 調査|支援|援助|制裁|依存|関心|影響|投資, target: 에 대한}
      - {before: noun, after: 道|道のり|第一歩|近道|鍵, target: (으)로 가는}
      - {before: noun, after: 参照|理解|評価|批判|期待|不満|信頼|言及, target: 에 대한}
  - word: からの
    pos: particle.case
    target: 에서 온
    connections:
      - {before: TIME, target: 부터의}
      - {before: AGENT, after: ABSTRACT, target: 의}
      - {after: ABSTRACT, target: 에서의}
      - {before: ANIMATE, target: 에게서 온}
      - {before: noun, after: 独立|解放|脱却|保護|自由|分離, target: (으)로부터 +의}
      - {before: noun, after: 距離, target: (으)로부터 +의}
  - word: までに
    pos: particle.case
    target: 까지
    connections:
      - {before: $inflected, target: -기 전까지}
      - {before: $verbal, after: は, target: -기까지}
      - {before: verb, head: 掛かる|要する, target: -기까지}
  - {word: よりも, pos: particle.case, target: 보다}
  - {word: だけを|のみを, pos: particle.case, target: 만}
  - word: のため|の為|のために
    pos: particle.case
    target: 을/를 위해
    connections:
      - {before: DISASTER|WEATHER|DISEASE|ACCIDENT|PROBLEM|INJURY|不足|都合|事情|不備|故障|渋滞|工事|高齢|多忙|不良|悪化|欠如|制限|制約|遅れ|混雑|戦争|不況|疲労, target: _때문에}
      - {after: だ|です|である, target: 을/를 위해서}
      - {before: suffix 中, target: +이기 때문에}
      - {after: だけ|のみ, target: 을/를 위해서}
  - {word: せいで, pos: particle.conjunctive, connections: [{before: $inflected, target: <adnominal> 탓에}]}
  - {word: おかげで|お陰で, pos: particle.conjunctive, connections: [{before: $inflected, target: <adnominal> 덕분에}]}
  - {word: のための, pos: particle.case, target: 을/를 위한}
  - word: ため|為
    pos: noun
    connections:
      - {before: $inflected, target: -기 때문에}
      - {before: verb not $stative|auxiliary, sentence: た + $end, target: -기 위해}
      - {before: verb 防ぐ|守る|避ける|得る|高める|図る|減らす|保つ|確保|防止|実現|達成|向上|改善|確認|解決|維持|保護|支援, target: -기 위해}
      - {before: verb $plain 明らかにする|確かめる|調べる|探る|抑える|促す|支える|備える|広げる|深める|強める|食い止める|取り戻す|救う|祝う|伝える|示す|解明|検証|調査|究明|回避|阻止|強化|促進|削減|軽減|緩和|解消|把握|節約|救助|抗議|対処|記念, after: symbol.comma, target: -기 위해}
      - {before: $inflected, after: $be|か, target: -기 때문}
      - {before: verb $plain not $stative|auxiliary, after: $be|$end, target: -기 위해서}
      - {before: adjective|ない|ている|$stative|な|である|場合がある|ことがある|可能性がある, after: symbol.comma, sentence: $advice, target: -(으)므로}
  - word: ために|為に
    pos: particle.conjunctive
    connections:
      - {before: $inflected, target: -기 때문에}
      - {before: verb|せる|させる|ておく|てもらう $plain not $stative|ている|れる|られる|える|た, target: -기 위해}
      - {before: verb|せる|させる|ない|れる|られる $plain, after: は|も, target: -기 위해서}
      - {before: に|と + 成る $plain, target: -기 위해}
  - {word: ための, pos: particle.conjunctive, connections: [{before: $inflected, target: -기 위한}]}
  - {word: そのため|このため|そのために, pos: conjunction, target: 따라서, connections: [{sentence: た + symbol.period, target: 그래서}]}
  - {word: のせいで, pos: particle.case, target: _때문에}
  - word: という|と言う|っていう|と云う
    pos: particle.case
    connections:
      - {after: $phrase-start|particle.nominal|auxiliary.stem|のだ|のです, target: <indirect> +는}
      - {before: $inflected, after: $end, target: <indirect> +고 하다:v <final>}
      - {before: noun|symbol.close, after: $end, target: <indirect> +고 하다:v <final>}
      - {before: $inflected imperative, after: noun, target: <command> <indirect> +는}
  - word: といった
    pos: particle.case
    connections:
      - {before: noun|symbol.close|など, after: $phrase-start, target: _같은}
      - {before: $inflected, after: noun, target: <indirect> +는}
  - word: とは
    pos: particle.topic
    connections:
      - {before: noun|symbol.close not AGENT, after: not 無関係|別|異なる|違う|関係|対照的|逆|反対|比較|全く|別々|思う|言う, head: not 違う|異なる|別|関係|無関係|対照的|逆|比べる|言う|限る|思う, target: (이)란}
      - {before: $inflected, after: 思う|知る|考える, target: <indirect> +고는}
      - {before: $inflected, after: $end|驚く|意外|驚き|不思議|残念|情けない|酷い|珍しい|凄い|幸運, target: <indirect> +니}
  - {word: とか, pos: particle.adverbial, target: (이)라든가, connections: [{before: $inflected, target: <indirect> +든가}]}
  - word: かどうか|か否か
    pos: particle.adverbial
    target: <present> +지
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: <present> +지}
      - {before: verb $plain not $stative, head: 分かる|決める|迷う|悩む|検討|決定|選ぶ|選択, target: -(으)ㄹ지}
      - {before: $inflected, after: を|は|が|に|の, target: <present> +지 여부}
      - {before: $verbal $plain not $stative|ている, after: は + 疑わしい|不明|未定|不透明|定か, target: -(으)ㄹ지}
  - {word: だけでなく|のみならず|ばかりでなく|だけではなく|ばかりか|のみでなく|だけでなくて|だけではなくて|ばかりではなく, pos: particle.conjunctive, target: +뿐만 아니라, connections: [{before: $inflected, target: <prospective> 뿐만 아니라}]}
  - word: ではなく|ではなくて|でなく|でなくて
    pos: particle.conjunctive
    connections:
      - {before: noun|symbol|particle, after: not 成る|ても|も|ては, target: +가 아니라}
      - {before: adjectival|has-adjective not 問題, after: not 成る|ても|も|ては, uses: adjective, target: -지 않고}
  - {word: のではなく|のではなくて|のでなく, pos: particle.conjunctive, connections: [{before: $inflected $plain, after: not 成る, target: <nominal> +이 아니라}]}
  - word: てから
    pos: particle.conjunctive
    target: -(으)ㄴ 후
    connections:
      - {before: continuative, after: DURATION|numeral|もう, target: -(으)ㄴ 지}
  - {word: て以来, pos: particle.conjunctive, target: -(으)ㄴ 이후}
  - word: ては
    pos: particle.conjunctive
    connections:
      - {before: continuative, after: not 居る, target: -어서는}
      - {before: continuative, after: 困る|駄目|だめ|ダメ|どう|いかが, target: -(으)면}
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
      - {before: verb|ない $plain, after: 。, target: -(으)ㄹ 것}
      - {before: adjective|な, after: が|を|は|も + 有る|起こる|起きる|為る|無い, target: 일}
      - {before: 言う, after: を + 聞く|信ずる|理解, target: 말}
      - {before: そんな|こんな|あんな|な, after: を|は + 言う, target: 말}
      - {before: そんな|こんな|あんな, after: 言う, target: 말}
      - {before: $inflected not という|たい, after: を + $knowing, target: <indirect> +는 것}
      - {before: $inflected not という|たい, after: に + 気付く|気づく, target: <indirect> +는 것}
      - {before: $inflected not という, after: に + 注意|留意|注目, target: <indirect> +는 점}
      - {before: $inflected not という, after: を + 確認|確かめる, sentence: てくださる|ましょう|必要がある, target: <present> +지, consumes: after}
      - {before: $verbal|ない, after: を + 望む|願う|祈る|期待, target: -기}
      - {before: $verbal, after: が|は + 難しい|困難|容易, target: -기}
      - {before: $inflected not という, after: だ|です|である, sentence: 欠点|利点|長所|短所|特徴|問題|問題点|違い|メリット|デメリット|魅力|強み + は, target: <indirect> +는 점}
      - {before: 言う|話す|遣る|見る|聞く|学ぶ|習う|書く|教える + た, after: を, target: 것}
  - word: のこと
    pos: particle.adverbial
    connections:
      - {before: ANIMATE, after: を|が|は|も, target: ''}
      - {before: noun, after: だ|です|である, target: +을/를 말하다:v}
      - {before: TIME|前|後|頃|時|counter, after: だ|です|である, target: 의 일}
      - {before: 前|後|頃|時|年|世紀|年代, after: だ|です|である, target: 의 일}
      - {before: ANIMATE, after: symbol.comma|verb|adjectival|adverb, target: ''}
      - {before: noun not pronoun|TIME, after: を + 聞く|話す|考える|調べる|尋ねる|書く|知る, target: 에 대해, consumes: after}
  - word: もの|物
    pos: noun
    target: 것
    connections:
      - {before: $start|particle not の, target: 물건}
      - {before: による|についての|のための|ための|に対する|に関する|という|といった|への|からの|における, target: 것}
      - {before: 的|adjectival + な, after: だ|です|である + not symbol.comma, sentence: は, target: ''}
  - word: とき|時
    pos: noun
    target: 때
    class: TIME
    connections:
      - {before: $inflected, target: <prospective> 때}
      - {before: $inflected, after: に + not は|も, target: <prospective> 때, consumes: after}
      - {before: noun.verbal, target: 시}
      - {before: の, after: に + not は|も, target: 때, consumes: after}
      - {before: noun.verbal + の, target: 시}
  - word: 際
    pos: noun
    target: 때
    class: TIME
    connections:
      - {before: $inflected, target: <prospective> 때}
      - {before: $inflected, after: に + not は|も, target: <prospective> 때, consumes: after}
      - {before: noun.verbal + の, target: 시}
  - {word: 頃|ころ, pos: noun, target: 무렵, class: TIME, connections: [{before: $inflected, target: <prospective> 무렵}, {before: counter, target: +경}]}
  - word: 前
    pos: noun
    connections:
      - {before: verb, target: -기 전, class: TIME}
      - {before: TIME|counter|EVENT|少し|ずっと|ほど, target: 전, class: TIME}
      - {before: TIME|EVENT|ACTION + の, target: 전, class: TIME}
      - {before: $start|は|が|も, after: に|から|は|より, target: 전, class: TIME}
      - {before: $start|particle, after: の, target: 이전, class: TIME}
      - {before: $passive|せる|てしまう|てくる|ていく, target: -기 전, class: TIME}
  - word: 間
    pos: noun
    connections:
      - {before: $inflected, target: 동안, class: TIME}
      - {before: TIME|EVENT|CONFLICT + の, target: 동안, class: TIME}
      - {before: 長い|しばらく|その, target: 동안, class: TIME}
      - {before: まで + の, target: 사이, class: TIME}
      - {before: $inflected, after: に + not は|も, target: 동안, consumes: after}
  - word: 中
    pos: noun
    connections:
      - {before: の, after: で|の|から, target: 중}
      - {before: PLACE|CONTAINER|VEHICLE|FURNITURE + の, after: で|の|から, target: 안}
      - {before: MATTER|WEATHER|BODY|MIND|TERRAIN|夢 + の, target: 속}
      - {before: $inflected, target: 가운데}
      - {before: $inflected, after: で, target: 가운데, consumes: after}
      - {before: HUMAN|counter|これら|それら + の, after: で|の|から|に, target: 중}
      - {before: 暗闇|闇|霧|煙|炎|混乱|静寂 + の, after: で|でも|に|を|から, target: 속}
  - word: うち|内
    pos: noun
    connections:
      - {before: の, target: 중}
      - {before: $inflected, target: 동안}
      - {before: ない, target: 사이}
      - {before: $inflected, after: に, target: <adnominal> 사이}
      - {before: ない, after: に, target: -기 전, consumes: before}
      - {before: adjective $plain, after: に, target: <prospective> 때, consumes: after}
      - {before: その, after: の|numeral, target: +중}
      - {before: $start, after: numeral, target: 그중}
      - {before: その, after: noun + の, target: +중}
      - {before: TIME + の, after: に, target: 동안, consumes: after}
  - {word: 方|ほう, pos: noun, reading: ホウ, target: 쪽, class: DIRECTION, connections: [{before: $inflected, target: 편}]}
  - {word: 方, pos: suffix, connections: [{before: verb continuative, target: -는 방법, class: METHOD}]}
  - word: はず|筈
    pos: noun
    target: <prospective> 것
    connections:
      - {before: $inflected, after: の, target: <prospective>, consumes: after}
      - {before: $inflected, after: だ|です + が|けれど, target: <prospective> 텐데, consumes: after 2}
      - {before: $inflected, after: な + のに, target: <prospective> 텐데, consumes: after 2}
      - {before: verb $plain, after: だ|です + た, target: <prospective> 예정}
      - {before: $inflected, after: $end, target: <prospective> 것이다:copula <spoken> <final>}
      - {before: の, target: +일 것, consumes: before}
  - word: つもり|積もり
    pos: noun
    target: <prospective> 생각
    connections:
      - {before: た|ている, target: <adnominal> 셈}
      - {before: た|ている, after: だ|です, target: <indirect> +고 생각하다:v}
      - {before: の, target: 생각}
  - word: まま
    pos: noun
    target: 그대로
    connections:
      - {before: $inflected, target: 채}
      - {before: ない, target: <no-past> -(으)ㄴ 채}
      - {before: の, after: に|で + not 為る|は|居る|置く, target: 그대로, consumes: after}
      - {before: た, after: で|に + not 為る|は|居る|成る, target: 채로, consumes: after}
      - {before: verb $plain, target: <adnominal> 대로}
      - {before: える|られる|出来る|ことができる + ない, target: <adnominal> 채}
      - {before: adjective 無い, target: <adnominal> 채}
      - {before: 包む|閉ざす|残す + $passive + た, after: だ|です|である, target: <adnominal> 채로 남아 있다:a}
  - {word: たびに|度に, pos: particle.conjunctive, connections: [{before: $inflected, target: -(으)ㄹ 때마다}]}

  # Modality
  - {word: なければならない|なければいけない|なくてはならない|なくてはいけない|ねばならない|ねばならぬ|ないといけない|なければならぬ, pos: auxiliary, target: -어야 하다:v}
  - {word: なければなりません|なければいけません|なくてはなりません|なくてはいけません|ねばなりません|ないといけません, pos: auxiliary, target: -어야 하다:v <polite>}
  - {word: なければ|なくては, pos: particle.final, connections: [{before: verb|auxiliary, after: $end|particle.final, target: -어야 하다:v <spoken>}]}
  - {word: てはいけない|てはならない|てはだめだ|てはならぬ, pos: auxiliary, target: -어서는 안 되다:v}
  - {word: てはいけません|てはなりません, pos: auxiliary, target: -어서는 안 되다:v <polite>}
  - {word: てもいい|ても良い|てもよい|ていい|てもよろしい|て良い, pos: auxiliary, connections: [{before: verb|auxiliary|adjective, after: not た, target: -어도 되다:v}]}
  - word: ばいい|ば良い|ばよい|たらいい|たら良い|といい|と良い
    pos: auxiliary
    connections:
      - {before: $inflected, self: not 言う, target: -(으)면 되다:v}
      - {before: $inflected, after: な|ね|のに|のだ|です|た, target: -(으)면 좋다:a}
      - {before: $inflected, self: terminal|attributive, after: な|なあ|ね, target: <past> -(으)면 좋다:a <future>}
      - {before: $inflected, self: terminal, after: です + ね, target: <past> -(으)면 좋다:a <future>}
      - {before: $inflected, after: のに|のだ|のです + $end|particle.conjunctive, target: -(으)면 좋다:a <future>}
      - {before: $inflected, after: た + $end|particle.final|のに|です|と, target: <past> -(으)면 좋다:a}
      - {before: $inflected, after: か|のか|でしょう|だろう, target: -(으)면 좋다:a}
      - {before: verb|ておく conditional not $stative, after: た + $end|な|なあ, target: -(으)ㄹ 걸 그러다:v}
  - {word: ほうがいい|方がいい|ほうが良い|方が良い|ほうがよい|方がよい, pos: auxiliary, connections: [{before: $inflected, target: <no-past> <adnominal> 것이 좋다:a}]}
  - {word: かもしれない|かも知れない, pos: auxiliary, target: <prospective> +지도 모르다:v, connections: [{before: adjectival|has-adjective, uses: adjective, target: -(으)ㄹ지도 모르다:v}]}
  - {word: かもしれません|かも知れません, pos: auxiliary, target: <prospective> 수도 있다:a <polite>, connections: [{before: adjectival|has-adjective, uses: adjective, target: -(으)ㄹ 수도 있다:a <polite>}]}
  - {word: かも, pos: particle.final, connections: [{after: $end|particle.final, target: <prospective> +지도}]}
  - {word: に違いない|にちがいない, pos: auxiliary, target: <copula> -(으)ㅁ에 틀림없다:a}
  - word: ことができる|ことが出来る|ことはできる|ことは出来る|ことのできる|ことの出来る
    pos: auxiliary
    connections:
      - {before: $inflected, target: <potential>}
      - {before: verb + symbol.close, target: +는 것이 가능하다:a}
  - {word: こともできる|ことも出来る, pos: auxiliary, connections: [{before: $inflected, target: -(으)ㄹ 수도 있다:a}]}
  - word: ことがある|ことはある|ことが有る
    pos: auxiliary
    connections:
      - {before: $inflected, target: -(으)ㄹ 수 있다:a}
      - {before: た, target: <adnominal> 적이 있다:a}
      - {before: 聞く|話す|言う|頼む|相談|為る|遣る + たい, target: <adnominal> 것이 있다:a}
      - {before: を|に|へ + 行く|食べる|飲む|会う|来る $plain, target: <prospective> 때가 있다:a}
      - {before: adjective $plain 良い|いい|悪い|嬉しい|楽しい|悲しい|面白い|辛い, target: <adnominal> 일이 있다:a}
      - {before: な, target: <adnominal> 일이 있다:a}
      - {before: も|は|か|何も|何か + 為る|遣る $plain, target: <prospective> 일이 있다:a}
  - {word: こともある, pos: auxiliary, connections: [{before: $inflected, target: -기도 하다:v}, {before: た, target: <adnominal> 적도 있다:a}]}
  - word: ことがない|ことはない|こともない
    pos: auxiliary
    connections:
      - {before: $inflected, target: <adnominal> 일은 없다:a}
      - {before: た, target: <adnominal> 적이 없다:a}
      - {before: も|は|何も + 為る|遣る $plain, target: <prospective> 일이 없다:a}
      - {before: な|adjective, target: <adnominal> 일은 없다:a}
  - word: ことになる|こととなる
    pos: auxiliary
    connections:
      - {before: $inflected, target: <no-past> -게 되다:v}
      - {before: $inflected, after: ている, target: -기로 되다:v}
      - {before: た, target: <adnominal> 셈이 되다:v}
      - {before: adjective|な|という, target: <adnominal> 일이 되다:v}
      - {before: adjective $plain, sentence: とすれば|としたら|とすると|ならば|ば|つまり, target: <indirect> +는 뜻이 되다:v}
  - word: ことにする|こととする
    pos: auxiliary
    connections:
      - {before: $inflected, target: -기로 하다:v}
      - {before: た, target: <adnominal> 것으로 하다:v}
  - word: ことで|ことによって|ことにより
    pos: particle.conjunctive
    connections:
      - {before: verb|せる|させる, after: not 有る|は|知る|有名, target: -(으)ㅁ으로써}
      - {before: verb|$passive + た, after: symbol.comma, target: <no-past> -(으)면서}
      - {before: $passive, after: symbol.comma, target: -(으)면서}
      - {before: verb $plain, after: 一致|合意, target: -기로}
  - {word: ことなく, pos: particle.conjunctive, connections: [{before: $inflected, target: -지 않고}]}
  - word: うとする
    pos: auxiliary
    target: -(으)려고 하다:v
    connections:
      - {before: verb|せる|させる, after: て not ている + not $end|particle, target: -(으)려다가, consumes: after}
      - {before: verb|せる|させる, after: noun not particle|auxiliary|とき|時|際|為|ため|場合|筈|はず|所|ところ, target: -(으)려는}
  - {word: うと思う, pos: auxiliary, target: -(으)려고 하다:v}
  - {word: たいと思う, pos: auxiliary, target: -고 싶다:a, connections: [{after: ている|ない|た, target: -고 싶다고 생각하다:v}]}
  - {word: はずがない|はずはない|わけがない, pos: auxiliary, target: <prospective> 리가 없다:a}
  - word: と言われる|といわれる|と云われる
    pos: auxiliary
    connections:
      - {before: $inflected|noun|symbol.close|particle, target: <indirect> +고 하다:v}
      - {before: $inflected|noun|symbol.close|particle, after: ている, target: <indirect> +고 알려지다:v}
      - {before: $inflected|noun|symbol.close|particle, after: た|て|ても not ている, target: <indirect> +는 말을 듣다:v}
      - {before: $inflected|noun|symbol.close|particle, after: ます + た, target: <indirect> +는 말을 듣다:v}
      - {before: noun|symbol.close, after: noun, target: <indirect> +고 불리다:v}
      - {before: $inflected imperative, after: た|て|ます, target: <command> <indirect> +는 말을 듣다:v}
      - {before: $inflected imperative, after: ます + た, target: <command> <indirect> +는 말을 듣다:v}
  - word: とされる
    pos: auxiliary
    connections:
      - {before: $inflected, target: <nominal> +으로 여겨지다:v}
      - {before: $inflected, after: ている, target: <nominal> +으로 알려지다:v}
      - {before: noun not 必要|対象|目的|不要, target: +(으)로 여겨지다:v}
      - {before: 必要, uses: adjective, target: ''}
  - word: と思われる|と考えられる|と見られる|とみられる
    pos: auxiliary
    connections:
      - {before: $inflected, target: <nominal> +으로 보이다:v}
      - {before: $inflected, after: ている, target: <nominal> +으로 여겨지다:v}
      - {before: noun, target: +(으)로 여겨지다:v}
      - {before: verb $plain not $stative, self: と見られる|とみられる, target: <prospective> 것으로 보이다:v}
      - {before: 掛かる|成る $plain, self: と見られる|とみられる, after: ている, target: <prospective> 것으로 예상되다:v}
  - {word: 始める|はじめる|出す|だす, pos: verb, connections: [{self: 始める|はじめる, before: verb|$passive continuative, target: -기 시작하다:v}, {before: 降る|泣く|笑う|走る|動く|言う|歩く continuative, target: -기 시작하다:v}]}
  - {word: 続ける|つづける, pos: verb, connections: [{before: verb|$passive continuative, target: '', premodifier: 계속}]}
  - word: 過ぎる|すぎる
    pos: verb
    connections:
      - {before: verb|adjective continuative|stem, target: '', premodifier: 너무}
      - {before: adjectival|has-adjective, uses: adjective, target: '', premodifier: 너무}
      - {before: $passive|せる, target: '', premodifier: 너무}
      - {before: 食べる|飲む|使う|買う|入れる|働く|寝る continuative, target: '', premodifier: 너무 많이}
  - {word: 得る|うる, pos: verb, connections: [{before: verb continuative, target: <potential>}]}
  - {word: 終わる|終える, pos: verb, connections: [{before: verb continuative, target: '', premodifier: 다}]}
  - {word: 直す|なおす, pos: verb, connections: [{before: verb continuative, target: '', premodifier: 다시}]}
  - {word: 合う|あう, pos: verb, connections: [{before: verb continuative, target: '', premodifier: 서로}]}
  - {word: 以前, pos: noun, connections: [{before: verb|$passive $plain, target: -기 이전}]}
  - {word: 用, pos: suffix, connections: [{before: verb continuative, target: -기 +용}]}
