# How the readings of ckct.yaml change with their place in a word.
format: 1
initial-sounds:                 # at the start of a word: 勞動 노동, but 勤勞 근로
  {녀: 여, 뇨: 요, 뉴: 유, 니: 이, 랴: 야, 려: 여, 례: 예, 료: 요, 류: 유, 리: 이,
   라: 나, 래: 내, 로: 노, 뢰: 뇌, 루: 누, 르: 느}
sino-rules:
  - (?<=[ㅏ-ㅣㄴ])렬 > 열       # after a vowel or ㄴ: 羅列 나열
  - (?<=[ㅏ-ㅣㄴ])률 > 율       # 比率 비율, but 確率 확률
  - ^불(?=[ᄃᄌ]) > 부          # before ㄷ and ㅈ: 不當 부당
