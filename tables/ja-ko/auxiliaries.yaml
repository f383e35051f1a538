# Auxiliaries, light verbs and the helper verbs after て. Their targets are mostly features,
# which tables/ko/endings.yaml puts into Korean order.
format: 1
entries:
  # Voice
  - word: せる|させる|しめる
    pos: auxiliary
    target: <causative>
    connections:
      - {before: 逮捕|殺害|処刑|建設|建造|作成|調査|翻訳|制作|支払う|実行|提出 verb, target: -게 하다:v}
  - word: れる
    pos: auxiliary
    target: <passive>
    connections:
      - {before: 行く|来る|帰る|亡くなる|居る|おる|休む, target: <honorific>}
      - {before: せる|させる, target: ''}
      - {before: $humble-prefix + noun|verb + 為る, target: <honorific>}
      - {before: を + 拒否|拒絶|解雇|剥奪|没収|破壊|否定|制限|禁止|妨害|侵害|占領|追放|解任|押収|略奪|切断|阻止|強奪|攻撃|無視 + 為る, target: <suffered>}
      - {before: を + 許可|授与|任命|依頼|要求|提供|命令|指示|要請|紹介|招待|推薦|保証|承認|支給|付与|宣告|診断|指摘|評価|免除|委託|提案|強制|注文 + 為る, target: <received>}
      - {before: 利用|使用|希望|購入|参加|登録|予約|来店|宿泊|出席|検討 verb, after: 方|かた|お客様|皆様, target: <honorific>}
      - {before: 見る|食べる|来る|寝る|起きる|出る|着る, self: れる, after: ない|ます|ぬ, target: <potential>}
      - {before: 降る|死ぬ|泣く|逃げる|走る|泊まる, target: ''}
  - word: られる
    pos: auxiliary
    target: <passive>
    connections:
      # With verbs of everyday life it is "can".
      - {before: 食べる|寝る|起きる|来る|居る|出る|着る|降りる|生きる|耐える|逃げる|答える|覚える|止める|辞める|続ける|借りる|見付ける|ている|避ける|得る, target: <potential>}
      - {before: verb, after: ない|ません|ぬ, target: <potential>}
      - {before: せる|させる, target: ''}
      - {before: 見る|感ずる|感じる|考える|用いる|認める|知る|与える|求める|挙げる|述べる|設ける|含める|伝える|捨てる|褒める|苛める|建てる|閉じる|加える, after: not ない|ぬ, target: <passive>}
      - {before: 見る, target: <potential>}
      - {before: 見る, after: ている|た|て, target: <passive>}
      - {before: を + 信ずる|信じる|忘れる|変える|決める|受ける|入れる|付ける|開ける|教える|任せる|始める|乗り越える|抑える|比べる|調べる|覚える|てくる|てみる, after: not ている|た|て|symbol.comma, target: <potential>}
      - {before: 得る, after: noun|た|ている, target: <passive>}
      - {before: 用いる|与える|認める|求める|捨てる|褒める|設ける, after: ない|ぬ, target: <passive>}
      - {before: が + 来る, after: た|ます + not ぬ, target: <honorific>}
      - {before: を + 与える|授ける, target: <received>}
      - {before: 預ける|入れる|乗せる|載せる|避ける|受ける|借りる|調べる|見付ける, after: noun not 事|為|時|場合, target: <potential>}
      - {before: 受け入れる|認める|守る|届ける, after: ない|ぬ, argument: ABSTRACT + particle.case が, target: <passive>}
      - {before: で|に|よく|のみ|多く|でも|でしか + 見る, after: noun|ます not 事, target: <potential>}
      - {before: を + 求める, target: <received>}
      - {before: 誰でも|すぐに|手軽|気軽|簡単|いつでも|安心|自由 + 始める|続ける|受ける|変える|試みる|調べる, after: not ている|た, target: <potential>}
      - {before: 手軽|気軽|簡単|自由|容易 + だ + verb, after: not ている|た|て, target: <potential>}
      - {before: すぐ + に + 始める, after: not ている|た, target: <potential>}
      - {before: に + 触れる, after: not ている|た|て, target: <potential>}
      - {before: 最小限に抑える, after: not ている|た|て, target: <potential>}
      - {before: not 所 + を + 見る, after: not ている|た|て|symbol.comma, target: <potential>}
  - word: える
    pos: auxiliary
    target: <potential>
    connections:
      - {after: ている + ない|ぬ, target: <inability> <past>, consumes: after 2}
      - {after: ている + ます + ぬ, target: <inability> <past> <polite>, consumes: after 3}
      - {after: ずに, target: <inability> -고, consumes: after}
  - {word: させられる|せられる, pos: auxiliary, target: -게 되다:v}

  # Negation
  - word: ない|ねえ|へん
    pos: auxiliary
    target: <negative>
    connections:
      - {self: なきゃ, after: $end|particle.final, target: -어야지}
  - word: ず|ぬ|ん
    pos: auxiliary
    target: <negative>
    connections:
      - {self: continuative, before: verb, after: symbol.comma, head: verb + てくださる|ましょう, target: -지 말고}
      - {self: continuative, before: verb, after: symbol.comma, sentence: てくださる + $end, target: -지 말고}
  - word: ずに|ないで
    pos: particle.conjunctive
    connections:
      - {after: not 有る, target: <negative> -고}
      - {before: $inflected, after: $end|particle.final, target: <prohibition> <spoken> <final>}
      - {before: verb, head: verb + てくださる|う|ましょう|なさる not うとする|うと|うとすると|うと思う, target: -지 말고}
  - {word: まい|まじ, pos: auxiliary, target: <negative> <future>}
  - word: ない|無い
    pos: adjective
    target: 없다
    connections:
      - {before: adjective|auxiliary continuative, target: <negative>}
      - {before: adjective|auxiliary continuative + は|も, target: <negative>}
      - {before: particle.case で + は|も, target: 아니다}
      - {before: particle.case が|は|も + adverb, target: 없다}
  - word: ではない|でない|では無い|でもない
    pos: auxiliary
    target: <copula> <negative>
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: <negative>}
      - {before: $inflected not auxiliary.stem|べし, after: $end|か|の, target: -잖아}
      - {self: でもない, before: noun not has-adjective, target: +도 아니다:a}
      - {before: adjectival.suffix 的, uses: adjective, target: -지 않다:a}
  - word: ではありません|でもありません|ではございません
    pos: auxiliary
    target: <copula> <negative> <polite>
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: <negative> <polite>}
      - {before: adjectival.suffix 的, uses: adjective, target: -지 않다:a <polite>}

  # Tense, politeness and mood
  - word: た
    pos: auxiliary
    target: <past>
    connections:
      - {self: conditional, target: -(으)면}
      - {self: conditional, before: だ|です, target: <past> -다면}
      - {self: conditional, before: verb, head: verb|adjective + た + $end|particle|のだ|のです, target: <past> -더니}
      - {self: conditional, before: verb, head: verb|adjective + ます|ている + た, target: <past> -더니}
      - {self: conditional, before: ている, sentence: だろう|でしょう|のに|かもしれない|はず, target: <past> -다면}
      - {self: conditional, after: どう|いかが, target: -는 게}
      - {self: conditional, before: verb, head: verb|adjective + ない + た, target: <past> -더니}
      - {before: 優れる|異なる|適する|違う|際立つ|卓越|ありふれる|満ちる|富む|似通う|変わる verb not 変わる, after: noun|adjective|adjectival|prefix not 事|為|時|場合, target: ''}
      - {self: conditional, before: adjective|ない, sentence: た + だろう|でしょう|かもしれない|かもしれません|はず, target: <past> -다면}
  - {word: ます, pos: auxiliary, target: <polite>}
  - word: う                    # also the よう of 食べよう
    pos: auxiliary
    target: <proposal>
    connections:
      - {before: adjective|有る|成る|える|れる|られる|出来る|である, target: <future>}
      - {before: verb, after: particle.conjunctive が|と + not SPEECH|THINKING|為る, target: ''}
  - word: ましょう
    pos: auxiliary
    target: <polite> <proposal>
    connections:
      - {before: $verbal not 話す|話|お話|行く|会う|始める|食べる|帰る|待つ|休む|飲む|見る|考える|急ぐ|てみる, after: symbol.period, sentence: ので|ため|場合|際|とき|なら|必ず|事前|前|ように|ないで|ずに, target: <adnominal> 것이 좋다:a <polite>}
      - {before: 注意|確認|避ける|気を付ける|気をつける|心がける|心掛ける|ておく, after: symbol.period, target: <polite> <spoken> <command>}
      - {before: $verbal, after: symbol.period, sentence: パスポート|現金|貴重品|ホテル|旅行者|現地|ビザ|保険|ようにする, target: <polite> <spoken> <command>}
  - word: だろう|であろう|だろ
    pos: auxiliary
    target: <prospective> 것이다:copula
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: <prospective> 것이다:copula}
      - {after: ？|particle.final not か, target: <copula> <spoken> <agreement>}
      - {after: $phrase-start, target: <prospective>}
      - {after: か, target: <copula> <wonder>}
      - {after: $end, sentence: $question-word, target: <copula> <wonder>}
      - {before: noun|$inflected, after: ね|な, target: <copula> <future> <spoken> <agreement>}
      - {before: $inflected, after: と|って, target: <prospective> 것이다:copula}

      - {before: $inflected|noun, after: ！, target: <copula> -잖아}
      - {before: わけない|わけがない|に決まっている|に決まってる, after: $end, target: -잖아}
      - {before: $inflected|noun, after: が|けれど, target: <copula> <future>}
      - {before: adjectival|has-adjective, after: が|けれど, uses: adjective, target: <future>}
  - word: でしょう|でしょ
    pos: auxiliary
    target: <prospective> 것이다:copula <polite>
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: <prospective> 것이다:copula <polite>}
      - {after: ？|particle.final not か, target: <copula> <polite> <spoken> <agreement>}
      - {after: か, target: <copula> <polite> <wonder>}
      - {before: adjectival|has-adjective, after: か, uses: adjective, target: <polite> <wonder>}
      - {before: noun|$inflected, after: ね, target: <copula> <future> <polite> <spoken> <agreement>}
      - {self: でしょ, after: $end, target: <copula> <polite> <spoken> <agreement>}
      - {after: $end, sentence: $question-word + not も|でも|か, target: <copula> <polite> <wonder>}
      - {before: も + 居る|有る|多い, after: symbol.period not ？, target: '<prospective> 것이다:copula <polite>'}
      - {before: $inflected|noun, after: が|けれど, target: <copula> <future>}
      - {before: adjectival|has-adjective, after: が|けれど, uses: adjective, target: <future>}
  - {word: たい, pos: auxiliary, target: -고 싶다:a}
  - {word: たがる, pos: auxiliary, target: -고 싶어 하다:v}
  - word: べし
    pos: auxiliary
    target: -어야 하다:v
    connections:
      - {after: noun not auxiliary|particle, target: -어야 할}
      - {after: か, target: -어야 할지, consumes: after}
      - {self: べく, target: -기 위해}
      - {self: べから, target: -어서는 안 되다:v, consumes: after}
      - {after: ではない|ではありません, before: $inflected, target: -어서는 안 되다:v, consumes: after}
      - {after: ではありません, before: verb|$passive, self: attributive, target: -어서는 안 되다:v <polite>, consumes: after}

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
      - {self: で, before: OCCUPATION|KIN|TITLE, after: noun, target: +이자}
      - {self: で, before: HUMAN|はず|筈|つもり|予定|から|ため|だけ|auxiliary.stem, after: symbol.comma, target: <copula> -고}
      - {self: で, before: auxiliary.stem, after: not は|も|無い|有る, target: -고}
      - {self: で, before: adjectival|has-adjective, after: 困る|助かる|驚く|嬉しい|良い|安心|済む|御免|申し訳, uses: adjective, target: -어서}
      - {self: conditional, before: verb|ない|たい|ている|adjective, target: <indirect> +면}
      - {self: attributive, before: noun not has-adjective, after: noun not particle|auxiliary|はず|わけ|ため|もの|こと|だけ|筈|訳|為|物|事, target: +인}
      - {self: で, before: noun HUMAN not counter, after: symbol.comma, target: <copula> -(으)며}
      - {self: terminal|continuative not で, before: adjective|adnominal|な|の $plain|adnominal|particle + noun has-adjective, target: <copula>}
      - {self: で, before: adjectival|has-adjective, after: symbol.comma, uses: adjective, target: -(으)며}
      - {self: で, before: noun has-adjective not has-verb, after: symbol.comma, uses: adjective, target: -(으)며}
      - {self: で, before: た + もの, after: symbol.comma, target: +(으)로}
      - {self: adverbial, before: 無効|無料|有料|病気|人気, after: 成る, target: +이/가 되다:v, consumes: after}
      - {self: で, before: 単独|無料|有料|共同|匿名|独力|非公開|非公式|無償|自動|手動|最短|最速|低温|高温|高速|格安|裸|本気|無断, after: not は|も|無い|有る|symbol.comma, target: +(으)로}
      - {self: adverbial, before: 必要, after: 成る + ます + not た, uses: adjective, target: ''}
  - word: です
    pos: auxiliary
    target: <copula> <polite>
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: <polite>}
      - {before: adjective|adnominal|な|の $plain|adnominal|particle + noun has-adjective, target: <copula> <polite>}
  - word: である|で有る
    pos: auxiliary
    target: <copula>
    connections:
      - {before: adjectival|has-adjective, uses: adjective, target: ''}
      - {before: adjective|adnominal|な|の $plain|adnominal|particle + noun has-adjective, target: <copula>}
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
      - {self: terminal, before: $inflected, after: $end, sentence: なぜ|何故|どうして|何|どこ|誰|いつ|どう, target: <nominal> +이다:copula <spoken> <question>}
      - {self: terminal, before: $inflected, after: が|けれど, target: ''}
  - {word: んだ, pos: auxiliary, connections: [{self: terminal, before: $inflected, after: $end, target: <spoken>}]}
  - word: のです
    pos: auxiliary
    connections:
      - {before: $inflected, target: <nominal> +이다:copula <polite>}
      - {before: $inflected, after: particle.conjunctive|particle.final, target: <polite>}
      - {before: $inflected, after: symbol.period, target: <polite>}
      - {before: $inflected, after: symbol.period, sentence: つまり|から|ため|こそ|すなわち, target: <nominal> +이다:copula <polite>}
  - {word: んです, pos: auxiliary, connections: [{before: $inflected, after: $end|か, target: <polite> <spoken>}]}
  - word: のでしょう
    pos: auxiliary
    connections:
      - {before: $inflected, target: <nominal> +일 것이다:copula <polite>}
      - {before: $inflected, after: か, target: <nominal> +이다:copula <polite> <wonder>}
      - {before: $inflected, after: ？|ね, target: <polite> <spoken> <agreement>}
      - {before: $inflected, after: $end, sentence: $question-word, target: <polite> <wonder>}
  - {word: のである, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +이다:copula}]}
  - word: のではない
    pos: auxiliary
    connections:
      - {before: $inflected, target: <nominal> +가 아니다:a}
      - {before: $inflected, after: か, target: <nominal> +가 아니다:a <wonder>}
  - {word: のか, pos: particle.final, connections: [{before: $inflected, after: $end, target: <spoken> <question>}, {before: $inflected, after: not $end|particle.final|と|も, target: <present> +지}]}
  - word: のだろう
    pos: auxiliary
    connections:
      - {before: $inflected, target: <nominal> +일 것이다:copula}
      - {before: $inflected, after: か|？, target: <nominal> +이다:copula <wonder>}
      - {before: $inflected, sentence: $question-word, target: <wonder>}
      - {before: $inflected, sentence: なんで|何で|なんて, target: <nominal> +이다:copula <wonder>}

  # Evidence and likeness
  - word: そう
    pos: auxiliary.stem
    target: <prospective> 것 같다:a
    connections:
      - {before: $inflected terminal|attributive, target: <indirect> +고 하다:v}        # hearsay
      - {before: adjective, target: -어 보이다:v}
      - {before: adjectival|has-adjective, uses: adjective, target: -어 보이다:v}
      - {before: not $inflected|adjectival|has-adjective, target: 그렇다:a}
      - {before: 良い|無い|ない|良さ|なさ|さ, target: <prospective> 것 같다:a}
      - {before: verb|$passive|える continuative|irrealis, after: な + noun, target: <prospective> 것 같다:a}
      - {before: adjective not terminal|attributive, after: だ adverbial + not 成る|見える, target: ''}
      - {before: $inflected terminal|attributive, after: $be|$end|particle.final, target: <indirect> +고 하다:v}
  - word: よう|様
    pos: auxiliary.stem
    target: <adnominal> 것 같다:a
    connections:
      - {before: verb|ない|える|れる|られる not た, after: な + noun not 気|感じ|気分|音|顔, target: ''}
      - {before: adnominal, target: ''}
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
      - {before: ない, after: 言う|頼む|命ずる|伝える + auxiliary|particle, target: -도록}
      - {before: verb|ない, after: $end, target: -도록}
      - {before: verb|ない|ます, after: 祈る|願う, target: -기를}
  - {word: ようになる|ように成る, pos: auxiliary, connections: [{before: $inflected, target: -게 되다:v}]}
  - {word: みたい, pos: auxiliary.stem, target: 같다:a, connections: [{before: $inflected, target: <adnominal> 것 같다:a}]}
  - word: らしい
    pos: auxiliary
    target: <adnominal> 것 같다:a
    connections:
      - {self: auxiliary.suffix, target: +답다:a}
      - {before: adjectival|has-adjective, uses: adjective, target: <adnominal> 것 같다:a}
      - {before: $inflected, after: $end|です|particle.final, target: <adnominal> 모양이다:copula}
      - {before: 男|女|子供|自分|彼|彼女|君|あなた|私|人間|春|夏|秋|冬|大人|学生, after: noun|無い|verb, target: +답다:a}

  # Suffixes that make a predicate
  - {word: やすい|易い, pos: auxiliary.suffix, target: -기 쉽다:a}
  - {word: にくい|難い|づらい|辛い|がたい, pos: auxiliary.suffix, target: -기 어렵다:a}
  - {word: っぽい|ぽい, pos: auxiliary.suffix, target: 같다:a, connections: [{before: verb, target: -기 쉽다:a}]}
  - {word: がる, pos: auxiliary.suffix, target: -어하다:v, connections: [{before: adjectival|has-adjective, uses: adjective, target: -어하다:v}]}
  - {word: 的, pos: adjectival.suffix, target: +적, adjective: -이다, adverb: -으로}
  - word: がち|勝ち
    pos: auxiliary.suffix
    connections:
      - {before: verb|$passive|てしまう, target: -기 쉽다:a}
      - {before: noun, target: +이/가 잦다:a}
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
      - {before: しばらく|暫く|DURATION, after: と|たら|て, target: 지나다}
      - {before: を + noun.verbal, after: not れる|せる|られる, uses: verb, target: <transitive>}
      - {before: を + adverb + noun.verbal, after: not れる|せる|られる, uses: verb, target: <transitive>}
      - {before: noun not AGENT|pronoun|name + が|は + 完了|終了|開始|確定|決定|解決|実現|成立|向上|改善|拡大|縮小|悪化|回復|継続|中断|完成|普及|紛失|破損|判明|再開|停止|中止|消失|露出, after: not れる|せる, uses: verb, target: <passive>}
      - {before: が + noun + 化, after: not れる|せる, uses: verb, target: <passive>}
      - {before: 人口|富|権力|産業|被害|批判|関心 + が + 集中, uses: verb, target: <passive>}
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
      - {before: not noun, argument: CONCRETE not pronoun|name|INSTRUMENT + が, after: た|ます|ている|て|ば, target: 생기다}
      - {before: not noun, argument: MEAL|FOOD|準備|用意|覚悟 + が, target: 되다}
      - {before: not noun, argument: MATTER|PLANT|FOOD + で|から, target: 만들어지다}
      - {before: noun.verbal|has-verb, after: ている + ない|ぬ, uses: verb, target: <inability> <past>, consumes: after 2}
      - {before: noun.verbal|has-verb, after: ている + ます + ぬ, uses: verb, target: <inability> <past> <polite>, consumes: after 3}
      - {before: noun.verbal|has-verb, after: ずに, uses: verb, target: <inability> -고, consumes: after}
      - {before: $humble-prefix + verb continuative, target: <potential>}
      - {before: noun.verbal|has-verb, after: ない not なくなる + た, uses: verb, target: <inability>, consumes: after}
      - {before: noun.verbal|has-verb, after: ず + symbol.comma, uses: verb, target: <inability> -고, consumes: after}
      - {before: noun + で|から, after: ている, target: 구성되다}
      - {before: noun CONCRETE + particle|auxiliary で|から, after: ている, target: 만들어지다}
      - {before: noun CONCRETE + particle|auxiliary で|から, after: ている, argument: CELESTIAL|BODY|MATTER + が|は, target: 구성되다}
  - word: なる|成る
    pos: verb
    target: 되다
    class: CHANGE
    connections:
      - {before: adjective|auxiliary continuative|adverbial, target: <become>}
      - {before: ない continuative, target: -게 되다}
      - {before: particle.case から, target: 이루어지다}
      - {before: 必要 + adverbial, after: ます + not た, target: ''}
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
      - {self: imperative, before: verb continuative, target: <favour> <polite> <spoken> <command>}
      - {self: imperative, before: noun.verbal|has-verb, uses: verb, target: <favour> <polite> <spoken> <command>}
  - word: いらっしゃる
    pos: verb
    target: 오다:v <honorific>
    connections:
      - {argument: PLACE|SPACE + に, after: not た, target: 계시다}

  # Helper verbs after て
  - word: ている|てる|とる|でる
    pos: auxiliary
    target: <progressive>
    connections:
      - {before: 発見|報告|確認|発表|解明|証明|承認|特定|決定|解決|公表|公開|実証|確立|逮捕|起訴 + $passive, after: ない, target: <negative> <past>, consumes: after}
      - {before: 発見|報告|確認|発表|解明|証明|承認|特定|決定|解決|公表|公開|実証|確立|逮捕|起訴 + $passive, after: ます + ぬ, target: <negative> <past> <polite>, consumes: after 2}
      - {before: 発見|目撃|報告|確認|発表|建設|殺害|逮捕|起訴|解明|証明|開発|提案|承認|撮影|破壊|発売|出版|翻訳|記録|報道|報ずる|見付ける|特定|実証|決定|任命|選出|廃止|導入|改良|修復|再建 + $passive, after: not ない|ぬ|なくなる|ます, target: <past>}
      - {before: 発見|目撃|報告|確認|発表|建設|殺害|逮捕|起訴|解明|証明|開発|提案|承認|撮影|破壊|発売|出版|翻訳|報道|報ずる|見付ける|特定|実証|決定|任命|選出|廃止|導入|改良|修復|再建 + $passive, after: ます + not ぬ, target: <past>}
      - {after: ない|ぬ, target: <not-progressive>, consumes: after}
      - {after: ます + ぬ, target: <not-progressive> <polite>, consumes: after 2}
      - {before: 持つ|使う|思う|住む|待つ|考える|含む|働く|着る|飼う|覚える|見る|聞く|求める|望む|期待|信ずる|使用|サポート|対応|有する, after: ない|ぬ|ます, target: <progressive>}
      - {self: $plain, after: noun not particle|auxiliary|為|ため|所|ところ|間|最中|筈|はず|時|とき|内|うち, target: <progressive-adnominal>}
      - {before: 使う|用いる|行う|考える|言う|読む|呼ぶ|話す|売る + $passive, target: -고 있다:a}
      - {before: 知る + $passive, target: -어 있다:a}
      - {before: 言う|為る + $passive, argument: $inflected + と, target: ''}
      - {before: $passive, after: not ない|ぬ|noun, target: <progressive-passive>}
      - {before: $passive, after: ます + ぬ, target: <progressive-passive>}
      - {before: 述べる|意味|示す|表す|指す|語る|主張|指摘|説明|呼ぶ|異なる|違う|属する|適する|依存|相当|対応|一致|存在|基づく|構成|サポート|示唆|引用 verb, after: $end|ます|が|と, target: ''}
      - {before: 由来|起因|卒業|受賞|獲得|死去|死亡|結婚|到着|出版|発表|優勝|達成 verb, after: $end|ます|が, target: <past>}
      - {before: 位置|所属|隣接|面する|接する|分布|散在|点在|密集 verb, after: not noun, target: -어 있다:a}
      - {before: 対象|問題|話題|課題|原因|主流|中心 + と|に + 成る, target: -고 있다:a}
      - {before: 分かる, after: ない|ぬ, target: <negative>, consumes: after}
      - {before: える, after: not ない|ぬ|ます, target: ''}
      - {before: と + 述べる|語る|言う|話す, after: $end|ます, target: <past>}
      - {after: た + $end|particle.conjunctive|ため|と, sentence: $narrative, target: <past-progressive>, before: not 見る|聞く|読む|遊ぶ|泣く|降る|勉強|遣る|歩く|走る|運転}
      - {after: ます + た, sentence: $narrative, target: <past-progressive>, before: not 見る|聞く|読む|遊ぶ|泣く|降る|勉強|遣る|歩く|走る|運転}
      - {after: た not conditional + noun not $clause-noun|particle|auxiliary|事, target: <imperfect>, consumes: after}
      - {before: $passive, after: ます + た, sentence: $narrative|$passive, target: <past-progressive>}
      - {before: noun|symbol.close + と|に + 成る, after: $end|が|けれど|symbol.comma, target: <past>}
      - {before: noun|symbol.close + と|に + 成る, after: ます + not ぬ, target: <past>}
      - {before: 手がかり|手掛かり|要因|一因|障害|脅威|基盤|基礎|源|助け|負担|焦点|争点|標的|課題|原因|対象|問題|話題|資料|支え|論争|議論|流行|傾向|トレンド|議論の的|注目の的 + と|に + 成る, after: $end|particle.conjunctive|symbol.comma, target: -고 있다:a}
      - {before: 手がかり|手掛かり|要因|一因|障害|脅威|基盤|基礎|源|助け|負担|焦点|争点|標的|課題|原因|対象|問題|話題|資料|支え|論争|議論|流行|傾向|トレンド|議論の的|注目の的 + と|に + 成る, after: ます + not ぬ, target: -고 있다:a}
      - {before: 占める|適する|属する|意味|存在|一致|満たす|含む|備える|持つ|必要とする|当てはまる|向く|面する|足りる verb, after: ます + ぬ, target: ''}
      - {before: 気付く|気づく|理解|認識|把握|至る|達する verb, after: ます + ぬ, target: -지 못하다:v <polite>, consumes: after 2}
      - {before: 分かる, after: ます + ぬ, argument: 原因|動機|理由|詳細|正体|身元|起源|仕組み|メカニズム|目的|行方|か + が|は, replaces: {before: 밝혀지지 않다:v}, target: <past> <polite>, consumes: after 2}
      - {before: 焼失|消滅|終了|完了|終える|終わる|死ぬ|亡くなる|失う|設立|発見|決定|決める|結婚|受賞|獲得|卒業|認める|否定|発表|表明|コメント|回答 verb, after: $end|ます|particle.conjunctive|symbol.comma, target: <past>}
      - {before: 生活|生息|暮らす|占める|果たす|提供|異なる|位置付ける|信ずる|考える|思う|有する|含む|特徴とする|意味|示す|示唆|存在 verb, self: continuative, after: symbol.comma, target: ''}
      - {before: 見付かる|見つかる|判明|決まる|届く|確定|成立|出土 verb, after: ます + ぬ, target: <negative> <past> <polite>, consumes: after 2}
      - {before: 見付かる|見つかる|判明|出土 verb, after: $end|ます|particle.conjunctive, target: <past>}
      - {before: 警告|批判|非難|主張|指摘|強調|表明|よう求める|よう呼びかける|ように呼びかける|よう促す verb|auxiliary, after: $end|ます, sentence: と|よう, target: <past>}
      - {before: 進める|行う|続ける|求める|検討|調査|議論|懸念|注目|研究|計画 + $passive, after: not ない|ぬ|noun|た, target: -고 있다:a}
      - {before: 作る|建てる|書く|描く|使う|用いる|呼ぶ|見る|考える|行う|話す + $passive, after: ます + た, target: ''}
      - {before: 使う|用いる|呼ぶ|考える|行う|話す|売る|読む + $passive, after: た + noun not $clause-noun|事, target: -던, consumes: after}
      - {before: 使う|用いる|呼ぶ|考える|行う|話す|売る|読む + $passive, after: noun not $clause-noun, self: $plain, target: ''}
      - {before: 通う|満足|適する|属する|占める|意味|存在|一致|満たす|備える|向く|慣れる|信ずる verb, after: ない + not た, target: <negative>, consumes: after}
      - {before: 守る|保つ|受け継ぐ|支える|愛する|親しむ + $passive, after: not ない|ぬ|noun|た, target: -고 있다:a}
      - {before: 分かる, after: ます + ぬ, sentence: のか|か + は, replaces: {before: 밝혀지지 않다:v}, target: <past> <polite>, consumes: after 2}
      - {before: 無効|有効|オン|オフ|有料|無料|構造|形|仕組み|構成|状態|禁止|必須|休み|円形 + と|に + 成る, after: ます + not ぬ, target: -어 있다:a}
      - {before: と + 考える|思う|信ずる|見なす|呼ぶ, after: $end|particle.conjunctive, target: ''}
      - {before: と + 考える|思う|信ずる|見なす|呼ぶ, after: ます + not ぬ, target: ''}
      - {before: 直面 verb, after: not noun|ない, target: -어 있다:a}
      - {before: 持つ|有する, self: $plain, after: noun not $clause-noun|事|particle, target: <past>}
      - {before: 遅れる verb, argument: noun not HUMAN + が|は, after: not ない|ぬ, replaces: {before: 늦어지다:v}, target: -고 있다:a}
      - {before: 割り当てる|含む|設定|登録|記載|保存|インストール|定義|指定|設置|知る + $passive, self: $plain, after: noun not $clause-noun|事|particle, target: <past>}
      - {before: $passive, after: ます + ぬ, sentence: まだ|未だ|いまだ|いまだに|て以来|以来|一度も|今のところ|これまでのところ, target: <negative> <past> <polite>, consumes: after 2}
      - {before: $passive, after: ない, sentence: まだ|未だ|いまだ|いまだに|一度も|今のところ|これまでのところ, target: <negative> <past>, consumes: after}
      - {before: 見付かる|見つかる|判明|決まる verb, after: ない, target: <negative> <past>, consumes: after}
      - {before: $passive とみられる|と見られる|と予想される|と予測される|と見込まれる|と期待される|と推定される, after: not noun|た, target: ''}
      - {before: continuative + 始める, after: $end|particle.conjunctive, target: <past>}
      - {before: continuative + 始める, after: ます + not ぬ, target: <past>}
      - {before: SHAPE|TERRAIN|ROAD|COLOR + と|に + 成る, after: $end|ます|particle.conjunctive|symbol.comma, sentence: は, target: -어 있다:a}
      - {before: まま + に + 成る, sentence: まま, after: $end|ます|particle.conjunctive|symbol.comma, target: -어 있다:a}
      - {before: うとする, self: $plain, after: noun not $clause-noun|事, target: ''}
      - {before: 考える|思う|言う + $passive, after: た + より|よりも, target: ''}
  - {word: ていらっしゃる|てらっしゃる, pos: auxiliary, target: -고 계시다:v}
  - {word: てある, pos: auxiliary, target: <passive> -어 있다:a}
  - {word: ておく|とく|どく, pos: auxiliary, target: -어 두다:v}
  - word: てみる|て見る
    pos: auxiliary
    target: -어 보다:v
    connections:
      - {before: 見る, target: ''}
  - word: てしまう|ちゃう|じゃう|ちまう|じまう
    pos: auxiliary
    target: -어 버리다:v
    connections:
      - {before: $passive|成る, target: -고 말다:v}
      - {before: 失う|落とす|間違える|遅れる|引く|転ぶ|寝坊|遅刻, target: -고 말다:v}
      - {before: なくす|無くす|失くす|捨てる|見捨てる|切り捨てる|見放す|燃え尽きる, target: ''}       # their verbs end in 버리다
      - {before: 困る|驚く|疲れる|照れる|迷う|思う|感ずる|びっくり, target: ''}
      - {self: $plain, before: verb|$passive, after: 可能性|恐れ|場合|こと|ことがある, target: ''}
      - {before: verb|$passive, after: ます + $end|particle.conjunctive, target: ''}
      - {before: verb|$passive, after: と|ば|ため|ので|場合|こと|おそれ|恐れがある|可能性がある|場合がある|ことがある|こともある|かもしれません, target: ''}
      - {before: verb, after: がち, target: ''}
  - word: てくる|て来る
    pos: auxiliary
    connections:
      - {before: not adjective|ない, target: -어 오다:v}
      - {before: 行く, target: <past> -다 오다:v}          # there and back
      - {before: 帰る|戻る, target: '', replaces: {before: 돌아오다:v}}
      - {before: 入る, target: '', replaces: {before: 들어오다:v}}
      - {before: 出る, target: '', replaces: {before: 나오다:v}}
      - {before: に|へ|が|から|は|も|adverb|adverbial + 遣る|やる, target: '', replaces: {before: 찾아오다:v}}
      - {before: 持つ, target: '', replaces: {before: 가져오다:v}}
      - {before: 連れる, target: '', replaces: {before: 데려오다:v}}
      - {before: 付く, target: '', replaces: {before: 따라오다:v}}
      - {before: 上る|上がる|登る, target: '', replaces: {before: 올라오다:v}}
      - {before: 降りる|下りる|下る, target: '', replaces: {before: 내려오다:v}}
      - {before: 近付く|近づく|迫る, target: '', replaces: {before: 다가오다:v}}
      - {before: 降る|痛む|空く|慣れる|疲れる, target: -기 시작하다:v}

      - {before: 成る|見える|分かる|聞こえる|思える|増える|減る|生まれる, target: ''}
      - {before: $passive, after: ます + not た, target: ''}
      - {before: 変わる|違う|異なる|関わる|決まる, after: ます + not た, target: ''}
  - word: ていく|て行く|てく|てゆく
    pos: auxiliary
    connections:
      - {before: not adjective|ない, target: -어 가다:v}
      - {before: 帰る|戻る|入る|上がる|下がる|登る, target: ''}
      - {before: 出る, target: '', replaces: {before: 나가다:v}}
      - {before: 持つ, target: '', replaces: {before: 가져가다:v}}
      - {before: 連れる, target: '', replaces: {before: 데려가다:v}}
      - {before: 付く, target: '', replaces: {before: 따라가다:v}}
      - {before: 乗る|着る|履く|置く, target: -고 가다:v}
      - {before: 為る, target: -어 나가다:v}
      - {before: verb CHANGE|成る, after: た|ます, target: ''}
  - word: てくれる|てあげる|てやる|て上げる
    pos: auxiliary
    target: <favour>
    connections:
      - {self: くれる terminal, after: ？, target: -어 줄래}
      - {self: くれる, after: ない + ？, target: -어 주지 않을래, consumes: after}
      - {self: くれる, after: ます + か, target: <favour> <honorific> <future>}
  - {word: てさしあげる|て差し上げる, pos: auxiliary, target: -어 드리다:v}
  - word: てもらう|て貰う
    pos: auxiliary
    target: <favour>
    connections:
      - {after: たい, target: -어 주었으면 하다:v, consumes: after}
      - {after: ましょう|う, target: '-어 달라고 하다:v'}
      - {after: てくださる|ください|必要がある|ことができる|ことをお勧めする, target: '-어 달라고 하다:v'}
      - {after: える, target: <favour>}
      - {after: える + ますか|ませんか, target: <favour> <honorific> <future>, consumes: after}
      - {after: える + ます + か, target: <favour> <honorific> <future>, consumes: after}
      - {after: える + ？, target: -어 줄래, consumes: after}
      - {after: える + と|た|ば, target: <favour>, consumes: after}
      - {after: える + ます not ませんか|ますか + $end|particle.conjunctive, target: <favour>, consumes: after}
  - word: ていただく|て頂く
    pos: auxiliary
    target: <favour> <honorific>
    connections:
      - {after: たい, target: -어 주셨으면 하다:v, consumes: after}
      - {after: える + ます + か|でしょう, target: <favour> <honorific> <future>, consumes: after}
      - {after: える + ます + た|ぬ, target: <favour> <honorific>, consumes: after}
      - {after: える + ば|と|た|ませんか, target: <favour> <honorific>, consumes: after}
      - {after: える, target: -(으)실 수 있다:a, consumes: after}
  - word: せていただく|させていただく|せて頂く|させて頂く|せてもらう|させてもらう
    pos: auxiliary
    target: ''
    connections:
      - {after: ます + $end|particle.final|が, target: <future>}
      - {after: $end|よ|わ|ぞ, target: <future>}
      - {after: える, target: -어도 되다:v, consumes: after}
      - {after: える + ます + か, target: -어도 되다:v <future>, consumes: after}
  - word: てくださる|て下さる
    pos: auxiliary
    target: <favour> <honorific>
    connections:
      - {self: imperative, target: <favour> <polite> <spoken> <command>}
      - {self: imperative, before: ておく|てみる, target: <polite> <spoken> <command>}
  - {word: ないでくださる|ないで下さる, pos: auxiliary, target: <prohibition> <polite> <spoken>}
  - {word: ないでくれる, pos: auxiliary, target: -지 말아 주다:v}
  - word: てほしい|て欲しい
    pos: auxiliary
    target: -기를 바라다:v
    connections:
      - {after: $end|です|particle.final|のだ|のです|けれど|が, target: -어 주었으면 좋다:a <future>}
      - {before: 成る|有る|居る|ている|降る|出来る|晴れる, after: $end|です|particle.final|のだ|のです|けれど|が, target: <past> -(으)면 좋다:a <future>}
  - {word: てちょうだい|て頂戴, pos: particle.final, target: <favour> <spoken> <command>}
  - {word: てごらん|てご覧|て御覧, pos: particle.final, target: -어 보다:v <spoken> <command>}

  # Adjectives of measure have nouns of their own.
  - {word: 長さ, pos: noun, target: 길이, class: MEASURE}
  - {word: 高さ, pos: noun, target: 높이, class: MEASURE}
  - {word: 大きさ, pos: noun, target: 크기, class: MEASURE}
  - {word: 深さ, pos: noun, target: 깊이, class: MEASURE}
  - {word: 広さ, pos: noun, target: 넓이, class: MEASURE}
  - {word: 重さ, pos: noun, target: 무게, class: MEASURE}
  - {word: 速さ, pos: noun, target: 속도, class: MEASURE}
  - {word: 厚さ, pos: noun, target: 두께, class: MEASURE}
  - {word: 太さ, pos: noun, target: 굵기, class: MEASURE}
  - {word: 明るさ, pos: noun, target: 밝기, class: MEASURE}
  - {word: 暑さ, pos: noun, target: 더위, class: WEATHER}
  - {word: 寒さ, pos: noun, target: 추위, class: WEATHER}

  # The adjectives in と: 漠然とした, はっきりとしている
  - {word: とした, pos: particle.case, connections: [{before: adjectival, after: $phrase-start|symbol.comma, uses: adjective, target: <adnominal>}, {before: adverb has-adjective, after: $phrase-start|symbol.comma, uses: adjective, target: <adnominal>}, {before: adverb has-verb, after: $phrase-start|symbol.comma, uses: verb, target: <past> <adnominal>}]}
  - word: としている
    pos: auxiliary
    connections:
      - {before: adjectival|has-adjective not noun, uses: adjective, target: ''}
      - {before: $inflected not う, after: $end|ます, target: <indirect> +고 밝히다:v <past>}

  # The short causative with a passive: one is made to do something.
  - {word: 待たされる, pos: verb, target: 기다리게 되다}
  - {word: 飲まされる, pos: verb, target: 억지로 마시다}
  - {word: 働かされる, pos: verb, target: 억지로 일하다}
  - {word: 払わされる, pos: verb, target: 내게 되다}
  - {word: 聞かされる, pos: verb, target: 듣다}
  - {word: 知らされる, pos: verb, target: 전해 듣다}
  - {word: 驚かされる, pos: verb, target: 놀라다}
  - {word: 悩まされる, pos: verb, target: 시달리다}
