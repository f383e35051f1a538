# yaml-language-server: $schema=.schemas/table.json
# Japanese to Korean rows that depend on their neighbours. They go over the built-in ones.
format: 1
pair: ja-ko
entries:
  - word: 唱える
    pos: verb
    connections:
      - {argument: 魔法|呪文 + を, target: 시전하다}    # elsewhere the built-in target stays
  # To switch a built-in word off:
  # - {word: 大丈夫, off: true}
