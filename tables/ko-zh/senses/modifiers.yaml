# Determiners, adverbs, affixes and counters whose meaning depends on their context.
format: 1
entries:
  # Determiners
  - {word: 주, pos: adnominal, connections: [{after: 정부|의회|법원|경찰|상원|하원|당국|검찰|경계|대법원|법|헌법|의원|전역|전체|북부|남부|동부|서부|법무장관, target: 州, class: REGION}]}
  - {word: 전, pos: adnominal, connections: [{after: 직원|분야|노선|국토|품목|생애|세계인|사회|객실|좌석, target: 全}]}
  - word: 다른
    pos: adnominal
    connections:
      - {after: 하나|한|쪽|한쪽|한편, target: 另}
      - {before: 서로|전혀|완전히|매우|아주|조금|각기|각각|약간, target: 不同的}
  - word: 어떤
    pos: adnominal
    connections:
      - {after: 사람|이|학자|경우|지역|나라|곳|동물 + 들, target: 有些}
      - {after: noun + 도|라도|든|든지|나, target: 任何}
      - {after: noun + particle + 도|든|라도, target: 任何}
      - {sentence: ㄴ지|는지|ㄹ지, target: 什么样的}
  - word: 어느
    pos: adnominal
    connections:
      - {after: noun + 도|라도|든|든지|나|보다, target: 任何}
      - {after: noun + particle + 도|든|라도|나, target: 任何}
  - {word: 아무, pos: adnominal, connections: [{after: 때|곳|데 + 나|든, target: 任何}]}
  - {word: 총, pos: adnominal, connections: [{after: noun not numeral, target: 总}]}

  # Adverbs
  - word: 바로
    pos: adverb
    connections:
      - {after: 옆|앞|뒤|위|아래|밑|근처|맞은편|건너편|옆집, target: 正}
      - {after: 그|이|여기|거기|그것|이것|그때|이곳|그곳|지금, target: 正是}
      - {after: 전|직전|다음, target: 紧接着}
  - word: 다시
    pos: adverb
    connections:
      - {head: 시작하다|만들다|쓰다|생각하다|설정하다|작성하다|세우다|짓다|검토하다|태어나다|정의하다|계산하다|설치하다|시작되다|평가하다|구성하다|연결하다|열다, target: 重新}
      - {head: 돌아오다|돌아가다|나타나다, sentence: 었, target: 又}
  - word: 겨우
    pos: adverb
    connections:
      - {after: numeral|하나|한|두|몇, target: 才}
      - {sentence: 었, head: verb, target: 好不容易}
  - {word: 과연, pos: adverb, connections: [{head: past not question, target: 果然}]}
  - {word: 아예, pos: adverb, connections: [{head: negative|없다|모르다, target: 根本}]}
  - {word: 일단, pos: adverb, connections: [{sentence: 면|ㄴ다면, target: 一旦}]}
  - word: 직접
    pos: adverb
    connections:
      - {head: 만들다|방문하다|나서다|참석하다|쓰다|운전하다|요리하다|고르다|가다|오다|찾아가다|지휘하다|만나다|체험하다|경험하다|설계하다|챙기다, target: 亲自}
      - {head: 보다|목격하다, target: 亲眼}
  - {word: 자세히, pos: adverb, connections: [{head: 보다|살펴보다|살피다|들여다보다|관찰하다|읽다|듣다|검토하다, target: 仔细}]}
  - {word: 살짝, pos: adverb, connections: [{head: adjective|익히다|데치다|굽다|바꾸다|오르다|벗어나다, target: 稍微}]}
  - {word: 어쩐지, pos: adverb, connections: [{sentence: 더라|더니|구나|군요, target: 怪不得}]}
  - word: 꼭
    pos: adverb
    connections:
      - {head: 닮다|같다|맞다|들어맞다, target: 正好}
      - {head: 잡다|안다|쥐다|껴안다|닫다|감다|다물다|붙잡다, target: 紧紧}
  - {word: 딱, pos: adverb, connections: [{after: numeral|한|하나|한번, target: 只}]}
  - {word: 거의, pos: adverb, connections: [{after: numeral, target: 将近}]}
  - {word: 전혀, pos: adverb, connections: [{head: 없다|모르다, target: 根本}]}
  - {word: 얼마나, pos: adverb, connections: [{head: 들다|되다|남다|있다|내다|필요하다|오르다|벌다, target: 多少}]}
  - {word: 함께, pos: adverb, connections: [{before: 와, head: 제공되다|사용되다|발견되다|포함되다, target: 一同}]}
  - {word: 새로, pos: adverb, connections: [{head: 시작하다|쓰다|고치다|칠하다|정의하다, target: 重新}]}
  - word: 멀리
    pos: adverb
    connections:
      - {after: 에서|서|까지|로|에, target: 远处}
      - {head: 떨어지다, target: 很远}
  - word: 가까이
    pos: adverb
    connections:
      - {before: counter|numeral, target: 左右}
      - {head: 가다|오다|다가가다|다가오다|접근하다, target: 靠近}
  - word: 깊이
    pos: adverb
    connections:
      - {head: 생각하다|연구하다|이해하다|관여하다|분석하다|파고들다|개입하다, target: 深入}
      - {head: 감사하다|사과하다|반성하다|사랑하다|감동하다, target: 深深}
  - word: 크게
    pos: adverb
    connections:
      - {head: 늘다|증가하다|감소하다|줄다|오르다|떨어지다|하락하다|상승하다|늘어나다|줄어들다|향상되다|개선되다|줄이다|늘리다|높이다|낮추다|높아지다|낮아지다|확대되다, target: 大幅}
      - {head: 말하다|웃다|외치다|울다|읽다|소리치다, target: 大声}
      - {head: 나뉘다|나누다|구분되다|분류되다, target: 大致}
      - {head: 다치다|훼손되다|손상되다|파손되다, target: 严重}
  - {word: 한참, pos: adverb, connections: [{after: 뒤|후|전, target: 很久}]}
  - {word: 절대, pos: adverb, connections: [{sentence: 말다|마세요, target: 千万}]}
  - word: 제대로
    pos: adverb
    connections:
      - {head: 작동하다|동작하다|기능하다|돌아가다|표시되다|운영되다|자라다|숨쉬다, target: 正常}
      - {head: 이해하다|파악하다|알다|평가하다|사용하다|전달되다, target: 正确}
  - word: 그대로
    pos: adverb
    connections:
      - {head: 두다|남다|유지하다|보존되다|유지되다|남기다|보존하다|간직하다, target: 原样}
      - {head: 보여주다|드러나다|반영하다|드러내다|반영되다, target: 如实}
  - {word: 따로, pos: adverb, connections: [{head: 없다|필요하다|내다|지불하다|준비하다|있다, target: 另外}]}
  - {word: 각각, pos: adverb, connections: [{after: 의, target: 各}]}
  - {word: 먼저, pos: adverb, connections: [{after: symbol.comma, target: 首先}]}
  - {word: 오래, pos: adverb, connections: [{after: 전, target: 很久}]}
  - {word: 이제, pos: adverb, connections: [{head: negative, after: 더이상|더, target: 已经}]}
  - {word: 아니면, pos: conjunction, connections: [{sentence: '"?"', target: 还是}]}
  - {word: 그런데, pos: conjunction, connections: [{sentence: '"?"', before: boundary, target: 不过}]}
  - {word: 역시, pos: conjunction, connections: [{before: boundary, head: adjective|copula, target: 果然}]}
  - {word: 역시, pos: adverb, connections: [{before: noun, target: 也}]}

  # Suffixes and prefixes
  - word: 상
    pos: suffix
    connections:
      - {before: name|foreign|노벨|평화|문학|작품|감독|주연|조연|신인|공로|인기|최우수|우수|음악|각본|연기|물리학|화학|의학|경제학, target: 奖, class: RESULT}
      - {before: 청동|대리석|석고|성모|부처|여신|기마|예수, target: 像, class: ART}
      - {before: 무기|마약|보석|골동품|중개|도매|소매|노점|미술, target: 商, class: OCCUPATION}
      - {before: 외무|재무|방위|국방|법무|문부|경제산업, target: 大臣, class: TITLE}
      - {before: 미래|여성|인간|인재|시대|사회|생활, target: 面貌, class: SHAPE}
  - word: 권
    pos: suffix
    connections:
      - {before: LANGUAGE|REGION|문화|경제|생활|수도|대기|북극|남극|이슬람|아랍|공산|영향|세력, target: 圈, class: REGION}
      - {before: 입장|탑승|승차|이용|할인|관람|초대|상품|숙박|식사|정기|왕복|편도|교환, target: 券, class: TICKET}
      - {before: 정치|금융|은행, target: 界, class: GROUP}
      - {before: 상위|하위|중위|선두, target: 行列, class: STATUS}
  - word: 계
    pos: suffix
    connections:
      - {before: COUNTRY|ETHNIC|REGION|아시아|아프리카|유럽|라틴|아랍|히스패닉|유대, target: 裔, class: ETHNIC}
      - {before: 신경|면역|소화|순환|호흡|내분비|생식|혈관|림프|생태|심혈관|골격, target: 系统, class: ORGAN}
      - {before: 태양|은하|좌표|행성|항성|PERSON_NAME, target: 系, class: KIND}
      - {before: 온도|압력|속도|습도|고도|기압|혈압|가속도|지진|풍속|전압|유량, target: 计, class: DEVICE}
  - word: 기
    pos: suffix
    connections:
      - {before: 측정|검출|감지|탐지|증폭|변환|가열|분석|수신|송신|충전|제어|가속|여과|흡입|조절|편집|생성|처리, target: 器, class: DEVICE}
      - {before: has-verb not 성장|전환|회복|침체|형성|발달|번식|산란|수확|임신|잠복|과도|안정|개화|휴식|쇠퇴|집권|통치|점령|냉전|부흥|발전|수유|성숙|활동|준비|적응|정체|호황|혼란|재임|건조|개척|식민|이행, target: 机, class: MACHINE}
      - {before: 여객|화물|군용|전용|민간|민항|무인|제트|스텔스|소형|대형|게임|foreign, target: 机, class: MACHINE}
      - {before: 여행|체험|탐험|관찰|방문|표류, target: 记, class: BOOK}
  - word: 가
    pos: suffix
    connections:
      - {before: 판매|분양|공급|매매|거래|최고|최저|할인|소비자|도매|소매|낙찰|입찰|공모|구매|시장|출고|수입|수출|목표|예상|감정|평균, target: 价, class: PRICE}
      - {before: 주택|상점|번화|금융|대학|증권|유흥|식당|쇼핑|빈민|counter, target: 街, class: ROAD}
      - {before: PERSON_NAME, target: 家族, class: GROUP}
      - {before: 응원|애국|찬송|자장|주제, target: 歌, class: MUSIC}
      - {before: WATERS|창|길|도로, target: 边, class: POSITION}
  - word: 제
    pos: suffix
    connections:
      - {before: 치료|억제|진정|소독|세척|첨가|방부|보존|접착|살균|살충|제초|마취|흥분|보충|영양|항우울|항암|항염|항바이러스|차단|촉진|완화|안정|각성|응고|해열|윤활|냉각|표백|방향|보습, target: 剂, class: MEDICINE}
      - {before: 영화|음악|예술|문화|연극|가요|무용, target: 节, class: EVENT}
      - {before: 추모|위령|기우, target: 祭, class: CEREMONY}
      - {before: COUNTRY|METAL|MATERIAL, target: 制, class: PROPERTY}
  - word: 식
    pos: suffix
    connections:
      - {before: 개막|폐막|취임|졸업|입학|시상|기념|개관|개통|준공|기공|착공|서명|조인|추모|환영|출범|수여|제막|진수|대관|즉위|임명|봉헌|영결|추도|헌정|개회|폐회|창립|협약, target: 仪式, class: CEREMONY}
      - {before: 건강|유아|기내|병원|보양|간편|채, target: 餐, class: MEAL}
  - word: 인
    pos: suffix
    connections:
      - {before: REGION|name, target: 人, class: ETHNIC}
      - {before: 종교|언론|경제|기업|문화|예술|체육|음악|영화|법조|방송|의료, target: 界人士, class: HUMAN}
  - word: 자
    pos: suffix
    connections:
      - {before: DATE|counter, target: '', class: DATE}
      - {before: 근무|담당|관련|종사|운영|개발|연구, after: 들, target: 人员, class: HUMAN}
  - {word: 성, pos: suffix, connections: [{before: 외무|국방|재무|방위|법무|문부|후생|국무|내무|산업, target: 省, class: GOVERNMENT}]}
  - word: 층
    pos: suffix
    connections:
      - {before: HUMAN|고소득|저소득|노년|청년|고령|장년|취약|소외|젊다|지지|독자|소비|연령, target: 群体, class: GROUP}
      - {before: MATTER|오존|대기|퇴적|암석|구름|지방|표면|얼음|토양|보호|각질, target: 层, class: PART}
  - {word: 류, pos: suffix, connections: [{before: PERSON_NAME, target: 之流, class: KIND}]}
  - word: 대
    pos: suffix
    connections:
      - {before: 구조|수색|탐험|원정|경비|특공|순찰|소방|등반|선발|수비|기동|의용|결사|응원|합창, target: 队, class: GROUP}
      - {before: 전망|관측|발사|계산|작업|진열|판매|세면|검색|심사|실험|수술, target: 台, class: FIXTURE}
      - {before: 시간|가격|연령|주파수, target: 段, class: MEASURE}
      - {before: 화산|지진|기후|단층|삼림, target: 带, class: REGION}
      - {before: name, target: 大学, class: SCHOOL}
  - {word: 용, pos: suffix, connections: [{before: HUMAN, target: 专用}]}
  - {word: 행, pos: suffix, connections: [{before: REGION|name, after: VEHICLE|비행기|열차|버스|항공편|티켓|표|기차|항공권, target: 方向}]}
  - {word: 치, pos: suffix, connections: [{before: DURATION|counter, target: 的量, class: MEASURE}]}
  - word: 분
    pos: suffix
    connections:
      - {before: HUMAN, target: '', class: HUMAN}
      - {before: 증가|감소|부족|초과|인상|상승|손실, target: 部分, class: PART}
  - {word: 생, pos: suffix, connections: [{before: DATE|counter 년|월|일, target: 出生, class: STATE}]}
  - {word: 산, pos: suffix, connections: [{before: 아미노|지방|탄|젖|구연|아세트|포화, target: 酸, class: CHEMICAL}]}
  - {word: 대, pos: prefix, connections: [{after: COUNTRY|북|미|중|일|러|테러|국민|정부, target: 对}]}
  - {word: 반, pos: prefix, connections: [{after: 자동|투명|영구|건조|직업|유목|고체|지하|독립|가공, target: 半}]}
  - word: 고
    pos: prefix
    connections:
      - {after: PERSON_NAME, target: 已故}
      - {after: 건축|문서|생물|미술|서적|가구|지도|문헌|인류, target: 古}
  - {word: 초, pos: prefix, connections: [{after: 여름|겨울|가을|봄|저녁, target: 初}]}
  - {word: 구, pos: prefix, connections: [{after: 소련|유고슬라비아|동독|유고, target: 前}]}
  - {word: 부, pos: prefix, connections: [{after: 적절|정확|도덕|자연|적합|적응|적격|정직|자유|조화, target: 不}]}
  - word: 재
    pos: prefix
    connections:
      - {after: COUNTRY, target: 旅居}
      - {after: has-verb, target: 重新}

  # Counters that are the same for different things
  - word: 대
    pos: counter
    connections:
      - {before: DEVICE|MACHINE|컴퓨터 + numeral, target: 台}
      - {before: AIRCRAFT + numeral, target: 架}
  - word: 건
    pos: counter
    connections:
      - {before: ACCIDENT|CRIME|사건|사고 + numeral, target: 起}
      - {after: 의 + ACCIDENT|CRIME|사건|사고, target: 起}
  - word: 기
    pos: counter
    connections:
      - {before: 무덤|원자로|탑|원전|고분 + numeral, target: 座}
      - {before: 미사일|핵탄두|로켓|핵무기 + numeral, target: 枚}
      - {before: 위성|인공위성 + numeral, target: 颗}
  - word: 통
    pos: counter
    connections:
      - {before: 전화 + numeral, target: 通}
      - {before: LIQUID|FUEL + numeral, target: 桶}
      - {after: 의 + 전화, target: 通}
  - word: 자루
    pos: counter
    connections:
      - {before: WEAPON|칼|총|권총|삽 + numeral, target: 把}
      - {before: CROP|FOOD + numeral, target: 袋}
  - {word: 송이, pos: counter, connections: [{before: FRUIT + numeral, target: 串}]}
  - word: 판
    pos: counter
    connections:
      - {before: 제 + numeral, target: 版}
      - {before: 피자 + numeral, target: 张}
  - word: 부
    pos: counter
    connections:
      - {before: 제 + numeral, target: 部}
      - {after: 리그, target: 级}
      - {after: 작, target: 部}
  - word: 편
    pos: counter
    connections:
      - {before: FILM|영화|드라마|소설|작품 + numeral, target: 部}
      - {after: 의 + FILM|영화|드라마|소설|작품, target: 部}
      - {before: 시 + numeral, target: 首}

  # Set adverbials, unless their noun has a modifier of its own: 조종사의 실수로
  - {word: 가차 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 毫不留情地}]}
  - {word: 간발의 차로|간발의 차이로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 以微弱之差}]}
  - {word: 강제로|강제적으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 强行}]}
  - {word: 같은 방식으로|같은 방법으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 以同样的方式}]}
  - {word: 걱정 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 放心}]}
  - {word: 계획대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 按计划}]}
  - {word: 고심 끝에|고민 끝에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 经过深思熟虑}]}
  - {word: 곳곳에서|도처에서, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 到处}]}
  - {word: 공짜로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 免费}]}
  - {word: 관례에 따라, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 按照惯例}]}
  - {word: 교대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 轮流}]}
  - {word: 구두로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 口头}]}
  - {word: 기회 있을 때마다|기회가 있을 때마다, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 一有机会就}]}
  - {word: 끝까지, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 到最后}]}
  - {word: 나름대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 以自己的方式}]}
  - {word: 날것으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 生}]}
  - {word: 날마다, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 每天}]}
  - {word: 남녀노소 할 것 없이|남녀노소를 불문하고, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 不论男女老少}]}
  - {word: 너 나 할 것 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 人人}]}
  - {word: 눈 깜짝할 사이에|눈 깜짝할 새, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 转眼间}]}
  - {word: 눈덩이처럼, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 滚雪球般}]}
  - {word: 눈코 뜰 새 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 不可开交地}]}
  - {word: 단칼에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 断然}]}
  - {word: 달마다, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 每月}]}
  - {word: 대각선으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 沿对角线}]}
  - {word: 대규모로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 大规模}]}
  - {word: 도보로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 步行}]}
  - {word: 두 눈으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 亲眼}]}
  - {word: 두 손으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 用双手}]}
  - {word: 두말없이|군말 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 二话不说}]}
  - {word: 때맞춰|적시에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 及时}]}
  - {word: 때에 따라|때에 따라서, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 有时}]}
  - {word: 맘대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 随意}]}
  - {word: 맨눈으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 用肉眼}]}
  - {word: 맨발로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 赤脚}]}
  - {word: 맨손으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 徒手}]}
  - {word: 머리부터 발끝까지, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 从头到脚}]}
  - {word: 명목상으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 名义上}]}
  - {word: 무의식중에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 无意识地}]}
  - {word: 문제 없이|아무 문제 없이|차질 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 顺利}]}
  - {word: 밑도 끝도 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 没头没脑地}]}
  - {word: 반대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 相反}]}
  - {word: 반시계 방향으로|시계 반대 방향으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 逆时针}]}
  - {word: 발 디딜 틈 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 水泄不通地}]}
  - {word: 밤낮으로|밤낮을 가리지 않고, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 日夜}]}
  - {word: 밤마다, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 每晚}]}
  - {word: 별도로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 另行}]}
  - {word: 부담 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 轻松}]}
  - {word: 비공개로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 不公开地}]}
  - {word: 비밀리에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 秘密}]}
  - {word: 빠른 속도로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 快速}]}
  - {word: 빠른 시일 내에|조속한 시일 내에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 尽快}]}
  - {word: 사방으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 向四面八方}]}
  - {word: 사실대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 如实}]}
  - {word: 사정 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 无情地}]}
  - {word: 산 채로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 活生生地}]}
  - {word: 삽시간에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 瞬间}]}
  - {word: 상황에 따라, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 视情况}]}
  - {word: 생각보다, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 比想象中}]}
  - {word: 생방송으로|생중계로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 以直播方式}]}
  - {word: 서면으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 书面}]}
  - {word: 선불로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 预付}]}
  - {word: 선착순으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 按先后顺序}]}
  - {word: 성황리에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 圆满}]}
  - {word: 세계 최초로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 在世界上首次}]}
  - {word: 소리 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 悄无声息地}]}
  - {word: 소폭으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 小幅}]}
  - {word: 수직으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 垂直}]}
  - {word: 수평으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 水平}]}
  - {word: 순서대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 按顺序}]}
  - {word: 쉴 새 없이|쉬지 않고, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 不停地}]}
  - {word: 시간순으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 按时间顺序}]}
  - {word: 시간에 맞춰, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 按时}]}
  - {word: 시계 방향으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 顺时针}]}
  - {word: 시도 때도 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 不分时间地}]}
  - {word: 실수로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 不小心}]}
  - {word: 아침부터 저녁까지|아침부터 밤까지, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 从早到晚}]}
  - {word: 안팎으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 内外}]}
  - {word: 알파벳순으로|알파벳 순서로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 按字母顺序}]}
  - {word: 암암리에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 暗中}]}
  - {word: 앞뒤로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 前后}]}
  - {word: 약속대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 如约}]}
  - {word: 어려움 없이|어렵지 않게, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 毫不费力地}]}
  - {word: 엉겁결에|얼떨결에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 下意识地}]}
  - {word: 예고 없이|사전 예고 없이|경고 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 毫无预警地}]}
  - {word: 예외 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 无一例外地}]}
  - {word: 예정대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 如期}]}
  - {word: 오래 전부터, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 很久以前就}]}
  - {word: 온라인으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 在线}]}
  - {word: 왕복으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 往返}]}
  - {word: 우여곡절 끝에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 几经周折}]}
  - {word: 우후죽순처럼, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 雨后春笋般}]}
  - {word: 울며 겨자 먹기로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 无可奈何地}]}
  - {word: 원격으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 远程}]}
  - {word: 원래대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 照原样}]}
  - {word: 위아래로|상하로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 上下}]}
  - {word: 유료로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 付费}]}
  - {word: 은연중에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 无意中}]}
  - {word: 익명으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 匿名}]}
  - {word: 일렬로|한 줄로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 成一排}]}
  - {word: 일시불로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 一次性}]}
  - {word: 잇따라|연이어|연달아, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 接连}]}
  - {word: 있는 그대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 如实}]}
  - {word: 자기 힘으로|스스로의 힘으로|자력으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 靠自己}]}
  - {word: 작은 소리로|낮은 목소리로|작은 목소리로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 小声}]}
  - {word: 전년 대비|전년 동기 대비, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 同比}]}
  - {word: 전례 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 前所未有地}]}
  - {word: 전속력으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 全速}]}
  - {word: 전월 대비|전분기 대비, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 环比}]}
  - {word: 전처럼, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 像以前一样}]}
  - {word: 정면으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 正面}]}
  - {word: 정반대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 完全相反地}]}
  - {word: 제시간에|제때에|정시에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 准时}]}
  - {word: 제한 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 不受限制地}]}
  - {word: 조건 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 无条件}]}
  - {word: 좌우로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 左右}]}
  - {word: 주저 없이|망설임 없이|주저하지 않고|서슴지 않고, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 毫不犹豫地}]}
  - {word: 지체 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 立即}]}
  - {word: 차례로|차례대로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 依次}]}
  - {word: 처음부터, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 从一开始}]}
  - {word: 처음부터 끝까지, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 从头到尾}]}
  - {word: 천신만고 끝에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 历尽千辛万苦}]}
  - {word: 첫눈에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 一眼}]}
  - {word: 큰 소리로|소리 내어|소리 높여, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 大声}]}
  - {word: 큰 폭으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 大幅}]}
  - {word: 통째로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 整个}]}
  - {word: 편도로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 单程}]}
  - {word: 평소처럼|평소와 같이|평소대로|여느 때처럼|여느 때와 같이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 像往常一样}]}
  - {word: 필요 이상으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 过度}]}
  - {word: 필요에 따라, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 根据需要}]}
  - {word: 필요할 때마다, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 每当需要时}]}
  - {word: 하나도 빠짐없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 无一遗漏地}]}
  - {word: 하나둘씩, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 陆续}]}
  - {word: 하나씩, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 逐一}]}
  - {word: 하루도 빠짐없이|하루도 빠지지 않고|하루도 거르지 않고, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 一天不落地}]}
  - {word: 한 걸음씩|한 걸음 한 걸음, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 一步步}]}
  - {word: 한 번에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 一次}]}
  - {word: 한눈에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 一眼}]}
  - {word: 한도 끝도 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 无休止地}]}
  - {word: 할부로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 分期}]}
  - {word: 해마다, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 每年}]}
  - {word: 허가 없이|허락 없이|무단으로, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 擅自}]}
  - {word: 홧김에, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 一气之下}]}
  - {word: 흔적도 없이, pos: adverb, connections: [{before: not 의|ending.adnominal|adnominal|noun, target: 无影无踪地}]}

  # Set adverbials, unless an auxiliary follows
  - {word: 강도 높게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 强烈}]}
  - {word: 공공연하게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 公然}]}
  - {word: 광범위하게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 广泛}]}
  - {word: 끈기 있게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 坚持不懈地}]}
  - {word: 나도 모르게|자신도 모르게|자기도 모르게|저도 모르게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 不知不觉地}]}
  - {word: 눈에 띄게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 明显}]}
  - {word: 뒤늦게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 迟迟才}]}
  - {word: 모두 합쳐|모두 합해, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 总共}]}
  - {word: 목숨을 걸고, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 冒着生命危险}]}
  - {word: 몰라보게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 明显}]}
  - {word: 발 빠르게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 迅速}]}
  - {word: 밤늦게|밤 늦게까지, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 到深夜}]}
  - {word: 밤을 새워|밤새도록, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 通宵}]}
  - {word: 본의 아니게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 无意中}]}
  - {word: 비중 있게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 重点}]}
  - {word: 사이좋게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 和睦地}]}
  - {word: 성의 있게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 诚恳地}]}
  - {word: 손쉽게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 轻松}]}
  - {word: 심도 있게|깊이 있게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 深入}]}
  - {word: 아무도 모르게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 偷偷}]}
  - {word: 아무렇지 않게|아무렇지도 않게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 若无其事地}]}
  - {word: 알게 모르게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 不知不觉地}]}
  - {word: 예기치 않게|예상치 못하게|뜻하지 않게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 意外地}]}
  - {word: 용기 있게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 勇敢地}]}
  - {word: 입을 모아|한목소리로|이구동성으로, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 异口同声地}]}
  - {word: 자신 있게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 自信地}]}
  - {word: 적지 않게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 不少}]}
  - {word: 정성을 다해, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 精心}]}
  - {word: 조심스럽게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 小心地}]}
  - {word: 주의 깊게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 仔细}]}
  - {word: 질서 있게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 有序}]}
  - {word: 최선을 다해|최선을 다해서, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 尽力}]}
  - {word: 폭넓게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 广泛}]}
  - {word: 하루가 다르게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 日新月异地}]}
  - {word: 허심탄회하게, pos: adverb, connections: [{after: not 하다|되다|만들다|주다|오다|있다|보이다, target: 开诚布公地}]}

  # Set determiners, unless they end a clause: 인구가 가장 많은 도시
  - {word: 가장 많은, pos: adnominal, connections: [{before: not 가|로|에게|와|가장, target: 最多的}]}
  - {word: 그와 같은|그 같은, pos: adnominal, connections: [{before: not 가|로|에게|와|가장, target: 那样的}]}
  - {word: 말도 안 되는, pos: adnominal, connections: [{before: not 가|로|에게|와|가장, target: 荒唐的}]}
  - {word: 몇 안 되는|얼마 안 되는, pos: adnominal, connections: [{before: not 가|로|에게|와|가장, target: 为数不多的}]}
  - {word: 셀 수 없이 많은|무수히 많은, pos: adnominal, connections: [{before: not 가|로|에게|와|가장, target: 无数}]}
  - {word: 아주 많은|매우 많은, pos: adnominal, connections: [{before: not 가|로|에게|와|가장, target: 非常多的}]}
  - {word: 이와 같은|이 같은, pos: adnominal, connections: [{before: not 가|로|에게|와|가장, target: 这样的}]}
  - {word: 잘 알려진|널리 알려진, pos: adnominal, connections: [{before: not 가|로|에게|와|가장, target: 著名的}]}
  - {word: 재생 가능한, pos: adnominal, connections: [{before: not 가|로|에게|와|가장, target: 可再生的}]}
  - {word: 점점 더 많은, pos: adnominal, connections: [{before: not 가|로|에게|와|가장, target: 越来越多的}]}
  - {word: 지속 가능한, pos: adnominal, connections: [{before: not 가|로|에게|와|가장, target: 可持续的}]}
