# How mecab-ko's analysis becomes our morphemes, and how those group into phrases.
format: 1

forms:                          # what rules and patterns may ask about a phrase
  predicate: a verb, adjective or copula with its endings
  bare: has no particle or ending
  simple: has no dependents
  counted: a number with its counter
  complement: stands before the copula
  comma: a comma follows
  stopped: a full stop follows
  last: the last phrase of its sentence or bracket
  closing: the second of a pair of quotation marks
  quoted: text in quotation marks
  sentence: a quotation that ends in a predicate
  # Of a possible head, while the tree is built
  next: it is the very next phrase
  expecting: one of its verb patterns asks for such a phrase
  alike: it is of a like class
  has-dependent: something depends on it already
  has-subject: ''
  has-topic: ''
  has-object: ''
  has-quotation: ''
  has-link: ''
  has-relative: ''
  has-genitive: ''
  has-conjunct: ''
  # The relation that a phrase has been given
  as-conjunct: ''
  as-counted: ''
  as-apposition: ''
  as-compound: ''
  as-link: ''
  as-unparsed: ''

groups:
  verbal: verb|adjective|copula|auxiliary
  quoting: 다고|ㄴ다고|라고|자고|냐고|느냐고|다며|ㄴ다며|라며|다면서|ㄴ다면서|ㄴ지|ㄹ지|는지|는가|ㄴ가
  degree: 매우|아주|너무|가장|더|덜|훨씬|정말|참|꽤|상당히|굉장히|제일|더욱|좀|조금|약간|몹시|무척|극히|대단히|비교적|다소|가장|그리|별로|그다지|이렇게|그렇게|얼마나|되게|진짜|엄청|보다
  question-word: 무엇|뭐|누구|어디|언제|왜|어떻게|어떻다|어느|무슨|몇|얼마|얼마나|어떤|어째서
  calendar: DATE|CLOCK|ERA|SEASON|RELATIVE_TIME

respellings:
  - '(?<=[가-힣])\s?\([一-鿿]+\) >'                 # a gloss in hanja says the word twice
  - '\.{3,} > …'
  - '(?<=[가-힣])[~～]+(?=[\s!?.]|$) >'
  - '([^\w\s])(?=[^\w\s]) > \1\t'                   # or a run of symbols is one word

analyser-pos:
  {NNG: noun, NNP: name, NNP-인명: name.person, NNP-지명: name.place, NNB: noun.bound, NNBC: counter,
   NR: numeral, NP: pronoun, VV: verb, VA: adjective, VX: verb, VCP: copula, VCN: adjective,
   MM: adnominal, MAG: adverb, MAJ: conjunction, IC: interjection,
   JKS: particle.case, JKC: particle.case, JKO: particle.case, JKB: particle.case, JKV: particle.case,
   JKQ: particle.case, JKG: particle.adnominal, JX: particle.topic, JC: particle.conjunctive,
   EP: ending.prefinal, EF: ending.final, EC: ending.conjunctive, ETN: ending.nominal,
   ETM: ending.adnominal, XPN: prefix, XSN: suffix, XSV: auxiliary.suffix, XSA: auxiliary.suffix,
   XR: noun, SF: symbol.period, SE: symbol, SSO: symbol.open, SSC: symbol.close, SC: symbol, SY: symbol,
   SL: foreign, SH: foreign, SN: numeral, UNKNOWN: name, UNA: name, NA: name}
analyser-classes: {name.person: PERSON_NAME, name.place: REGION, numeral: NUMBER}

# Words that mecab-ko cuts wrongly, with their right analysis; word/TAG limits a row to one tag.
analyses:
  내/NP+JKG: 나/NP+의/JKG
  제/NP+JKG: 저/NP+의/JKG
  내/MM: 나/NP+의/JKG
  가/VV: 가/VV                  # not 갈다
  쓰/VV: 쓰/VV
  자/VV: 자/VV
  주/VV: 주/VV
  누가: 누구/NP+가/JKS

# The dictionary offers 팔다 for every 파. A stem loses this final only before such text.
stem-changes: {ㄹ: '[나-닣사-싷]', ㅅ: '[아-앟어-엏으-읗]'}

# Each particle and ending is known by one of its forms.
allomorphs:
  particle:
    - ^(이|께서)$ > 가
    - ^(을|ㄹ)$ > 를
    - ^(은|ㄴ)$ > 는
    - ^과 > 와
    - ^으로 > 로
    - ^이(?=.) >
    - ^(한테|께)(?=서?$) > 에게
  ending:
    - ^(았|였|ㅏㅆ|ㅓㅆ|ㅆ) > 었
    - ^(아|여|ㅏ|ㅓ) > 어
    - ^은 > ㄴ
    - ^을 > ㄹ
    - ^음 > ㅁ
    - ^(습|읍) > ㅂ
    - ^으(?=.) >
    - ^는다 > ㄴ다
    - ^(에요|예요)$ > 어요

