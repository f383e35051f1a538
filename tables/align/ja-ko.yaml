# Simple transfer patterns between Japanese and Korean, in the notation of grammars/alignment.lark.
# An earlier pattern takes its words first.
format: 1
alignment-patterns:
  ja:
    # Numbers and counters
    - numeral:1 counter|noun.counting|suffix:2 の noun|name:3 <> numeral|adnominal:1 counter:2 의 noun|name:3
    - numeral:1 counter|noun.counting|suffix:2 <> numeral|adnominal:1 counter:2
    - numeral:1 numeral:2 <> numeral:1 numeral:2
    # Names, compounds and affixes
    - name:1 ・ noun|name:2 <> name:1 noun|name:2
    - name:1 suffix:2 <> name:1 suffix|noun:2
    - noun|name:1 noun|name:2 <> noun|name:1 noun|name:2
    - noun:1 suffix:2 <> noun:1 suffix:2
    - prefix:1 noun:2 <> prefix|adnominal:1 noun:2
    - noun:1 的 noun|name:2 <> noun:1 적 noun|name:2
    # Modifiers
    - noun|name|pronoun:1 の noun|name:2 <> noun|name|pronoun:1 의 noun|name:2
    - noun|name|pronoun:1 の noun|name:2 <> noun|name|pronoun:1 noun|name:2
    - noun|name:1 と|へ|から|で の noun|name:2 <> noun|name:1 와|로|로부터|에서 의 noun|name:2
    - adnominal:1 noun|name:2 <> adnominal:1 noun|name:2
    - adjective|verb:1 noun|name:2 <> adjective|verb:1 ㄴ|는|ㄹ noun|name:2
    - adjective:1 noun|name:2 <> noun.stative:1 auxiliary ㄴ noun|name:2
    - adjectival:1 だ noun|name:2 <> noun:1 auxiliary ㄴ noun|name:2
    - adjectival:1 だ noun|name:2 <> adjective:1 ㄴ noun|name:2
    - verb:1 た|だ noun|name:2 <> verb:1 ㄴ|던 noun|name:2
    - noun.verbal:1 する noun|name:2 <> noun.verbal|noun.stative:1 auxiliary 는|ㄹ noun|name:2
    # Coordination
    - noun|name:1 と|や noun|name:2 <> noun|name:1 와|나|이나|및 noun|name:2
    - noun|name:1 、|・ noun|name:2 <> noun|name:1 ","|"·" noun|name:2
    # A predicate with its argument
    - noun|name|pronoun:1 を verb|noun.verbal:2 <> noun|name|pronoun:1 를 verb|noun.verbal|noun.stative:2
    - noun|name|pronoun:1 が|は|も verb|noun.verbal:2 <> noun|name|pronoun:1 가|는|도 verb|noun.verbal|noun.stative:2
    - noun|name|pronoun:1 が|は|も adjective|adjectival:2 <> noun|name|pronoun:1 가|는|도 adjective|noun.stative:2
    - noun|name|pronoun:1 に|へ verb|noun.verbal:2 <> noun|name|pronoun:1 에|에게|로|를 verb|noun.verbal|noun.stative:2
    - noun|name:1 で|から verb|noun.verbal:2 <> noun|name:1 에서|로|부터|로부터 verb|noun.verbal|noun.stative:2
    - noun|name|pronoun:1 と verb|noun.verbal:2 <> noun|name|pronoun:1 와 verb|noun.verbal|noun.stative:2
    # Adverbs, auxiliary verbs and negation
    - adverb:1 verb|noun.verbal|adjective|adjectival:2 <> adverb:1 verb|noun.verbal|noun.stative|adjective:2
    - adjective:1 verb:2 <> adjective:1 게 verb:2
    - verb:1 て verb:2 <> verb:1 고|어 verb:2
    - verb:1 ない|ぬ:2 <> verb:1 지 않다|못하다:2
