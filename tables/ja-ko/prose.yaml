# Turns of written prose that Korean does not say word for word.
format: 1
groups:
  # What follows them is a fact, which Korean quotes: 짧다는 것을.
  knowing: 示す|示唆|意味|知る|覚える|認める|証明|発見|明らか|明らかにする|理解|忘れる|確認|発表|認識|思い出す|実感|悟る|学ぶ|突き止める|強調|指摘|物語る|裏付ける|伝える|告げる|説明|報告|確信|立証|実証|念頭|否定|考慮|考える|自覚|公表|見付ける
  advice: 必要がある|必要|ください|てください|てくださる|ないでくださる|ましょう|勧める|お勧めする|おすすめ|べし|なければなりません|注意|無難|賢明|ほうがいい|ほうがよい|大切|重要
  # Determiners after which Korean marks people as plural.
  many: 多くの|たくさんの|大勢の|数多くの|一部の|ほとんどの|これらの|それらの
  # Signs that ていた tells of a time gone by, and not of a moment.
  narrative: symbol.comma|ERA|DATE|REGION|ETHNIC|当時|かつて|昔|以前|よく|いつも|彼ら|言う|思う|考える
  # Nouns that take a clause of their own and so choose its ending.
  clause-noun: 時|とき|際|頃|ころ|為|ため|筈|はず|場合|間|所|ところ|可能性|恐れ|最中|内|うち|訳|わけ|積もり|前|通り|限り|まま|程|他
