# Punctuation. A + shows on which side no space stands.
format: 1
entries:
  - word: 。|．|｡
    pos: symbol
    target: +.
    connections:
      - {before: particle.final か|かい|かな|かしら|っけ|のか|でしょうか|だろうか|ましょうか|ませんか|の, target: '+?'}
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
  - {word: ：, pos: symbol, target: '+:'}
  - {word: ；, pos: symbol, target: +;}
  - {word: ／, pos: symbol, target: +/+}
  - {word: 〜|～, pos: symbol, target: +~+}
  - {word: ＆, pos: symbol, target: +&+}
  - word: ・|･|＝
    pos: symbol
    target: +·+
    connections:
      - {before: katakana|foreign|name, after: katakana|foreign|name, target: ''}    # the parts of a name
      - {before: boundary, target: ·}
  - {word: ー, pos: symbol, target: +-}