corrections:
  - {self: 'symbol ","|，|、|·|ㆍ', pos: symbol.comma}
  - {self: 'symbol "%"|℃|°', before: numeral, pos: counter}
  - {self: adnominal 한|두|세|네|스무|열|다섯|여섯|일곱|여덟|아홉|몇, after: counter|noun.bound|사람|가지|시간|잔|병|곳|달, pos: numeral}
  - {self: noun not name|numeral|counter|suffix|foreign|variable|pronoun single, before: numeral, pos: counter}
  - {self: 시간|사람|가지|세기|개월|학년|번째|주일|인분|단계|차례|년대, before: numeral, pos: counter}
  - {self: counter, before: not numeral|몇|수|여, pos: noun.bound}
  - {self: 고, before: symbol, pos: particle.case, lemma: 라고}
  - {self: pronoun 내, pos: pronoun, lemma: 나}
  - {self: pronoun 제, pos: pronoun, lemma: 저}
  - {self: pronoun 네, pos: pronoun, lemma: 너}
  - {self: noun.bound 거, lemma: 것}
  - {self: verb 하다|되다|시키다, before: noun not noun.bound|counter|pronoun|TIME|suffix|numeral|name|foreign|variable, pos: auxiliary.suffix}
  - {self: auxiliary.suffix, before: not noun|adverb, pos: verb}
  - {self: particle.case 와, after: noun|adnominal|prefix, pos: particle.conjunctive}
  - {self: particle.topic 까지|부터|마다|대로|처럼|밖에|보다, pos: particle.case}
  - {self: particle.topic 나, after: noun, pos: particle.conjunctive}

stand-ins:
  noun: [name, pronoun, adverb, suffix, counter, adnominal, prefix, interjection]
  name: [noun]
  name.person: [name, noun]
  pronoun: [noun, adverb, adnominal]
  numeral: [adnominal, noun]
  suffix: [noun, counter]
  counter: [noun, suffix, symbol]
  prefix: [adnominal, noun]
  verb: [adjective]
  adjective: [verb]
  adverb: [conjunction, noun, interjection]
  adnominal: [numeral, prefix, noun, pronoun]
  conjunction: [adverb]
  interjection: [adverb, noun]
  symbol: [noun]

# As for Japanese. An entry without a space spans one only if all its morphemes fit `apart`.
joins:
  noun: {first: noun|prefix|adnominal|adverb not suffix|counter|foreign|variable, last: noun, before: not numeral, apart: noun not single}
  name: {first: not particle|ending|suffix|counter, last: not particle|ending|copula|auxiliary, apart: noun}
  pronoun: {first: not particle|ending, last: noun, apart: not noun}
  verb: {first: not particle|ending|copula|auxiliary|suffix|counter, last: $verbal, apart: not single}
  adjective: {first: not particle|ending|copula|auxiliary|suffix|counter, last: $verbal, apart: not single}
  adverb: {first: not particle|ending|copula|auxiliary|suffix|counter, before: not numeral, after: not ending|auxiliary, apart: not single}
  adnominal: {first: not particle|ending|copula|auxiliary|suffix|verb, last: not particle.topic|particle.case, after: not ending|particle, apart: not single}
  conjunction: {first: not particle|ending|copula|auxiliary, before: boundary|symbol, after: not ending}
  interjection: {before: boundary|symbol, after: boundary|symbol}
  prefix: {first: prefix, last: prefix}
  suffix: {first: suffix, last: noun}
  counter: {before: numeral, first: noun, last: noun}
  particle: {first: particle, last: not $verbal, after: not ending}
  particle.adnominal: {first: particle|copula|adjective|suffix, last: ending.adnominal|particle.adnominal}
  auxiliary: {first: ending, last: $verbal}
  ending: {first: ending, last: not $verbal, after: not ending|copula}

roles:
  marker:                       # belongs to the phrase before it
    - {self: particle|ending}
    - {self: auxiliary not auxiliary.suffix}
  focus:                        # adds to a case without changing it
    - {self: particle.topic|particle.adverbial}
  trailing:
    - {self: symbol.comma|symbol.period}
    - {self: symbol, after: boundary}
    - {self: symbol, before: particle|ending}
  verbaliser:                   # makes a predicate of the noun before it
    - {self: auxiliary.suffix}
    - {self: copula, before: suffix 적}
    - {self: verb 당하다|받다|드리다, before: noun has-verb}
  adjectiviser:
    - {self: copula|스럽다|롭다|답다}
  affix:                        # joins the word before it and leaves it its class
    - {self: suffix 들|적|님|쯤|여|씩|째|간|네|끼리}
  continuation:                 # joins the word before it and gives it its class
    - {self: suffix}
    - {self: counter, before: numeral|여}
    - {self: noun|verb|adjective, before: prefix}
    - {self: symbol, before: noun}
    - {self: noun|symbol, before: symbol not symbol.close}
  aside:
    - {self: '"("|（'}
  question-word:
    - {self: $question-word, after: not 도|나|든지|라도|ㄴ가}
  question-mark:
    - {self: '"?"|？'}

brackets: {(: ), （: ）, '[': ']', '"': '"', "'": "'", “: ”, ‘: ’, 「: 」, 『: 』, 《: 》, 〈: 〉}

# The marks that a suffix gives the predicate it makes.
verbalisers:
  {하다: [], 되다: [passive], 시키다: [], 스럽다: [], 롭다: [], 이다: [plain], 드리다: [],
   당하다: [passive, overt-passive], 받다: [passive, overt-passive]}

# The cases that verb patterns name, and the markers that show them.
case-markers:
  가: [가]
  를: [를]
  에: [에, 에다, 에다가]
  에게: [에게, 더러]
  에서: [에서, 서, 로부터, 에게서]
  로: [로, 로서, 로써]
  와: [와, 랑, 하고]
  보다: [보다]
  까지: [까지]
  에대해: [에 대해, 에 대해서, 에 대하여, 에 관해, 에 관해서, 에 관하여]
  고: [라고, 다고, ㄴ다고, 자고, 냐고, 느냐고]
  지: [ㄴ지, ㄹ지, 는지, 는가, ㄴ가]
  도록: [도록]
  게: [게]
# The cases that a phrase may have when no particle shows it; the one that may be left unsaid.
unmarked-cases:
  는: [가, 를]
  도: [가, 를]
  만: [가, 를]
  밖에: [가, 를]
  none: [가, 를]
  modified: [가, 를]
  dropped: [가]
