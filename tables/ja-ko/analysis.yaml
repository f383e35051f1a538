# How UniDic's analysis becomes our morphemes, and what is known about Japanese phrase structure.
format: 1

groups:
  end: symbol.period|symbol.close|boundary|…
  pause: $end|symbol.comma
  start: boundary|symbol
  inflected: verb|adjective|auxiliary
  plain: terminal|attributive
  phrase-start: noun|prefix|adjectival|adnominal|adjective|adverb|symbol.open
  negation: ない|ず|ぬ|無い|ません
  polite: です|ます|でしょう|ください|ません|てください|ましょう|のです|ございます|でございます
  passive: れる|られる
  question-word: 何|誰|どこ|いつ|どれ|どちら|どっち|なぜ|どう|どんな|どの|いくら|いくつ|どうして|いかに|どのよう
  light-verb: 為る|致す|なさる|出来る

# Applied before analysis.
respellings:
  - '\( > （'
  - '\) > ）'
  - '\? > ？'
  - '! > ！'
  - '(?<![\d ]),|,(?!\d) > 、'
  - '\.{3,}|・{3,}|。{3,} > …'
  - '(?<=[^\x00-\x7f])[.．](?!\d) > 。'
  - '(?<=[ァ-ヺー])[・＝](?=[ァ-ヺ]) > \t・\t'                              # or a whole name is one word
  - 'ー{2,} > ー'
  - '(?<=[てねよなだわさでたかぞぜのす])[ー〜～]+(?![ぁ-ん\dー〜～]) >'       # 待ってーー！
  - '(?<=[ぁ-ん])っ+(?=[！？。…」]|$) >'                                   # やめろっ！

analyser-pos:
  名詞: noun
  名詞-普通名詞-サ変可能: noun.verbal
  名詞-普通名詞-サ変形状詞可能: noun.verbal
  名詞-普通名詞-副詞可能: noun.adverbial
  名詞-普通名詞-助数詞可能: noun.counting
  名詞-固有名詞: name
  名詞-固有名詞-人名: name.person
  名詞-固有名詞-人名-姓: name.surname
  名詞-固有名詞-地名: name.place
  名詞-数詞: numeral
  名詞-助動詞語幹: auxiliary.stem
  代名詞: pronoun
  形状詞: adjectival
  形状詞-助動詞語幹: auxiliary.stem
  連体詞: adnominal
  副詞: adverb
  接続詞: conjunction
  感動詞: interjection
  動詞: verb
  形容詞: adjective
  助動詞: auxiliary
  助詞-格助詞: particle.case
  助詞-副助詞: particle.adverbial
  助詞-係助詞: particle.topic
  助詞-接続助詞: particle.conjunctive
  助詞-終助詞: particle.final
  助詞-準体助詞: particle.nominal
  接頭辞: prefix
  接尾辞: suffix
  接尾辞-名詞的-助数詞: counter
  接尾辞-形状詞的: adjectival.suffix
  接尾辞-動詞的: auxiliary.suffix
  接尾辞-形容詞的: auxiliary.suffix
  記号: symbol
  記号-文字: noun
  補助記号: symbol
  補助記号-句点: symbol.period
  補助記号-読点: symbol.comma
  補助記号-括弧開: symbol.open
  補助記号-括弧閉: symbol.close
  空白: symbol
analyser-forms:
  未然形: irrealis
  連用形: continuative
  連用形-ニ: adverbial
  終止形: terminal
  連体形: attributive
  仮定形: conditional
  已然形: conditional
  命令形: imperative
  意志推量形: volitional
  語幹: stem
  ク語法: stem
analyser-origins: {漢: sino, 和: native, 外: loan}
analyser-classes: {name.person: PERSON_NAME, name.surname: PERSON_NAME, name.place: REGION, numeral: NUMBER}

# UniDic has one word where the tables have a verb and an auxiliary: 行こ+う, 読め+る.
splits:
  volitional: {word: う, lemma: う, pos: auxiliary, stem: irrealis}
  potential: {lemma: える, pos: auxiliary, stem: irrealis}

