# The analyser cuts unknown foreign words into chance pieces. A run of `parts` without a space
# becomes one word again if one of them is `weak`.
format: 1
fragments:
  parts: [katakana]
  # These short words are common in compounds and rare in names: ログレベル, ドアロック.
  weak: [unlisted|single|double not ログ|ドア|ギア|ギヤ|キー|タグ|タブ|ミニ|ゴミ|ゴム|ネジ|エコ|デモ|メモ|ケア|ヨガ|ピザ|ナビ|ラボ|ペア|バグ|ビザ|コア|エア|パス|デイ]
  pos: noun
