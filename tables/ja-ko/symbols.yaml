# Punctuation. A + shows on which side no space stands.
format: 1
entries:
  - word: 。|．|｡
    pos: symbol
    target: +.
    connections:
      - {before: particle.final か|かい|かな|かしら|っけ|のか|でしょうか|だろうか|ましょうか|ませんか|ますか|うか|のかな|のかしら|のかい|んだい|だっけ|たっけ|でしたっけ|ましたっけ|かよ|ないか|てもよろしいでしょうか|てもいいでしょうか|てもよいでしょうか, target: '+?'}
      - {before: particle.final の, sentence: $question-word, target: '+?'}
      - {before: そう + です + か, target: +.}
      - {after: symbol.close + と|って|という, before: not particle.final, target: ''}
  - word: 、|，|､
    pos: symbol
    target: '+,'
    connections:
      # Korean has no comma after a phrase's particle, a conjunction or an adverb.
      - {before: particle.topic|particle.case|conjunction|adverb|noun.adverbial|adnominal, target: ''}
      - {before: particle.adverbial not か|たり|など, target: ''}
      - {before: adverbial|attributive, target: ''}
      - {before: particle.conjunctive て|ば|と|ので|から|ながら|ても|が|けれど, target: ''}
      - {before: conditional|continuative, target: ''}
      - {before: $inflected|particle.final, after: と|って|という, target: ''}
      - {before: noun.adverbial, after: noun.adverbial + symbol.comma, target: '+,'}
      - {before: $inflected $plain, after: $or, target: ''}
      - {before: not ます|です + $inflected $plain not ます|です|だ|ぬ|う, after: noun|prefix|adjective|adjectival|adnominal|symbol.open not pronoun, sentence: 。, target: ''}
      - {after: 及び|および|又は|または|並びに|ならびに|若しくは|もしくは|或いは|あるいは, before: noun|symbol.close, target: ''}
      - {after: particle.case|particle.topic, before: noun|particle|symbol.close, target: ''}
      - {before: TIME, after: not numeral|TIME, target: ''}
      - {before: ため|為|場合|際|結果|後|とき|時|以来|限り|ところ|うち|中, target: ''}
      - {before: particle.conjunctive not し|たり, target: ''}
      - {before: noun not has-adjective|adjectival|HUMAN + だ で, target: '+,'}
      - {before: auxiliary.stem|たり, target: ''}
      - {before: verb $plain + か, head: verb not $saying, target: ''}
      - {before: 上|以降|以前|一方|反面|当時|あと|通り|まま|ほか|他|末, after: not numeral, target: ''}

  - {word: ？, pos: symbol, target: '+?'}
  - {word: ！, pos: symbol, target: '+!'}
  - {word: …|‥, pos: symbol, target: +…}
  - {word: 「|“|〝, pos: symbol, target: '"+'}
  - {word: 」|”|〟, pos: symbol, target: '+"'}
  - {word: 『|‘, pos: symbol, target: "'+"}
  - {word: 』|’, pos: symbol, target: "+'"}
  - {word: （, pos: symbol, target: +(+}
  - {word: ）, pos: symbol, target: +)}
  - {word: 【|［|〔, pos: symbol, target: '[+'}
  - {word: 】|］|〕, pos: symbol, target: '+]'}
  - word: ：
    pos: symbol
    target: '+:'
    connections:
      - {before: numeral, after: numeral, target: '+:+'}
  - {word: ；, pos: symbol, target: +;}
  - {word: ／, pos: symbol, target: +/+}
  - {word: 〜|～, pos: symbol, target: +~+}
  - {word: ＆, pos: symbol, target: +&+}
  - word: ・|･
    pos: symbol
    target: +·+
    connections:
      - {before: katakana|foreign|name, after: katakana|foreign|name, target: ''}    # the parts of a name
      - {before: PERSON_NAME, after: noun, target: ''}
      - {before: noun, after: PERSON_NAME, target: ''}
      - {before: boundary, target: ·}
  - {word: ＝, pos: symbol, target: '=', connections: [{before: katakana, after: katakana, target: +-+}]}
  - {word: 《|〈, pos: symbol, target: 〈+}
  - {word: 》|〉, pos: symbol, target: +〉}
  - {word: ー, pos: symbol, target: +-}