# The first row that holds changes a morpheme. A `spelling` lets entries of several morphemes
# be written once: ている also finds the でいる of 読んでいる.
corrections:
  - {self: noun.counting|suffix not 目|たち|さん, before: numeral, pos: counter}
  - {self: 分|本|名|歳|才|代|台|位|部|点|番|号|章|話|曲|巻|期|階|通|軒|杯|足|頭|羽|冊|枚|発|色|種|世|着|件|問|行, before: numeral, pos: counter}
  - {self: '"%"|℃|°', before: numeral, pos: counter}
  - {self: counter, before: not numeral|何|幾|数|counter, pos: suffix}
  - {self: symbol single katakana, pos: noun}
  - {self: auxiliary た だ, spelling: た}
  - {self: auxiliary た だら, spelling: たら}
  - {self: particle だり, spelling: たり}
  - {self: auxiliary じゃ, spelling: では}
  - {self: particle.conjunctive ちゃ|じゃ, spelling: ては}
  - {self: なきゃ|なけりゃ, spelling: なければ}
  - {self: 事, spelling: こと}
  - {self: noun 物 もん|物, spelling: もの}
  - {self: 為, spelling: ため}
  - {self: noun 訳, spelling: わけ}
  - {self: 筈, spelling: はず}
  - {self: auxiliary.stem 様, spelling: よう}
  - {self: adjective 良い|いい terminal|attributive, spelling: いい}
  # A copula's で before は or も is the particle, unless "not" or "be" follows.
  - {self: auxiliary だ で, before: noun not の, after: は|も + not 無い|有る|ござる|御座る|良い, pos: particle.case, lemma: で, form: ''}
  - {self: auxiliary だ で, before: particle.nominal の, after: not は|も|有る|無い|御座る, pos: particle.conjunctive, form: ''}
  - {self: particle.case で, after: 有る|御座る, pos: auxiliary, lemma: だ, form: continuative}
  - {self: particle.case で, before: adjectival, pos: auxiliary, lemma: だ, form: continuative}
  - {self: particle.case に, before: adjectival, pos: auxiliary, lemma: だ, form: adverbial}
  - {self: auxiliary だ に, before: noun not has-adjective|has-adverb, pos: particle.case, lemma: に, form: ''}
  - {self: particle.case に, before: noun has-adverb not has-verb, after: not 対する|関する|因る|付く|於く, pos: auxiliary, lemma: だ, form: adverbial}
  - {self: particle.nominal の, before: noun, after: $phrase-start, pos: particle.case}
  - {self: particle.case の, before: verb|adjective|た $plain, after: particle|だ|です, pos: particle.nominal}
  - {self: particle.case が, before: です|ます|だ|た|ぬ terminal, pos: particle.conjunctive}
  - {self: particle.conjunctive が, before: noun, pos: particle.case}
  - {self: particle.case と, before: verb|ない|ます|てる $plain, after: symbol.comma, head: not SPEECH|THINKING, pos: particle.conjunctive}
  - {self: particle.conjunctive と, before: $inflected, head: SPEECH, pos: particle.case}
  - {self: particle.conjunctive と, before: た|だ|う, after: not symbol.comma, pos: particle.case}
  - {self: particle.conjunctive と, after: SPEECH|THINKING|為る, pos: particle.case}

# When a word has no row of its own part of speech, rows of these serve, in this order.
stand-ins:
  noun: [adjectival, name, pronoun, adverb, suffix, counter, prefix, interjection]
  name: [noun]
  name.person: [name]
  name.surname: [name]
  pronoun: [noun, adverb]
  numeral: [noun, pronoun, prefix]
  suffix: [noun, counter]
  counter: [suffix, noun, symbol]
  prefix: [noun]
  adjectival: [noun, adverb]
  adjectival.suffix: [suffix, noun]
  adverb: [noun, adjectival, conjunction, interjection]
  adnominal: [adverb]
  conjunction: [adverb]
  interjection: [adverb, conjunction, noun]
  auxiliary.suffix: [adjective, verb, suffix]
  particle: [particle.case, particle.adverbial, particle.topic, particle.conjunctive, particle.final]
  symbol: [noun]

