# Simple transfer patterns between Chinese and Korean, in the notation of grammars/alignment.lark.
format: 1
alignment-patterns:
  zh:
    - adverb:1 adjective:1 <> noun.stative:1
    - noun:1 noun:2 <> noun:1 noun:2
    - noun:1 的 noun:2 <> noun:1 의 noun:2
    - verb:1 noun:2 <> noun:2 를 verb|noun.verbal:1
    - name:1 name:2 <> name:1 name:2
