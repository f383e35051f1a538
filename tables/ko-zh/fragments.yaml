# The analyser cuts unknown foreign names into chance pieces. A run of `parts` without a space
# becomes one name again if one of them is `weak`.
format: 1
fragments:
  parts:
    - noun|adverb|interjection|adnominal single not suffix|counter|numeral|foreign|variable|noun.bound
    - name not name.place
    - noun unlisted not suffix|counter|numeral|foreign|variable
  weak: [unlisted, name|interjection single]
  pos: name
