# How a stem and an ending join.
#
# A stem belongs to the class that lists its longest end; ^ marks a whole word. The rules of that
# class are tried first, then those of `regular`. A lone consonant in a rule is a final. If no rule
# holds, the bracketed part of an ending appears only after a consonant: 먹(으)면, 가(으)면.
# A target tagged :regular keeps to the regular class: 묻다:regular "bury".
format: 1
harmony:
  dark: 어
  bright: 아
  after: [ㅏ, ㅑ, ㅗ]           # the vowels after which 어 becomes 아
  transparent: [ㅡ]             # it drops out, so the vowel before it decides: 아파
  liquid: ㄹ                    # the final after which (으)로 has no 으
conjugations:
  regular:
    stems: [입다, 잡다, 씹다, 좁다, 뽑다, 접다, 업다, 집다, 꼽다, 수줍다, 헤집다, 곱씹다]
    rules:
      - ㄹ+(으)ㄴ > ㄴ
      - ㄹ+(으)ㄹ > ㄹ
      - ㄹ+(으)ㅂ > ㅂ
      - ㄹ+(으)ㅁ > ㄻ
      - ㄹ+(으)니 > 니
      - ㄹ+(으)냐 > 냐
      - ㄹ+(으)시 > 시
      - ㄹ+(으)세 > 세
      - ㄹ+(으) > ㄹ
      - ㄹ+(스)ㅂ > ㅂ
      - ㄹ+(느)ㄴ > ㄴ
      - ㄹ+느 > 느
      - ㄹ+나 > 나
      - ㄹ+냐 > 냐
      - ㄹ+네 > 네
      - ㄹ+니 > 니
      - 이르+어 > 일러            # 이르다:regular "tell", "early"
      - ㅏ+아 > ㅏ
      - ㅓ+어 > ㅓ
      - ㅕ+어 > ㅕ
      - ㅐ+어 > ㅐ
      - ㅔ+어 > ㅔ
      - ㅗ+아 > ㅘ
      - ㅜ+어 > ㅝ
      - ㅣ+어 > ㅕ
      - ㅡ+어 > ㅓ
      - ㅡ+아 > ㅏ
  하:
    stems: [하다]
    rules: [하+아 > 해]
  되:                           # writing keeps 되어 and 되었다, speech has 돼요
    stems: [되다]
    rules: [되+어요 > 돼요]
  주:                           # 주었다 is the written form, 줘 the spoken
    stems: [주다, 두다]
    rules: [ㅜ+었 > ㅜ었]
  uncontracted:
    stems: [비다, ^기다, ^피다, ^띠다, ^시다, ^이다, ^미다, 삐다, 쪼다, ^고다, ^누다, ^쑤다, ^메다, ^베다, ^데다, ^개다, 꼬다]
    rules: [+어 > 어, +아 > 아]
  contracted:                   # exceptions to the class above
    stems: [비비다, 붐비다, 덤비다, 누비다, 후비다, 우비다]
  dark:                         # 어 whatever vowel comes before
    stems: [ㅆ다, 쓰다, 뜨다, 끄다, 트다, 크다]
    dark: true
  ㄷ:
    stems: [듣다, 걷다, 묻다, 싣다, 깨닫다, 붇다, 긷다, 일컫다, 치닫다, 내닫다, 눋다]
    rules: [ㄷ+어 > ㄹ어, ㄷ+아 > ㄹ아, ㄷ+(으) > ㄹ으]
  ㄷ regular:
    stems: [파묻다]
  ㅂ:
    stems: [ㅂ다, 아니꼽다]
    rules: [ㅂ+어 > 워, ㅂ+아 > 워, ㅂ+(으) > 우]
  ㅂ with 와:
    stems: [돕다, 곱다]
    rules: [ㅂ+아 > 와, ㅂ+(으) > 우]
  뵙:                           # before a vowel it is 뵈다
    stems: [뵙다]
    rules: [ㅂ+어 > 어, ㅂ+(으) >]
  ㅅ:
    stems: [짓다, 낫다, 잇다, 붓다, 긋다, 젓다, 잣다]
    rules: [ㅅ+어 > 어, ㅅ+아 > 아, ㅅ+(으) > 으]
  ㅎ:
    stems: [렇다, 랗다, 맣다, 멓다, 갛다, 겋다, 떻다]
    rules: [ㅓㅎ+어 > ㅐ, ㅏㅎ+아 > ㅐ, ㅎ+(으) >]
  ㅎ with 에:
    stems: [누렇다, 퍼렇다, 뻘겋다, 벌겋다, 꺼멓다, 거멓다, 멀겋다, 둥그렇다]
    rules: [ㅓㅎ+어 > ㅔ, ㅎ+(으) >]
  ㅎ with y:
    stems: [얗다, 옇다]
    rules: [ㅑㅎ+아 > ㅒ, ㅕㅎ+어 > ㅖ, ㅎ+(으) >]
  르:
    stems: [르다]
    rules: [르+어 > ㄹ러, 르+아 > ㄹ라]
  르 regular:
    stems: [따르다, 치르다, 들르다, 다다르다, 우러르다]
  러:
    stems: [^이르다, 푸르다]
    rules: [르+어 > 르러]
  우:
    stems: [^푸다]
    rules: [푸+어 > 퍼]
  그러:
    stems: [그러다, 이러다, 저러다, 어쩌다]
    rules: [ㅓ+어 > ㅐ]
  아니:
    stems: [아니다]
    rules: [니+어요 > 니에요, 니+어 > 니어]
  # The generator marks the copula with = after a consonant and with ~ after a vowel.
  copula:
    stems: [=이다]
    rules: [이+어요 > 이에요, 이+어 > 이어]
  copula after a vowel:
    stems: [~이다]
    rules:
      [이+어요 > 예요, 이+라 > 라, 이+야 > 야, 이+죠 > 죠, 이+네 > 네, 이+잖 > 잖, 이+구 > 구,
       이+냐 > 냐, 이+니 > 니, 이+(으)니 > 니, 이+겠 > 겠, 이+거 > 거, 이+지 > 지]
