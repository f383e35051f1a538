# What is done with a word that has no row. The first method that leaves no Hangul counts.
format: 1
guesses:
  - {self: name.person, method: person}
  - {self: verb|adjective, method: compound-verb}
  - {self: not name.person, method: compound}
  - {method: foreign}
digits: {영: 0, 일: 1, 이: 2, 삼: 3, 사: 4, 오: 5, 육: 6, 칠: 7, 팔: 8, 구: 9, 십: 10, 백: 100, 천: 1000}
large-units: {만: 万, 억: 亿, 조: 万亿}
