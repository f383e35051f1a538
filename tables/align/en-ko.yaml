# Simple transfer patterns between English and Korean, in the notation of grammars/alignment.lark.
# An earlier pattern takes its words first.
format: 1
alignment-patterns:
  en:
    # Numbers and dates
    - numeral:1 "%"|"percent":2 <> numeral:1 "%"|퍼센트:2
    - numeral:1 noun:2 <> numeral|adnominal:1 counter:2
    - numeral:1 noun:2 <> numeral|adnominal:1 counter 의 noun:2
    - numeral:1 noun:2 <> noun:2 numeral|adnominal:1 counter
    - numeral:1 noun:2 <> numeral|adnominal:1 noun:2
    - numeral:1 numeral:2 <> numeral:1 만|억|조:2
    - name:1 numeral:2 <> numeral:2 년 numeral:1 월:1
    - '"in"|"since"|"by"|"from"|"until"|"of" numeral:1 <> numeral:1 년:1'
    - '"about"|"around"|"approximately":1 numeral:2 <> 약:1 numeral:2'
    - '"over"|"than":1 numeral:2 <> numeral:2 ... 이상|넘다:1'
    - adjective:1 "century":2 <> numeral:1 세기:2
    - noun:1 "ago"|"later"|"earlier":2 <> counter:1 전|후|뒤:2
    # Names and titles
    - name:1 name:2 name:3 <> noun|name:1 noun|name:2 noun|name:3
    - name:1 name:2 <> name|foreign:1 name|foreign:2
    - name:1 name:2 <> noun|name:1 noun|name:2
    - name:1 name:2 <> name.person:2 noun:1
    - noun:1 name:2 <> noun:1 name:2
    - name:1 noun:2 <> noun|name:1 noun:2
    - name:1 noun:2 <> name:1 의 noun:2
    # Possessives and determiners
    - noun|name:1 "'s"|"’s" noun|name:2 <> noun|name:1 의 noun|name:2
    - noun|name:1 "'s"|"’s" noun|name:2 <> noun|name:1 noun|name:2
    - pronoun.possessive:1 noun:2 <> pronoun|자신:1 의 noun:2
    - pronoun.possessive:1 noun:2 <> pronoun|자신:1 들 의 noun:2
    - pronoun.possessive:1 noun:2 <> pronoun|내|제:1 noun:2
    - '"this"|"that"|"these"|"those":1 noun:2 <> 이|그|저|이런|그런|이번:1 noun:2'
    - '"all"|"every"|"each"|"some"|"another":1 noun:2 <> 모든|각|매|일부|몇몇|어떤|다른:1 noun:2'
    # Compounds and modifiers
    - adjective:1 noun:2 noun:3 <> noun|name:1 noun:2 noun:3
    - noun:1 noun:2 <> noun:1 noun:2
    - noun:1 noun:2 <> noun:1 의 noun:2
    - noun:1 "-" noun:2 <> noun:1 noun:2
    - adjective:1 noun:2 <> adjective:1 ㄴ|는 noun:2
    - adjective:1 noun:2 <> noun:1 auxiliary ㄴ noun:2
    - adjective:1 noun:2 <> noun:1 적 이다 ㄴ noun:2
    - adjective:1 noun:2 <> noun|name:1 적|의 noun:2
    - adjective:1 noun|name:2 <> adnominal|noun|name:1 noun|name:2
    - verb.participle|verb.gerund:1 noun:2 <> noun.verbal|noun.stative:1 auxiliary ㄴ|는 noun:2
    - verb.participle|verb.gerund:1 noun:2 <> verb:1 ㄴ|는 noun:2
    - noun:1 verb.participle|verb.gerund:2 <> verb|noun.verbal|noun.stative:2 ... ㄴ|는 noun:1
    # Phrases with of, and other prepositions
    - noun|name:1 "of" noun|name:2 <> noun|name:2 의 noun|name:1
    - noun|name:1 "of" determiner|adnominal|pronoun.possessive|adjective noun|name:2 <> noun|name:2 의 noun|name:1
    - noun|name:1 "of" noun|name:2 <> noun|name:2 noun|name:1
    - noun|name:1 "of" determiner|adnominal noun|name:2 <> noun|name:2 noun|name:1
    - noun:1 "in"|"at"|"from" name:2 <> name:2 의 noun:1
    - noun:1 "on"|"about"|"for"|"to" noun|name:2 <> noun|name:2 에 대하다|관하다 ㄴ noun:1
    - '"about"|"on"|"regarding":1 ... noun:2 <> noun:2 에 대하다|관하다:1'
    - '"after"|"before"|"during"|"between":1 ... noun|name:2 <> noun|name:2 후|이후|전|동안|중|사이:1'
    - '"through"|"for":1 ... noun:2 <> noun:2 를 통하다|위하다:1'
    # Coordination
    - noun|name:1 "and" noun|name:2 <> noun|name:1 와|및|","|그리고 noun|name:2
    - noun|name:1 "and" determiner|adnominal noun|name:2 <> noun|name:1 와|및 noun|name:2
    - noun|name:1 "or" noun|name:2 <> noun|name:1 또는|혹은|나|이나 noun|name:2
    - noun|name:1 "," noun|name:2 <> noun|name:1 "," noun|name:2
    - adjective:1 "and" adjective:2 <> adjective|noun.stative:1 ... 고|며 adjective|noun.stative:2
    # Verbs with objects and complements
    - verb:1 noun|name|pronoun:2 <> noun|name|pronoun:2 를 verb|noun.verbal|noun.stative:1
    - verb:1 determiner|adnominal|pronoun.possessive|adjective noun|name:2 <> noun|name:2 를 verb|noun.verbal|noun.stative:1
    - verb:1 determiner|adnominal|pronoun.possessive adjective|noun noun:2 <> noun:2 를 verb|noun.verbal|noun.stative:1
    - verb:1 preposition noun|name:2 <> noun|name:2 에|에서|로|에게|와 verb|noun.verbal|noun.stative:1
    - verb:1 preposition determiner|adnominal|pronoun.possessive noun|name:2 <> noun|name:2 에|에서|로|에게|와 verb|noun.verbal|noun.stative:1
    - noun:1 copula verb.participle:2 <> noun:1 가|는 verb|noun.verbal|noun.stative:2
    - verb:1 "up"|"out"|"off"|"down":1 <> verb|noun.verbal|noun.stative:1
    - verb:1 "to" verb:2 <> verb|noun.verbal|noun.stative:2 ... 기|려고|고자|도록 verb|noun.verbal|noun.stative:1
    # Negation, modals and adverbs
    - '"not"|"n''t"|"never":1 verb|adjective:2 <> verb|noun.verbal|noun.stative|adjective:2 ... 않다|못하다:1'
    - '"no":1 noun:2 <> noun:2 가|는|도 없다:1'
    - '"can"|"could"|"may":1 verb:2 <> verb|noun.verbal|noun.stative:2 ... 수:1 있다:1'
    - adverb:1 adjective:2 <> adverb:1 adjective|noun.stative:2
    - adverb:1 verb:2 <> adverb:1 verb|noun.verbal|noun.stative:2
    - verb:1 adverb:2 <> adverb:2 verb|noun.verbal|noun.stative:1
    - adverb:1 verb:2 <> adjective|noun.stative:1 ... 게|로 verb|noun.verbal|noun.stative:2
