# The analyser cuts unknown foreign words into chance pieces. A run of `parts` without a space
# becomes one word again if one of them is `weak`.
format: 1
fragments:
  parts: [katakana]
  weak: [unlisted|single|double]
  pos: noun
