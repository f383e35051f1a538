# The tags by which alignment and mining know words, and which of them are content words.
format: 1
word-tags:
  zh:                           # from jieba's tags; a tag that is not listed goes by its first letter
    {n: noun, nr: name, nrt: name, nrfg: name, ns: name, nt: name, nz: name, j: noun, l: noun, i: adjective, g: noun,
     v: verb, vn: noun.verbal, vd: adverb, a: adjective, ad: adverb, an: noun, b: adjective, z: adjective, zg: adverb,
     d: adverb, r: pronoun, m: numeral, q: counter, t: noun.time, s: noun, f: localiser, p: preposition,
     c: conjunction, u: particle, y: particle, e: interjection, o: adverb, k: suffix, h: prefix, eng: foreign, x: symbol}
  en:                           # from Penn Treebank tags
    {NN: noun, NNP: name, NNPS: name, VB: verb, VBN: verb.participle, VBG: verb.gerund, MD: modal, JJ: adjective, RB: adverb,
     RP: particle, PRP: pronoun, PRP$: pronoun.possessive, WP: pronoun, WDT: pronoun, WRB: adverb, EX: particle,
     DT: determiner, PDT: determiner, IN: preposition, TO: preposition, CC: conjunction, CD: numeral, POS: particle,
     FW: foreign, UH: interjection}
  # Words whose tag is fixed, whatever the tagger says.
  zh-words: {的: particle, 了: particle, 着: particle, 过: particle, 是: copula, 在: preposition, 被: preposition, 把: preposition,
             们: suffix, 个: counter, 和: conjunction, 与: conjunction, 及: conjunction, 或: conjunction}
  en-words: {be: copula, is: copula, are: copula, was: copula, were: copula, been: copula, being: copula, am: copula,
             has: modal, "'re": copula, "'m": copula, "'ve": modal, had: modal, do: modal, does: modal, did: modal,
             this: adnominal, these: adnominal, those: adnominal, all: adnominal, some: adnominal, each: adnominal,
             every: adnominal, another: adnominal, after: localiser, before: localiser, during: localiser, between: localiser}
  ko-words: {들: particle, 적: particle, 및: conjunction, 또는: conjunction}
word-kinds:
  content: [noun, name, verb, adjective, adjectival, adverb, adnominal, pronoun, numeral, counter, localiser,
            foreign, conjunction, interjection, prefix, suffix]
  # Words of one kind take no discount.
  nominal: [noun, name, pronoun, numeral, counter, foreign, localiser, suffix]
  predicative: [verb, adjective, adjectival, noun.verbal, noun.stative, adverb, adnominal]
  # What terms are made of, by language, and what may stand inside one.
  term-en: [noun, name, adjective, verb]
  term-ko: [noun, name, prefix, suffix]
  term-ja: [noun, name, prefix, suffix, adjectival]
  term-zh: [noun, name, verb, adjective, prefix, suffix]
  not-term: [noun.bound, noun.adverbial, noun.time]
  term-joiners: [of, the, '-', の, 의, 的, 적]
  # What a chunk of the other language is made of, before its last word.
  chunk-start: [noun, name, foreign, numeral]
  # These tell too little to be a paraphrase or its context.
  not-phrase: [pronoun, noun.bound, interjection, conjunction, counter, adnominal,
               하다, 되다, 있다, 없다, 않다, 말다, 주다, 드리다, 싶다]
  # A passive verb is no paraphrase of an active one.
  passive-suffixes: [되다, 당하다]
  # Chinese words of these tags may be a verb with its object: 下雨, 回家.
  verb-object: [verb]

# Names are compared by their consonants. Letters with the same value count as alike.
sounds:
  {b: p, p: p, f: p, v: p, c: k, k: k, g: k, q: k, x: s, s: s, z: s, j: s, d: t, t: t, l: l, r: l, m: n, n: n,
   ᄀ: k, ᄁ: k, ᄏ: k, ᆨ: k, ᄂ: n, ᆫ: n, ᄆ: n, ᆷ: n, ᆼ: n, ᄃ: t, ᄄ: t, ᄐ: t, ᆺ: t, ᄅ: l, ᆯ: l,
   ᄇ: p, ᄈ: p, ᄑ: p, ᆸ: p, ᄉ: s, ᄊ: s, ᄌ: s, ᄍ: s, ᄎ: s}

# A Korean noun before a suffix that makes an adjective is a stative noun.
forms: {adjective-making: the suffix of 불편하다}
analyser-origins: {XSA: adjective-making}

# English verbs by their plain form: these, or else the first rule that gives a known verb.
english-verbs:
  {ate: eat, eaten: eat, became: become, began: begin, begun: begin, bought: buy, broke: break, broken: break,
   brought: bring, built: build, came: come, caught: catch, chose: choose, chosen: choose, doing: do, going: go, done: do, drank: drink,
   drew: draw, drawn: draw, drove: drive, driven: drive, fell: fall, fallen: fall, felt: feel, flew: fly, flown: fly,
   forgot: forget, forgotten: forget, fought: fight, found: find, gave: give, given: give, went: go, gone: go,
   got: get, gotten: get, grew: grow, grown: grow, having: have, heard: hear, held: hold, kept: keep, knew: know,
   known: know, led: lead, left: leave, lost: lose, made: make, meant: mean, met: meet, paid: pay, ran: run,
   rode: ride, rose: rise, said: say, sang: sing, sat: sit, saw: see, seen: see, sent: send, shown: show,
   slept: sleep, sold: sell, spent: spend, spoke: speak, spoken: speak, stood: stand, swam: swim, taught: teach,
   thought: think, threw: throw, thrown: throw, told: tell, took: take, taken: take, understood: understand,
   woke: wake, won: win, wore: wear, worn: wear, wrote: write, written: write}
english-endings:
  - ie[sd]$ > y
  - s$ >
  - (ed|ing)$ > e
  - (e[sd]|ing)$ >
  - (.)\1(ed|ing)$ > \1
