# yaml-language-server: $schema=.schemas/cases.json
# What must stay right. Run `hanbridge test` on this folder after each change.
format: 1
# To watch many sentences without writing their answers, list a text file of them here.
# `hanbridge test --accept` records today's output, and later runs show what has changed.
corpus: []
cases:
  - {source: ミルカに手紙を書いた。, right: 미르카에게 편지를 썼다.}
  - {source: 魔法を唱える。, must: 시전}
  - {source: 주문을 외운다., must: [吟唱, 咒语], must-not: 订单}