# An entry of several morphemes is found only where its first and last, and the word before, fit.
joins:
  noun: {first: not particle|auxiliary|suffix|counter|symbol, last: noun|adjectival, before: not numeral}
  name: {first: not particle|auxiliary|suffix|counter, last: not particle|auxiliary}
  pronoun: {first: not particle|auxiliary|suffix, last: not 時}
  adjectival: {first: not particle|auxiliary|suffix, last: not particle|verb}
  verb: {first: not particle|auxiliary|suffix|counter, last: verb|auxiliary}
  adjective: {first: not particle|auxiliary|suffix|counter, last: $inflected}
  adverb: {first: not particle|auxiliary|suffix|counter, before: not numeral}
  adnominal: {first: not particle|auxiliary|suffix|彼, before: not noun, after: $phrase-start|symbol.comma}
  conjunction: {before: $start}
  interjection: {before: $start|interjection|adverb, after: $end|particle.final|symbol.comma}
  prefix: {first: prefix|noun, last: prefix|noun}
  suffix: {before: noun, last: noun}
  counter: {before: numeral|何|数|幾, last: noun}
  particle: {before: not boundary|symbol.period}
  auxiliary: {before: not boundary|symbol.period}

roles:
  predicate:                    # governs the phrases before it
    - {self: verb not auxiliary|particle}
    - {self: adjective not auxiliary|continuative}
    - {self: adjective continuative not auxiliary, after: auxiliary|particle|symbol.comma|無い|成る|為る}
    - {self: adjectival, after: auxiliary not adverbial}
    - {self: adjectival, after: adverbial + 成る}
    - {self: adjectival, after: $end|particle.final}
    - {self: noun has-adjective, after: auxiliary not adverbial}
    - {self: auxiliary だ|です|である|ではない not adverbial|attributive, before: noun not has-adjective}
  modifier:                     # a predicate that mostly stands alone before its noun
    - {self: adjective, after: noun not particle|こと|事|ため|時|とき|場合|はず}
    - {self: adjectival|noun, after: な + noun not こと|事|ため|時|とき|場合|はず}
  close-argument:               # a particle that a modifier does govern, if it is next to it
    - {self: particle が|の|より|に}
  bare-argument:
    - {self: noun not TIME|noun.adverbial|counter|numeral, after: verb|adjective not $light-verb}
  link:                         # joins two nouns
    - {self: particle の|や}
  modified:                     # the start of the noun that a clause modifies
    - {self: noun|prefix}
  light:                        # takes the class and word of the noun before it
    - {self: verb $light-verb, before: noun.verbal|has-verb}
  bound:                        # continues the predicate that the word before it began
    - {self: auxiliary|adjectival.suffix}
    - {self: verb $light-verb, before: noun}
  transparent:                  # takes the class of the word before it
    - {self: symbol.close not ）}
    - {self: 達|等|など|だけ|のみ|自身|自体|全体|全員|同士|まで|以外|各位, before: noun|symbol.close}
    - {self: suffix 方|ども|共, before: HUMAN}
  aside-start: [{self: symbol （}]
  aside-end: [{self: symbol ）}]
  attached:                     # written onto the word before
    - {self: counter, before: numeral}
    - {self: noun single sino not numeral|counter|POSITION|RELATIVE_TIME, before: noun not TIME|counter|numeral|noun.adverbial|pronoun|native}
    - {self: noun sino not numeral|pronoun, before: not noun + noun single sino not TIME|counter|numeral|suffix|noun.adverbial|POSITION}
    - {self: name.person single, before: name.surname single unlisted}
  apart:                        # a symbol that opens something
    - {self: symbol, before: particle|conjunction|symbol.comma|attributive|adnominal, after: noun|prefix|symbol}

# The cases that a phrase may have when no particle shows it.
unmarked-cases:
  は: [が, を]
  も: [が, を]
  しか: [が, を]
  の: [が]
  none: [が, を]
  modified: [が, を]

# A predicate's `particles` leave these alone, since they are forms of the same case.
equivalent-particles:
  에: [에게, 께]
  에게: [에, 께]
  에서: [에게서]
