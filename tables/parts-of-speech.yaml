# The parts of speech and forms that rows and contexts may name, in all languages.
format: 1
parts-of-speech:                # a context that names one also accepts those below it
  noun:
    noun.verbal: []             # takes する
    noun.adverbial: []          # can stand without a particle: 今日, 全部
    noun.counting: []           # is a counter after a number
    noun.bound: []              # Korean: cannot stand alone, as 것 and 수
    name: [name.person, name.surname, name.place]
    pronoun: []
    numeral: []
    suffix: []
    counter: []
    foreign: []                 # Latin letters, which pass through
    variable: []                # a placeholder for an unknown value
  verb: []
  adjective: []
  adjectival: [adjectival.suffix]       # adjectival nouns: 静か; and 的
  adverb: []
  adnominal: []
  conjunction: []
  interjection: []
  prefix: []
  particle:
    - particle.case
    - particle.adnominal        # Korean: 의, 에 대한
    - particle.conjunctive
    - particle.adverbial
    - particle.topic
    - particle.nominal
    - particle.final
  auxiliary: [auxiliary.stem, auxiliary.suffix]       # そう, よう; やすい, がる
  ending: [ending.prefinal, ending.final, ending.conjunctive, ending.adnominal, ending.nominal]
  copula: []
  symbol: [symbol.period, symbol.comma, symbol.open, symbol.close]
  boundary: []                  # what lies beyond either end of the sentence
forms:
  irrealis: 書か
  continuative: 書き, 書い, 高く, 静かで
  adverbial: 静かに
  terminal: 書く。
  attributive: 書く人, 静かな
  conditional: 書け(ば), たら, なら
  imperative: 書け
  volitional: the う of 書こう
  stem: 高(すぎる)
  # A word's origin and shape weigh as its form does.
  sino: a word of Chinese origin
  native: a native word
  loan: a Western loanword
  unknown: not in the analyser's dictionary
  unlisted: without any row
  noun-homograph: an inflected form that is spelt like a listed noun
  katakana: written in katakana
  single: written with one character
  double: written with two
  has-verb: its row has a verb column
  has-adjective: its row has an adjective column
  has-adverb: its row has an adverb column
  has-classifier: its row has a classifier column