entries:
  # Conjunctions that begin a sentence
  - {word: では|それでは, pos: conjunction, connections: [{before: boundary|symbol.period|symbol.open, after: not 無い|有る, target: 그러면}]}
  - {word: ならば|であれば|それならば|だとすれば|だとしたら|だとすると|とすると|とすれば|としたら|となると|となれば, pos: conjunction, connections: [{before: boundary|symbol.period|symbol.open, target: 그렇다면}]}
  - {word: そこでは, pos: adverb, target: 그곳에서는}
  - {word: そこでも, pos: adverb, target: 그곳에서도}
  - {word: そのうち|その内, pos: noun, connections: [{after: numeral|の|約|少なくとも|一つ|一人|半数|半分|いくつか|最も|symbol.comma, target: 그중}, {after: noun + が|は, sentence: numeral, target: 그중}]}
  - {word: どのようにして|どうやって|いかにして, pos: adverb, target: 어떻게}
  - {word: このようにして|こうして, pos: adverb, connections: [{after: not 居る|おく, target: 이렇게}]}
  - {word: もまた, pos: particle.topic, connections: [{before: noun, target: _역시}]}
  - {word: このことは, pos: adverb, target: 이는}
  - {word: このことから, pos: conjunction, target: 이 때문에}
  - {word: これにより|これによって, pos: adverb, target: 이로 인해}
  - {word: それにより|それによって, pos: adverb, target: 그로 인해}

  # Possibility
  - word: 可能性がある
    pos: auxiliary
    connections:
      - {before: $verbal $plain not ている|える|出来る, after: ます + $end|particle.conjunctive, target: <potential>}
      - {before: $verbal $plain not ている|える|出来る, after: と|ため|ので, target: <potential>}
  - word: 場合がある
    pos: auxiliary
    connections:
      - {before: $inflected $plain not た|える|出来る|ことができる|必要がある, after: ます + $end|particle.conjunctive, target: <potential>}
      - {before: $inflected $plain not た|える|出来る|ことができる|必要がある, after: ため|ので, target: <potential>}
  - word: ことはありません|ことがありません|こともありません
    pos: auxiliary
    connections:
      - {before: も|は|何も + 為る|遣る $plain, target: <prospective> 일이 없다:a <polite>}
      - {before: $verbal $plain, target: -지 않다:v <polite>}
      - {before: た, target: <adnominal> 적이 없다:a <polite>}
  - {word: ことはなかった, pos: auxiliary, connections: [{before: $verbal $plain, target: -지 않다:v <past>}]}
  - {word: こともなく, pos: particle.conjunctive, connections: [{before: $verbal, after: not 成る, target: -지도 않고}]}
  - {word: ことも珍しくない|ことも少なくない, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 경우도 드물지 않다:a}]}
  - {word: ことも珍しくありません|ことも少なくありません, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 경우도 드물지 않다:a <polite>}]}
  - {word: ことがよくある|ことがしばしばある, pos: auxiliary, connections: [{before: $inflected not た, target: <adnominal> 경우가 많다:a}]}
  - {word: ことも多い|場合も多い, pos: auxiliary, connections: [{before: $inflected not た, target: <adnominal> 경우도 많다:a}]}
  - {word: ことはほとんどない|ことはめったにない, pos: auxiliary, connections: [{before: $verbal, target: <adnominal> 경우는 거의 없다:a}]}
  - {word: ことはほとんどありません|ことはめったにありません, pos: auxiliary, connections: [{before: $verbal, target: <adnominal> 경우는 거의 없다:a <polite>}]}

  # Forecasts and findings
  - {word: と予想される|と見込まれる|ことが予想される|ことが見込まれる|ものと予想される, pos: auxiliary, connections: [{before: $inflected, target: <prospective> 것으로 예상되다:v}]}
  - {word: と予測される|ことが予測される, pos: auxiliary, connections: [{before: $inflected, target: <prospective> 것으로 예측되다:v}]}
  - {word: と期待される|ことが期待される, pos: auxiliary, connections: [{before: $inflected, target: <prospective> 것으로 기대되다:v}]}
  - {word: と推定される|と推測される|ものと推定される|ものと推測される, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +으로 추정되다:v}]}
  - {word: と予想する|と見込む, pos: auxiliary, connections: [{before: $verbal, after: not $passive, target: <prospective> 것으로 예상하다:v}]}
  - {word: と予測する, pos: auxiliary, connections: [{before: $verbal, after: not $passive, target: <prospective> 것으로 예측하다:v}]}
  - {word: と報じられる|と伝えられる|と報道される, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +으로 전해지다:v}]}
  - {word: ことが知られる, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +으로 알려지다:v}]}
  - {word: ことが明らかになる|ことが明らかとなる|ことが判明する, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +으로 밝혀지다:v}]}
  - {word: ことが確認される, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +으로 확인되다:v}]}
  - {word: ことが示される, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +으로 나타나다:perfect}]}
  - {word: ということです, pos: auxiliary, connections: [{before: $inflected, after: $end, sentence: によると|によれば|によりますと|因る|話|の話では|容疑|警察|消防|けが人, target: <indirect> +고 하다:v <polite>}]}
  - {word: の話では|の話によると|の話によれば, pos: particle.case, connections: [{before: AGENT, target: 에 따르면}]}

  # Advice
  - {word: ことをお勧めする|ことをおすすめする|ことをお薦めする|ことをお奨めする|のがおすすめだ|ことが推奨される|ことが勧められる, pos: auxiliary, connections: [{before: $verbal|ない, after: not noun|て|ている|た, target: <adnominal> 것이 좋다:a}]}
  - {word: のがおすすめです|のがお勧めです, pos: auxiliary, connections: [{before: $verbal|ない, target: <adnominal> 것이 좋다:a <polite>}]}
  - {word: とよいでしょう|と良いでしょう|といいでしょう|ほうがよいでしょう|ほうがいいでしょう|方がよいでしょう|方が良いでしょう|方がいいでしょう|のがよいでしょう|のが良いでしょう, pos: auxiliary, connections: [{before: $verbal|た|ない, after: $end, target: <no-past> <adnominal> 것이 좋다:a <polite>}]}
  - {word: ようにしてくださる|ようにして下さる|ようにしましょう, pos: auxiliary, connections: [{before: $inflected, after: $end, target: -도록 하다:v <polite> <spoken> <command>}]}
  - {word: 注意が必要です, pos: adjective, connections: [{after: $end|particle.conjunctive, target: 주의해야 하다:v <polite>}]}
  - {word: ことが義務付けられる|ことが義務づけられる|ことが求められる|ことが必要とされる, pos: auxiliary, connections: [{before: $verbal, after: not た|て|ている, target: -어야 하다:v}]}
  - {word: ことを余儀なくされる, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ 수밖에 없다:a}]}

  # Comparison
  - word: ほうが|方が
    pos: particle.case
    connections:
      - {before: $verbal|た|ない, self: not HUMAN, head: adjective|adjectival|成る|済む|安く済む, after: adjective|adjectival|adverb, target: <no-past> <adnominal> 편이, fixed: true}
  - {word: のほうが|の方が, pos: particle.case, connections: [{before: noun not DIRECTION|POSITION|OCCUPATION|担当|地元|初心者|多く|一般, after: adjective|adjectival|よく|symbol.comma, target: 이/가 더, fixed: true}]}

  # "It is one that ..." only states the fact.
  - {word: てからのこと, pos: particle.conjunctive, connections: [{after: $be, target: -(으)ㄴ 이후}]}
  - word: ものとなる|ものになる
    pos: auxiliary
    connections:
      - {before: な|adjective, after: だ|です|だろう|でしょう|と, target: ''}
  - {word: 初となる, pos: adnominal, target: 첫}
  - {word: 自身初|自身初の|自身初となる, pos: adnominal, target: 생애 첫}
  - {word: この本の, pos: adnominal, target: 이 책의}
  - {word: その本の, pos: adnominal, target: 그 책의}
  - {word: 見出す|見いだす, pos: verb, target: 찾아내다}
  - {word: 入りの, pos: particle.case, connections: [{before: CONTAINER, target: 에 든}, {before: FOOD|MATTER|DRINK|PICTURE|名前|サイン, target: 이/가 들어간}]}
  - word: 同
    pos: noun
    connections:
      - {before: not noun, after: noun not single|numeral|時期|時代|世代|年代|程度, target: 이}
  - {word: ℃, pos: counter, connections: [{self: ℃, before: numeral, target: ℃, class: TEMPERATURE}]}
  - {word: 的なものになる|的なものとなる, pos: auxiliary, connections: [{before: noun, after: not た|て|ます, target: +적이다:copula}]}
  - {word: のが普通です|のが一般的です, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +이 일반적이다:copula <polite>}]}
  - {word: かということ, pos: particle.adverbial, connections: [{before: $verbal|た, after: $be, target: -느냐 하는 것}]}
  - {word: ていないと, pos: particle.conjunctive, connections: [{before: verb not $passive, after: symbol.comma, head: not $saying, target: -지 않으면}]}
  - {word: よう求める|ように求める|よう要求する|ように要求する, pos: auxiliary, connections: [{before: $verbal|ない, after: not $passive, target: <prospective> 것을 요구하다:v}]}
  - {word: よう呼びかける|ように呼びかける|よう呼び掛ける, pos: auxiliary, connections: [{before: $verbal|ない, after: not $passive, target: <prospective> 것을 당부하다:v}]}
  - {word: よう促す|ように促す, pos: auxiliary, connections: [{before: $verbal|ない, after: not $passive, target: <prospective> 것을 촉구하다:v}]}
  - {word: よう要請する|ように要請する, pos: auxiliary, connections: [{before: $verbal|ない, after: not $passive, target: <prospective> 것을 요청하다:v}]}
  - {word: に追い込まれる, pos: auxiliary, connections: [{before: noun.verbal, uses: verb, target: -기에 이르다:v}]}
  - {word: にちなんで|に因んで, pos: particle.case, connections: [{before: noun|symbol.close, target: 의 이름을 따서}, {before: 名|名前, target: 을/를 따서}]}
  - {word: を拠点とする|を拠点にする|に拠点を置く|を本拠地とする, pos: auxiliary, connections: [{before: PLACE|name, target: +에 기반을 두다:perfect}]}

  # Nouns whose sense shows only in the sentence
  - {word: チップ, pos: noun, connections: [{sentence: 渡す|払う|支払う|習慣|料金|レストラン|ウェイター|ホテル|サービス料|タクシー|勘定, target: 팁, class: MONEY}]}
  - {word: タイトル, pos: noun, connections: [{sentence: 獲得|防衛|優勝|選手権|チャンピオン|選手|王者|大会|奪う, target: 타이틀}]}
  - {word: プライド, pos: noun, connections: [{sentence: ライオン|群れ, target: 프라이드}]}
  - {word: レート, pos: noun, connections: [{sentence: 両替|通貨|為替|銀行|外貨, target: 환율}]}
  - {word: 習慣, pos: noun, connections: [{sentence: 現地|文化|国|地域|伝統|宗教|地元, target: 관습}]}
  - {word: コピー, pos: noun, connections: [{before: パスポート|書類|証明書|ビザ|免許証|旅券 + の, target: 사본}]}
  - {word: 場所, pos: noun, connections: [{before: adjective|verb|た|ている|ない|な|える $plain, after: not の, target: 곳}, {before: 他|ほか|別 + の, target: 곳}]}
  - {word: 人, pos: noun, connections: [{before: 多くの|ほとんどの|たくさんの|大勢の|一部の, after: は|が|に|を|にとって, target: 사람들}, {before: 多く|ほとんど|一部|大半 + の, after: は|が|に|を|にとって, target: 사람들}]}
  - {word: 病気, pos: noun, connections: [{sentence: 感染|症状|ウイルス|治療|予防|細菌|ワクチン|媒介|蔓延, after: particle not に, target: 질병}]}
  - {word: 国, pos: noun, connections: [{before: 一部|多く|すべて|ほとんど|他|ほか|ヨーロッパ|アジア|アフリカ + の, target: 국가}, {before: 多くの|すべての|他の|これらの, target: 국가}]}
  - {word: 近く, pos: noun, connections: [{before: counter, after: に + 成る|達する|上る|及ぶ, target: 가까이, consumes: after}]}
  - {word: ケース, pos: noun, connections: [{sentence: 入れる|収納|保護|スマホ|プラスチック|ガラス|"CD"|革, target: 케이스}, {before: $inflected, target: 경우}]}
  - {word: ルート, pos: noun, connections: [{sentence: ディレクトリ|要素|ノード|ロガー|権限|ユーザー|ウィンドウ|フォルダ|証明書, target: 루트}]}
  - {word: テーマ, pos: noun, connections: [{sentence: 作品|小説|映画|議論|研究|論文|会議|詩|物語|描く|扱う|講演|歌, target: 주제}]}
  - {word: プラン, pos: noun, connections: [{sentence: 料金|有料|無料|月額, target: 요금제}]}
  - {word: 今日, pos: noun, connections: [{after: の + 社会|世界|基準|科学|技術|人々|name.place, target: 오늘날}, {after: まで|に至るまで, sentence: 世紀|伝統|残る|続く|受け継ぐ, target: 오늘날}]}
  - {word: バレー, pos: noun, connections: [{before: katakana not ビーチ, target: 밸리, class: TERRAIN}, {before: ・, target: 밸리, class: TERRAIN}]}
  - {word: トラック, pos: noun, connections: [{sentence: アルバム|曲|収録|陸上|競技|レース|録音|コース|周, target: 트랙}]}
  - {word: レコード, pos: noun, connections: [{sentence: アルバム|曲|レーベル|バンド|歌手, before: not katakana|・|foreign, target: 음반}]}
  - {word: ラベル|レーベル, pos: noun, connections: [{sentence: アルバム|レコード|バンド, target: 레이블}]}
  - {word: リリース, pos: noun, connections: [{sentence: アルバム|シングル|曲|バンド|レコード|"CD", target: 발매, verb: -하다}]}
  - {word: プレー|プレイ, pos: noun, connections: [{after: 為る, sentence: 選手|チーム|クラブ|リーグ|シーズン|試合|代表, target: 활약, verb: 뛰다}]}
  - {word: 誕生, pos: noun, connections: [{after: 為る, argument: PERSON_NAME|KIN|pronoun + が, target: 출생, verb: 태어나다}]}
  - {word: 公開, pos: noun, connections: [{after: 為る + れる, sentence: 映画|劇場|配給, target: 개봉, verb: -하다}]}
  - {word: 保存, pos: noun, connections: [{sentence: 遺跡|建物|化石|文化|伝統|自然|遺産|歴史|博物館|建築|遺体, target: 보존, verb: -하다}, {sentence: 食品|冷蔵庫|食料|肉|冷凍, target: 보관, verb: -하다}]}
  - {word: 採用, pos: noun, connections: [{sentence: 方式|制度|技術|方法|システム|案|規格|設計|デザイン|政策|暦|憲法|手法|文字|通貨, target: 채택, verb: -하다}]}
  - {word: コメント, pos: noun, connections: [{after: を + 控える|避ける|拒否|拒む|差し控える, target: 언급}]}
  - {word: 低下, pos: noun, connections: [{sentence: 率|失業率|気温|価格|支持率|水位|温度|金利|出生率|ポイント, target: 하락, verb: -하다}]}
  - {word: 独立した, pos: adnominal, connections: [{after: 調査|機関|委員会|組織|研究|存在, target: 독립적인}]}
  - {word: さらに|更に, pos: adverb, connections: [{before: boundary, after: symbol.comma|pronoun, target: 또한}]}
  - {word: さらに|更に, pos: conjunction, connections: [{before: boundary, after: symbol.comma|pronoun, target: 또한}]}
  - {word: ある, pos: adnominal, connections: [{after: 研究|調査|専門家|関係者|男性|女性|科学者|研究者|報告|目撃者|住民|実験, target: 한}]}
  - {word: 必ずしも, pos: adverb, connections: [{head: adjective|adjectival, target: 꼭}]}
  - {word: ことで合意する|ことに合意する|ことに同意する, pos: auxiliary, connections: [{before: $verbal|ない, target: -기로 합의하다:v}]}
  - {word: の中には|のなかには, pos: particle.topic, connections: [{before: noun not PLACE|CONTAINER|VEHICLE|BODY|MATTER, sentence: も + 有る|居る|少ない|多い, target: _중에는}]}
  - {word: ないことになっている, pos: auxiliary, connections: [{before: $verbal, target: -지 않게 되어 있다:a}]}
  - {word: の手によって|の手で|の手により, pos: particle.case, connections: [{before: HUMAN, head: verb + $passive, target: 의 손으로}]}
  - {word: ものとして, pos: particle.case, connections: [{before: $inflected, after: not 居る, target: <nominal> +으로}]}
  - {word: そうに見える, pos: auxiliary, connections: [{before: adjective, target: -어 보이다:v}, {before: adjectival|has-adjective, uses: adjective, target: -어 보이다:v}]}
  - {word: ようになっている, pos: auxiliary, connections: [{before: $inflected, sentence: 今|現在|最近|近年|今日|今では, target: -게 되다:v <past>}]}
  - {word: でさえ|ですら, pos: particle.adverbial, connections: [{before: noun|symbol.close, target: 조차}]}
  - {word: でしか, pos: particle.adverbial, connections: [{before: $location|name, target: +에서밖에}]}
  - {word: 的となる|的になる, pos: auxiliary, connections: [{before: noun sino, after: 事, target: +적이다:copula}, {before: 一般|日常|本格|具体, target: +화되다:v}]}
  - {word: ことはまれです|ことは稀です, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 경우는 드물다:a <polite>}]}
  - {word: どんなに|どれだけ|どれほど|いくら, pos: adverb, connections: [{sentence: ても|でも|うと|であれ, after: adjective|adjectival|verb|noun not $be, target: 아무리}]}
  - {word: なればなるほど, pos: particle.conjunctive, connections: [{before: adjective|auxiliary continuative|adverbial, target: <become> -(으)ㄹ수록}, {before: noun + に, replaces: {before: 이/가}, target: _될수록}]}
  - {word: たりといった|たりなどの, pos: particle.adverbial, connections: [{before: $verbal, after: $phrase-start, target: -는 등의}]}
  - {word: の罪で|の容疑で|の疑いで, pos: particle.case, connections: [{before: noun, after: not 有る|は, target: _혐의로}, {before: noun, head: 有罪|服役|処刑|判決|投獄, target: 죄로}]}
  - {word: たとして, pos: particle.conjunctive, connections: [{before: $inflected, after: not も|居る, sentence: 起訴|逮捕|告発|提訴|書類送検, target: <past> -다는 혐의로}]}
  - {word: ときのために|場合のために|時のために, pos: particle.conjunctive, connections: [{before: $inflected, target: <prospective> 때를 대비해}]}
  - {word: かによって|かにより, pos: particle.conjunctive, connections: [{before: $inflected, sentence: 異なる|違う|変わる|決まる|左右, target: <present> +지에 따라}]}
  - {word: 独立した, pos: adnominal, connections: [{before: not から|に|が, after: 国|国家|王国|言語|種|都市, target: 독립된}]}
  - {word: マウス, pos: noun, connections: [{sentence: 実験|研究|遺伝子|投与|餌|細胞|ラット|脳, target: 쥐, class: MAMMAL}]}
  - {word: 画像, pos: noun, connections: [{sentence: 衛星|望遠鏡|探査機|撮影, target: 사진}]}
  - {word: 戦い, pos: noun, connections: [{before: と + の, target: 싸움}]}
  - {word: 近く, pos: noun, connections: [{before: 半分|半数|倍, after: に|まで, target: 가까이, consumes: after}]}
  - {word: この, pos: adnominal, connections: [{after: numeral + 年|年間|ヶ月|か月|週間|日間 + で|間|に, target: 지난}]}
  - {word: キャンプ, pos: noun, connections: [{sentence: テント|公園|たき火|焚き火|ハイキング|野外|自然|寝袋, after: は|を|が|に, target: 캠핑}]}
  - {word: てもしすぎることはありません|てもし過ぎることはありません, pos: auxiliary, connections: [{before: verb, target: -어도 지나치지 않다:a <polite>}]}
  - {word: てもしすぎることはない|てもし過ぎることはない, pos: auxiliary, connections: [{before: verb, target: -어도 지나치지 않다:a}]}
  - {word: ことになりかねません, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ 수도 있다:a <polite>}]}
  - {word: ことになりかねない, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ 수도 있다:a}]}
  - {word: 本数, pos: noun, connections: [{sentence: 路線|バス|電車|列車|便|フェリー, target: 운행 횟수}]}
  - {word: 否定, pos: noun, connections: [{sentence: 容疑|報道|疑惑|関与|声明|うわさ|噂|報道官, target: 부인, verb: -하다}]}
  - {word: できるだけでなく|できるだけではなく|出来るだけでなく, pos: particle.conjunctive, connections: [{before: noun, uses: verb, target: <potential> <prospective> 뿐만 아니라}, {before: particle, target: _가능할 뿐만 아니라}]}
  - {word: のであれば|のならば, pos: particle.conjunctive, connections: [{before: $inflected, target: <indirect> +면}]}
  - {word: かどで, pos: noun, connections: [{before: た, target: 혐의로}]}
  - {word: 銅, pos: noun, connections: [{sentence: メダル, target: 동}]}
  - {word: ミス, pos: noun, connections: [{after: ・, target: 미스}]}
  - {word: コミュニケーション, pos: noun, connections: [{before: katakana, target: 커뮤니케이션}, {after: katakana, target: 커뮤니케이션}]}
  - {word: 今日, pos: noun, connections: [{after: 知る|見る + ている|られる|れる, target: 오늘날}]}
  - {word: 展開, pos: noun, connections: [{before: 事業|ビジネス + を, target: 운영, verb: -하다}]}
  - {word: 獲得, pos: noun, connections: [{before: 位|首位|議席 + を, target: 획득, verb: 차지하다}]}
  - {word: 経過, pos: noun, connections: [{after: 為る, argument: TIME|以上 + が, target: 경과, verb: '지나다:perfect'}]}
  - {word: ことを提案する, pos: auxiliary, connections: [{before: $verbal|ない, after: not $passive, target: <prospective> 것을 제안하다:v}]}
  - {word: ことを約束する, pos: auxiliary, connections: [{before: $verbal|ない, after: not $passive, target: -기로 약속하다:v}]}
  - {word: ことを要求する|ことを求める, pos: auxiliary, connections: [{before: $verbal|ない, after: not $passive, target: <prospective> 것을 요구하다:v}]}
  - {word: ことを目的とする|ことを目的にする, pos: auxiliary, connections: [{before: $verbal|ない, target: <nominal> +을 목적으로 하다:v}]}
  - {word: ことに成功する, pos: auxiliary, connections: [{before: $verbal, target: -는 데 성공하다:v}]}
  - {word: ことに役立つ, pos: auxiliary, connections: [{before: $verbal, target: -는 데 도움이 되다:v}]}
  - {word: ことに貢献する|のに貢献する, pos: auxiliary, connections: [{before: $verbal, target: -는 데 기여하다:v}]}
  - {word: と思しき|とおぼしき, pos: particle.case, connections: [{before: noun, target: (으)로 보이는}]}
  - {word: といいます, pos: auxiliary, connections: [{before: $inflected|noun|symbol.close, after: $end|particle.conjunctive, target: <indirect> +고 하다:v <polite>}]}
  - {word: ようお願いします|ようにお願いします|ようお願いいたします|ようお願い申し上げます, pos: auxiliary, connections: [{before: $verbal|ない|ます not てくださる|ていただく|くださる|頂く, target: <honorific> -기 바라다:v <polite>}]}
  - {word: の中で, pos: particle.case, connections: [{before: インタビュー|声明|演説|記事|論文|報告書|著書|手紙|会見|番組, target: 에서}]}
  - {word: となる, pos: particle.case, connections: [{before: 最多|最高|最大|最低|最少|最年少|最悪|過去最多|過去最高|過去最大|過去最低|$ordinal|連続, after: numeral|noun not 事|為|場合|時|可能性|見込み|見通し|予定, target: +인}]}
  - {word: 入手, pos: noun, connections: [{before: 情報 + を, target: 입수, verb: 얻다}]}
  - {word: にもわたって|にもわたり|にも渡って|にも渡り, pos: particle.case, connections: [{before: counter|TIME, target: 에 걸쳐}]}
  - {word: ことを受け|ことを受けて|のを受け|のを受けて, pos: particle.conjunctive, connections: [{before: $inflected, after: symbol.comma, target: <no-past> -(으)ㅁ에 따라}]}
  - {word: のが現状です|のが実情です, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 실정이다:copula <polite>}]}
  - {word: のが現状だ|のが実情だ|のが現状である, pos: auxiliary, connections: [{before: $inflected, target: <adnominal> 실정이다:copula}]}
  - {word: そこで, pos: conjunction, connections: [{before: continuative|て + symbol.comma, target: 그곳에서}]}
  - {word: どうしても, pos: adverb, connections: [{head: 必要|たい|欲しい, target: 꼭}]}
  - {word: なるほど|成る程, pos: adverb, connections: [{before: noun + と|に, replaces: {before: 이/가}, target: 될 정도}]}
  - {word: 好き, pos: adjectival, connections: [{before: not が|の|noun, after: な + 時間|場所|とき|時|だけ|よう|タイミング, target: 원함, adjective: '원하다:v'}]}
  - {word: 町, pos: noun, connections: [{before: 村 + や|と|symbol.comma, target: 도시}, {after: や|と|symbol.comma + 村, target: 도시}]}
  - {word: 土地, pos: noun, connections: [{before: この|その|新しい|見知らぬ|肥沃, target: 땅}]}
  - {word: 連携, pos: noun, connections: [{sentence: GOVERNMENT|COUNTRY|首脳|緊密|警察|各国|両国, target: 협력, verb: -하다}]}
  - {word: プライバシー, pos: noun, connections: [{before: HUMAN + の, target: 사생활}]}
  - {word: 乾燥, pos: noun, connections: [{after: 為る + ている, target: 건조, verb: '건조하다:a'}]}
  - {word: 諸国, pos: noun, connections: [{before: name|REGION, target: 국가들}]}
  - {word: 北, pos: noun, connections: [{before: not noun, after: name.place katakana, target: 북+}]}
  - {word: 南, pos: noun, connections: [{before: not noun, after: name.place katakana, target: 남+}]}
  - {word: 東, pos: noun, connections: [{before: not noun, after: name.place katakana, target: 동+}]}
  - {word: 西, pos: noun, connections: [{before: not noun, after: name.place katakana, target: 서+}]}
  - {word: 誰にとっても|だれにとっても, pos: adverb, target: 누구에게나}
  - {word: というだけでなく|というだけではなく|であるだけでなく, pos: particle.conjunctive, connections: [{before: noun|$inflected, target: <prospective> 뿐만 아니라}, {before: adjectival, uses: adjective, target: <prospective> 뿐만 아니라}]}
  - {word: こともあり得る|こともありうる|こともありえる|ことがあり得る|ことがありうる, pos: auxiliary, connections: [{before: $inflected, target: <prospective> 수도 있다:a}]}
  - {word: かどうかという|か否かという, pos: particle.case, connections: [{before: $inflected, after: noun, target: <present> +지에 대한}]}
  - {word: かつ|且つ, pos: conjunction, connections: [{before: adjectival, uses: adjective, target: -고}, {before: noun has-adjective, uses: adjective, target: -고}]}
  - {word: リタイア|リタイヤ, pos: noun, connections: [{sentence: レース|試合|大会|マラソン|周, target: 기권, verb: -하다}]}
  - {word: 以上, pos: noun, connections: [{before: not noun + numeral not $vague-number, after: の + CONCRETE|LANGUAGE|KIND not HUMAN|ANIMAL|name, target: +개 이상}]}
  - {word: によります, pos: auxiliary, connections: [{before: 場所|人|国|地域|場合|状況|時期|季節|種類|条件|天候|天気|内容|か, after: $end|particle.conjunctive, target: +에 따라 다르다:a <polite>}, {before: noun, after: $end|particle.conjunctive, target: +에 따른 것이다:copula <polite>}]}
  - {word: のかどうか, pos: particle.adverbial, connections: [{before: $inflected, target: <present> +지}]}
  - {word: ことさえある|ことすらある, pos: auxiliary, connections: [{before: $verbal, target: -기까지 하다:v}]}
  - {word: 誰にも|だれにも, pos: adverb, connections: [{head: 分かる|出来る, target: 아무도}]}
  - {word: 何の, pos: adnominal, connections: [{after: noun + も, target: 아무런}]}
  - {word: 一番, pos: noun, connections: [{before: 事|の + が, after: だ|です, target: 최선}]}
  - {word: 波, pos: noun, connections: [{sentence: 光|粒子|電磁|周波数|波長|振動, target: 파동}]}
  - {word: 別に, pos: adverb, connections: [{after: 有る|居る + not ない, target: 따로}]}
  - {word: 早めに, pos: adverb, connections: [{after: verb|noun.verbal, target: 일찍}]}
  - {word: ことが報告される, pos: auxiliary, connections: [{before: $inflected, target: <nominal> +으로 보고되다:perfect}]}
  - {word: 内容となっている|内容になっている, pos: adjective, connections: [{before: $inflected, target: '내용이다:copula'}]}
  - {word: 袋, pos: noun, connections: [{sentence: カンガルー|有袋類|コアラ, target: 주머니}]}
  - {word: 赤ちゃん, pos: noun, connections: [{before: ANIMAL + の, target: 새끼}]}
  - {word: 発症, pos: noun, connections: [{before: を, after: 為る, target: 발병, verb: -하다, particles: を>가}]}
  - {word: 整備, pos: noun, connections: [{before: 道路|水道|インフラ|鉄道|網|制度|体制 + を, target: 정비, verb: 구축하다}]}
  - {word: こともないわけではありません|ことがないわけではありません, pos: auxiliary, connections: [{before: $inflected not た, target: <adnominal> 경우가 없는 것은 아니다:a <polite>}]}
  - {word: 限りで, pos: particle.case, connections: [{before: TIME|シーズン|今シーズン|今季, after: not 有る|は, target: 을/를 끝으로}]}
  - {word: 今シーズン, pos: noun, target: 이번 시즌, class: TIME}
  - {word: 手, pos: noun, connections: [{before: 一つ + の, after: $be, target: 방법}, {before: の + も, after: $be, target: 방법}, {before: という, after: も + 有る, target: 방법}]}
  - {word: などする, pos: auxiliary, connections: [{before: $verbal $plain, target: -기도 하다:v}]}
  - {word: 口にする, pos: verb, connections: [{sentence: FOOD|DRINK, target: 입에 대다}]}
  - {word: プレート, pos: noun, connections: [{sentence: 地震|地殻|大陸|火山|沈み込む|海溝, target: 판}]}
  - {word: 正しい, pos: adjective, connections: [{argument: 仮説|理論|説|予想|予測|推測|主張|計算 + が, target: 옳다}]}
  - {word: ボランティア, pos: noun, connections: [{after: 達|が|ら, target: 자원봉사자, class: HUMAN}, {before: HUMAN + の, target: 자원봉사자, class: HUMAN}]}
  - {word: ことを義務付ける|ことを義務づける|よう義務付ける, pos: auxiliary, connections: [{before: $verbal|ない, after: not $passive, target: -도록 의무화하다:v}]}
  - {word: どんな, pos: adnominal, connections: [{after: adjective|adnominal + noun + で|でも, target: 아무리}]}
  - {word: 場所, pos: noun, connections: [{before: キロ|マイル|メートル|キロメートル|光年 + の, after: に, target: 곳}]}
  - {word: 更新, pos: noun, connections: [{before: 記録|世界記録|最高値|過去最高値|過去最高|自己ベスト + を, target: 경신, verb: -하다}]}
  - {word: 従来, pos: noun, connections: [{after: verb, target: 기존에}]}
  - {word: 発する, pos: verb, connections: [{argument: SOUND|超音波|音|声|光|熱 + を, target: 내다}]}
  - {word: 晴れる, pos: verb, connections: [{after: ている + ても|て, target: '맑다:a'}]}
