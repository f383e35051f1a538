# Verb forms that two verbs share. The patterns of both are tried, and the best match decides.
format: 1
forms:
  modified: in a verb pattern, the noun that the clause modifies
rival-verbs:
  살다 사|산|살|삽니다|산다|산다고|산다는|삽니까: 사다
  사다 산|살|삽니다|산다|산다고|산다는|삽니까: 살다
  사다 사 는|세요|시: 살다
  듣다 들|들으|들어|들어서|들었: 들다
  들다 들 었|어|어서|어요: 듣다
  묻다 물|물어: 물다
  물다 물 었|어|어서|어요: 묻다
  걷다 걸|걸어: 걸다
  걸다 걸 었|어|어서|어요: 걷다
  날다 나|난|날: 나다
  팔다 파|판: 파다
