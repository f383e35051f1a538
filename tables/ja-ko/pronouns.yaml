# Pronouns, demonstratives, polite prefixes and the commonest suffixes.
format: 1
entries:
  - {word: 私|わたし|わたくし|あたし|僕|ぼく, pos: pronoun, target: 나, class: HUMAN, connections: [{sentence: $polite, target: 저}, {before: symbol.open, after: particle.case が, target: 내}, {before: symbol.open, after: particle.case が, sentence: $polite, target: 제}]}
  - {word: 俺|おれ|オレ|わし, pos: pronoun, target: 나, class: HUMAN}
  - {word: 私たち|私達|わたしたち|僕たち|僕達|ぼくたち|僕ら|ぼくら|俺たち|俺達|俺ら|我々|われわれ|我ら|あたしたち, pos: pronoun, target: 우리, class: HUMAN}
  - {word: 私ども|私共, pos: pronoun, target: 저희, class: HUMAN}
  - {word: あなた|貴方, pos: pronoun, target: 당신, class: HUMAN}
  - {word: 君|きみ|お前|おまえ|あんた, pos: pronoun, target: 너, class: HUMAN, connections: [{before: symbol.open, after: particle.case が, target: 네}]}
  - {word: 君たち|君達|お前たち|お前ら|君ら, pos: pronoun, target: 너희, class: HUMAN}
  - {word: 彼, pos: pronoun, target: 그, class: HUMAN}
  - {word: 彼女, pos: pronoun, target: 그녀, class: HUMAN}
  - {word: 誰|だれ, pos: pronoun, target: 누구, class: HUMAN}
  - {word: 誰か|だれか, pos: pronoun, target: 누군가, class: HUMAN}
  - {word: 誰も|だれも, pos: pronoun, target: 아무도, class: HUMAN}
  - {word: 誰もが|だれもが|誰でも|だれでも, pos: adverb, target: 누구나}
  - {word: 誰にも|だれにも, pos: adverb, target: 아무에게도}
  - word: 何|なに|なん
    pos: pronoun
    target: 무엇
    connections:
      - {after: counter|noun.counting|年|月|人|時|回, target: 몇}
      - {after: の, target: 무슨, consumes: after}
      - {after: と + SPEECH|THINKING, target: 뭐}
      - {after: noun, target: 무슨}
      - {after: verb not auxiliary|particle, target: 뭐}
      - {after: が|を|だ|です, sentence: particle.final よ|の|ね|さ|かな|っけ, target: 뭐}
      - {after: だ + $end|particle.final, target: 뭐}
  - {word: 何, pos: numeral, target: 몇}
  - {word: 何か|なにか, pos: pronoun, target: 무언가}
  - {word: 何も|なにも|なんにも, pos: adverb, target: 아무것도}
  - {word: 何でも|なんでも, pos: adverb, target: 무엇이든}
  - {word: どこか, pos: pronoun, target: 어딘가, class: PLACE}
  - {word: どこでも, pos: adverb, target: 어디서든}
  - {word: いつか, pos: adverb, target: 언젠가}
  - {word: いつも, pos: adverb, target: 항상}
  - {word: いつでも, pos: adverb, target: 언제든지}
  - {word: いくつか|幾つか, pos: pronoun, target: 몇 가지, class: NUMBER}
  - {word: いくつかの|幾つかの, pos: adnominal, target: 몇 가지}
  - {word: これら, pos: pronoun, target: 이것들, connections: [{after: は|が|を + not 為る, sentence: $passive|である|symbol.comma, target: 이들}]}
  # Written prose has the short 이 and the nouns of place.
  - word: これ|此れ
    pos: pronoun
    connections:
      - {before: particle.conjunctive|conjunction|continuative + symbol.comma, after: は|を|に, target: 이}
      - {before: が|は, after: を|に + noun.verbal sino, target: 이}
      - {after: は + symbol.comma, target: 이}
      - {after: は, sentence: ため|から|意味|示す|因る|によって, target: 이}
      - {after: に + は, sentence: 含む|必要|有る, target: 여기}
  - {word: そこ|其処, pos: pronoun, connections: [{after: に|で|から|は|を, sentence: $passive|である|name|住む|生息|定住|暮らす, target: 그곳}]}
  - {word: ここ|此処, pos: pronoun, connections: [{after: に|で|は|を, sentence: 観光客|旅行者|訪れる|有名|名所|生息|住民, target: 이곳}]}
  - {word: それら, pos: pronoun, target: 그것들}
  - {word: これらの, pos: adnominal, target: 이러한}
  - {word: それらの, pos: adnominal, target: 그}
  - {word: このよう, pos: adjectival, target: 이러함, adjective: 이러하다, adverb: 이렇게}
  - {word: そのよう, pos: adjectival, target: 그러함, adjective: 그러하다, adverb: 그렇게}
  - {word: あのよう, pos: adjectival, target: 저러함, adjective: 저렇다, adverb: 저렇게}
  - {word: どのよう, pos: adjectival, target: 어떠함, adjective: 어떻다, adverb: 어떻게}
  - {word: こうした|こういう|こういった, pos: adnominal, target: 이러한}
  - {word: そうした|そういう|そういった, pos: adnominal, target: 그런}
  - {word: どういう|どういった, pos: adnominal, target: 어떤}
  - word: そう
    pos: adverb
    target: 그렇게
    connections:
      - {after: だ|です|か|ね|よ|でしょう|だろう|ではない|である|かもしれない|ではありません, target: 그렇다:a}
      - {after: なら|かも|のだ|のです|な, target: 그렇다:a}
  - word: どう
    pos: adverb
    target: 어떻게
    connections:
      - {after: だ|です|でしょう|だろう|？, target: 어떻다:a}
      - {after: ？, self: どう, target: 어떻다:a <spoken> <final>}
  - {word: お|ご|御|おん|み, pos: prefix, target: ''}
  - {word: 第, pos: prefix, target: 제}
  - {word: 約, pos: prefix, target: 약_}
  - {word: たち|達|ら|等|ども, pos: suffix, target: 들, connections: [{self: 等 not ら, target: _등}, {before: PERSON_NAME, target: _등}]}
  - word: さん
    pos: suffix
    target: _씨
    class: HUMAN
    connections:
      - {before: OCCUPATION|KIN|SHOP, target: ''}
      - {before: variable, target: _님}
      - {before: OCCUPATION|TITLE, after: symbol.comma, target: +님}
  - {word: 氏, pos: suffix, target: _씨, class: HUMAN}
  - word: さま|様
    pos: suffix
    target: _님
    class: HUMAN
    connections:
      - {before: 客|お客, target: ''}
  - {word: 君|くん, pos: suffix, target: _군, class: HUMAN}
  - {word: ちゃん, pos: suffix, target: 짱, class: HUMAN}
  - word: 人
    pos: suffix
    target: 인
    class: HUMAN
  - {word: 彼ら|彼等|かれら, pos: pronoun, target: 그들, class: HUMAN}
  - {word: あなたたち|あなた達|あなた方|あなたがた, pos: pronoun, target: 여러분, class: HUMAN}
  - {word: 自分で|自分自身で, pos: adverb, connections: [{after: not 有る|は|無い, target: 스스로}]}
  - {word: 自分自身, pos: noun, target: 자기 자신, class: HUMAN}
  - {word: いずれか|どれか|どちらか|何れか, pos: pronoun, connections: [{after: particle|$be|$end|verb not 分かる|教える|知る, target: 어느 하나}]}
  - {word: どちらも|どっちも, pos: adverb, target: 둘 다}
  - {word: どれも|いずれも, pos: adverb, target: 모두}
  - {word: どこにも, pos: adverb, target: 어디에도}
  - {word: 同じよう|おなじよう, pos: adjectival, target: 마찬가지, adjective: 비슷하다, adverb: 마찬가지로}

  # Determiners made with の
  - {word: 自らの|みずからの, pos: adnominal, target: 자신의}
  - {word: すべての|全ての|総ての|全部の, pos: adnominal, target: 모든}
  - {word: 多くの|たくさんの|沢山の|大勢の, pos: adnominal, target: 많은}
  - {word: 数多くの|数々の, pos: adnominal, target: 수많은}
  - {word: 他の|ほかの|別の, pos: adnominal, target: 다른}
  - {word: その他の|そのほかの, pos: adnominal, target: 기타}
  - {word: それぞれの|各々の, pos: adnominal, target: 각}
  - {word: 複数の, pos: adnominal, target: 여러}
  - {word: 何らかの|なんらかの, pos: adnominal, target: 어떤}
  - {word: ただの|只の, pos: adnominal, target: 단순한}
  - {word: どちらの|どっちの, pos: adnominal, target: 어느}
  - {word: いずれかの|どれかの|どちらかの, pos: adnominal, target: 어느 한}
  - {word: ああいう|ああした, pos: adnominal, target: 저런}
  - {word: 初めての|はじめての, pos: adnominal, target: 첫}
  - {word: 以下の, pos: adnominal, connections: [{before: not counter|numeral|それ|これ, after: not 通り|とおり|よう, target: 다음}]}
  - {word: 本当の|ほんとうの, pos: adnominal, target: 진짜}
  - {word: うちの, pos: adnominal, connections: [{before: $start|particle not の, after: not numeral, target: 우리}]}
  - {word: 氏, pos: noun, connections: [{before: name|katakana, target: 씨, class: HUMAN}]}
  - {word: 独自の, pos: adnominal, target: 독자적인}
