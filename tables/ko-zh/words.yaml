# Function words, numerals and punctuation.
format: 1
groups:
  # What makes the count before it a length of time rather than a date.
  lasting: 동안|간|후|뒤|전|이내|이상|이하|만|째|정도|내|안|가량|쯤|연속|치|짜리|넘다|걸리다|마다|씩
  # A number before these is a rank or a label, so 2 is 二.
  ranking: 째|층|학년|월|호|위|등
  managing: 게되다|ㄹ수있다|ㄹ수없다|ㄹ수도있다|지못하다|기어렵다|기힘들다|기쉽다
  known-fact: 알다|모르다|깨닫다|발견하다|확인하다|의미하다|뜻하다|보여주다|인정하다|기억하다|잊다
entries:
  - {word: 이다, pos: copula, target: 是:stative}
  - {word: 아니다, pos: adjective, target: 不是:stative, particles: 가>object}

  # Suffixes. 们 is for people who are not otherwise counted or described.
  - word: 들
    pos: suffix
    target: ''
    connections:
      - {before: 'not adnominal|ending.adnominal|의|noun + 사람|아이|학생|친구|동료|선수|팬|여러분|아가씨|신사|숙녀|소년|소녀|직원', target: 们}
      - {before: pronoun 그|그녀|너|당신|그것, target: 们}
      - {before: pronoun 이, target: ''}
  - {word: 이들, pos: pronoun, target: 他们, class: HUMAN, connections: [{after: noun|adnominal not 중|가운데|모두|사이, target: 这些}]}
  - {word: 그것, pos: pronoun, connections: [{after: 는|가, head: copula|아니다, target: 那}, {after: 에대해|에대하여|에대해서|에대한|에관해, target: 此}]}
  - {word: 그것들|이것들, pos: pronoun, target: 它们}
  - word: 적
    pos: suffix
    target: ''
    connections:
      - {before: 결정|실질|역사|전국|세계|근본|선택|파괴|혁명|창조|건설|상징|주기|계절|구조|도전|공격|대표|실험|비판|강제|전략|기술|제도 not has-adjective, after: copula|noun, target: 性}
  - {word: 님, pos: suffix, target: '', connections: [{before: name|variable|foreign, target: ''}]}
  - {word: 씩, pos: suffix, target: ''}
  - {word: 째, pos: suffix, target: ''}
  - {word: 간, pos: suffix, connections: [{before: numeral + counter|noun, target: ''}]}
  - {word: 간, pos: noun, connections: [{before: numeral + counter, target: ''}]}

  # Adjectives in 적 that are not their noun in Chinese
  - {word: 효과적이다, pos: adjective, target: 有效}
  - {word: 효율적이다, pos: adjective, target: 高效}
  - {word: 일반적이다, pos: adjective, target: 普遍, connections: [{after: ㄴ, target: 一般}]}
  - {word: 긍정적이다, pos: adjective, target: 积极}
  - {word: 부정적이다, pos: adjective, target: 负面}
  - {word: 대표적이다, pos: adjective, target: 有代表性}
  - {word: 합리적이다, pos: adjective, target: 合理}
  - {word: 필수적이다, pos: adjective, target: 必不可少:absolute}
  - {word: 치명적이다, pos: adjective, target: 致命:absolute}
  - {word: 매력적이다, pos: adjective, target: 有魅力}
  - {word: 인상적이다, pos: adjective, target: 令人印象深刻:absolute}
  - {word: 성공적이다, pos: adjective, target: 成功}
  - {word: 이상적이다, pos: adjective, target: 理想}
  - {word: 지속적이다, pos: adjective, target: 持续:absolute}
  - {word: 잠재적이다, pos: adjective, target: 潜在:absolute}
  - {word: 열정적이다, pos: adjective, target: 热情}
  - {word: 폭력적이다, pos: adjective, target: 暴力}
  - {word: 감동적이다, pos: adjective, target: 感人}
  - {word: 충격적이다, pos: adjective, target: 令人震惊:absolute}
  - {word: 획기적이다, pos: adjective, target: 划时代:absolute}
  - {word: 효과적으로, pos: adverb, target: 有效}
  - {word: 효율적으로, pos: adverb, target: 高效}
  - {word: 긍정적으로, pos: adverb, target: 积极}
  - {word: 합리적으로, pos: adverb, target: 合理}
  - {word: 열정적으로, pos: adverb, target: 热情地}
  - {word: 서로 다르다, pos: adjective, target: 不同:absolute}
  - {word: 빠르게, pos: adverb, connections: [{after: not 하다|만들다|되다, target: 迅速}]}
  - {word: 일반적으로, pos: adverb, target: 一般}
  - {word: 기본적으로, pos: adverb, target: 基本上}
  - {word: 서로 다른, pos: adnominal, target: 不同的}

  # Demonstratives
  - {word: 이, pos: adnominal, target: 这}
  - {word: 그|저, pos: adnominal, target: 那}
  - {word: 어떤, pos: adnominal, connections: [{after: noun + 들, target: 有些}, {after: noun + 에서|에 + 는, target: 有些}, {sentence: '"?"', target: 什么}, {after: HUMAN|PLACE, target: 某个}]}
  - {word: 어느, pos: adnominal, target: 哪, connections: [{sentence: 'not "?" + boundary', after: 날|해|순간|정도, target: 某}]}
  - {word: 어느 날, pos: noun, target: 有一天, class: RELATIVE_TIME}
  - {word: 어느 정도, pos: adverb, target: 在一定程度上, connections: [{after: copula|걸리다|되다, target: 多少}]}
  - {word: 여러 차례|여러 번|수 차례|수차례, pos: adverb, target: 多次}
  - {word: 그 당시|이 당시, pos: noun, target: 当时, class: RELATIVE_TIME}
  - {word: 더 잘, pos: adverb, target: 更好地}
  - {word: 그 자체, pos: noun, target: 本身}
  - {word: 지금 당장, pos: adverb, target: 眼下, class: RELATIVE_TIME}
  - {word: 얼마, pos: noun, connections: [{after: copula, sentence: PRODUCT|BOOK|ROOM|이것|그것|저것, target: 多少钱}]}
  - {word: 날, pos: noun, connections: [{before: 같다 + ㄴ, target: 天}, {before: 그|이|다음|첫|마지막, target: 天}, {after: 마다, target: 天}]}
  - {word: 이 같은|이같은, pos: adnominal, target: 这样的}
  - {word: 그 자신, pos: pronoun, target: 他自己, class: HUMAN}
  - {word: 얼마나, pos: adverb, connections: [{head: 걸리다, target: 多长}]}
  - {word: 대부분의 경우, pos: adverb, target: 大多数情况下}
  - {word: 가능한 한|될 수 있는 한|되도록이면, pos: adverb, target: 尽可能}
  - {word: 추가로, pos: adverb, target: 另外}
  - {word: 처음으로|최초로, pos: adverb, target: 首次}
  - {word: 마지막으로, pos: adverb, target: 最后}
  - {word: 공동으로, pos: adverb, target: 共同}
  - {word: 성공적으로, pos: adverb, target: 成功}
  - {word: 훨씬 더|좀 더|조금 더, pos: adverb, target: 更}
  - {word: 점점 더, pos: adverb, target: 越来越}
  - {word: 다시 한번|다시 한 번, pos: adverb, target: 再次}
  - {word: 둘 다, pos: adverb, target: 两者都}
  - {word: 하루 종일, pos: adverb, target: 整天}
  - {word: 한편|한편으로|한편으로는, pos: conjunction, target: 另一方面}
  - {word: 이와 관련, pos: conjunction, target: 对此}
  - {word: 이 밖에|이밖에|그 밖에|이 외에도|그 외에도|이 밖에도|그 밖에도, pos: conjunction, target: 此外}
  - {word: 그 대신|그 대신에, pos: conjunction, target: 取而代之}
  - {word: 만약에, pos: adverb, target: 如果}
  - {word: 이 곳, pos: pronoun, target: 这里, class: PLACE}
  - {word: 그 곳, pos: pronoun, target: 那里, class: PLACE}
  - {word: 이것, pos: pronoun, connections: [{after: 를|copula|도|만|로|보다|와, target: 这个}]}
  - {word: 이, pos: pronoun, connections: [{after: 를, target: 它}]}
  - {word: 이때|이 때, pos: noun, target: 这时, class: RELATIVE_TIME}
  - {word: 이번, pos: noun, connections: [{after: 주|달|학기|시즌, target: 本}, {after: 주말|여름|겨울|가을|봄, target: 这个}]}
  - {word: 달, pos: noun, connections: [{before: 다음, target: 个月, class: DATE}]}
  - {word: 더 이상, pos: adverb, target: 再}
  - {word: 그럼에도 불구하고|그럼에도, pos: conjunction, target: 尽管如此}
  - {word: 예를 들어|예를 들면|예를 들어서, pos: conjunction, target: 例如}
  - {word: 다시 말해, pos: conjunction, connections: [{after: not verb, target: 换句话说}]}
  - {word: 다시 말해서|다시 말하면|바꿔 말하면, pos: conjunction, target: 换句话说}
  - {word: 뿐만 아니라|그뿐만 아니라, pos: conjunction, target: 不仅如此}
  - {word: 그 결과, pos: conjunction, target: 结果}
  - {word: 그렇다면, pos: conjunction, target: 那么}
  - {word: 그렇지 않으면, pos: conjunction, target: 否则}
  - {word: 그렇기 때문에|이 때문에|그 때문에, pos: conjunction, target: 因此}
  - {word: 그리고, pos: conjunction, connections: [{before: noun|symbol.comma, after: noun not pronoun, head: noun, target: 以及}]}
  - {word: 그렇지 않은, pos: adnominal, target: 其他}

  # With a modal of ability, Chinese names the result of looking, listening and searching.
  - {word: 보다, pos: verb, connections: [{after: $managing, target: 看到}]}
  - {word: 듣다, pos: verb, connections: [{after: $managing, target: 听到}]}
  - {word: 찾다|찾아보다, pos: verb, connections: [{after: $managing, target: 找到}]}
  - {word: 느끼다, pos: verb, connections: [{after: $managing, target: 感受到}]}
  - {word: 구하다, pos: verb, connections: [{after: $managing, argument: PRODUCT|MATTER + 를, target: 获得}]}

  # Bound nouns
  - word: 것
    pos: noun
    connections:
      - {before: ending.adnominal|particle.adnominal, target: ''}
      - {before: 의, target: ''}
      - {before: pronoun|name|HUMAN, target: 的}
      - {before: adnominal 내|제|네, target: ''}
      - {before: ㄴ|는|ㄹ|던, after: 는|가, head: copula|아니다, target: 的}
      - {before: adjective + ㄴ, head: not $known-fact, target: 的}
      - {before: verb|auxiliary.suffix + 는, after: 가, head: copula, target: ''}
      - {before: 를 + verb + 는, after: 는, head: copula|아니다, target: ''}
      - {before: verb|auxiliary.suffix + 는, after: 는|가, head: 아니다, target: ''}
      - {before: verb + ㄹ, after: 가|는|도, head: 있다|없다|많다, target: 的}
      - {before: 모든, target: 东西}
  - {word: 모든 것, pos: noun, target: 一切}
  - {word: 데, pos: noun, connections: [{before: ending.adnominal, target: ''}, {before: ending.adnominal, head: 있다|없다|가다, target: 的地方}]}
  - {word: 바|줄|지|수|채|뿐|듯|대로|만큼, pos: noun.bound, connections: [{before: ending.adnominal, target: ''}]}
  - {word: 때문|덕분|덕택, pos: noun, connections: [{before: noun, after: 에|로|copula, target: ''}]}
  - {word: 대신, pos: noun, connections: [{before: noun|를, after: not 가|를|는|의|와, target: ''}]}
  - {word: 만, pos: noun.bound, connections: [{before: noun, after: 에, target: ''}]}
  - {word: 경우, pos: noun, connections: [{before: 의, after: not 가|를|copula, target: ''}]}
  - {word: 때, pos: noun, connections: [{before: noun, target: 时}]}
  - {word: 여부, pos: noun, connections: [{before: has-verb|has-adjective, target: ''}]}
  - {word: 가지, pos: noun, connections: [{before: 여러|몇, target: 种}]}
  - {word: 종류, pos: counter, target: 种, class: KIND}
  - {word: 종류, pos: noun, connections: [{before: numeral|두|세|네|여러|몇, target: 种}]}
  - {word: 시, pos: noun, connections: [{before: ACTION|has-verb|화, target: 时, class: TIME}, {before: ABSTRACT not name|TIME, after: noun|adverb|에|symbol.comma, target: 时, class: TIME}]}
  - word: 동안
    pos: noun
    connections:
      - {before: counter not 세기|년대|월, target: ''}
      - {before: DURATION, target: ''}
  - {word: 중, pos: noun, connections: [{before: noun, target: 中}]}
  - {word: 중 하나|중의 하나|가운데 하나|중 한 명|중 한 사람|중 한 곳, pos: noun, connections: [{before: noun|symbol.close, target: 之一}]}
  - {word: 가운데, pos: noun, connections: [{before: noun, target: 中}]}
  - {word: 일부, pos: noun, connections: [{before: 의|중|가운데, target: 一部分}]}
  - {word: 반, pos: noun, connections: [{before: counter 시, target: 半, class: CLOCK}]}
  - {word: 등, pos: noun, connections: [{before: noun|symbol, self: noun.bound, target: 等}]}
  - {word: 정도|가량, pos: noun, connections: [{before: counter|numeral, target: 左右}]}
  - {word: 외|이외, pos: noun, connections: [{before: noun|adnominal, target: 外}]}
  - {word: 이후, pos: noun, connections: [{before: boundary|conjunction|symbol.comma|particle, target: 此后}]}
  - {word: 이전, pos: noun, connections: [{before: counter, target: 之前}]}
  - {word: 이래, pos: noun, connections: [{before: noun, target: 以来}]}
  - {word: 초, pos: noun, connections: [{before: 년|월|세기|년대|올해|작년|내년|지난해, target: 初, class: DATE}]}
  - {word: 말, pos: noun, connections: [{before: 년|월|올해|작년|내년|지난해, target: 底, class: DATE}, {before: 세기|년대, target: 末, class: DATE}]}
  - {word: 다음, pos: noun, target: 下一个, class: PART, connections: [{after: 예제|예|코드|표|내용|항목|사항|조건|규칙|메서드|함수, target: 以下}, {after: 로, target: 下一步}, {after: 주|달|번|세대|역|단계, target: 下}, {after: 날|해, target: 第二}, {after: 는|와|의|를, target: 以下}]}
  - {word: 씨, pos: noun, connections: [{before: name, target: 先生, class: TITLE}]}
  - {word: 세, pos: noun, connections: [{before: foreign, target: 世}]}
  - {word: 전, pos: adnominal, connections: [{after: 세계|국민|인류|지구|구간|연령|지역|과정, target: 全}]}

  # After a noun, a word of position is its short localiser.
  - {word: 위, pos: noun, connections: [{before: noun not numeral, target: 上}]}
  - {word: 아래|밑, pos: noun, connections: [{before: noun, target: 下}]}
  - {word: 안, pos: noun, connections: [{before: CONCRETE, target: 里}, {before: counter|DURATION|TIME, target: 内, class: TIME}]}
  - {word: 대, pos: counter, connections: [{before: '"10"|"20"|"30"|"40"|"50"|"60"|"70"', after: 들|HUMAN, target: 多岁}]}
  - {word: 속, pos: noun, connections: [{before: CONCRETE, target: 里}, {before: noun, target: 中}]}
  - {word: 밖, pos: noun, connections: [{before: noun|adnominal, target: 外}]}
  - {word: 바다, pos: noun, connections: [{after: 의|noun not 속|위|밑|근처|건너|옆, target: 海洋}, {before: 세계, target: 海洋}, {after: 속|위|밑|에서|로, target: 海}]}
  - {word: 어느 쪽, pos: noun, connections: [{after: 도, target: 任何一方}]}
  - {word: 다리, pos: noun, connections: [{head: 건설되다|건설하다|완공되다|개통되다|건너다|무너지다|붕괴되다|연결하다|만들다, target: 桥, class: ROAD}]}
  - {word: 시속, pos: noun, connections: [{after: numeral + UNIT + 로|의|이상, target: 每小时}]}
  - {word: 경찰, pos: noun, connections: [{after: 는|에따르면|측|당국|대변인|조사|수사, target: 警方}]}
  - {word: 그룹, pos: noun, connections: [{before: 한|두|세|네|여러|각|실험|대조, target: 小组}]}
  - {word: 충돌, pos: noun, connections: [{before: CELESTIAL|운석|소행성|혜성, target: 撞击}, {before: VEHICLE|입자|정면, target: 碰撞}]}
  - {word: 끝, pos: noun, connections: [{before: ACTION|노력|논의|고민|논란|진통|접전|시도, after: 에, target: '', class: TIME}]}
  - {word: 사랑, pos: noun, connections: [{after: 를, head: 받다, target: 喜爱}]}
  - {word: 북, pos: noun, connections: [{after: name not name.person, target: 北}]}
  - {word: 남, pos: noun, connections: [{after: name not name.person, target: 南}]}
  - {word: 바로, pos: adverb, connections: [{after: DIRECTION|위|아래|밑|앞|뒤, target: 正}, {after: 옆|다음|전|직전|이|그, target: ''}]}
  - {word: 다른, pos: adnominal, connections: [{before: 와|전혀|완전히|매우|아주|상당히|조금|약간|각기|각각|크게, target: 不同的}, {before: 와 + 는, target: 不同的}]}
  - {word: 델타, pos: noun, connections: [{before: WATERS, target: 三角洲}, {after: 지역|지대, target: 三角洲}]}
  - {word: 관심, pos: noun, connections: [{before: 국제|언론|대중|세계|세간|사회|국민, target: 关注}, {before: 언론|대중|세계|세간|사회|국민 + 의, target: 关注}]}
  - {word: 최고, pos: noun, connections: [{after: 의 + HUMAN|ART|PLACE|PRODUCT|방법|경험, target: 最好}]}
  - {word: 모습, pos: noun, connections: [{before: verb|auxiliary|auxiliary.suffix + 는, head: 보다|관찰하다|지켜보다|목격하다|촬영하다|찍다|담다, target: 情景}]}
  - {word: 팁, pos: noun, connections: [{head: 주다|남기다|받다|내다|지불하다|기대하다, target: 小费, class: MONEY}, {sentence: 식당|레스토랑|웨이터|계산서|택시|서비스, target: 小费, class: MONEY}]}
  - {word: 거리, pos: noun, connections: [{before: numeral + 시간|분|일, target: 路程}, {before: numeral + UNIT, target: 距离}]}
  - {word: 위험, pos: noun, connections: [{before: ending.adnominal ㄹ, target: 风险}, {before: DISEASE|ACCIDENT|감염|사망|화재, target: 风险}]}
  - {word: 달, pos: noun, connections: [{after: 의 + 표면|궤도|중력|뒷면|지각|인력|그림자, target: 月球, class: CELESTIAL}, {before: particle.topic|particle.case|adverb|boundary|symbol, after: 에|에서|까지|로|탐사|착륙|표면, target: 月球, class: CELESTIAL}]}
  - {word: 남쪽, pos: noun, connections: [{before: name, after: 에|의, target: 以南}, {before: REGION + 의, target: 南部}, {after: 로, target: 南}]}
  - {word: 북쪽, pos: noun, connections: [{before: name, after: 에|의, target: 以北}, {before: REGION + 의, target: 北部}, {after: 로, target: 北}]}
  - {word: 동쪽, pos: noun, connections: [{before: name, after: 에|의, target: 以东}, {before: REGION + 의, target: 东部}, {after: 로, target: 东}]}
  - {word: 서쪽, pos: noun, connections: [{before: name, after: 에|의, target: 以西}, {before: REGION + 의, target: 西部}, {after: 로, target: 西}]}
  - {word: 앞, pos: noun, connections: [{before: HUMAN, target: 面前}, {before: noun, target: 前}]}
  - {word: 뒤, pos: noun, connections: [{before: counter|TIME|ACTION, target: 后, class: TIME}, {before: 그|이, target: 后, class: TIME}]}

  # Numerals
  - {word: 한|하나, pos: numeral, target: 一}
  - {word: 하나, pos: numeral, connections: [{before: not noun, after: not 의, target: 一个}]}
  - {word: 두|둘, pos: numeral, target: 两, connections: [{after: $ranking, target: 二}, {before: not numeral, after: 번째, target: 第二}, {before: 열|스물|서른|마흔|쉰, target: 二}]}
  - {word: 세|셋, pos: numeral, target: 三, connections: [{before: not numeral, after: 번째, target: 第三}]}
  - {word: 네|넷, pos: numeral, target: 四, connections: [{before: not numeral, after: 번째, target: 第四}]}
  - {word: 다섯, pos: numeral, target: 五, connections: [{before: not numeral, after: 번째, target: 第五}]}
  - {word: 여섯, pos: numeral, target: 六, connections: [{before: not numeral, after: 번째, target: 第六}]}
  - {word: 일곱, pos: numeral, target: 七, connections: [{before: not numeral, after: 번째, target: 第七}]}
  - {word: 여덟, pos: numeral, target: 八, connections: [{before: not numeral, after: 번째, target: 第八}]}
  - {word: 아홉, pos: numeral, target: 九, connections: [{before: not numeral, after: 번째, target: 第九}]}
  - {word: 열, pos: numeral, target: 十, connections: [{after: 번째, target: 第十}, {after: numeral + 번째, target: 第十}]}
  - {word: 스물|스무, pos: numeral, target: 二十, connections: [{after: 번째, target: 第二十}, {after: numeral + 번째, target: 第二十}]}
  - {word: 서른, pos: numeral, target: 三十, connections: [{after: 번째, target: 第三十}, {after: numeral + 번째, target: 第三十}]}
  - {word: 마흔, pos: numeral, target: 四十}
  - {word: 쉰, pos: numeral, target: 五十}
  - {word: 예순, pos: numeral, target: 六十}
  - {word: 일흔, pos: numeral, target: 七十}
  - {word: 여든, pos: numeral, target: 八十}
  - {word: 아흔, pos: numeral, target: 九十}
  - {word: 몇, pos: numeral, target: 几, connections: [{after: 번째, target: 第几}]}
  - {word: 백, pos: numeral, target: 一百}
  - {word: 천, pos: numeral, target: 一千}
  - {word: 만, pos: numeral, target: 一万}
  - {word: 최소|최소한, pos: noun, connections: [{after: numeral, target: 至少}]}
  - {word: 최대, pos: noun, connections: [{after: numeral, target: 最多}]}
  - {word: 당, pos: suffix, connections: [{before: noun, target: ''}]}
  - {word: 수십, pos: numeral, target: 数十}
  - {word: 수백, pos: numeral, target: 数百}
  - {word: 수천, pos: numeral, target: 数千}
  - {word: 수만, pos: numeral, target: 数万}
  - {word: 수십만, pos: numeral, target: 数十万}
  - {word: 수백만, pos: numeral, target: 数百万}
  - {word: 수천만, pos: numeral, target: 数千万}
  - {word: 수억, pos: numeral, target: 数亿}
  - {word: 수십억, pos: numeral, target: 数十亿}
  - {word: 첫 번째|첫번째, pos: adnominal, target: 第一, connections: [{after: 는|가|를|copula, target: 第一个}]}

  # Counters
  - {word: 년, pos: counter, target: 年, class: DATE}
  - {word: '%|％', pos: counter, target: '%', class: RATE}
  - {word: 월, pos: counter, target: 月, class: DATE}
  - {word: 일, pos: counter, target: 日, class: DATE, connections: [{before: not 월 + numeral, after: $lasting, target: 天}, {before: 박 + numeral, target: 天}]}
  - {word: 분, pos: counter, connections: [{after: 의 + numeral, target: 分之}, {before: 시 + numeral, target: 分, class: CLOCK}, {before: 한|두|세|네|몇|다섯, after: not 동안|후|전|뒤|걸리다|만|안|내|이내|간|정도|이상|거리|마다|밖에, target: 位, class: HUMAN}]}
  - {word: 시간, pos: counter, connections: [{before: 한|두|세|네|몇|다섯|여섯|일곱|여덟|아홉|열, target: 个小时}]}
  - {word: 사람, pos: counter, target: 个人, class: HUMAN}
  - word: 명
    pos: counter
    connections:
      - {before: not noun|약|총 + numeral, after: not 의|noun, target: 人}
      - {before: not noun + numeral + 여, after: not 의|noun, target: 人}
      - {before: not HUMAN + 최소|최소한|최대|모두|총|약|평균 + numeral, after: not 의|noun, target: 人}
      - {before: not noun + 한|두|세|네|몇|다섯|여섯|일곱|여덟|아홉|열, after: not 의|noun, target: 个人}
      - {before: HUMAN + 가|를 + numeral, after: verb|adjective|밖에|도|만|adverb, target: 名}
      - {before: HUMAN + 약|최소|총|최대 + numeral, target: 名}
      - {before: 들 + 약|최소|총|최대 + numeral, target: 名}
  - {word: 세, pos: counter, connections: [{before: name + numeral, target: 世, class: PERSON_NAME}]}
  - {word: 번, pos: counter, connections: [{after: 버스|출구|방|도로|국도|고속도로|게이트|창구|선|테이블|좌석|채널|트랙|시드|홀, target: 号}]}
  - {word: 대, pos: counter, connections: [{after: numeral, target: 比}, {after: 남성|여성|남자|여자|청년|젊은이|초반|중반|후반|직장인, target: 多岁}, {before: 제 + numeral, target: 任}, {after: 대통령|총리|국왕|왕|황제|회장|시장|주지사, target: 任}]}
  - {word: 회, pos: counter, connections: [{before: 제 + numeral, target: 届}]}
  - {word: 장, pos: counter, connections: [{before: 제 + numeral, target: 章}]}
  - {word: 박, pos: counter, target: 晚}
  - {word: 위, pos: counter, connections: [{head: 차지하다|하다|얻다|그치다, target: 名}]}
  - {word: 등, pos: counter, connections: [{before: symbol.comma + numeral, target: 等}]}
  - {word: 개, pos: noun, connections: [{before: 여러|variable, target: 个}]}
  - {word: 명, pos: noun, connections: [{before: variable, target: 人}]}
  - {word: 일, pos: noun, connections: [{before: variable, target: 天}]}
  - {word: 시간, pos: noun, connections: [{before: variable|여러, target: 小时}]}
  - {word: 분, pos: noun, connections: [{before: variable, target: 分钟}]}
  - {word: 초, pos: noun, connections: [{before: variable, target: 秒}]}
  - {word: 회|번|차례, pos: noun, connections: [{before: variable|여러, target: 次}]}
  - {word: 건, pos: noun, connections: [{before: variable, target: 条}]}
  - {word: 권, pos: noun, connections: [{before: 여러, target: 本}]}

  # Words that mecab-ko never gives, and only corrections.yaml brings to light
  - {word: 미리, pos: adverb, target: 提前}
  - {word: 꽤, pos: adverb, target: 相当}
  - {word: 마치, pos: adverb, target: 好像}
  - {word: 때로는, pos: adverb, target: 有时}
  - {word: 재미있다, pos: adjective, target: 有趣}
  - {word: 누군가, pos: pronoun, target: 某人, class: HUMAN}
  - {word: 뭔가, pos: pronoun, target: 某种东西}
  - {word: 어딘가, pos: pronoun, target: 某处, class: PLACE}
  - {word: 알림, pos: noun, target: 通知, class: MESSAGE}
  - {word: 잠금, pos: noun, target: 锁定}
  - {word: ., pos: symbol, connections: [{before: foreign single, after: noun, target: .}]}
  - {word: 막다, pos: verb, target: 阻止}
  - {word: 줄다, pos: verb, target: 减少, class: CHANGE, particles: 로>+到}
  - {word: 익다, pos: verb, target: 熟}
  - {word: 불과하다, pos: adjective, target: 只是:stative, particles: 에>object}
  - {word: 첫째, pos: noun, target: 第一}
  - {word: 둘째, pos: noun, target: 第二}
  - {word: 셋째, pos: noun, target: 第三}
  - {word: 밟다, pos: verb, target: 踩}
  - {word: 범, pos: suffix, target: 犯, class: HUMAN}
  - {word: 석, pos: suffix, target: 座, class: PLACE}
  - {word: 직, pos: suffix, target: 职位, class: STATUS}
  - {word: 촌, pos: suffix, target: 村, class: REGION}
  - {word: 급, pos: suffix, target: 级, class: KIND}
  - {word: 령, pos: suffix, target: 令, class: LAW}
  - {word: 청, pos: suffix, target: 厅, class: GOVERNMENT}
  - {word: 국, pos: suffix, target: 国, class: COUNTRY}
  - {word: 객, pos: suffix, target: 者, class: HUMAN}
  - {word: 실, pos: suffix, target: 室, class: ROOM}
  - {word: 란, pos: suffix, target: 栏, class: PART}
  - {word: 균, pos: suffix, target: 菌, class: MICROBE}
  - {word: 진, pos: suffix, target: 团队, class: GROUP}
  - {word: 비, pos: suffix, target: 费, class: PRICE}
  - {word: 부, pos: suffix, target: 部, class: ORGANIZATION}
  - {word: 단, pos: suffix, target: 团, class: GROUP}
  - {word: 판, pos: suffix, target: 版, class: KIND}
  - {word: 안, pos: suffix, target: 方案, class: PLAN}
  - {word: 아, pos: interjection, target: 啊}

  # Formulas whose endings say nothing by themselves
  - {word: 안녕하세요|안녕하십니까, pos: interjection, target: 你好}
  - {word: 안녕히 계세요|안녕히 가세요|안녕히 계십시오|안녕히 가십시오|잘 가|잘 가요|잘 있어, pos: interjection, target: 再见}
  - {word: 안녕히 주무세요|잘 자|잘 자요, pos: interjection, target: 晚安}
  - {word: 물론이죠|물론입니다|물론이에요|물론이지|그럼요|당연하죠, pos: interjection, target: 当然}
  - {word: 감사합니다|고맙습니다|고마워요|고마워|감사해요|감사드립니다, pos: interjection, target: 谢谢}
  - {word: 죄송합니다|미안합니다|미안해요|미안해|죄송해요, pos: interjection, target: 对不起}
  - {word: 좋습니다|좋아요, pos: interjection, target: 好的}
  - {word: 알겠습니다|알겠어요, pos: interjection, target: 好的}
  - {word: 맞습니다|맞아요|그렇습니다, pos: interjection, target: 是的}
  - {word: 괜찮습니다|괜찮아요, pos: interjection, target: 没关系}
  - {word: 실례합니다|실례지만|실례합니다만, pos: interjection, target: 打扰一下}
  - {word: 어서 오세요|어서 오십시오, pos: interjection, target: 欢迎光临}
  - {word: 처음 뵙겠습니다, pos: interjection, target: 初次见面}
  - {word: 만나서 반갑습니다|만나서 반가워요|반갑습니다, pos: interjection, target: 很高兴见到你}
  - {word: 잘 부탁드립니다|잘 부탁합니다, pos: interjection, target: 请多关照}
  - {word: 수고하셨습니다|수고했어요, pos: interjection, target: 辛苦了}
  - {word: 잘 먹겠습니다, pos: interjection, target: 我开动了}
  - {word: 축하합니다|축하해요|축하드립니다, pos: interjection, target: 恭喜}
  - {word: 새해 복 많이 받으세요, pos: interjection, target: 新年快乐}
  - {word: 생일 축하합니다|생일 축하해요|생일 축하해, pos: interjection, target: 生日快乐}
  - {word: 별말씀을요|별 말씀을요, pos: interjection, target: 不客气}
  - {word: 오랜만입니다|오랜만이에요|오랜만이야, pos: interjection, target: 好久不见}
  - {word: 잠시만요|잠깐만요, pos: interjection, target: 请稍等}
  - {word: 그렇군요|그렇구나, pos: interjection, target: 原来如此}

  # Punctuation
  - {word: ., pos: symbol, target: 。, connections: [{before: foreign|numeral, after: foreign|numeral, target: .}]}
  - {word: ',', pos: symbol, target: ，}
  - {word: ·|ㆍ, pos: symbol, target: 、}
  - {word: '?', pos: symbol, target: ？}
  - {word: '!', pos: symbol, target: ！}
  - {word: ':', pos: symbol, target: ：, connections: [{before: numeral, after: numeral, target: ':'}]}
  - {word: ;, pos: symbol, target: ；}
  - {word: (, pos: symbol, target: （}
  - {word: ), pos: symbol, target: ）}
  - {word: …, pos: symbol, target: ……}
  - {word: '~|∼|～', pos: symbol, connections: [{before: noun, after: numeral, target: 至}]}
  - word: '"|'''
    pos: symbol
    target: “
    connections:
      - {self: closing, target: ”}
      - {self: symbol not closing, before: symbol + 라고, sentence: symbol + 라고, target: ，“}
      - {self: not closing, head: 말하다|밝히다|묻다|대답하다|답하다|덧붙이다|전하다|외치다|설명하다|강조하다, sentence: symbol + 라고, target: ：“}
  - word: “
    pos: symbol
    target: “
    connections:
      - {before: symbol + 라고, sentence: symbol + 라고, target: ，“}
      - {head: 말하다|밝히다|묻다|대답하다|답하다|덧붙이다|전하다|외치다|설명하다|강조하다, sentence: symbol + 라고, target: ：“}
  - {word: ‘|「, pos: symbol, target: “}
  - {word: ’|」, pos: symbol, target: ”}
  - {word: 『|〈, pos: symbol, target: 《}
  - {word: 』|〉, pos: symbol, target: 》}
