# yaml-language-server: $schema=.schemas/table.json
# Korean to Chinese verb patterns. They go over the built-in ones.
format: 1
pair: ko-zh
verb-patterns:
  외우다:
    - A!가 B=주문!를 외우!다 > A 吟唱:v B ; 주문을 외운다
    # To switch a built-in pattern off, copy its left side and write: > off
entries:
  - word: 주문
    pos: noun
    connections:
      - {head: 외우다, target: 咒语}
