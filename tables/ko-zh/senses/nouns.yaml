# Nouns whose meaning depends on their context. The lexicon gives the usual one.
format: 1
entries:
  # One syllable, several words
  - word: 배
    pos: noun
    connections:
      - {before: numeral|몇|수, target: 倍, class: RATE}
      - {head: 아프다|고프다|부르다|나오다|채우다|불리다, target: 肚子, class: BODY}
      - {after: 속|둘레, target: 肚子, class: BODY}
      - {head: 먹다|깎다|달다|맛있다|재배하다, target: 梨, class: FRUIT}
      - {sentence: 사과|과일|포도|복숭아, head: not 타다|싣다, target: 梨, class: FRUIT}
      - {head: 되다|늘다|증가하다|늘어나다, after: 로, target: 两倍, class: RATE}
  - word: 눈
    pos: noun
    connections:
      - {head: 내리다|오다|쌓이다|녹다|덮이다|뒤덮이다|그치다|치우다|날리다, after: not 에, target: 雪, class: PRECIPITATION}
      - {after: 와 + 비|얼음|우박, target: 雪, class: PRECIPITATION}
      - {before: 비|얼음 + 와|나, target: 雪, class: PRECIPITATION}
      - {after: 폭풍|조각|축제|결정|예보, target: 雪, class: PRECIPITATION}
      - {sentence: 스키|겨울|폭설|빙하|영하|눈사람|눈보라|썰매|기온, head: not 뜨다|감다|아프다|띄다|보다|보이다, target: 雪, class: PRECIPITATION}
      - {before: 태풍|허리케인 + 의, target: 眼, class: PART}
  - word: 말
    pos: noun
    connections:
      - {head: 타다|달리다|기르다|키우다|몰다|끌다|사육하다, after: not 하다|되다, target: 马, class: MAMMAL}
      - {sentence: 마리|마차|승마|경마|안장|당나귀|낙타|가축|기병|마구간, after: not 하다, target: 马, class: MAMMAL}
      - {before: ERA|시대|왕조|학기|조선|고려, target: 末, class: DATE}
      - {before: 이달|지난달|달|분기, target: 底, class: DATE}
      - {before: COUNTRY, target: 语, class: LANGUAGE}
      - {before: 라는|란, target: 词, class: WORD}
      - {before: 다는|ㄴ다는, after: copula, target: 意思, class: IDEA}
  - word: 차
    pos: noun
    connections:
      - {head: 마시다|끓이다|우리다|따르다|대접하다|재배하다, target: 茶, class: DRINK}
      - {sentence: 커피|잔|찻잔|홍차|녹차|설탕|음료, head: not 타다|몰다|세우다|운전하다, target: 茶, class: DRINK}
      - {before: 점수|기온|온도|시간|나이|의견|견해|입장|표|점|골|실력|소득|속도|압력, target: 差, class: MEASURE}
  - word: 일
    pos: noun
    connections:
      - {head: 하다|시작하다|그만두다|마치다|끝내다|구하다|맡다|바쁘다|쉬다, before: not ending.adnominal|adnominal, after: not 하다|되다, target: 工作, class: WORK}
      - {before: 무슨|이런|그런|어떤, target: 事, class: EVENT}
      - {before: 한|미|중|러|북 + symbol, target: 日, class: COUNTRY}
      - {after: 정부|총리|언론|외무성|왕실, before: boundary, target: 日本, class: COUNTRY}
  - word: 시
    pos: noun
    connections:
      - {head: 쓰다|읽다|짓다|낭송하다|외우다|읊다, after: 를|가|는, target: 诗, class: TEXT, classifier: 首}
      - {sentence: 시인|소설|시집|수필|문학|희곡, before: not name|has-verb, target: 诗, class: TEXT, classifier: 首}
      - {before: 비상|긴급|필요|유사|부재|우천|화재, target: 时, class: TIME}
  - word: 주
    pos: noun
    connections:
      - {before: REGION|name|foreign not 지난|다음, target: 州, class: REGION}
      - {after: 정부|의회|법원|경찰|상원|하원|당국|검찰|경계|방위군|대법원|법|헌법|의원|전역|전체|북부|남부|동부|서부|고속도로|도로|공원|법무장관, before: not 지난|다음|이번|ㄴ|numeral, target: 州, class: REGION}
      - {before: 개, target: 州, class: REGION}
      - {before: 개 + 의, target: 州, class: REGION}
      - {sentence: 카운티|연방|주지사|주도, before: not 지난|다음|이번|지나다|numeral|ㄴ, target: 州, class: REGION}
      - {after: 원인|목적|무대|수입원|원료|재료|고객|업무|임무|성분|언어, target: 主要, class: PROPERTY}
      - {after: 예수|하나님|그리스도, target: 主, class: DEITY}
  - {word: 전, pos: noun, connections: [{after: 세계|국민|지역|직원|과정|분야|노선|국토|품목|생애, target: 全, class: PART}]}
  - word: 상
    pos: noun
    connections:
      - {head: 차리다|치우다|펴다, target: 饭桌, class: FURNITURE}
      - {before: 인터넷|온라인|법률|역사|지도|이론|기록|통계|구조|절차|형식|외관|일정|안전|보안|건강|업무|편의|특성|성격|사정|네트워크|웹|화면, target: 上, class: POSITION}
  - word: 수
    pos: noun
    connections:
      - {before: HUMAN|ANIMAL|PRODUCT, after: 가|는|를|의|도, target: 数量, class: NUMBER}
      - {before: 많다|적다|상당하다 + ㄴ, after: 의, target: 数量, class: NUMBER}
      - {head: 두다, target: 棋, class: GAME}
      - {after: 세기|개월|주|년|일|시간|마일|킬로미터|미터, before: not ending|noun, target: 数, class: NUMBER}
  - word: 점
    pos: noun
    connections:
      - {head: 보다|치다, before: not ending.adnominal|adnominal, target: 卦, class: BELIEF}
      - {before: 좋다 + ㄴ, target: 地方, class: PART}
      - {before: 얼굴|피부 + 에, target: 痣, class: BODY}
  - word: 간
    pos: noun
    connections:
      - {sentence: 신장|심장|폐|장기|간염|이식|췌장|담즙|알코올, before: not counter|AGENT|REGION, target: 肝脏, class: ORGAN}
      - {after: 기능|질환|손상|이식|세포|수치, target: 肝, class: ORGAN}
      - {head: 맞다|맞추다|보다|싱겁다, before: not noun, target: 咸淡, class: TASTE}
  - word: 병
    pos: noun
    connections:
      - {before: DRINK|LIQUID|유리|플라스틱|빈, target: 瓶, class: CONTAINER}
      - {head: 따다|깨다|깨지다|담다|담기다|던지다|열다|재활용하다|채우다|넣다, target: 瓶子, class: CONTAINER}
      - {sentence: 뚜껑|캔|마개, target: 瓶子, class: CONTAINER}
  - word: 밤
    pos: noun
    connections:
      - {head: 굽다|삶다|까다|줍다, after: 를, target: 栗子, class: FRUIT}
      - {head: 새우다|새다|지새우다|깊다|깊어지다, target: 夜, class: TIME}
      - {before: 낮 + 와, target: 夜晚, class: TIME}
  - {word: 발, pos: noun, connections: [{before: REGION, target: 出发, class: MOTION}]}
  - word: 해
    pos: noun
    connections:
      - {head: 뜨다|지다|저물다|비치다|떠오르다|가리다|넘어가다, before: not adnominal|ending.adnominal, after: not 하다|되다, target: 太阳, class: CELESTIAL}
      - {after: 와 + 달, target: 太阳, class: CELESTIAL}
      - {head: 끼치다|입히다|입다|되다|없다|주다|가하다, before: not adnominal|ending.adnominal|numeral, after: not 하다|되다, target: 危害, class: PROBLEM}
      - {before: name, target: 海, class: WATERS}
  - word: 달
    pos: noun
    connections:
      - {head: 뜨다|밝다|착륙하다|돌다|비치다, before: not adnominal|다음|이번|ㄴ, target: 月亮, class: CELESTIAL}
      - {after: 표면|탐사|착륙|궤도|기지|탐사선|뒷면|암석, target: 月球, class: CELESTIAL}
      - {sentence: 지구|태양|행성|우주|궤도|위성|중력|아폴로|지각|우주선|분화구, before: not adnominal|다음|이번|ㄴ|numeral, target: 月球, class: CELESTIAL}
      - {sentence: 별|해, before: not adnominal|다음|이번|ㄴ|numeral, target: 月亮, class: CELESTIAL}
  - word: 군
    pos: noun
    connections:
      - {before: COUNTRY|정부|연합|유엔|나토|동맹|혁명|해방, target: 军, class: MILITARY}
      - {after: 당국|관계자|대변인|소식통|수뇌부, target: 军方, class: MILITARY}
      - {after: 기지|시설|병원|작전|장비|훈련, target: 军事, class: MILITARY}
      - {before: CITY, target: 郡, class: REGION}
      - {before: PERSON_NAME, target: 君, class: TITLE}
  - word: 장
    pos: noun
    connections:
      - {sentence: 소화|위|세균|유산균|변비|설사, before: not numeral|noun, target: 肠道, class: ORGAN}
      - {before: 교류|만남|토론|대화|축제|화합|소통 + 의, target: 平台, class: PLACE}
      - {head: 마감하다|마치다|열리다, sentence: 증시|지수|주가, target: 交易, class: TRADE}
  - word: 면
    pos: noun
    connections:
      - {head: 먹다|삶다|끓이다|불다, target: 面条, class: MEAL}
      - {after: 소재|셔츠|티셔츠|직물|섬유|양말, target: 棉, class: MATERIAL}
      - {sentence: 정육면체|모서리|꼭짓점|다면체, target: 面, class: SHAPE}
  - word: 김
    pos: noun
    connections:
      - {head: 나다|서리다|오르다|빠지다, target: 热气, class: GAS}
      - {head: 먹다|굽다|싸다, after: 를|에|로, target: 紫菜, class: FOOD}
  - word: 벌
    pos: noun
    connections:
      - {head: 받다|주다|내리다|서다, after: 를, target: 惩罚, class: ACTION}
      - {sentence: 꿀|꽃|벌집|쏘이다|곤충|나비|개미, target: 蜜蜂, class: INSECT, classifier: 只}
  - word: 풀
    pos: noun
    connections:
      - {head: 붙이다|바르다, target: 胶水, class: STATIONERY}
      - {sentence: 수영|호텔|야외, head: not 먹다|뜯다|자라다, target: 泳池, class: FACILITY}
  - word: 열
    pos: noun
    connections:
      - {head: 나다|있다|내리다|높다|심하다, sentence: 기침|감기|아이|머리|몸|두통|환자|약, target: 发烧, class: DISEASE}
      - {sentence: 행|테이블|데이터|배열, target: 列, class: PART}
      - {head: 가하다|방출하다|흡수하다|전달하다|발생하다|발산하다|내다, target: 热量, class: ENERGY}
      - {after: 에너지|손실|전도|전달|교환, target: 热, class: ENERGY}
  - word: 철
    pos: noun
    connections:
      - {sentence: 구리|금속|강철|니켈|알루미늄|광석|아연|탄소|청동|산소, target: 铁, class: METAL}
      - {head: 지나다|바뀌다|이르다, target: 季节, class: SEASON}
  - word: 금
    pos: noun
    connections:
      - {head: 가다, after: 가, target: 裂缝, class: SHAPE}
      - {before: 월|화|수|목 + symbol, target: 周五, class: DATE}
  - {word: 은, pos: noun, connections: [{sentence: 금|구리|금속|백금|동, target: 银, class: METAL}]}
  - word: 동
    pos: noun
    connections:
      - {sentence: 금|은, before: symbol.comma|와, target: 铜, class: METAL}
      - {before: counter|foreign|numeral, target: 栋, class: BUILDING}
  - word: 종
    pos: noun
    connections:
      - {head: 울리다|치다, target: 钟, class: INSTRUMENT}
      - {after: 소리, target: 钟, class: INSTRUMENT}
      - {before: ending.adnominal|의|adnominal, after: copula, target: 物种, class: KIND}
  - word: 성
    pos: noun
    connections:
      - {before: name|foreign|REGION, sentence: 중국|쓰촨|광둥|허난|산둥|윈난|장쑤|저장|후난|후베이|푸젠|허베이|랴오닝|지린, target: 省, class: REGION}
      - {head: 쌓다|짓다|함락하다|함락되다|포위하다|점령하다|건설하다|건설되다|세우다|공격하다|지어지다, target: 城堡, class: BUILDING, classifier: 座}
      - {sentence: 궁전|요새|성벽|중세|탑|영주, target: 城堡, class: BUILDING, classifier: 座}
      - {sentence: 이름, after: 가|는|를|와, target: 姓, class: NAME}
      - {after: name|foreign, before: not noun, target: 圣, class: TITLE}
      - {before: name|foreign, target: 城堡, class: BUILDING}
  - word: 도
    pos: noun
    connections:
      - {before: name, target: 道, class: REGION}
      - {head: 넘다|지나치다, before: not numeral, target: 限度, class: MEASURE}
  - word: 부
    pos: noun
    connections:
      - {head: 축적하다|쌓다|누리다|창출하다|얻다|분배하다, target: 财富, class: MONEY}
      - {after: 와 + 명예|권력|명성, target: 财富, class: MONEY}
      - {after: 의 + 분배|재분배|상징|축적|불평등, target: 财富, class: MONEY}
  - word: 법
    pos: noun
    connections:
      - {before: ending.adnominal 는, head: 배우다|알다|가르치다|모르다|익히다|알리다|터득하다, target: 方法, class: METHOD}
      - {before: noun not COUNTRY|adverb, target: 法, class: LAW}
  - word: 표
    pos: noun
    connections:
      - {sentence: 선거|투표|후보|득표|찬성|유권자, before: not numeral, target: 选票, class: TICKET}
      - {sentence: 그림|그래프|행|열|데이터|정리하다|요약하다|나열하다, target: 表, class: DOCUMENT}
      - {before: 다음|아래|위, target: 表, class: DOCUMENT}
  - word: 키
    pos: noun
    connections:
      - {head: 크다|작다|자라다|재다|비슷하다, target: 个子, class: MEASURE}
      - {sentence: '몸무게|체중|센티미터|"cm"', target: 身高, class: MEASURE}
      - {sentence: 암호화|암호|인증|공개|복호화, target: 密钥, class: DATA}
      - {before: 방|객실|자동차|차|룸, target: 钥匙, class: TOOL, classifier: 把}
  - word: 줄
    pos: noun
    connections:
      - {head: 서다|길다|늘어서다|기다리다, target: 队, class: GROUP}
      - {head: 묶다|당기다|매다|잡다|끊다|끊어지다|매달다, target: 绳子, class: TOOL, classifier: 根}
      - {before: 기타|바이올린, target: 弦, class: COMPONENT}
  - word: 목
    pos: noun
    connections:
      - {head: 아프다|붓다|마르다|쉬다|잠기다, target: 嗓子, class: ORGAN}
      - {before: name, sentence: 속|과|분류, target: 目, class: KIND}
  - word: 등
    pos: noun
    connections:
      - {head: 아프다|기대다|돌리다|긁다|두드리다|업다|굽다|밀다, before: not noun|symbol|ending, target: 背, class: BODY}
      - {head: 켜다|끄다|밝히다, before: not noun|symbol|ending, target: 灯, class: LAMP}
  - word: 위
    pos: noun
    connections:
      - {sentence: 소화|위산|식도|내시경|위염|위암|소장, before: not noun|adnominal, target: 胃, class: ORGAN}
      - {after: 의, before: boundary|particle|ending|symbol, target: 上面, class: POSITION}
      - {after: 에서|에|로, before: boundary|particle|ending, target: 上面, class: POSITION}
  - word: 속
    pos: noun
    connections:
      - {before: name|foreign, sentence: 과|종|식물|분류, target: 属, class: KIND}
      - {head: 쓰리다|메스껍다|불편하다|더부룩하다, before: not noun, target: 胃, class: ORGAN}
  - {word: 안, pos: noun, connections: [{head: 제시하다|내놓다|채택하다|마련하다|검토하다|제출하다|부결되다|통과되다, after: 를|가|는, target: 方案, class: PLAN}]}
  - word: 날
    pos: noun
    connections:
      - {before: 칼|스케이트|도끼|면도, target: 刃, class: PART}
      - {before: ending.adnominal, after: not copula|가|를|들, target: 那天, class: DATE}
      - {before: 마지막, target: 一天, class: DATE}
      - {before: 다음|첫째|둘째|셋째, target: 天, class: DATE}
      - {head: 춥다|덥다|흐리다|따뜻하다|맑다|개다|풀리다, target: 天气, class: WEATHER}
      - {head: 밝다|저물다|어둡다|어두워지다|새다, target: 天, class: WEATHER}
  - word: 길
    pos: noun
    connections:
      - {before: ending.adnominal, head: 없다|찾다|모색하다, sentence: 해결|살다|평화|방법|알다, target: 办法, class: METHOD}
      - {before: 가다|오다|돌아오다|돌아가다 + 는, after: 에, target: 路上, class: POSITION}
      - {before: 평화|성공|발전|민주화|통일 + 의, target: 道路, class: ROAD}
  - word: 비
    pos: noun
    connections:
      - {before: noun not TIME|WEATHER, head: 내다|지불하다|들다|비싸다|부담하다|지원하다|줄이다|절감하다, target: 费, class: PRICE}
      - {head: 세우다, target: 碑, class: BUILDING}
  - {word: 새, pos: noun, connections: [{after: noun not 소리|둥지|모이|깃털|마리|떼|들|numeral, before: not adnominal, target: 新, class: PROPERTY}]}
  - word: 미
    pos: noun
    connections:
      - {before: 자연|예술|전통 + 의, target: 美, class: PROPERTY}
      - {after: 의 + 기준|여신|상징, target: 美, class: PROPERTY}
  - word: 양
    pos: noun
    connections:
      - {sentence: 염소|소|목장|양털|가축|목동|늑대|마리|돼지|떼, before: not ending.adnominal|의, target: 羊, class: MAMMAL, classifier: 只}
      - {before: PERSON_NAME, target: 小姐, class: TITLE}
      - {after: 국가|진영|팀|당|정상|도시|끝, target: 两, class: NUMBER}
  - {word: 약, pos: noun, connections: [{head: 먹다|복용하다|처방하다|바르다|사다, after: 를, target: 药, class: MEDICINE}]}
  - {word: 질, pos: noun, connections: [{sentence: 자궁|분비물|생식기, target: 阴道, class: ORGAN}]}
  - word: 초
    pos: noun
    connections:
      - {head: 켜다|끄다|태우다|녹다|꽂다, before: not noun, target: 蜡烛, class: LAMP, classifier: 支}
      - {before: 이달|달|주|학기|시즌|시대|분기|지난달, target: 初, class: DATE}
  - word: 선
    pos: noun
    connections:
      - {after: 와 + 악, target: 善, class: IDEA}
      - {sentence: 불교|명상|수행, target: 禅, class: RELIGION}
  - {word: 악, pos: noun, connections: [{before: 선 + 와, target: 恶, class: IDEA}]}
  - {word: 신, pos: noun, connections: [{head: 신다|벗다, target: 鞋, class: FOOTWEAR}]}
  - word: 형
    pos: noun
    connections:
      - {head: 선고하다|선고받다|받다|살다|집행하다|마치다|구형하다|확정되다, sentence: 징역|법원|판사|혐의|재판|교도소|유죄, target: 刑, class: LAW}
      - {before: foreign|numeral, target: 型, class: KIND}
  - {word: 화, pos: noun, connections: [{head: 입다|당하다|부르다|면하다|자초하다, target: 祸, class: DISASTER}]}
  - word: 상대
    pos: noun
    connections:
      - {after: 팀|선수|후보|진영|국가, target: 对方, class: HUMAN}
      - {after: 속도|습도|평가|경로|위치|빈도|적, target: 相对, class: PROPERTY}
      - {before: 대화|결혼|협상|거래|연애, target: 对象, class: HUMAN}
      - {head: 배려하다|이해하다|존중하다|설득하다, target: 对方, class: HUMAN}
  - {word: 과, pos: noun, connections: [{before: name|foreign|ANIMAL|PLANT, target: 科, class: KIND}]}
  - {word: 단, pos: noun, connections: [{after: numeral|하나|한|한번|몇, target: 仅, class: PROPERTY}]}
  - word: 막
    pos: noun
    connections:
      - {head: 내리다|올리다|오르다, target: 帷幕, class: FIXTURE}
      - {sentence: 세포|단백질|얇다, target: 膜, class: TISSUE}
  - {word: 못, pos: noun, connections: [{head: 박다|박히다|뽑다|빼다, target: 钉子, class: TOOL, classifier: 颗}]}
  - word: 볼
    pos: noun
    connections:
      - {head: 붉다|빨개지다|비비다|뽀뽀하다|꼬집다|키스하다|붉히다, target: 脸颊, class: FACE}
      - {head: 담다|넣다|섞다, sentence: 밀가루|설탕|계란|달걀|반죽|소금, target: 碗, class: CONTAINER}
  - {word: 살, pos: noun, connections: [{head: 찌다|빼다|빠지다, target: 肉, class: TISSUE}]}
  - {word: 석, pos: noun, connections: [{after: 달|잔|장, target: 三, class: NUMBER}]}
  - {word: 손, pos: noun, connections: [{head: 모자라다|부족하다|달리다, target: 人手, class: HUMAN}]}
  - word: 실
    pos: noun
    connections:
      - {head: 꿰다|감다|뽑다|잣다|짜다, target: 线, class: MATERIAL}
      - {before: noun not MATERIAL|COLOR, after: 에|에서, target: 室, class: ROOM}
  - word: 알
    pos: noun
    connections:
      - {before: not ending|particle|ANIMAL, after: name|foreign, target: 阿尔, class: PERSON_NAME}
      - {before: FISH|INSECT, target: 卵, class: TISSUE}
      - {sentence: 물고기|곤충|개구리|산란|유충|애벌레, target: 卵, class: TISSUE}
  - word: 원
    pos: noun
    connections:
      - {head: 그리다|돌다, before: not numeral, target: 圆, class: SHAPE}
      - {sentence: 반지름|지름|삼각형|원주|사각형, before: not numeral, target: 圆, class: SHAPE}
  - word: 자
    pos: noun
    connections:
      - {head: 재다|긋다, after: 로|를, before: not ending.adnominal, target: 尺子, class: STATIONERY, classifier: 把}
      - {before: has-verb, target: 者, class: HUMAN}
  - {word: 잔, pos: noun, connections: [{head: 들다|비우다|채우다|깨다|부딪치다, target: 杯子, class: CONTAINER}]}
  - {word: 재, pos: noun, connections: [{head: 되다|변하다|남다|뿌리다|날리다|덮이다, target: 灰烬, class: WASTE}]}
  - {word: 적, pos: noun, connections: [{head: 물리치다|공격하다|무찌르다|싸우다|맞서다|죽이다|막다, before: not ending.adnominal|noun, target: 敌人, class: HUMAN}]}
  - word: 절
    pos: noun
    connections:
      - {head: 올리다|드리다|하다, before: not numeral, after: not 하다|되다, target: 礼, class: CEREMONY}
      - {sentence: 스님|불교|승려|불상|사찰, after: not 하다|되다, target: 寺庙, class: BUILDING, classifier: 座}
      - {before: 다음|이|앞|이전, sentence: 설명하다|참조하다|다루다, after: not 하다|되다, target: 节, class: TEXT}
  - {word: 정, pos: noun, connections: [{head: 들다|많다|떨어지다|나누다|붙이다, target: 感情, class: EMOTION}]}
  - word: 조
    pos: noun
    connections:
      - {before: 같다 + ㄴ, target: 组, class: GROUP}
      - {before: foreign, target: 组, class: GROUP}
      - {head: 편성되다|나누다|짜다|속하다, target: 小组, class: GROUP}
  - {word: 죽, pos: noun, connections: [{head: 먹다|끓이다|쑤다, target: 粥, class: MEAL, classifier: 碗}]}
  - {word: 중, pos: noun, connections: [{after: 정부|당국|언론|외교부, before: boundary, target: 中国, class: COUNTRY}]}
  - {word: 짐, pos: noun, connections: [{head: 되다|덜다, target: 负担, class: PROBLEM}]}
  - word: 집
    pos: noun
    connections:
      - {head: 짓다|사다|팔다|구하다|빌리다|허물다|무너지다|넓다|좁다|크다|작다|비싸다|고치다|임대하다|파괴되다|부서지다|불타다|지어지다, after: 를|가|는|들|도, target: 房子, class: HOME, classifier: 栋}
      - {sentence: 채, before: not 우리, target: 房子, class: HOME, classifier: 栋}
      - {before: FOOD, target: 店, class: SHOP, classifier: 家}
  - word: 창
    pos: noun
    connections:
      - {head: 던지다|찌르다|찔리다|휘두르다, target: 长矛, class: WEAPON, classifier: 支}
      - {sentence: 방패|칼|활|화살, target: 长矛, class: WEAPON, classifier: 支}
      - {sentence: 클릭하다|브라우저|화면|버튼|탭|팝업|메뉴, target: 窗口, class: SOFTWARE}
  - {word: 천, pos: noun, connections: [{head: 덮다|짜다|닦다|감싸다|싸다|자르다|만들다|가리다, before: not numeral, target: 布, class: MATERIAL, classifier: 块}]}
  - {word: 층, pos: noun, connections: [{before: HUMAN, target: 群体, class: GROUP}]}
  - {word: 통, pos: noun, connections: [{head: 담다|넣다|버리다|채우다|비우다, target: 桶, class: CONTAINER}]}
  - {word: 파, pos: noun, connections: [{before: name|보수|개혁|진보|강경|온건|급진|반대|찬성|중도|다수|소수, target: 派, class: GROUP}]}
  - word: 판
    pos: noun
    connections:
      - {before: LANGUAGE|COUNTRY|인터넷|온라인|개정|최신|한정|TIME, target: 版, class: BOOK}
      - {sentence: 지각|지진|맨틀|대륙|경계, target: 板块, class: TERRAIN}
  - word: 편
    pos: noun
    connections:
      - {before: 우리|같다|누구|너|나|적, target: 一边, class: GROUP}
      - {before: 항공|비행기|기차|배|열차|버스, target: 班次, class: VEHICLE}
  - word: 폭
    pos: noun
    connections:
      - {head: 늘다|오르다|증가하다|감소하다|상승하다|하락하다|떨어지다|줄다|확대되다|둔화되다|줄어들다, target: 幅度, class: RATE}
      - {before: 상승|하락|증가|감소|인상|인하|변동|적자, target: 幅度, class: RATE}
      - {before: 선택|이해|활동 + 의, target: 范围, class: MEASURE}
  - {word: 해당, pos: noun, connections: [{after: noun not 하다|되다|사항, target: 该, class: PROPERTY}]}
  - word: 홈
    pos: noun
    connections:
      - {after: 화면|페이지|버튼|타임라인, target: 主页, class: SOFTWARE}
      - {head: 파다|파이다|새기다, target: 凹槽, class: SHAPE}
  - {word: 회, pos: noun, connections: [{head: 먹다|뜨다|싱싱하다|신선하다, before: not numeral, target: 生鱼片, class: MEAL}]}
  - {word: 경, pos: noun, connections: [{before: CLOCK|DATE|counter, target: 左右, class: TIME}]}
  - {word: 사, pos: noun, connections: [{before: COUNTRY|음악|미술|문학|철학|과학|인류|영화, after: 에서|에|를|의, head: not 팔다|인수하다, target: 史, class: DISCIPLINE}]}
  - word: 인
    pos: noun
    connections:
      - {before: COUNTRY|REGION, target: 人, class: ETHNIC}
      - {sentence: 질소|칼륨|칼슘|황, target: 磷, class: CHEMICAL}
  - word: 권
    pos: noun
    connections:
      - {before: has-verb, target: 权, class: RIGHT}
      - {before: LANGUAGE|REGION|문화, target: 圈, class: REGION}
  - {word: 계, pos: noun, connections: [{before: COUNTRY|ETHNIC|아시아|아프리카|유럽|라틴|아랍, target: 裔, class: ETHNIC}]}
  - word: 산
    pos: noun
    connections:
      - {before: COUNTRY, after: PRODUCT|MATTER|PLANT, target: 产, class: PROPERTY}
      - {sentence: 염기|수소|용액|부식|알칼리, target: 酸, class: CHEMICAL}
  - word: 당
    pos: noun
    connections:
      - {sentence: 혈당|포도당|탄수화물|섭취|단백질|인슐린, target: 糖, class: CHEMICAL}
      - {before: UNIT|counter, target: 每, class: RATE}
  - word: 굴
    pos: noun
    connections:
      - {head: 먹다|까다|양식하다, target: 牡蛎, class: FOOD}
      - {head: 파다|뚫다|숨다|들어가다, target: 洞, class: TERRAIN}
  - word: 감
    pos: noun
    connections:
      - {head: 잡다|오다|잃다|잡히다|좋다, target: 感觉, class: PERCEPTION}
      - {head: 먹다|익다|따다|말리다, target: 柿子, class: FRUIT}
  - word: 독
    pos: noun
    connections:
      - {head: 담다|깨지다|묻다, target: 缸, class: CONTAINER}
      - {after: 총리|정부|언론, target: 德国, class: COUNTRY}
  - {word: 매, pos: noun, connections: [{head: 맞다|들다|때리다, target: 打, class: ACTION}]}
  - {word: 솔, pos: noun, connections: [{after: 향기|잎|숲, target: 松, class: TREE}]}
  - {word: 띠, pos: noun, connections: [{before: ANIMAL, target: 属相, class: KIND}]}

  # Sino-Korean homophones
  - word: 사과
    pos: noun
    connections:
      - {head: 하다|드리다|요구하다|받다|받아들이다|전하다|표명하다|거부하다|촉구하다|발표하다, after: not 하다|되다, target: 道歉, class: SPEECH}
      - {before: 공식|공개|대국민, target: 道歉, class: SPEECH}
      - {after: 성명|편지|요구|발언, target: 道歉, class: SPEECH}
      - {after: 의 + 말|뜻|말씀, target: 道歉, class: SPEECH}
  - word: 의사
    pos: noun
    connections:
      - {head: 밝히다|표명하다|표시하다|전달하다|표현하다|존중하다|내비치다|타진하다|확인하다|반하다|전하다, after: 를|에, target: 意愿, class: IDEA}
      - {before: ending.adnominal ㄹ|려는|다는|ㄴ다는, target: 意愿, class: IDEA}
      - {before: 사퇴|반대|참여|포기|거부|출마|지지|구매|사임|찬성|참가|탈퇴, target: 意向, class: IDEA}
      - {after: 표현|표시|전달, target: 意见, class: IDEA}
      - {after: 일정|진행|정족수, target: 议事, class: MEETING}
  - word: 기사
    pos: noun
    connections:
      - {before: 버스|택시|트럭|운전|화물차|배달, target: 司机, class: OCCUPATION, classifier: 位}
      - {sentence: 택시|운전하다|승객|요금, head: not 읽다|쓰다|싣다|실리다|보도하다, target: 司机, class: OCCUPATION, classifier: 位}
      - {sentence: 중세|갑옷|작위|기사단|영주|십자군|원탁|훈장|검, target: 骑士, class: HUMAN, classifier: 位}
      - {before: 수리|설치|전기|촬영|녹음|조명, target: 技师, class: OCCUPATION, classifier: 位}
      - {sentence: 바둑|체스|대국, target: 棋手, class: OCCUPATION, classifier: 位}
      - {sentence: 잡지|저널|논문|위키백과|칼럼, target: 文章, class: TEXT, classifier: 篇}
  - word: 경기
    pos: noun
    connections:
      - {after: 침체|회복|부양|둔화|불황|후퇴|부양책|전망|호황|과열|순환|변동|하강|지표|악화|위축|부진, target: 经济, class: STATE}
      - {head: 회복되다|침체되다|살아나다|둔화되다|부양하다|살리다|위축되다|나빠지다|악화되다, after: not 하다|되다, target: 经济, class: STATE}
      - {after: 지역|북부|남부|지사|수원|성남|고양|용인, target: 京畿, class: REGION}
      - {before: 부동산|건설|소비|내수|실물|체감|주택, target: 景气, class: STATE}
  - word: 수도
    pos: noun
    connections:
      - {after: 요금|시설|공급|배관|꼭지|사업, target: 自来水, class: LIQUID}
      - {sentence: 전기|가스|하수도, before: not 의|COUNTRY, target: 自来水, class: LIQUID}
      - {head: 틀다|잠그다|끊기다|얼다, target: 水龙头, class: FIXTURE}
      - {after: 생활|서원, target: 修道, class: RELIGION}
  - word: 시장
    pos: noun
    connections:
      - {head: 말하다|밝히다|당선되다|선출되다|취임하다|사임하다|역임하다|출마하다|재직하다|지내다|덧붙이다|임명되다|사퇴하다|발표하다|선언하다|참석하다, after: not 에서|에, target: 市长, class: TITLE, classifier: 位}
      - {after: 선거|후보|당선자|관저|임기|대행|집무실, target: 市长, class: TITLE, classifier: 位}
      - {before: PERSON_NAME, target: 市长, class: TITLE, classifier: 位}
      - {after: PERSON_NAME, target: 市长, class: TITLE, classifier: 位}
      - {sentence: 시의회|시의원|주지사|부시장|도지사, after: not 에서, target: 市长, class: TITLE, classifier: 位}
      - {after: 에 + 당선|선출|취임|출마, target: 市长, class: TITLE, classifier: 位}
  - word: 사고
    pos: noun
    connections:
      - {before: 논리|비판|창의|과학|합리|긍정|부정|추상|이성|전략 + 적, target: 思维, class: THINKING}
      - {after: 방식|능력|과정|체계|실험|훈련|하다, target: 思维, class: THINKING}
      - {after: 의 + 전환|폭|틀|유연성, target: 思维, class: THINKING}
      - {before: 유연하다|자유롭다 + ㄴ, target: 思维, class: THINKING}
  - word: 인상
    pos: noun
    connections:
      - {before: PRICE|MONEY|RATE|가격|요금|임금|금리|세금|관세|물가|등록금|연봉|유가|급여|보험료, target: 上调, class: CHANGE}
      - {after: 폭|요구|계획|조치|방침, target: 上调, class: CHANGE}
      - {head: 요구하다|단행하다|발표하다|결정하다|반대하다|억제하다, after: not 하다|되다, target: 上调, class: CHANGE}
      - {head: 쓰다|찌푸리다, after: not 하다|되다, target: 眉头, class: FACE}
  - word: 연기
    pos: noun
    connections:
      - {head: 나다|피어오르다|자욱하다|치솟다|뿜다|내뿜다|마시다|가득하다|솟다|질식하다|퍼지다|흡입하다|들이마시다|휩싸이다|차다, after: not 하다|되다, target: 烟雾, class: GAS}
      - {before: 담배, target: 烟, class: GAS}
      - {before: 검다|희다|하얗다|짙다 + ㄴ, target: 烟, class: GAS}
      - {sentence: 화재|불길|불|소방관|굴뚝|화염|화산|산불|폭발, after: not 하다|되다, target: 烟雾, class: GAS}
      - {before: 무기한|일정|선거|재판|회담|발사|출시|경기|투표|회의|개최|상환, target: 推迟, class: CHANGE}
      - {head: 요청하다|결정하다|발표하다|요구하다|불가피하다, after: not 하다|되다, target: 推迟, class: CHANGE}
  - word: 부상
    pos: noun
    connections:
      - {before: 중국|인도|강대국|신흥국|아시아 + 의, target: 崛起, class: CHANGE}
      - {head: 수여하다|주어지다|받다, after: 로, target: 奖品, class: PRODUCT}
      - {head: 회복하다|회복되다|시달리다|치료하다|결장하다|낫다, after: not 하다|되다, target: 伤病, class: INJURY}
      - {before: 외무성, target: 副相, class: TITLE}
  - word: 정상
    pos: noun
    connections:
      - {before: MOUNTAIN|산|언덕|화산|봉우리, target: 顶峰, class: MOUNTAIN}
      - {head: 오르다|등정하다|정복하다|밟다|올라가다|등반하다|서다, target: 顶峰, class: MOUNTAIN}
      - {sentence: 등산|등반|해발|산|봉우리|케이블카, after: not 적|copula, target: 山顶, class: MOUNTAIN}
      - {before: 양국|각국|개국|두|남북|COUNTRY|회원국|외국, target: 领导人, class: TITLE, classifier: 位}
      - {after: 들|간|외교|회동, target: 领导人, class: TITLE, classifier: 位}
  - word: 기록
    pos: noun
    connections:
      - {head: 세우다|깨다|경신하다|갱신하다|갈아치우다|보유하다|수립하다|깨지다|달성하다|깨뜨리다, after: not 하다|되다, target: 纪录, class: RESULT, classifier: 项}
      - {before: 세계|최고|최다|최장|올림픽|대회|최단|최저, target: 纪录, class: RESULT, classifier: 项}
      - {after: 보유자|경신|영화, target: 纪录, class: RESULT, classifier: 项}
      - {before: 역사|문헌, target: 记载, class: DOCUMENT}
  - word: 지원
    pos: noun
    connections:
      - {before: 인도 + 적, target: 援助, class: GIVING}
      - {before: 식량|경제|군사|재정|자금|대북|구호|의료|긴급|에너지|중유, target: 援助, class: GIVING}
      - {after: 물자|식량, target: 援助, class: GIVING}
      - {before: 입사|대학|입학|온라인, after: not 센터, target: 申请, class: REQUEST}
      - {after: 자격|서류|동기|마감|원서, target: 申请, class: REQUEST}
      - {before: 병력|화력|공중|항공, target: 支援, class: GIVING}
  - word: 다리
    pos: noun
    connections:
      - {head: 건너다|놓다|건설하다|건설되다|무너지다|세우다|짓다|개통되다|붕괴되다|연결하다|잇다|지나다|가로지르다|폭파하다|완공되다|지어지다|놓이다|통과하다, target: 桥, class: ROAD, classifier: 座}
      - {sentence: 강|도로|터널|교량|계곡|운하|하천|철도|통행|건설|차량|고속도로|교통|섬, head: not 다치다|아프다|부러지다|절단하다|잃다, target: 桥, class: ROAD, classifier: 座}
      - {before: name, target: 桥, class: ROAD, classifier: 座}
      - {after: 역할|아래|밑|난간|건너편|공사|건설, target: 桥, class: ROAD, classifier: 座}
  - word: 거리
    pos: noun
    connections:
      - {head: 걷다|나서다|나오다|나가다|행진하다|메우다|돌아다니다|거닐다|쏟아지다|활보하다|청소하다|붐비다|점거하다|헤매다|누비다, before: not ending.adnominal|counter|의, target: 街道, class: ROAD, classifier: 条}
      - {after: 에서|마다, before: not ending.adnominal|counter|의|foreign, target: 街头, class: ROAD}
      - {after: 시위|공연|행진|음식|축제|예술|응원|곳곳|악사, target: 街头, class: ROAD}
      - {before: name|CITY|쇼핑|시내|도심|패션|먹자, target: 街, class: ROAD, classifier: 条}
      - {sentence: 상점|가게|골목|광장|카페, before: not counter|의|도보|ending.adnominal, target: 街道, class: ROAD, classifier: 条}
  - word: 감독
    pos: noun
    connections:
      - {sentence: 축구|야구|농구|팀|선수|리그|대표팀|구단|시즌|코치|경기|월드컵|클럽, after: not 하다|기관, target: 主教练, class: OCCUPATION, classifier: 位}
      - {before: 금융|관리|정부|은행|시험|규제, target: 监管, class: WORK}
      - {after: 기관|당국|기구|체계|권한|소홀|책임, target: 监管, class: WORK}
      - {head: 강화하다|소홀하다, after: not 하다|되다, target: 监管, class: WORK}
  - word: 검사
    pos: noun
    connections:
      - {head: 말하다|기소하다|구형하다|밝히다|주장하다|임명되다|수사하다, after: 가|는|로|들, target: 检察官, class: OCCUPATION, classifier: 位}
      - {before: PERSON_NAME|연방|특별|지방|담당|부장|수석|차장, target: 检察官, class: OCCUPATION, classifier: 位}
      - {sentence: 판사|변호사|피고|피고인|기소|검찰, after: 가|는|와|들|symbol.comma|출신, target: 检察官, class: OCCUPATION, classifier: 位}
      - {before: 혈액|유전자|도핑|약물|소변|foreign|바이러스|항체, target: 检测, class: WORK}
  - word: 수상
    pos: noun
    connections:
      - {after: 하다|경력|소감|작품|후보|내역|이력, target: 获奖, class: GIVING}
      - {before: 노벨상|상|대상|아카데미상|메달, target: 获奖, class: GIVING}
      - {after: 스포츠|레저|교통|택시|가옥|시장|스키|비행기|버스|안전|활동, target: 水上, class: POSITION}
      - {before: 영국|일본, target: 首相, class: TITLE, classifier: 位}
  - {word: 총리, pos: noun, connections: [{before: 영국|일본|스페인|네덜란드|스웨덴|덴마크|노르웨이|캄보디아|블레어|브라운|아베|후쿠다|고이즈미|대처|처칠|캐머런|기시다, target: 首相, class: TITLE, classifier: 位}]}
  - word: 장관
    pos: noun
    connections:
      - {head: 이루다|연출하다|펼쳐지다, target: 壮观景象, class: STATE}
      - {after: copula, sentence: 경치|폭포|풍경|일출|모습|야경|단풍|광경, target: 壮观, class: STATE}
  - word: 전기
    pos: noun
    connections:
      - {head: 쓰다|읽다|출간하다|집필하다|출판하다|저술하다, sentence: 생애|작가|책|인물|저자, target: 传记, class: BOOK, classifier: 本}
      - {after: 작가|영화|소설, target: 传记, class: BOOK, classifier: 本}
      - {before: ERA|조선|고려|세기|시대|백악기, target: 前期, class: ERA}
      - {head: 마련하다|맞다|맞이하다, target: 转机, class: CHANGE}
      - {after: 자동차|자전거|버스|모터|스쿠터|오토바이|칫솔|드릴, target: 电动, class: PROPERTY}
      - {after: 공급|생산|소비|회사|시설, target: 电力, class: ENERGY}
  - word: 전력
    pos: noun
    connections:
      - {head: 다하다|기울이다|쏟다, target: 全力, class: ABILITY}
      - {after: 질주|투구, target: 全力, class: ABILITY}
      - {sentence: 팀|선수|군|군사|해군|공군|병력, after: not 공급|생산, target: 战斗力, class: ABILITY}
      - {sentence: 전기|발전소|공급|생산|에너지|소비|발전|공급하다|생산하다|배터리|원자력|태양광, target: 电力, class: ENERGY}
  - word: 발전
    pos: noun
    connections:
      - {before: 원자력|풍력|수력|화력|태양광|태양열|지열|조력|석탄, target: 发电, class: ENERGY}
      - {after: 용량|설비|시설|단가|효율|터빈, target: 发电, class: ENERGY}
  - word: 구조
    pos: noun
    connections:
      - {after: 작업|대원|요청|활동|헬기|신호|되다|하다|작전|요원|팀|인력|당국|장비|노력, target: 救援, class: WORK}
      - {before: 인명|긴급|수색|해상|산악, target: 救援, class: WORK}
      - {head: 기다리다|요청하다|나서다, after: not 하다|되다, target: 救援, class: WORK}
      - {before: 수색 + 와, target: 救援, class: WORK}
  - word: 수입
    pos: noun
    connections:
      - {head: 벌다|올리다|얻다|적다|많다|일정하다, after: not 하다|되다, target: 收入, class: MONEY}
      - {before: 관광|광고|세금|조세|가계|월|연간|흥행|입장료|재정|고정|평균|개인|판매|총, target: 收入, class: MONEY}
      - {sentence: 지출|소득|월급|생활비|저축, after: not 하다|되다, target: 收入, class: MONEY}
  - word: 이상
    pos: noun
    connections:
      - {head: 없다|생기다|발견되다|발생하다|감지되다, before: not counter|numeral|adnominal|더, target: 异常, class: PROBLEM}
      - {after: 기후|징후|증세|현상|증상|행동|고온|반응|기온|여부|유무, before: not counter|numeral, target: 异常, class: PROBLEM}
      - {before: 건강|엔진|기계|유전자|염색체|신경|기능, target: 异常, class: PROBLEM}
      - {after: 적|와 + not counter, before: not counter|numeral|noun, target: 理想, class: IDEA}
      - {head: 실현하다|추구하다|품다, before: not counter|numeral, target: 理想, class: IDEA}
  - word: 이전
    pos: noun
    connections:
      - {after: 비용|계획|부지, before: not counter|adnominal, target: 迁移, class: MOTION}
      - {before: 기술|소유권|권리|특허, target: 转让, class: GIVING}
      - {before: 본사|공장|기지|수도|청사|사무실, target: 搬迁, class: MOTION}
  - word: 이사
    pos: noun
    connections:
      - {before: 대표|사외|상임|전무|상무|마케팅|재무|PERSON_NAME, target: 董事, class: TITLE, classifier: 位}
      - {head: 선임되다|임명되다|재직하다|역임하다|말하다|선출되다|밝히다, after: not 하다|되다, target: 董事, class: TITLE, classifier: 位}
      - {sentence: 이사회|주주|회장|위원회|협회|재단, after: not 하다, target: 董事, class: TITLE, classifier: 位}
  - {word: 이해, pos: noun, connections: [{after: 관계|당사자|충돌|상충|득실, target: 利害, class: RELATION}]}
  - word: 의식
    pos: noun
    connections:
      - {head: 치르다|거행하다|행하다|열리다|거행되다|진행되다|올리다|집전하다|참석하다|치러지다, after: not 하다|되다, target: 仪式, class: CEREMONY}
      - {before: 종교|장례|전통|결혼|제사|세례|매장|성인|축하, target: 仪式, class: CEREMONY}
      - {before: 종교 + 적, target: 仪式, class: CEREMONY}
  - word: 인도
    pos: noun
    connections:
      - {after: 적|주의, target: 人道, class: IDEA}
      - {before: 범죄인|신병|범인|용의자, target: 引渡, class: GIVING}
      - {sentence: 차도|보행자|횡단보도, after: not 하다|되다, target: 人行道, class: ROAD}
      - {before: 차량|제품|물품|선박|상품, target: 交付, class: GIVING}
  - {word: 조선, pos: noun, connections: [{after: 산업|업체|업계|회사|기술|공학, target: 造船, class: INDUSTRY}]}
  - word: 지구
    pos: noun
    connections:
      - {before: 가자|서안|상업|주거|공업|역사|금융|개발|산업|관광|보호|특별|업무|자치|요르단강|쇼핑|행정, target: 地区, class: REGION}
      - {before: name|foreign not 행성, target: 区, class: REGION}
  - word: 지방
    pos: noun
    connections:
      - {sentence: 단백질|탄수화물|칼로리|섭취|콜레스테롤|체중|열량|다이어트|근육|비만|섭취하다, target: 脂肪, class: CHEMICAL}
      - {before: 포화|불포화|트랜스|복부|피하|내장|체내|동물성, target: 脂肪, class: CHEMICAL}
      - {before: name|북부|남부|중부|동부|서부|열대|산간|해안|극, after: not 정부|법원|선거|의회|검찰|검사, target: 地区, class: REGION}
  - word: 지도
    pos: noun
    connections:
      - {head: 보다|그리다|펴다|펼치다|표시되다|표시하다|제작하다|나오다|찾다|가져가다, after: not 하다|되다, target: 地图, class: PICTURE, classifier: 张}
      - {after: 하|교수|교사|방법|감독|편달, target: 指导, class: WORK}
      - {after: 체제|이념|세력|계층|위원, target: 领导, class: WORK}
      - {head: 받다, after: not 하다|되다, target: 指导, class: WORK}
  - word: 가정
    pos: noun
    connections:
      - {after: 하, target: 假设, class: THINKING}
      - {before: 다는|ㄴ다는|라는, target: 假设, class: THINKING}
      - {head: 세우다|틀리다|성립하다, after: not 하다|되다, target: 假设, class: THINKING}
  - word: 가사
    pos: noun
    connections:
      - {after: 노동|도우미|분담|일, target: 家务, class: WORK}
      - {head: 돌보다|분담하다|돕다, target: 家务, class: WORK}
      - {sentence: 육아, target: 家务, class: WORK}
  - word: 가구
    pos: noun
    connections:
      - {before: numeral|인|저소득|저소득층|전체|개, target: 家庭, class: GROUP}
      - {after: 소득|수|당|구성|조사, target: 家庭, class: GROUP}
      - {sentence: 인구|주민|정전|소득|거주하다|대피하다, target: 家庭, class: GROUP}
  - {word: 가장, pos: noun, connections: [{after: 가|는|로서|들|의|copula, before: not adverb, target: 一家之主, class: KIN}]}
  - word: 강도
    pos: noun
    connections:
      - {head: 들다|침입하다|잡히다|체포되다|훔치다|달아나다|만나다|잡다|위협하다, target: 劫匪, class: HUMAN, classifier: 名}
      - {before: 은행|무장|노상|연쇄|택시, target: 抢劫, class: CRIME}
      - {after: 사건|혐의|행각|살인|용의자|피해, target: 抢劫, class: CRIME}
      - {sentence: 절도|살인|폭행|범죄|강간, after: not 높다, target: 抢劫, class: CRIME}
  - word: 경비
    pos: noun
    connections:
      - {head: 들다|줄이다|절감하다|부담하다|지원하다|마련하다|아끼다|충당하다|지출하다, after: not 하다|되다, target: 费用, class: MONEY}
      - {before: 여행|운영|유학|출장|행사|소요, target: 费用, class: MONEY}
      - {head: 강화하다|서다|삼엄하다|강화되다|뚫다|맡다, after: not 하다|되다, target: 警戒, class: WORK}
      - {after: 병력|요원|초소|업체|인력|태세, target: 警卫, class: WORK}
  - word: 고문
    pos: noun
    connections:
      - {head: 당하다|받다|가하다|금지하다|자행하다|견디다, after: not 하다|되다, target: 酷刑, class: CRIME}
      - {sentence: 학대|수감자|심문|자백|구타|인권|처형|포로|감금, before: not PERSON_NAME|법률|수석, after: not 하다|되다, target: 酷刑, class: CRIME}
  - word: 공사
    pos: noun
    connections:
      - {before: 주택|관광|철도|전력|도로|석유|가스|토지|수자원|방송|공항|투자, after: 가|는|의|와|관계자|사장|측, head: not 시작되다|끝나다|진행되다|완료되다|중단되다, target: 公社, class: COMPANY}
      - {sentence: 대사|대사관|외교관, after: not 하다|되다, target: 公使, class: TITLE}
      - {after: 중|현장|기간|소음, target: 施工, class: CONSTRUCTION}
  - word: 공식
    pos: noun
    connections:
      - {before: 수학|계산|화학|물리|성공, target: 公式, class: METHOD}
      - {head: 외우다|유도하다|대입하다|적용하다|계산하다|계산되다, after: 를|에|로|가, target: 公式, class: METHOD}
      - {after: 적|방문|출범|요청|사과|출시|선언|승인|합의|초청|개장|취임|서명, target: 正式, class: PROPERTY}
      - {after: 를|가|는|에, target: 公式, class: METHOD}
  - word: 공정
    pos: noun
    connections:
      - {before: 제조|생산|화학|작업|조립|반도체|산업|가공, target: 工艺, class: METHOD}
      - {after: 거래|무역|경쟁, target: 公平, class: PROPERTY}
  - word: 과거
    pos: noun
    connections:
      - {after: 시험|제도|급제, target: 科举, class: EXAM}
      - {head: 급제하다, target: 科举, class: EXAM}
  - word: 과장
    pos: noun
    connections:
      - {before: PERSON_NAME|영업|인사|총무|내과|외과, target: 科长, class: TITLE, classifier: 位}
      - {after: 광고|보도|표현, target: 夸大, class: SPEECH}
  - word: 관리
    pos: noun
    connections:
      - {head: 말하다|밝히다|전하다|덧붙이다|주장하다|만나다|경고하다|언급하다|부인하다|확인하다, after: 가|는|들|와|에게, target: 官员, class: OCCUPATION, classifier: 位}
      - {before: 고위|정부|국무부|국방부|백악관|행정부|COUNTRY|당국|현지|전직|외교|유엔|경찰|군|지방, after: 가|는|들|와|에게|의|를, target: 官员, class: OCCUPATION, classifier: 位}
      - {after: 들, target: 官员, class: OCCUPATION, classifier: 位}
      - {before: 한, target: 官员, class: OCCUPATION, classifier: 位}
      - {before: 피부|모발|두피|치아, target: 护理, class: WORK}
  - word: 관심
    pos: noun
    connections:
      - {head: 끌다|모으다|받다|집중되다|쏠리다|불러일으키다|촉구하다|기울이다|높아지다|커지다, target: 关注, class: MIND}
      - {before: 언론|대중|국민|세계|여론|사회|국제사회 + 의, target: 关注, class: MIND}
  - word: 교정
    pos: noun
    connections:
      - {before: 치아|시력|자세|척추, target: 矫正, class: CHANGE}
      - {sentence: 원고|출판|오타|편집, target: 校对, class: WORK}
      - {head: 거닐다|걷다|떠나다, after: not 하다|되다, target: 校园, class: PLACE}
  - {word: 구두, pos: noun, connections: [{after: 로|약속|계약|합의|보고|시험|경고|설명|발표|변론, head: not 갈아신다|차다|밟다, target: 口头, class: PROPERTY}]}
  - word: 기관
    pos: noun
    connections:
      - {before: 소화|호흡|감각|생식|신체|내부|순환|배설|발성, target: 器官, class: ORGAN}
      - {sentence: 세포|조직|신체|장기|인체|혈액, before: not 연구|의료|정부, target: 器官, class: ORGAN}
      - {before: 증기|내연|디젤, target: 机, class: MACHINE}
      - {before: 정부|국가|행정|사법|수사|입법, target: 机关, class: GOVERNMENT}
  - word: 기구
    pos: noun
    connections:
      - {before: 운동|실험|주방|조리|의료|수술|전기|조명|측정|난방, target: 器具, class: TOOL}
      - {head: 타다|띄우다|날다, target: 气球, class: AIRCRAFT}
      - {before: 국제|유엔|협력|조약|무역, target: 组织, class: ORGANIZATION}
  - word: 기상
    pos: noun
    connections:
      - {after: 시간|시각|후, target: 起床, class: ACTION}
      - {after: 악화|상황|조건|상태, target: 天气, class: WEATHER}
  - {word: 기술, pos: noun, connections: [{head: 익히다|배우다|연마하다, before: not 신|첨단|새롭다, after: not 하다|되다, target: 技能, class: ABILITY}]}
  - {word: 기원, pos: noun, connections: [{after: 행사, sentence: 평화|행운|건강|성공|안녕|승리|풍년|복|행복|쾌유, target: 祈愿, class: REQUEST}]}
  - {word: 기능, pos: noun, connections: [{after: 보유자|올림픽|인력, target: 技能, class: ABILITY}]}
  - word: 기타
    pos: noun
    connections:
      - {head: 치다|연주하다|메다|배우다|튕기다|맡다, after: 를|와, target: 吉他, class: INSTRUMENT, classifier: 把}
      - {sentence: 베이스|드럼|보컬|피아노|밴드|연주|앨범|악기|연주자|키보드, after: not 악기, target: 吉他, class: INSTRUMENT, classifier: 把}
      - {before: 전자|일렉트릭|어쿠스틱|클래식|리드|리듬, target: 吉他, class: INSTRUMENT, classifier: 把}
      - {after: 를|가|로, target: 吉他, class: INSTRUMENT, classifier: 把}
  - word: 기호
    pos: noun
    connections:
      - {after: 식품|품, target: 嗜好, class: MIND}
      - {head: 맞다|맞추다|따르다, after: 에, target: 喜好, class: MIND}
      - {before: 소비자|개인|고객 + 의, target: 喜好, class: MIND}
  - word: 단지
    pos: noun
    connections:
      - {before: 아파트|주택|주거, target: 小区, class: REGION}
      - {before: 꿀|항아리, target: 罐子, class: CONTAINER}
  - word: 대사
    pos: noun
    connections:
      - {head: 외우다|읊다|치다|잊다, target: 台词, class: TEXT, classifier: 句}
      - {sentence: 배우|연극|영화|드라마|장면|대본, before: not COUNTRY|홍보|친선, target: 台词, class: TEXT, classifier: 句}
      - {before: 에너지|기초|물질|지방|세포|당, target: 代谢, class: PHYSIOLOGY}
      - {after: 작용|질환|증후군|과정|활동|산물, target: 代谢, class: PHYSIOLOGY}
  - word: 대상
    pos: noun
    connections:
      - {head: 수상하다|받다|차지하다|타다|거머쥐다, after: 를, target: 大奖, class: RESULT}
      - {before: 공격|테러|표적, target: 目标, class: PURPOSE}
  - word: 대표
    pos: noun
    connections:
      - {before: 회사|업체|기업|COMPANY, target: 负责人, class: TITLE, classifier: 位}
      - {before: 당|야당|여당|민주당|노동당|보수당|자민당, target: 党首, class: TITLE, classifier: 位}
  - {word: 대전, pos: noun, connections: [{before: 세계|차, target: 大战, class: CONFLICT}]}
  - word: 동기
    pos: noun
    connections:
      - {before: 대학|입사|학교|고교|군대, target: 同届同学, class: HUMAN}
      - {before: 전년|작년|지난해, target: 同期, class: TIME}
  - {word: 동화, pos: noun, connections: [{after: 정책|작용, target: 同化, class: CHANGE}]}
  - {word: 동지, pos: noun, connections: [{sentence: 팥죽|하지|춘분|절기, target: 冬至, class: DATE}]}
  - word: 모델
    pos: noun
    connections:
      - {sentence: 패션|배우|잡지|화보|런웨이|가수|몸매|미녀|광고|의상|여배우, target: 模特, class: OCCUPATION, classifier: 名}
      - {sentence: 출시|출시하다|출시되다|제품|자동차|판매|스마트폰|가격|신형|엔진|차량, before: not 비즈니스|사업|수익, target: 型号, class: KIND}
      - {before: 비즈니스|사업|수익|경제|성장|발전|개발, target: 模式, class: METHOD}
      - {before: 역할|롤, target: 榜样, class: HUMAN}
  - {word: 모자, pos: noun, connections: [{after: 관계|가정|보건|지간|사이, target: 母子, class: KIN}]}
  - word: 문자
    pos: noun
    connections:
      - {head: 보내다|받다|오다|주고받다|남기다|씹다, target: 短信, class: MESSAGE, classifier: 条}
      - {sentence: 고대|한글|알파벳|언어|한자|기록|발명하다|문명|표기|상형|라틴|키릴, target: 文字, class: SYMBOL}
  - {word: 방문, pos: noun, connections: [{head: 열다|닫다|잠그다|두드리다|열리다|닫히다|노크하다, target: 房门, class: DOOR, classifier: 扇}]}
  - {word: 방화, pos: noun, connections: [{after: 시설|설비|장치|셔터|구역, target: 防火, class: WORK}]}
  - {word: 보고, pos: noun, connections: [{before: 자원|생태계|문화|지식|생물 + 의, target: 宝库, class: PLACE}]}
  - word: 보수
    pos: noun
    connections:
      - {head: 받다|지급하다|주다|적다|높다|낮다|많다|지불하다, after: 를|가|는|도, target: 报酬, class: MONEY}
      - {after: 공사|작업|비용|중, target: 维修, class: CONSTRUCTION}
      - {before: 유지|시설|도로|건물, target: 维修, class: CONSTRUCTION}
      - {after: 없이, target: 报酬, class: MONEY}
  - {word: 보도, pos: noun, connections: [{sentence: 보행자|차도|자전거, after: 를|에|에서|와|위|블록, head: not 따르다|의하다, target: 人行道, class: ROAD}]}
  - word: 보석
    pos: noun
    connections:
      - {head: 석방되다|풀려나다|허가하다|신청하다|기각하다|불허하다|석방하다, after: not 하다|되다, target: 保释, class: LAW}
      - {after: 신청|허가|심리|결정|석방, target: 保释, class: LAW}
  - {word: 부인, pos: noun, connections: [{before: 의, target: 妻子, class: KIN}]}
  - word: 부정
    pos: noun
    connections:
      - {after: 선거|행위|의혹|입학|부패|축재|수급, target: 舞弊, class: CRIME}
      - {before: 선거|입시|회계|투표, target: 舞弊, class: CRIME}
      - {after: 적, target: 负面, class: PROPERTY}
      - {head: 저지르다, after: not 하다|되다, target: 舞弊, class: CRIME}
  - {word: 긍정, pos: noun, connections: [{after: 적, target: 积极, class: PROPERTY}]}
  - {word: 부자, pos: noun, connections: [{after: 관계|간|지간|사이|세습, target: 父子, class: KIN}]}
  - word: 부족
    pos: noun
    connections:
      - {sentence: 원주민|족장|추장|마을|유목|민족|씨족|토착|인디언|전사|아마존, before: not 물|식량|자금|인력|수면|공급|자원|예산|시간, after: not 하다, target: 部落, class: GROUP}
      - {after: 들|사회|지도자|원로|간|국가|연맹|지역|마을|장, target: 部落, class: GROUP}
      - {before: name|ETHNIC|게르만|유목|원주민|토착, target: 部落, class: GROUP}
      - {before: 물|식량|자금|인력|공급|연료|전력|주택|에너지, target: 短缺, class: PROBLEM}
  - word: 분수
    pos: noun
    connections:
      - {sentence: 광장|공원|정원|물|연못|조각, target: 喷泉, class: FIXTURE, classifier: 座}
      - {sentence: 분모|분자|소수|정수, target: 分数, class: NUMBER}
  - word: 비행
    pos: noun
    connections:
      - {after: 청소년, target: 不良, class: PROPERTY}
      - {head: 저지르다, after: not 하다|되다, target: 不良行为, class: CRIME}
  - word: 사기
    pos: noun
    connections:
      - {head: 높다|떨어지다|높이다|오르다|저하되다|진작하다|꺾다|북돋우다|꺾이다, target: 士气, class: EMOTION}
      - {after: 진작|저하, target: 士气, class: EMOTION}
      - {after: 혐의|사건|행각|피해|수법, target: 诈骗, class: CRIME}
  - word: 사원
    pos: noun
    connections:
      - {sentence: 불교|힌두교|이슬람|신전|승려|고대|탑|유적|기도|순례|신도|신|종교|모스크|힌두|성지|건축|시아파|수니파|궁전, target: 寺庙, class: BUILDING, classifier: 座}
      - {before: name not COMPANY, target: 寺, class: BUILDING, classifier: 座}
      - {head: 짓다|세우다|건립하다|지어지다|위치하다|방문하다|건립되다|파괴되다, target: 寺庙, class: BUILDING, classifier: 座}
  - word: 사전
    pos: noun
    connections:
      - {after: has-verb not 편찬|검색|편집, target: 事先, class: TIME}
      - {after: 지식|정보|단계|조치|동의|허가|경고, target: 事先, class: TIME}
      - {after: 에, head: not 나오다|실리다|있다|없다|등재되다|수록되다|따르다|의하다, target: 事先, class: TIME}
  - word: 사정
    pos: noun
    connections:
      - {after: 거리|권, target: 射程, class: MEASURE}
      - {before: 개인|집안|가정, target: 原因, class: CAUSE}
  - {word: 사료, pos: noun, connections: [{sentence: 역사|기록|문헌|연구|고고학, head: not 먹다|먹이다, target: 史料, class: DOCUMENT}]}
  - word: 사상
    pos: noun
    connections:
      - {after: 최대|최고|최초|처음|최악|최저|첫|초유|최다|최장|가장|유례|최연소|두|최소, target: 史上, class: TIME}
      - {before: 올림픽|월드컵|대회|관측|헌정, target: 史上, class: TIME}
  - word: 사인
    pos: noun
    connections:
      - {head: 밝히다|조사하다|규명하다|밝혀지다|확인되다|추정되다, after: not 하다|되다, target: 死因, class: CAUSE}
      - {sentence: 부검|사망|시신|숨지다, after: not 하다|되다, target: 死因, class: CAUSE}
      - {head: 보내다|주고받다, after: not 하다|되다, target: 信号, class: MESSAGE}
      - {sentence: 코사인|탄젠트, after: not 하다|되다, target: 正弦, class: NUMBER}
  - word: 사유
    pos: noun
    connections:
      - {after: 재산|지|화|물, target: 私有, class: PROPERTY}
      - {before: 철학 + 적, target: 思考, class: THINKING}
  - word: 사장
    pos: noun
    connections:
      - {sentence: 가게|식당|카페|손님|아르바이트|월급, target: 老板, class: TITLE, classifier: 位}
      - {sentence: 회장|그룹|최고경영자|취임하다|임명되다, target: 总裁, class: TITLE, classifier: 位}
  - word: 사제
    pos: noun
    connections:
      - {after: 폭탄|폭발물|총기|총, target: 自制, class: PROPERTY}
      - {after: 관계|간|지간, target: 师生, class: HUMAN}
  - word: 사찰
    pos: noun
    connections:
      - {before: 핵|무기|시설|국제|현장, target: 核查, class: WORK}
      - {sentence: 핵|원자력|우라늄|핵시설, target: 核查, class: WORK}
      - {before: 민간인|불법, target: 监视, class: WORK}
  - word: 사후
    pos: noun
    connections:
      - {after: 세계, target: 死后, class: TIME}
      - {before: PERSON_NAME|의, target: 去世后, class: TIME}
  - word: 상품
    pos: noun
    connections:
      - {head: 타다|걸리다|걸다|수여하다, target: 奖品, class: PRODUCT}
      - {before: 금융|보험|여행|투자|관광|대출, target: 产品, class: PRODUCT}
  - {word: 상가, pos: noun, connections: [{head: 조문하다, target: 丧家, class: HOME}]}
  - word: 선전
    pos: noun
    connections:
      - {sentence: 중국|광저우|상하이|홍콩|광둥, after: not 하다|활동|매체|선동|영화, target: 深圳, class: CITY}
      - {head: 펼치다|기대하다|기원하다, sentence: 선수|팀|대회|경기, after: not 하다|되다, target: 出色表现, class: SPORT}
      - {after: 활동|매체|선동|영화|도구|문구|효과|하다, target: 宣传, class: SPEECH}
  - word: 선물
    pos: noun
    connections:
      - {after: 시장|거래|가격|계약|옵션|거래소|지수, target: 期货, class: TRADE}
      - {before: 원유|금|석유|곡물|지수|인도분, target: 期货, class: TRADE}
  - {word: 선발, pos: noun, connections: [{after: 투수|출전|등판|명단|라인업|출장|선수, target: 首发, class: STATUS}]}
  - word: 성인
    pos: noun
    connections:
      - {sentence: 가톨릭|교황|순교자|교회|시성|성당|축일|수호|기독교|성자, target: 圣人, class: HUMAN, classifier: 位}
      - {after: 들|가|는|의|를|에게|와, target: 成年人, class: HUMAN, classifier: 名}
  - {word: 성적, pos: noun, connections: [{after: 학대|매력|수치심|지향|욕구|접촉|행위|취향|정체성|소수자|폭력|관계|착취, target: 性, class: PROPERTY}]}
  - {word: 소화, pos: noun, connections: [{after: 장비|설비|시설|작업|활동|용수, target: 灭火, class: WORK}]}
  - word: 소재
    pos: noun
    connections:
      - {head: 파악하다|확인하다|추적하다|불명|알려지다, sentence: 경찰|용의자|실종|행방, target: 下落, class: PLACE}
      - {sentence: 소설|영화|작품|드라마|이야기|작가, target: 题材, class: IDEA}
      - {before: REGION, target: 所在, class: POSITION}
      - {before: 책임, target: 归属, class: RELATION}
  - word: 소장
    pos: noun
    connections:
      - {after: 품|자료|작품, target: 收藏, class: ACTION}
      - {sentence: 대장|소화|흡수|십이지장, before: not PERSON_NAME|연구소, after: not 하다|되다, target: 小肠, class: ORGAN}
      - {before: 육군|해군|공군|해병대, target: 少将, class: TITLE, classifier: 位}
      - {head: 제출하다|접수하다, after: 를|에서, target: 诉状, class: DOCUMENT, classifier: 份}
  - word: 소수
    pos: noun
    connections:
      - {after: 점|자리, target: 小数, class: NUMBER}
      - {sentence: 약수|합성수|소인수, target: 素数, class: NUMBER}
      - {sentence: 정수|분수, target: 小数, class: NUMBER}
  - word: 수사
    pos: noun
    connections:
      - {sentence: 수도원|수녀|수도회|신부, after: not 하다|되다, target: 修士, class: OCCUPATION, classifier: 位}
      - {before: 정치|외교 + 적, target: 辞令, class: SPEECH}
  - word: 수면
    pos: noun
    connections:
      - {after: 위|아래|밑|상승, target: 水面, class: WATERS}
      - {head: 떠오르다|뜨다|비치다|올라오다, target: 水面, class: WATERS}
  - word: 수정
    pos: noun
    connections:
      - {after: 되다|하다|란, sentence: 난자|정자|배아|꽃가루, target: 受精, class: PHYSIOLOGY}
      - {before: 인공|체외|체내, target: 受精, class: PHYSIOLOGY}
      - {sentence: 보석|석영|광물|구슬, target: 水晶, class: MINERAL}
  - word: 수용
    pos: noun
    connections:
      - {after: 인원|능력|규모|가능, target: 容纳, class: ABILITY}
      - {after: 시설, target: 收容, class: WORK}
      - {before: 토지, target: 征用, class: WORK}
  - word: 수리
    pos: noun
    connections:
      - {after: 능력|영역|논리|모델|통계, target: 数理, class: DISCIPLINE}
      - {before: 사표|사직서, target: 受理, class: WORK}
  - word: 시각
    pos: noun
    connections:
      - {before: 의|ending.adnominal, head: 보다|바라보다|접근하다|다르다|제시하다|가지다|갖다|우세하다|있다|많다, target: 视角, class: IDEA}
      - {after: 적|장애|장애인|효과|예술|정보|디자인|자료|피질|기관, target: 视觉, class: PERCEPTION}
      - {sentence: 청각|후각|촉각, target: 视觉, class: PERCEPTION}
      - {after: 차이|차, target: 看法, class: IDEA}
      - {before: 적, target: 视角, class: IDEA}
  - word: 시계
    pos: noun
    connections:
      - {head: 나쁘다|흐리다|확보하다|불량하다, target: 能见度, class: MEASURE}
      - {head: 차다|풀다, target: 手表, class: WATCH, classifier: 块}
  - word: 시기
    pos: noun
    connections:
      - {after: 와 + 질투, target: 嫉妒, class: EMOTION}
      - {head: 놓치다|적절하다|무르익다|이르다|조율하다, target: 时机, class: TIME}
      - {before: 출시|개최|방문|발표|도입|시행|수확|철수, target: 时间, class: TIME}
  - word: 시험
    pos: noun
    connections:
      - {before: 임상|성능|비행|발사|안전|충돌|핵|미사일|모의, after: not 하다|되다, target: 试验, class: WORK, classifier: 次}
      - {after: 발사|비행|운행|가동|운전|주행|생산|방송|재배|단계, target: 试验, class: WORK, classifier: 次}
  - {word: 시위, pos: noun, connections: [{head: 당기다, after: not 하다|되다, target: 弓弦, class: COMPONENT}]}
  - word: 신부
    pos: noun
    connections:
      - {sentence: 성당|가톨릭|교황|미사|주교|교회|천주교|예수회|교구|수녀|사제, before: not 신랑, target: 神父, class: OCCUPATION, classifier: 位}
      - {before: PERSON_NAME, target: 神父, class: OCCUPATION, classifier: 位}
      - {sentence: 신랑|결혼|결혼식|웨딩|드레스, target: 新娘, class: HUMAN, classifier: 位}
  - word: 신장
    pos: noun
    connections:
      - {sentence: 이식|투석|간|심장|질환|결석|방광|소변|장기, target: 肾脏, class: ORGAN}
      - {sentence: '체중|몸무게|"cm"|센티미터', target: 身高, class: MEASURE}
      - {sentence: 위구르|자치구|티베트|우루무치, target: 新疆, class: REGION}
      - {before: 매출|인권|여권|국력|수출, target: 增长, class: CHANGE}
  - word: 신고
    pos: noun
    connections:
      - {sentence: 경찰|경찰서|소방서|범죄|도난|실종|사고|화재, before: not 세관|소득, target: 报案, class: SPEECH}
      - {before: 혼인|출생|사망|전입, target: 登记, class: WORK}
  - {word: 안정, pos: noun, connections: [{head: 취하다, after: not 하다|되다, target: 静养, class: ACTION}]}
  - word: 양식
    pos: noun
    connections:
      - {before: 건축|고딕|바로크|로마네스크|르네상스|예술|고전|미술|신고전주의|로코코|전통, target: 风格, class: KIND}
      - {before: 생활|행동, target: 方式, class: METHOD}
      - {head: 작성하다|제출하다|기입하다|채우다|다운로드하다, after: not 하다|되다, target: 表格, class: DOCUMENT, classifier: 份}
      - {sentence: 연어|새우|굴|어업|물고기|어류|전복, after: not 하다|되다, target: 养殖, class: WORK}
      - {sentence: 한식|중식|일식, after: not 하다|되다, target: 西餐, class: MEAL}
  - word: 여권
    pos: noun
    connections:
      - {after: 신장|운동, target: 女权, class: RIGHT}
      - {after: 인사|관계자|내부|후보|핵심, target: 执政党, class: ORGANIZATION}
  - word: 역사
    pos: noun
    connections:
      - {head: 신축하다|증축하다|리모델링하다|철거하다, target: 站房, class: STATION}
      - {before: 지하철|철도, after: 내|안, target: 车站, class: STATION}
  - word: 역할
    pos: noun
    connections:
      - {head: 맡다|연기하다|캐스팅되다|소화하다, target: 角色, class: STATUS}
      - {sentence: 배우|영화|드라마|연극|출연하다, target: 角色, class: STATUS}
  - word: 역
    pos: noun
    connections:
      - {head: 맡다|연기하다|출연하다|캐스팅되다|분하다|등장하다|소화하다, target: 角色, class: STATUS}
      - {before: ending.adnominal|adnominal|의, target: 车站, class: STATION}
      - {before: boundary|particle, after: 에|에서|까지|앞|근처, target: 车站, class: STATION}
  - {word: 연패, pos: noun, connections: [{sentence: 우승|챔피언|달성하다|금메달|도전하다|타이틀, target: 连冠, class: RESULT}]}
  - word: 연대
    pos: noun
    connections:
      - {sentence: 보병|대대|사단|기병|부대|포병|여단|중대, after: not 하다|되다, target: 团, class: MILITARY}
      - {head: 강화하다|표하다|호소하다|표명하다|과시하다, after: not 하다|되다, target: 团结, class: RELATION}
      - {after: 의식|하다|투쟁, target: 团结, class: RELATION}
      - {after: 책임|보증, target: 连带, class: RELATION}
  - word: 연장
    pos: noun
    connections:
      - {head: 챙기다|들다|쓰다, after: 를, target: 工具, class: TOOL}
      - {after: 후반|전반|승부|접전|끝, target: 加时赛, class: CONTEST}
  - word: 영상
    pos: noun
    connections:
      - {after: numeral, sentence: 기온|영하|날씨|온도, target: 零上, class: TEMPERATURE}
      - {before: 위성|의료|자기공명|레이더|초음파, target: 影像, class: PICTURE}
  - word: 요리
    pos: noun
    connections:
      - {after: 교실|학교|실력|방법|도구|기구|프로그램|수업|솜씨|과정|기술, target: 烹饪, class: WORK}
      - {head: 배우다|좋아하다|잘하다, before: not noun, after: not 하다|되다, target: 烹饪, class: WORK}
      - {before: ending.adnominal|전통|대표|현지|지역|향토, target: 菜肴, class: MEAL, classifier: 道}
  - word: 요소
    pos: noun
    connections:
      - {before: 중요하다|필수적|주요하다|다양하다 + ㄴ, target: 因素, class: CAUSE}
      - {before: 위험|핵심|주요|불안|환경|결정|필수, target: 因素, class: CAUSE}
      - {sentence: 비료|암모니아|소변, target: 尿素, class: CHEMICAL}
  - word: 용기
    pos: noun
    connections:
      - {head: 담다|넣다|보관하다|담기다|밀봉하다|붓다|씻다, target: 容器, class: CONTAINER}
      - {before: 플라스틱|유리|밀폐|일회용|포장|금속|음식|압력, target: 容器, class: CONTAINER}
  - {word: 용량, pos: noun, connections: [{sentence: 복용|투여|약물|약|복용하다|투여하다|환자, target: 剂量, class: MEASURE}]}
  - word: 운동
    pos: noun
    connections:
      - {before: 선거, target: 活动, class: ACTION}
      - {head: 규칙적|꾸준하다, after: not 하다|되다, target: 锻炼, class: SPORT}
  - word: 원고
    pos: noun
    connections:
      - {head: 쓰다|집필하다|넘기다|읽다|완성하다|보내다|출판하다|교정하다|수정하다|작성하다, after: 를, target: 稿件, class: TEXT, classifier: 份}
      - {sentence: 작가|출판사|소설|편집자|마감|연설, target: 稿件, class: TEXT, classifier: 份}
  - word: 원수
    pos: noun
    connections:
      - {head: 갚다, target: 仇, class: EMOTION}
      - {before: 육군|해군|공군|PERSON_NAME, target: 元帅, class: TITLE}
      - {before: 의|철천지, target: 仇人, class: HUMAN}
  - {word: 유산, pos: noun, connections: [{sentence: 임신|태아|임산부|낙태|출산|사산, target: 流产, class: PHYSIOLOGY}]}
  - word: 유전
    pos: noun
    connections:
      - {sentence: 석유|원유|가스|시추|매장량|채굴|배럴|송유관, target: 油田, class: FACILITY}
      - {after: 자원|정보|물질|질환|적|형질|요인|되다|법칙|변이, target: 遗传, class: PHYSIOLOGY}
  - word: 유지
    pos: noun
    connections:
      - {before: 지역|마을|지방, after: 들|가|는|와, target: 士绅, class: HUMAN}
      - {head: 받들다, after: not 하다|되다, target: 遗志, class: IDEA}
  - word: 유치
    pos: noun
    connections:
      - {before: 투자|자본|외자|관광객|기업|고객|자금|인재|학생, target: 吸引, class: ACTION}
      - {before: 올림픽|월드컵|대회|엑스포|박람회, target: 申办, class: ACTION}
  - {word: 유해, pos: noun, connections: [{after: 물질|가스|성분|화학물질|사이트|환경|콘텐츠|요소|하다|동물|식품, target: 有害, class: PROPERTY}]}
  - {word: 유형, pos: noun, connections: [{after: 자산|문화재|문화유산, target: 有形, class: PROPERTY}]}
  - {word: 은퇴, pos: noun, connections: [{sentence: 선수|경기|시즌|리그|축구|야구|대표팀|현역|테니스|챔피언|코치, target: 退役, class: CHANGE}]}
  - {word: 의원, pos: noun, connections: [{sentence: 진료|병원|치과|한의원|환자, before: not PERSON_NAME|상원|하원|국회|민주당|공화당, target: 诊所, class: FACILITY, classifier: 家}]}
  - {word: 의장, pos: noun, connections: [{before: 이사회|위원회|연준|합참|회의|정상회의|총회|연방준비제도|안보리|foreign|순회, target: 主席, class: TITLE, classifier: 位}]}
  - {word: 의지, pos: noun, connections: [{head: 밝히다|표명하다|보이다|드러내다|피력하다|천명하다|다지다, after: not 하다|되다, target: 决心, class: IDEA}]}
  - word: 이성
    pos: noun
    connections:
      - {after: 친구|교제|관계|간, target: 异性, class: HUMAN}
      - {sentence: 동성|연애|매력, target: 异性, class: HUMAN}
  - word: 이익
    pos: noun
    connections:
      - {before: 영업|순|당기|분기|세전|초과|판매, target: 利润, class: MONEY}
      - {sentence: 매출|분기|적자|흑자|실적, target: 利润, class: MONEY}
  - word: 인사
    pos: noun
    connections:
      - {before: 고위|유명|주요|정부|저명|핵심|야당|반체제|정계|재계|각계|지도급|유력|여권|정치|종교계|진보|보수, target: 人士, class: HUMAN, classifier: 位}
      - {after: 들, target: 人士, class: HUMAN, classifier: 位}
      - {after: 이동|발령|담당|담당자|관리|부서|정책|청문회|제도|개편|평가|위원회|조치|고과, target: 人事, class: WORK}
      - {head: 단행하다, after: not 하다|되다, target: 人事调整, class: WORK}
      - {before: 감사, target: 问候, class: SPEECH}
  - word: 인수
    pos: noun
    connections:
      - {sentence: 함수|매개변수|호출|전달하다|메서드|키워드|기본값|전달되다|호출하다, after: not 하다|되다, target: 参数, class: DATA}
      - {after: 분해, target: 因式, class: NUMBER}
  - word: 인정
    pos: noun
    connections:
      - {head: 많다|넘치다|없다|메마르다, after: not 하다|되다, target: 人情味, class: EMOTION}
      - {head: 받다|얻다, after: not 하다|되다, target: 认可, class: THINKING}
  - {word: 일정, pos: noun, connections: [{after: 기간|수준|금액|비율|부분|시간|규모|거리|간격|조건|온도|속도|크기|량|하다|범위|연령, target: 一定, class: PROPERTY}]}
  - word: 일기
    pos: noun
    connections:
      - {after: 예보|불순|변화, target: 天气, class: WEATHER}
      - {before: 세 + 를, after: 로, target: 享年, class: TIME}
  - word: 입장
    pos: noun
    connections:
      - {after: 시간|가능|불가|요금|인원|수입|제한|금지|티켓|료|권, target: 入场, class: MOTION}
      - {before: 무료|신랑|신부|선수|선수단, target: 入场, class: MOTION}
  - word: 자세
    pos: noun
    connections:
      - {head: 보이다|임하다|견지하다, target: 态度, class: CHARACTER}
      - {before: 적 + copula + ㄴ, target: 态度, class: CHARACTER}
  - word: 자신
    pos: noun
    connections:
      - {head: 있다|없다|생기다|넘치다|붙다, after: 가|도|있다|없다, before: not pronoun|HUMAN|boundary|는, target: 信心, class: EMOTION}
      - {before: pronoun|HUMAN, target: 自己, class: HUMAN}
  - {word: 자원, pos: noun, connections: [{after: 입대|활동, target: 自愿, class: ACTION}]}
  - word: 자리
    pos: noun
    connections:
      - {head: 앉다|양보하다|예약하다|비다|앉히다|맡다|일어나다|일어서다, after: not 하다|되다, target: 座位, class: FURNITURE}
      - {before: TITLE|OCCUPATION, target: 职位, class: STATUS}
      - {head: 물러나다|사임하다, after: not 하다|되다, target: 职位, class: STATUS}
      - {before: 이|ending.adnominal, after: 에서, head: 말하다|밝히다|강조하다|논의하다|발표하다, target: 场合, class: MEETING}
  - word: 장기
    pos: noun
    connections:
      - {after: 이식|기증|매매|기증자|적출|손상|밀매|부전, target: 器官, class: ORGAN}
      - {head: 이식하다|기증하다|적출하다|손상되다, target: 器官, class: ORGAN}
      - {before: 내부|인체|인공|신체|주요, after: not 과제|계획|목표, target: 器官, class: ORGAN}
      - {head: 두다, after: 를, target: 象棋, class: GAME}
      - {after: 자랑, target: 才艺, class: ABILITY}
  - word: 장수
    pos: noun
    connections:
      - {after: 하다|비결|마을|국가|식품|프로그램, target: 长寿, class: STATE}
      - {sentence: 전쟁|군사|전투|병사|적, target: 将领, class: TITLE}
      - {before: FOOD|PRODUCT, target: 小贩, class: OCCUPATION}
  - word: 장애
    pos: noun
    connections:
      - {before: 시스템|통신|전산|서버|네트워크|기술|접속|서비스, target: 故障, class: PROBLEM}
      - {sentence: 휠체어|장애인|복지|등급, before: not noun, target: 残疾, class: DISEASE}
      - {after: 아동|학생|어린이|등급, target: 残疾, class: DISEASE}
  - word: 재생
    pos: noun
    connections:
      - {after: 에너지|가능|자원|연료, target: 再生, class: CHANGE}
      - {before: 세포|조직|피부|도시|간|신경|연골, target: 再生, class: CHANGE}
  - word: 재고
    pos: noun
    connections:
      - {head: 요청하다|촉구하다|요구하다, after: not 하다|되다, target: 重新考虑, class: THINKING}
      - {after: 의 + 여지, target: 重新考虑, class: THINKING}
  - word: 적자
    pos: noun
    connections:
      - {after: 생존, target: 适者, class: HUMAN}
      - {before: 무역|경상수지|무역수지, target: 逆差, class: MONEY}
      - {sentence: 회사|기업|영업|분기|매출, before: not 재정|예산, target: 亏损, class: MONEY}
  - {word: 흑자, pos: noun, connections: [{before: 무역|경상수지|무역수지|수지, target: 顺差, class: MONEY}]}
  - word: 전선
    pos: noun
    connections:
      - {sentence: 전기|전력|케이블|전류|구리|전봇대|감전|피복|콘센트, target: 电线, class: COMPONENT, classifier: 根}
      - {before: 한랭|온난|장마|정체, target: 锋, class: WEATHER}
      - {before: 해방|민족|인민|국민|통일|연합|애국, target: 阵线, class: ORGANIZATION}
  - word: 전원
    pos: noun
    connections:
      - {after: 사망|구조|합의|일치|찬성|참석|석방|생존|해고|무사, target: 全体, class: GROUP}
      - {before: HUMAN|명, target: 全体, class: GROUP}
      - {after: 생활|주택|풍경|마을|도시|지역|지대, target: 田园, class: REGION}
  - word: 전사
    pos: noun
    connections:
      - {after: 자, target: 阵亡, class: PHYSIOLOGY}
      - {sentence: '"RNA"|"DNA"|유전자', target: 转录, class: CHANGE}
  - word: 전시
    pos: noun
    connections:
      - {after: 작전|상황|체제|내각|동원|상태|작전권|경제, target: 战时, class: TIME}
      - {sentence: 평시, after: not 하다|되다, target: 战时, class: TIME}
  - {word: 전자, pos: noun, connections: [{sentence: 후자, target: 前者, class: PART}]}
  - {word: 전후, pos: noun, connections: [{before: not counter|noun|를, after: 복구|재건|세대|처리|질서|일본|독일|유럽|시대|경제, target: 战后, class: ERA}]}
  - word: 전반
    pos: noun
    connections:
      - {sentence: 후반|골|득점|경기|하프타임, before: not 세기|년대, target: 上半场, class: TIME}
      - {before: 세기|년대, target: 前半期, class: DATE}
  - {word: 후반, pos: noun, connections: [{sentence: 전반|골|득점|하프타임|교체, before: not 세기|년대|대, target: 下半场, class: TIME}]}
  - word: 전망
    pos: noun
    connections:
      - {head: 좋다|멋지다|아름답다|즐기다|감상하다|훌륭하다|뛰어나다, sentence: 바다|객실|호텔|방|산|도시|경치|전망대|호수|창|정상, after: not 하다|되다, target: 景色, class: PICTURE}
      - {before: 바다|호수|시내|파노라마|도시|강, target: 景观, class: PICTURE}
      - {before: 다는|ㄴ다는|라는, target: 预测, class: THINKING}
      - {head: 내놓다|제시하다|발표하다|나오다|빗나가다, after: not 하다|되다, target: 预测, class: THINKING}
  - {word: 전화, pos: noun, connections: [{sentence: 전쟁|폐허, head: 휩싸이다|입다, after: not 하다|되다, target: 战火, class: CONFLICT}]}
  - word: 정의
    pos: noun
    connections:
      - {sentence: 평화|자유|평등|불의|인권|공정|진실|실현|심판, after: not 하다|되다, target: 正义, class: IDEA}
      - {before: 사회|사법|경제, target: 正义, class: IDEA}
      - {head: 실현하다|구현하다|실현되다|추구하다, after: not 하다|되다, target: 正义, class: IDEA}
  - word: 정원
    pos: noun
    connections:
      - {head: 늘리다|초과하다|줄이다|미달하다|채우다|감축하다, target: 名额, class: NUMBER}
      - {before: 입학|모집|승차|대학|탑승|의대, target: 名额, class: NUMBER}
  - {word: 정전, pos: noun, connections: [{after: 협정|회담|합의|협상|체제|선언, target: 停战, class: CONFLICT}]}
  - {word: 정당, pos: noun, connections: [{after: 하다|방위|성|화, target: 正当, class: PROPERTY}]}
  - word: 정도
    pos: noun
    connections:
      - {before: ending.adnominal|의|has-verb, target: 程度, class: MEASURE}
      - {before: 이|그|저, target: 程度, class: MEASURE}
  - word: 정수
    pos: noun
    connections:
      - {after: 필터|처리|시설|장치, target: 净水, class: WORK}
      - {before: 예술|문화|문학|건축|미술|음악|요리 + 의, target: 精髓, class: PART}
  - {word: 제약, pos: noun, connections: [{after: 회사|업체|산업|업계|기업|공장|분야, target: 制药, class: INDUSTRY}]}
  - word: 조류
    pos: noun
    connections:
      - {sentence: 새|철새|독감|인플루엔자|포유류|파충류|깃털|둥지|공룡, target: 鸟类, class: BIRD}
      - {sentence: 광합성|녹조|해조|플랑크톤|이끼, target: 藻类, class: PLANT}
      - {head: 휩쓸리다|빠르다|거세다|세다, target: 潮流, class: WATERS}
  - {word: 조사, pos: noun, connections: [{sentence: 명사|어미|문법|동사, after: not 하다|결과, target: 助词, class: WORD}]}
  - word: 조정
    pos: noun
    connections:
      - {sentence: 카누|요트|보트|수영|종목, after: not 하다|되다, target: 赛艇, class: SPORT}
      - {sentence: 신하|임금|왕|대신|황제|사신, after: not 하다|되다, target: 朝廷, class: GOVERNMENT}
      - {before: 분쟁|갈등|노동|이혼, target: 调解, class: WORK}
  - {word: 조화, pos: noun, connections: [{sentence: 꽃|생화|장례식, head: 보내다|놓다|만들다|꽂다, target: 假花, class: FLOWER}]}
  - word: 조각
    pos: noun
    connections:
      - {sentence: 회화|미술|작품|예술|그림|박물관|미술관|대리석|건축|청동|조각가, target: 雕塑, class: ART, classifier: 件}
      - {before: FOOD, target: 块, class: PART}
  - {word: 주의, pos: noun, connections: [{before: name|noun ABSTRACT not has-verb, after: 의|적|자|국가|사상|운동|체제, target: 主义, class: BELIEF}]}
  - {word: 주가, pos: noun, connections: [{head: 높이다, sentence: 선수|배우|가수, target: 身价, class: STATUS}]}
  - word: 주장
    pos: noun
    connections:
      - {before: 팀|대표팀|국가대표|클럽, target: 队长, class: TITLE}
      - {after: 완장|PERSON_NAME, target: 队长, class: TITLE}
      - {head: 맡다|임명되다|선임되다, after: not 하다|되다, target: 队长, class: TITLE}
      - {head: 부인하다|일축하다|반박하다|뒷받침하다|사실|틀리다|제기되다|나오다, after: not 하다|되다, target: 说法, class: SPEECH}
  - word: 주문
    pos: noun
    connections:
      - {head: 외우다|걸다|읊다|외다, after: not 하다|되다, target: 咒语, class: WORD}
      - {head: 받다|취소하다|들어오다|밀리다|처리하다|접수하다|확인하다|늘다|폭주하다, after: not 하다|되다, target: 订单, class: DOCUMENT}
      - {after: 번호|내역|정보|상태|금액, target: 订单, class: DOCUMENT}
  - {word: 주식, pos: noun, connections: [{sentence: 쌀|밥|빵|감자|옥수수|먹다|곡물|음식, after: 로|copula|는, target: 主食, class: FOOD}]}
  - word: 주간
    pos: noun
    connections:
      - {sentence: 야간|밤, before: not numeral, target: 白天, class: TIME}
      - {after: 잡지|신문|보고서|차트|회의|계획|순위|일정, before: not numeral, target: 每周, class: TIME}
  - word: 주도
    pos: noun
    connections:
      - {before: 주 + 의, target: 首府, class: CITY}
      - {after: copula, sentence: 주|도시, target: 首府, class: CITY}
      - {after: CITY|name, target: 首府, class: CITY}
  - {word: 주인, pos: noun, connections: [{before: 가게|식당|상점|카페|여관|호텔, target: 老板, class: HUMAN, classifier: 位}]}
  - {word: 중독, pos: noun, connections: [{before: 가스|납|수은|일산화탄소|식품|농약|독극물|중금속|방사능|비소|급성, target: 中毒, class: DISEASE}]}
  - word: 지사
    pos: noun
    connections:
      - {before: PERSON_NAME|도|현|경기|도쿄도, target: 知事, class: TITLE, classifier: 位}
      - {head: 설립하다|두다|열다|세우다|개설하다|근무하다|폐쇄하다, target: 分公司, class: COMPANY, classifier: 家}
  - word: 지적
    pos: noun
    connections:
      - {after: 능력|호기심|수준|활동|생명체|장애|설계|탐구|발달, target: 智力, class: ABILITY}
      - {after: 재산|재산권|소유권, target: 知识, class: KNOWLEDGE}
  - word: 지점
    pos: noun
    connections:
      - {before: 은행|COMPANY|해외|회사, target: 分店, class: SHOP, classifier: 家}
      - {head: 개설하다|열다|운영하다|폐쇄하다, target: 分店, class: SHOP, classifier: 家}
  - {word: 진통, pos: noun, connections: [{after: 효과|작용, target: 镇痛, class: PHYSIOLOGY}]}
  - {word: 차관, pos: noun, connections: [{head: 제공하다|도입하다|받다|상환하다|빌리다|갚다, after: 를, target: 贷款, class: MONEY, classifier: 笔}]}
  - {word: 차원, pos: noun, connections: [{sentence: 공간|시간|배열|벡터|우주|행렬, after: not 에서, target: 维度, class: MEASURE}]}
  - word: 초대
    pos: noun
    connections:
      - {after: TITLE|OCCUPATION|대통령|총리|회장|총독|황제|국왕|주교|감독|시장, target: 首任, class: STATUS}
      - {after: 교회, target: 早期, class: ERA}
  - {word: 초상, pos: noun, connections: [{head: 치르다|나다|당하다, target: 丧事, class: CEREMONY}]}
  - word: 총장
    pos: noun
    connections:
      - {before: 유엔|사무|나토, target: 秘书长, class: TITLE, classifier: 位}
      - {before: 검찰|참모|육군|해군|공군, target: 总长, class: TITLE, classifier: 位}
  - word: 최고
    pos: noun
    connections:
      - {after: 의, target: 最好, class: PROPERTY}
      - {after: copula, target: 最棒, class: PROPERTY}
  - word: 추가
    pos: noun
    connections:
      - {after: noun not 하다|되다|버튼|기능|시|후, before: not noun, target: 额外, class: PROPERTY}
      - {after: 조사|조치|협상|논의|연구|제재|설명|정보|검사|인하|인상|공격|피해, target: 进一步, class: PROPERTY}
  - word: 통화
    pos: noun
    connections:
      - {sentence: 달러|환율|화폐|유로|은행|금리|지폐|환전|동전|중앙은행|경제, after: not 하다|중, before: not 전화, target: 货币, class: MONEY, classifier: 种}
      - {after: 정책|가치|당국|공급|위기|단위|기금|스와프|긴축, target: 货币, class: MONEY, classifier: 种}
      - {before: 현지|단일|기축|공식|가상|외국|법정, target: 货币, class: MONEY, classifier: 种}
  - word: 파리
    pos: noun
    connections:
      - {sentence: 모기|곤충|벌레|마리|구더기|나방|바퀴벌레, target: 苍蝇, class: INSECT, classifier: 只}
      - {head: 날아다니다|쫓다|꼬이다, target: 苍蝇, class: INSECT, classifier: 只}
  - word: 포장
    pos: noun
    connections:
      - {before: 도로|아스팔트, target: 铺装, class: CONSTRUCTION}
      - {after: 도로|공사, target: 铺装, class: CONSTRUCTION}
      - {sentence: 배달|음식|매장, after: 가능|주문|되다, target: 打包, class: ACTION}
  - {word: 표시, pos: noun, connections: [{sentence: 화면|창|페이지|목록|타임라인, after: not 를|가, target: 显示, class: ACTION}]}
  - word: 피해
    pos: noun
    connections:
      - {after: 여성|학생|아동|어린이|남성|가족|주민|소녀, target: 受害, class: STATE}
      - {after: 지역|복구|현장, target: 受灾, class: STATE}
      - {before: 인명, target: 伤亡, class: PROBLEM}
  - word: 해독
    pos: noun
    connections:
      - {sentence: 독|독소|간|알코올|중독, target: 解毒, class: PHYSIOLOGY}
      - {sentence: 암호|문자|유전자|게놈|코드, target: 破译, class: THINKING}
  - {word: 행사, pos: noun, connections: [{before: 권리|권한|권력|영향력|거부권|투표권|무력|주권|폭력|실력, target: 行使, class: ACTION}]}
  - word: 향수
    pos: noun
    connections:
      - {head: 느끼다|젖다|불러일으키다|자극하다|달래다|잠기다, target: 乡愁, class: EMOTION}
      - {head: 뿌리다|바르다|사다, target: 香水, class: PRODUCT, classifier: 瓶}
  - word: 현상
    pos: noun
    connections:
      - {after: 유지|타파|변경, target: 现状, class: STATE}
      - {before: 필름|사진, target: 冲洗, class: WORK}
      - {after: 수배|공모, target: 悬赏, class: ACTION}
  - word: 형사
    pos: noun
    connections:
      - {after: 사건|처벌|재판|소송|책임|고발|범죄|법원|기소|고소|절차|사법|처분|입건|재판소, target: 刑事, class: LAW}
      - {sentence: 민사, target: 刑事, class: LAW}
  - {word: 호수, pos: noun, connections: [{before: 방|객실|아파트, target: 号码, class: NUMBER}]}
  - {word: 화장, pos: noun, connections: [{sentence: 시신|유골|장례|매장|유해|장례식|묘지, target: 火化, class: CEREMONY}]}
  - word: 화상
    pos: noun
    connections:
      - {head: 입다|당하다|치료하다|심하다, target: 烧伤, class: INJURY}
      - {after: 회의|통화|채팅|면접|수업|전화|연결|회담, target: 视频, class: MEDIA}
  - word: 화성
    pos: noun
    connections:
      - {sentence: 선율|멜로디|리듬|음악|대위법, target: 和声, class: MUSIC}
      - {sentence: 수원|경기도|정조, target: 华城, class: CITY}
  - word: 회의
    pos: noun
    connections:
      - {head: 느끼다|품다|들다|빠지다|표하다, after: not 하다|되다, target: 怀疑, class: EMOTION}
      - {after: 적|론|감, target: 怀疑, class: EMOTION}
  - word: 후기
    pos: noun
    connections:
      - {head: 남기다|쓰다|읽다|올리다|작성하다, target: 评价, class: TEXT, classifier: 条}
      - {before: 이용|사용|여행|구매|고객|상품, target: 评价, class: TEXT, classifier: 条}
  - word: 감사
    pos: noun
    connections:
      - {before: 회계|국정|내부|외부|세무|특별|정기, target: 审计, class: WORK}
      - {after: 결과|보고서|기관|위원회|법인, target: 审计, class: WORK}
  - word: 감상
    pos: noun
    connections:
      - {head: 젖다|빠지다, after: not 하다|되다, target: 感伤, class: EMOTION}
      - {head: 쓰다|말하다|적다|나누다, after: 를, target: 感想, class: IDEA}
  - word: 개발
    pos: noun
    connections:
      - {after: 도상국, target: 发展, class: CHANGE}
      - {before: 경제|인간|능력|자기|지역, target: 发展, class: CHANGE}
  - {word: 결정, pos: noun, connections: [{sentence: 얼음|소금|광물|분자|원자|석영|격자|용액, after: 구조|를|가|형태|의, head: not 내리다|하다, target: 晶体, class: MINERAL}]}
  - word: 경계
    pos: noun
    connections:
      - {head: 강화하다|늦추다|서다|풀다|강화되다|삼엄하다, after: not 하다|되다, target: 警戒, class: WORK}
      - {after: 태세|경보|근무|수위|대상|하다, target: 警戒, class: WORK}
  - word: 고도
    pos: noun
    connections:
      - {after: 의|성장|로, head: not 날다|비행하다|올라가다, target: 高度, class: PROPERTY}
      - {before: 천년|신라|백제, target: 古都, class: CITY}
  - word: 고전
    pos: noun
    connections:
      - {head: 면하다|겪다|거듭하다, after: not 하다|되다, target: 苦战, class: CONFLICT}
      - {after: 음악|문학|역학|발레|물리학|양식|건축|시대, target: 古典, class: PROPERTY}
  - word: 공포
    pos: noun
    connections:
      - {after: 하다|되다, target: 颁布, class: SPEECH}
      - {after: 영화|소설|정치|게임|분위기, target: 恐怖, class: PROPERTY}
  - {word: 교사, pos: noun, connections: [{before: 살인|범죄|위증, target: 教唆, class: CRIME}]}
  - {word: 구원, pos: noun, connections: [{after: 투수|등판, target: 救援, class: SPORT}]}
  - {word: 국화, pos: noun, connections: [{sentence: 상징|지정되다|무궁화, target: 国花, class: FLOWER}]}
  - {word: 극장, pos: noun, connections: [{sentence: 영화|개봉|상영|개봉하다|개봉되다|상영되다, target: 电影院, class: FACILITY, classifier: 家}]}
  - word: 기도
    pos: noun
    connections:
      - {head: 막히다|막다|확보하다, after: not 하다|되다, target: 气道, class: ORGAN}
      - {before: 자살|암살|탈옥|쿠데타|테러, target: 企图, class: PLAN}
  - word: 기수
    pos: noun
    connections:
      - {sentence: 경마|말|경주마, target: 骑师, class: OCCUPATION}
      - {sentence: 개막식|국기|선수단, target: 旗手, class: HUMAN}
      - {head: 돌리다, target: 机头, class: PART}
  - {word: 단서, pos: noun, connections: [{head: 달다|붙이다|붙다, target: 附加条件, class: TEXT}]}
  - word: 도장
    pos: noun
    connections:
      - {head: 찍다|새기다|받다|찍히다|파다, target: 印章, class: TOOL, classifier: 枚}
      - {before: 태권도|유도|검도|합기도|무술, target: 道场, class: FACILITY}
  - word: 매장
    pos: noun
    connections:
      - {after: 풍습|의식, target: 埋葬, class: CEREMONY}
      - {sentence: 무덤|시신|유골|묘지|장례, target: 埋葬, class: CEREMONY}
  - word: 무기
    pos: noun
    connections:
      - {after: 징역|연기|정학, target: 无期, class: TIME}
      - {after: 화합물|물질|화학|염류, target: 无机, class: PROPERTY}
  - {word: 미수, pos: noun, connections: [{before: 살인|암살|강도|자살|테러|납치|강간, target: 未遂, class: CRIME}]}
  - {word: 반전, pos: noun, connections: [{after: 시위|운동|단체|집회|여론|운동가, target: 反战, class: POLICY}]}
  - {word: 배출, pos: noun, connections: [{before: 인재|졸업생|선수, target: 培养, class: WORK}]}
  - word: 보안
    pos: noun
    connections:
      - {after: 요원|업체|인력|직원|병력|조치, target: 安保, class: WORK}
      - {after: 검색|검사, target: 安全, class: WORK}
  - {word: 부식, pos: noun, connections: [{sentence: 금속|철|녹|산|배관, target: 腐蚀, class: CHANGE}]}
  - {word: 분기, pos: noun, connections: [{after: 점|하다|되다, target: 分岔, class: CHANGE}]}
  - {word: 사설, pos: noun, connections: [{after: 학원|기관|탐정|업체|경비|단체|박물관, target: 私营, class: PROPERTY}]}
  - {word: 상용, pos: noun, connections: [{after: 한자|어휘|로그, target: 常用, class: PROPERTY}]}
  - word: 세대
    pos: noun
    connections:
      - {after: 주|수|당|분리, target: 户, class: GROUP}
      - {after: 간|차이|갈등, target: 代际, class: RELATION}
  - {word: 소음, pos: noun, connections: [{after: 장치, target: 消音, class: WORK}]}
  - {word: 수신, pos: noun, connections: [{after: 금리|잔액, target: 存款, class: MONEY}]}
  - word: 수행
    pos: noun
    connections:
      - {after: 비서|기자|기자단|인원, target: 随行, class: MOTION}
      - {sentence: 불교|승려|명상|스님|깨달음, target: 修行, class: RELIGION}
      - {before: 업무|임무|작전|직무, target: 执行, class: WORK}
  - word: 시가
    pos: noun
    connections:
      - {after: 총액, target: 市价, class: PRICE}
      - {head: 피우다|물다, target: 雪茄, class: TOBACCO, classifier: 支}
  - {word: 시사, pos: noun, connections: [{after: 잡지|주간지|문제|프로그램|상식|평론가|만화, target: 时事, class: MEDIA}]}
  - {word: 실례, pos: noun, connections: [{head: 들다|보여주다, target: 实例, class: KIND}]}
  - word: 양성
    pos: noun
    connections:
      - {after: 반응|판정|결과, target: 阳性, class: STATE}
      - {head: 나오다|판정되다|나타나다|확인되다, target: 阳性, class: STATE}
      - {after: 종양, target: 良性, class: PROPERTY}
      - {after: 평등, target: 两性, class: HUMAN}
      - {before: 인재|인력|전문가|교사|후진, target: 培养, class: WORK}
  - word: 음성
    pos: noun
    connections:
      - {after: 반응|판정|결과, target: 阴性, class: STATE}
      - {sentence: 양성|검사|바이러스, head: 나오다|판정되다|나타나다|확인되다, target: 阴性, class: STATE}
  - {word: 연구원, pos: noun, connections: [{before: name|과학|개발|경제|국립|정책|보건|기술, head: not 말하다|밝히다, after: 에서|의|에, target: 研究院, class: ORGANIZATION}]}
  - {word: 원정, pos: noun, connections: [{after: 경기|팀|승리|응원|골|유니폼, target: 客场, class: SPORT}]}
  - word: 위장
    pos: noun
    connections:
      - {sentence: 소화|질환|장애|음식|궤양, after: not 하다|되다, target: 肠胃, class: ORGAN}
      - {after: 하다|되다|전입|결혼|취업|전술, target: 伪装, class: ACTION}
  - {word: 인가, pos: noun, connections: [{head: 받다|얻다|취소하다, after: not 하다|되다, target: 批准, class: GIVING}]}
  - {word: 자비, pos: noun, connections: [{after: 로|부담|출판|유학, target: 自费, class: MONEY}]}
  - {word: 전과, pos: noun, connections: [{head: 올리다|거두다, target: 战果, class: RESULT}]}
  - {word: 전례, pos: noun, connections: [{sentence: 미사|교회|가톨릭, target: 礼仪, class: CEREMONY}]}
  - word: 조기
    pos: noun
    connections:
      - {head: 게양하다|달다, target: 半旗, class: SYMBOL}
      - {head: 굽다|먹다|잡다, target: 黄花鱼, class: FISH}
      - {after: 총선|선거|퇴직|종료|철수|귀국|상환|은퇴|마감, target: 提前, class: TIME}
  - {word: 진정, pos: noun, connections: [{head: 제출하다|내다|접수하다, after: not 하다|되다, target: 申诉, class: REQUEST}]}
  - {word: 출원, pos: noun, connections: [{before: 특허|상표, target: 申请, class: REQUEST}]}

  # Native words with several meanings
  - word: 머리
    pos: noun
    connections:
      - {head: 자르다|깎다|빗다|묶다|염색하다|기르다|말리다|땋다|빠지다|길다|짧다, target: 头发, class: HAIR}
      - {before: COLOR|금발|곱슬|갈색, target: 头发, class: HAIR}
      - {before: 검다|길다|짧다|희다|빨갛다 + ㄴ, target: 头发, class: HAIR}
      - {head: 좋다|나쁘다|쓰다|굴리다|똑똑하다|식히다, target: 脑子, class: ABILITY}
  - word: 바람
    pos: noun
    connections:
      - {before: 나|저|우리|그|그녀|국민|부모|모두 + 의, head: not 불다, target: 愿望, class: IDEA}
      - {before: 다는|ㄴ다는|간절하다, target: 愿望, class: IDEA}
      - {before: 개혁|변화|민주화 + 의, target: 浪潮, class: CHANGE}
  - {word: 아침, pos: noun, connections: [{head: 먹다|거르다|차리다|드시다|준비하다|제공하다|포함되다|굶다|들다, after: 를|는|도|가|먹다, target: 早饭, class: MEAL, classifier: 顿}]}
  - {word: 저녁, pos: noun, connections: [{head: 먹다|거르다|차리다|드시다|준비하다|사다|대접하다|굶다|짓다, after: 를|는|도|먹다, target: 晚饭, class: MEAL, classifier: 顿}]}
  - {word: 점심, pos: noun, connections: [{after: 에|때|무렵|쯤|까지|전|이후, head: not 먹다, target: 中午, class: CLOCK}]}
  - {word: 가슴, pos: noun, connections: [{head: 아프다|뛰다|설레다|뭉클하다|두근거리다|벅차다|찢어지다|새기다|와닿다|품다|남다, target: 心, class: MIND}]}
  - word: 끝
    pos: noun
    connections:
      - {before: has-verb|고생|논란|우여곡절|접전|연장전, after: 에, target: 之后, class: TIME}
      - {before: LIMB|혀|코|손가락|칼|바늘|꼬리, target: 尖, class: PART}
      - {before: 북쪽|남쪽|동쪽|서쪽|양쪽|한쪽, target: 端, class: POSITION}
      - {before: 문장|줄|파일|문자열|목록|단어 + 의, target: 末尾, class: POSITION}
      - {after: copula, target: 结束, class: CHANGE}
  - {word: 뒤, pos: noun, connections: [{before: ending.adnominal, after: 에|부터|로, target: 后, class: TIME}]}
  - word: 모습
    pos: noun
    connections:
      - {before: ending.adnominal, head: 촬영하다|포착되다|찍다|담다|공개되다|담기다|목격되다, target: 画面, class: PICTURE}
      - {before: REGION|도시|마을 + 의, target: 面貌, class: SHAPE}
  - word: 소리
    pos: noun
    connections:
      - {before: ANIMAL, target: 叫声, class: SOUND}
      - {before: 무슨|그런|이런|헛, head: 하다|copula, target: 话, class: SPEECH}
      - {before: PRODUCT|WEATHER|ACTION|파도|물|웃음|발|종, target: 声, class: SOUND}
  - word: 뜻
    pos: noun
    connections:
      - {head: 밝히다|전하다|표하다|비치다|굽히다|모으다|따르다|존중하다|이루다, target: 意愿, class: IDEA}
      - {before: 신|하나님|하늘 + 의, target: 旨意, class: IDEA}
  - word: 힘
    pos: noun
    connections:
      - {before: 권력|정치|군사|경제 + 적, target: 实力, class: ABILITY}
      - {head: 세다|없다|빠지다|약하다|주다|빼다, target: 力气, class: ABILITY}
      - {sentence: 질량|가속도|물체|중력|작용하다, target: 力, class: ENERGY}
  - {word: 밥, pos: noun, connections: [{head: 짓다|볶다|비비다|말다, target: 米饭, class: MEAL, classifier: 碗}]}
  - word: 나무
    pos: noun
    connections:
      - {after: 의자|상자|탁자|다리|바닥|문|젓가락|책상|조각|판자|계단|집|울타리, target: 木, class: MATERIAL}
      - {after: 로, head: 만들다|짓다|만들어지다|지어지다|되다|제작되다, target: 木头, class: MATERIAL}
  - word: 불
    pos: noun
    connections:
      - {before: 빨갛다|파랗다 + ㄴ, target: 灯, class: LAMP}
      - {head: 켜다|켜지다|들어오다, after: not 하다|되다, target: 灯, class: LAMP, classifier: 盏}
      - {head: 끄다|꺼지다, sentence: 방|자다|나가다|교실|잠, after: not 하다|되다, target: 灯, class: LAMP, classifier: 盏}
  - {word: 동생, pos: noun, connections: [{sentence: 그녀|언니, before: not 남자, target: 妹妹, class: KIN}]}
  - {word: 새끼, pos: noun, connections: [{after: ANIMAL, target: 小, class: PROPERTY}]}
  - {word: 고기, pos: noun, connections: [{head: 잡다|낚다|잡히다|헤엄치다, target: 鱼, class: FISH, classifier: 条}]}
  - word: 가지
    pos: noun
    connections:
      - {head: 치다|꺾다|자르다|뻗다|부러지다|앉다, before: not numeral|adnominal, target: 树枝, class: PLANT, classifier: 根}
      - {sentence: 호박|토마토|오이|양파|채소, before: not numeral|adnominal, target: 茄子, class: VEGETABLE}
  - word: 고개
    pos: noun
    connections:
      - {head: 넘다|오르다|넘어가다, target: 山口, class: MOUNTAIN}
      - {before: name, target: 山口, class: MOUNTAIN}
  - word: 그림
    pos: noun
    connections:
      - {after: numeral, target: 图, class: PICTURE}
      - {before: 아래|다음|위, target: 图, class: PICTURE}
  - word: 마음
    pos: noun
    connections:
      - {head: 바꾸다|바뀌다|변하다, target: 主意, class: IDEA}
      - {before: ending.adnominal, after: 로|가|를, target: 心情, class: EMOTION}
      - {after: 의 + 평화|상처|안정|병|준비, target: 内心, class: MIND}
  - {word: 이야기, pos: noun, connections: [{head: 나누다|하다|꺼내다, before: not ending.adnominal|의|옛날, after: not 하다|되다, target: 话, class: SPEECH}]}
  - word: 사이
    pos: noun
    connections:
      - {head: 좋다|나쁘다|가깝다|멀어지다|틀어지다|친하다|나빠지다, after: 가|는|도, target: 关系, class: RELATION}
      - {before: 친구|연인|부부|동료, after: copula|로, target: 关系, class: RELATION}
  - word: 식사
    pos: noun
    connections:
      - {head: 제공하다|제공되다|포함되다|준비하다|거르다|주문하다, after: not 하다|되다, target: 餐食, class: MEAL, classifier: 顿}
      - {after: 시간|후|전|중|예절|장소|비용|도중, target: 用餐, class: ACTION}
  - {word: 시간, pos: noun, connections: [{before: 수학|영어|체육|미술|음악|과학|국어, target: 课, class: STUDY}]}
  - {word: 문제, pos: noun, connections: [{head: 풀다|출제하다|출제되다|틀리다|맞히다, sentence: 시험|수학|학생|정답|답|숙제, target: 题, class: QUESTION, classifier: 道}]}
  - word: 사건
    pos: noun
    connections:
      - {before: 살인|강도|납치|절도|성폭행|사기|형사|민사|뇌물|살해|유괴|방화, target: 案, class: CRIME, classifier: 起}
      - {sentence: 재판|법원|검찰|판사|기소|판결|변호사|배심원, target: 案件, class: CRIME, classifier: 起}
  - word: 선수
    pos: noun
    connections:
      - {sentence: 축구|야구|농구|배구|구단|리그|클럽|하키|럭비|크리켓|미드필더|공격수|골|이적, target: 球员, class: OCCUPATION, classifier: 名}
      - {sentence: 올림픽|육상|수영|체조|도핑|메달|마라톤|스키, target: 运动员, class: OCCUPATION, classifier: 名}
  - word: 팀
    pos: noun
    connections:
      - {sentence: 축구|야구|농구|리그|경기|시즌|선수|우승|감독, before: not noun|foreign, target: 球队, class: TEAM, classifier: 支}
      - {before: not noun|foreign, target: 团队, class: TEAM}
      - {before: 연구|개발|프로젝트|디자인|운영|지원|마케팅, target: 团队, class: TEAM}
      - {before: 조사|수사|협상|점검, target: 组, class: TEAM}
  - word: 작업
    pos: noun
    connections:
      - {before: 구조|수색|복구|진화|철거|발굴, target: 工作, class: WORK}
      - {sentence: 파일|클릭하다|버튼|취소하다|되돌리다|실행하다, after: not 하다|되다, target: 操作, class: ACTION}
  - word: 시즌
    pos: noun
    connections:
      - {sentence: 드라마|에피소드|방영|방영되다|시리즈|방송|시트콤|출연하다, target: 季, class: TIME}
      - {before: 휴가|여름|겨울|크리스마스|허리케인|관광|쇼핑|스키|졸업|연말|태풍, target: 季, class: SEASON}
  - word: 세력
    pos: noun
    connections:
      - {sentence: 태풍|허리케인|폭풍|저기압, target: 强度, class: MEASURE}
      - {before: 무장|저항|테러, target: 分子, class: GROUP}
  - {word: 조직, pos: noun, connections: [{sentence: 세포|근육|피부|장기|뇌|종양|신경|혈관|인체, before: not 범죄|테러, after: not 하다|되다, target: 组织, class: TISSUE}]}
  - {word: 계급, pos: noun, connections: [{sentence: 군|장교|대위|소령|중령|대령|육군|해군|진급|병사, target: 军衔, class: STATUS}]}
  - word: 믿음
    pos: noun
    connections:
      - {sentence: 신|하나님|종교|교회|신앙|기독교|예수, target: 信仰, class: BELIEF}
      - {before: 다는|ㄴ다는|라는, target: 信念, class: BELIEF}
  - word: 붕괴
    pos: noun
    connections:
      - {before: BUILDING|ROAD|건물|다리|교량|댐|지붕|터널|탄광|광산, target: 坍塌, class: ACCIDENT}
      - {after: 사고|현장|위험, target: 坍塌, class: ACCIDENT}
      - {before: 소련, target: 解体, class: CHANGE}
      - {before: 방사성|알파|베타, target: 衰变, class: CHANGE}
  - word: 해체
    pos: noun
    connections:
      - {before: 핵|시설|원전|건물|폭탄|무기|핵시설|원자로, target: 拆除, class: CONSTRUCTION}
      - {before: 소련|연방|가족|제국, target: 解体, class: CHANGE}
  - {word: 요원, pos: noun, connections: [{before: '정보|비밀|첩보|특수|"FBI"|"CIA"|연방', target: 特工, class: OCCUPATION, classifier: 名}]}
  - word: 유출
    pos: noun
    connections:
      - {before: 기름|원유|가스|방사능|석유|화학물질, target: 泄漏, class: ACCIDENT}
      - {before: 자본|인재|두뇌|자금|인구, target: 外流, class: MOTION}
  - {word: 봉투, pos: noun, connections: [{before: 비닐|쓰레기|종이|쇼핑|종량제, target: 袋, class: CONTAINER}]}
  - word: 복제
    pos: noun
    connections:
      - {before: 인간|동물|배아|세포|체세포, target: 克隆, class: WORK}
      - {after: 양|인간|동물|배아|개, target: 克隆, class: WORK}
      - {before: 불법, target: 复制, class: CRIME}
  - {word: 연출, pos: noun, connections: [{head: 맡다|담당하다, after: not 하다|되다, target: 导演, class: WORK}]}
  - word: 주자
    pos: noun
    connections:
      - {before: 대선|대권|경선|차기|유력, target: 竞选人, class: HUMAN}
      - {before: 성화, target: 火炬手, class: HUMAN}
      - {before: 선두, target: 者, class: HUMAN}

  # Loanwords
  - word: 프로그램
    pos: noun
    connections:
      - {sentence: '방송|텔레비전|"TV"|라디오|방영|방영되다|출연하다|시청자|진행자|채널|예능|시청률|쇼', target: 节目, class: MEDIA}
      - {before: 핵|핵무기|미사일|우주|개발|무기|농축|지원|원조|복지|재활|우라늄|탐사, target: 计划, class: PLAN, classifier: 项}
      - {before: 교육|훈련|교환|연수|체험|장학|연구|인턴|문화|학위|봉사|치료, target: 项目, class: PLAN}
      - {sentence: 학생|대학|학교|정부|참가자|참여하다|예산, before: not 컴퓨터|응용, target: 项目, class: PLAN}
  - word: 에너지
    pos: noun
    connections:
      - {sentence: 분자|원자|입자|세포|열량|운동|질량|광자|전자|칼로리|빛|몸|파동|광합성, before: not 재생|대체|청정, target: 能量, class: ENERGY}
      - {head: 넘치다|쏟다|충전하다, target: 精力, class: ABILITY}
  - word: 그룹
    pos: noun
    connections:
      - {sentence: 가수|멤버|앨범|데뷔|아이돌|보컬|노래|밴드|음악, target: 组合, class: GROUP}
      - {before: COMPANY|name|금융|미디어|호텔, target: 集团, class: COMPANY, classifier: 家}
      - {sentence: 회장|계열사|기업|인수|지분, target: 集团, class: COMPANY, classifier: 家}
      - {before: 연구|스터디|토론|작업|실무, target: 小组, class: GROUP}
      - {before: HUMAN|인종|민족|연령|소수, target: 群体, class: GROUP}
  - word: 투어
    pos: noun
    connections:
      - {sentence: 관광|여행|가이드|관광객|여행자|예약|박물관|버스|도보|여행사|예약하다, after: not 하다|되다, target: 游览, class: TRAVEL}
      - {sentence: '골프|테니스|"PGA"|"LPGA"|"ATP"|우승|대회', after: not 하다|되다, target: 巡回赛, class: CONTEST}
  - {word: 트랙, pos: noun, connections: [{sentence: 육상|경주|달리다|경기장|자동차|레이스|바퀴|필드|선수, target: 赛道, class: ROAD, classifier: 条}]}
  - {word: 코트, pos: noun, connections: [{sentence: 테니스|농구|배구|경기|선수|배드민턴|클레이, target: 球场, class: FACILITY}]}
  - word: 코드
    pos: noun
    connections:
      - {sentence: 기타|피아노|멜로디|화음|연주, target: 和弦, class: MUSIC}
      - {head: 뽑다|꽂다, target: 插头, class: COMPONENT}
      - {before: 전원|전기, target: 线, class: COMPONENT}
  - word: 컵
    pos: noun
    connections:
      - {before: name|foreign|월드|리그, target: 杯, class: CONTEST}
      - {after: 대회|결승|결승전|우승|경기, target: 杯赛, class: CONTEST}
  - {word: 소스, pos: noun, connections: [{sentence: 고기|요리|토마토|간장|맛|파스타|음식|샐러드|마늘|치즈|뿌리다|찍다|곁들이다|맵다, target: 酱汁, class: SEASONING, classifier: 种}]}
  - {word: 바, pos: noun, connections: [{sentence: 술|맥주|칵테일|레스토랑|호텔|클럽|카페|식당|와인, before: not ending.adnominal, target: 酒吧, class: SHOP, classifier: 家}]}
  - word: 베이스
    pos: noun
    connections:
      - {sentence: 야구|주자|타자|도루, target: 垒, class: PLACE}
      - {after: 캠프, target: 大本, class: PLACE}
  - word: 팬
    pos: noun
    connections:
      - {sentence: 기름|굽다|볶다|달구다|버터, target: 平底锅, class: UTENSIL}
      - {sentence: 냉각|모터|소음|환기|회전, target: 风扇, class: DEVICE}
      - {before: 축구|야구|농구|스포츠, target: 迷, class: HUMAN}
  - word: 터미널
    pos: noun
    connections:
      - {before: 공항|국제선|국내선|여객, sentence: 공항|항공|항공편|비행기|탑승, target: 航站楼, class: STATION}
      - {sentence: 공항|항공편|비행기|탑승, target: 航站楼, class: STATION}
      - {before: 버스|고속|시외, target: 客运站, class: STATION}
      - {before: 페리|컨테이너|크루즈|화물, target: 码头, class: STATION}
  - {word: 컨테이너, pos: noun, connections: [{sentence: 화물|항구|선박|운송|트럭|항만|수출|선적, target: 集装箱, class: CONTAINER}]}
  - {word: 매니저, pos: noun, connections: [{sentence: 가수|배우|연예인|밴드|소속사|아이돌, target: 经纪人, class: OCCUPATION, classifier: 位}]}
  - {word: 마스크, pos: noun, connections: [{sentence: 가면|변장|복면|축제|분장, target: 面具, class: ACCESSORY}]}
  - {word: 에피소드, pos: noun, connections: [{head: 소개하다|들려주다|털어놓다|전하다, target: 轶事, class: STORY}]}
  - {word: 레이스, pos: noun, connections: [{sentence: 드레스|장식|천|커튼|옷|자수, target: 蕾丝, class: MATERIAL}]}
  - word: 라디오
    pos: noun
    connections:
      - {head: 켜다|끄다|틀다|고치다|사다|고장나다, target: 收音机, class: DEVICE, classifier: 台}
      - {after: 방송국, target: 广播, class: MEDIA}
  - word: 가이드
    pos: noun
    connections:
      - {head: 동행하다|안내하다|고용하다|설명하다|따르다|말하다|데려가다, sentence: 여행|관광|투어|현지|등반|여행자|관광객, target: 导游, class: OCCUPATION, classifier: 位}
      - {before: 관광|현지|투어|전문, target: 导游, class: OCCUPATION, classifier: 位}
      - {after: 와|투어, target: 导游, class: OCCUPATION, classifier: 位}
  - word: 드라이브
    pos: noun
    connections:
      - {head: 하다|가다|즐기다|떠나다|나가다, after: not 하다|되다, target: 兜风, class: TRAVEL}
      - {after: 코스, target: 兜风, class: TRAVEL}
  - {word: 캠페인, pos: noun, connections: [{before: 선거|대선, target: 活动, class: ACTION}]}
  - word: 캠프
    pos: noun
    connections:
      - {before: 선거|대선|PERSON_NAME|후보, target: 阵营, class: GROUP}
      - {before: 훈련|스프링|전지, target: 营, class: FACILITY}
  - {word: 센터, pos: noun, connections: [{sentence: 농구|포워드|가드, target: 中锋, class: OCCUPATION}]}
  - {word: 포인트, pos: noun, connections: [{head: 적립하다|쌓다|적립되다|모으다|차감되다, target: 积分, class: MONEY}]}
  - word: 메이저
    pos: noun
    connections:
      - {after: 대회|타이틀|우승, target: 大满贯, class: CONTEST}
      - {after: 리그, target: 大, class: PROPERTY}
  - word: 크루즈
    pos: noun
    connections:
      - {after: 여행|선|선박|터미널|관광|승객|회사, target: 邮轮, class: SHIP, classifier: 艘}
      - {after: 미사일, target: 巡航, class: MOTION}
      - {sentence: 항구|유람선|선박|승선|항해|선상, target: 邮轮, class: SHIP, classifier: 艘}
  - word: 홀
    pos: noun
    connections:
      - {sentence: 골프|버디|보기|퍼트, target: 洞, class: PLACE}
      - {before: 콘서트|메인|연회|중앙|댄스|전시, target: 大厅, class: ROOM}
  - {word: 마이크, pos: noun, connections: [{after: name|foreign, target: 迈克, class: PERSON_NAME}]}
  - word: 시트
    pos: noun
    connections:
      - {sentence: 자동차|차량|좌석|가죽|운전석, target: 座椅, class: FURNITURE}
      - {sentence: 엑셀|셀|스프레드시트, target: 工作表, class: DOCUMENT}
  - {word: 체인, pos: noun, connections: [{before: 호텔|식당|슈퍼마켓|레스토랑|패스트푸드|커피|편의점|소매, target: 连锁店, class: SHOP, classifier: 家}]}
  - {word: 타이틀, pos: noun, connections: [{sentence: 챔피언|우승|방어|획득하다|따다|차지하다|헤비급, target: 冠军头衔, class: STATUS}]}
  - word: 세트
    pos: noun
    connections:
      - {sentence: 테니스|배구|경기|이기다|따내다|탁구, target: 局, class: CONTEST}
      - {sentence: 촬영|영화|무대|드라마, target: 布景, class: FACILITY}
  - word: 파일럿
    pos: noun
    connections:
      - {after: 프로그램|프로젝트|사업|테스트, target: 试点, class: PLAN}
      - {after: 에피소드|방송, target: 试播, class: MEDIA}
  - {word: 대기, pos: noun, connections: [{after: 시간|명단|번호|인원|발령|줄|순번|모드, target: 等待, class: ACTION}]}
  - {word: 투기, pos: noun, connections: [{before: 쓰레기|폐기물|해양|무단, target: 倾倒, class: ACTION}]}

  # Meals, unless 식사를 하다 is the verb
  - {word: 아침 식사, pos: noun, connections: [{after: not 를|하다, target: 早餐, class: MEAL}, {after: 를 + not 하다, target: 早餐, class: MEAL}]}
  - {word: 점심 식사, pos: noun, connections: [{after: not 를|하다, target: 午餐, class: MEAL}, {after: 를 + not 하다, target: 午餐, class: MEAL}]}
  - {word: 저녁 식사, pos: noun, connections: [{after: not 를|하다, target: 晚餐, class: MEAL}, {after: 를 + not 하다, target: 晚餐, class: MEAL}]}
