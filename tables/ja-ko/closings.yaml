# The ending that a predicate takes when no particle or auxiliary gives it one.
format: 1
closings:
  - {self: $inflected|particle.final, after: ？, target: <question> <spoken> <final>}
  - {self: particle.final か|のか|ませんか|ますか|でしょうか, after: ？, target: <question> <final>}
  - {self: adjectival not adjectival.suffix, after: ？, uses: adjective, target: <question> <spoken> <final>}
  - {self: adjectival has-adjective not adjectival.suffix, before: が|は|も|adverb, after: 。|！, uses: adjective, target: <final>}
  - {self: adjectival not adjectival.suffix, after: particle.final|みたい|に違いない|に違いありません|とは限らない|かも, uses: adjective, target: ''}
  - {self: $inflected imperative, after: $end|particle.final, target: <command> <spoken> <final>}
  - {self: $inflected imperative, target: <command> <final>}
  - {self: $inflected conditional, target: -(으)면}
  - {self: adjective continuative has-adverb, after: not particle|auxiliary|symbol|無い|成る|為る|有る, uses: adverb, target: ''}
  - {self: adjective|auxiliary.suffix continuative, after: not symbol|boundary, target: <adverbial>}
  - {self: adjective continuative 長い|広い|深い|高い|細い|暗い|明るい|暑い|寒い|狭い|白い|黒い|太い|重い|軽い|厚い|薄い|若い|安い|温かい|暖かい|冷たい, after: adjective not 無い|良い|いい, target: -고}
  - {self: auxiliary adverbial, target: <adverbial>}
  - {self: verb continuative, after: verb, target: <compound>}
  - {self: verb continuative, after: $end, target: -기}
  - {self: verb continuative not 為る, before: boundary|symbol|particle.conjunctive|の, after: noun sino, target: -기}
  - {self: verb continuative MOTION|CHANGE|成る|生まれる|因る|基づく|伴う|従う|応ずる|使う|使用|利用|用いる|受ける, target: -어}
  - {self: auxiliary continuative $passive, target: -어}
  - {self: auxiliary continuative $passive, after: symbol.comma + not verb, sentence: は, target: -고}
  - {self: 使用|利用|活用|協力|合併|対抗|注目|考慮|反映 verb continuative, target: <linking>}
  - {self: verb continuative, after: symbol.comma + その後で|次に|それから|続いて, target: -고}
  # Parallel clauses and a stated result take -고.
  - {self: verb continuative CHANGE|MOTION|成る, after: symbol.comma + その結果|逆に|一方|反対に, target: -고}
  - {self: 成る continuative, before: adjective, after: symbol.comma + DIRECTION|POSITION, target: -고}
  - {self: $passive continuative, before: 表示, after: symbol.comma, target: -고}
  - {self: verb continuative 集まる|追突|衝突|墜落|転落|脱線|炎上, after: symbol.comma, target: <linking>}
  - {self: ておく continuative, after: symbol.comma, target: -고}
  - {self: とみられる|と見られる continuative, after: symbol.comma, target: -(으)며}
  - {self: verb continuative 下回る|上回る|達する|上る|急増|半減, after: symbol.comma, target: <linking>}
  - {self: verb continuative 離れる|抜ける|訪れる|逃れる|渡る|駆け付ける, before: を|に, after: symbol.comma, target: -어}
  # A clause with a subject or date of its own carries its own tense.
  - {self: $verbal continuative, after: symbol.comma + noun + は|も, sentence: た + symbol.period, target: <past> -고}
  - {self: $verbal continuative, after: symbol.comma + numeral + 年, sentence: た + symbol.period, target: <past> -(으)며}
  - {self: $verbal continuative, after: symbol.comma + その後|後|のち|同年|翌年|現在|今|そこ|これ|それ|その, sentence: た + symbol.period, target: <past> -(으)며}
  - {self: $passive continuative, after: symbol.comma, head: verb + $passive + た, target: <past> -(으)며}
  - {self: $passive continuative, after: symbol.comma, head: verb + $passive + ます, sentence: た + symbol.period, target: <past> -(으)며}
  - {self: 生まれる|設立|建設|誕生 verb continuative, after: symbol.comma + 現在, target: <past> -(으)며}
  - {self: ている continuative, after: symbol.comma, head: verb + ている + た|ます, sentence: た + symbol.period, target: <past> -(으)며}
  - {self: ず continuative, after: symbol.comma + noun|adjective|adnominal, head: 有る|無い, sentence: た + symbol.period, target: <past> -고}
  - {self: ず continuative, target: -고}
  - {self: adjective continuative 無い, before: noun|も, after: verb|noun|adverb, target: <adverbial>}
  - {self: adjective|auxiliary|有る continuative not せる|させる|ようにする, after: symbol.comma, target: -(으)며}
  - {self: $inflected continuative, target: -고}
  - {self: $inflected $plain, after: $phrase-start not （, target: <adnominal>}
  # Korean states these lasting results as past before a noun: 알려진, 포함된.
  - {self: $passive $plain, before: 知る|含む|囲む|覆う|構成|記載|限る, after: $phrase-start not （|$clause-noun|事, target: <past> <adnominal>}
  - {self: verb $plain 持つ|有する|関連|位置|隣接|面する|基づく|備える|起因|由来, after: $phrase-start not （|$clause-noun|事|必要|可能性, target: <past> <adnominal>}
  - {self: 成る $plain, before: particle.case から, after: $phrase-start not （|$clause-noun|事, target: <past> <adnominal>}
  # 到着する3日前 도착하기 3일 전.
  - {self: $verbal $plain, after: numeral + counter + 前|以上前, target: -기}
  - {self: $verbal $plain, after: DURATION|少し|ずっと|はるか + 前|以前, target: -기}
  - {self: $verbal $plain, after: 直前, target: -기}
  # These nouns look ahead: 行く必要 갈 필요.
  - {self: $verbal|ない $plain, after: 考え|姿勢|構え + を|だ|です, target: <prospective>}
  - {self: $verbal $plain, after: 意向を示す|方針を示す|目的|許可|見込み|余力|予算|資金|費用 + not sino, target: <prospective>}
  - {self: verb 掛かる|要する $plain, after: 費用|時間|お金|金|予算|資金, target: <adnominal>}
  - {self: $verbal $plain, after: 考え|意向|方針|姿勢|決意 + を + 示す|明らかにする|表明|強調|固める, target: <future> <indirect> +는}
  - {self: $verbal $plain, after: 考えを示す|姿勢を示す|方針を固める, target: <future> <indirect> +는}
  - {self: verb $plain not $stative, after: 事|物 + は|が + 何, target: <prospective>}
  - {self: $verbal|ない|である $plain, after: 予定|危機|リスク|危険性|必要|可能性|余地|予感|意向|意思|意図|見通し|責任|番|余裕|恐れ|機会|見込み|暇|価値|用意|覚悟|権利|義務|勇気|資格|自信|方針|確率|危険|計画|準備|時間|金|お金|約束|気 + not sino, target: <prospective>}
  - {self: た $plain, after: 可能性|恐れ|おそれ|確率, target: <prospective>}
  # A long modifier is often set off with a comma.
  - {self: ます|です|ぬ terminal, after: symbol, target: <final>}
  - {self: $inflected $plain not ます|です|だ|ぬ|う, before: not ます|です, after: symbol.comma + noun|prefix|adjective|adjectival|adnominal|symbol.open not pronoun|$or, sentence: 。, target: <adnominal>}
  - {self: $inflected $plain, after: symbol.comma + $or, target: -거나}
  - {self: $inflected attributive, after: not $end|（, target: <adnominal>}
  - {self: $inflected $plain not ます|です|ぬ|である, before: not ます|です, after: 。|！|…, sentence: $colloquial, target: <spoken> <final>}
  - {self: $inflected $plain, before: ちゃう|じゃう|てる|ちまう, after: $end, target: <spoken> <final>}
  - {self: ちゃう|じゃう|てる|ねえ|ねぇ $plain, after: $end, target: <spoken> <final>}
  - {self: $inflected|particle.final, target: <final>}
