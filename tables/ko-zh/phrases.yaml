# Transfer patterns for what stands inside a noun phrase.
format: 1
groups:
  # Counters that give way to the noun's own measure word.
  general-counter: 개|마리|대|장|채|자루|벌|편|점|건
  # Nouns that follow their modifier with no 的.
  postposed: 위|아래|밑|안|속|밖|앞|뒤|옆|사이|중|가운데|내|외|간|후|전|이후|이전|이상|이하|이내|미만|동안|근처|주변|주위|내부|외부|일부|대부분|하나|등|때|당시|북부|남부|동부|서부|중부|북쪽|남쪽|동쪽|서쪽|북서부|북동부|남서부|남동부|자신|자체|전체|전역
  # Nouns that are their own measure word, or have none.
  self-counting: 날|해|년|번|때|점|밤|분|쪽|측|외|중|후|전|밖|동안|정도|모두|자신|자체|당시|이후|이전|이상|다음|사이|안|속|위|앞|뒤|옆|근처|주변|것|등|가지|종류|곳|데|만큼|대신|때문|덕분|세대|부분|페이지|줄|층|가운데
  personal: 나|저|너|그|그녀|우리|저희|당신|너희|그들
  measuring: DURATION|RATE|CURRENCY|MEASURE|UNIT|TIME
  # Offices, which Chinese names before their holder.
  office: 의원|대통령|총리|수상|장관|차관|국무장관|외무장관|국방장관|대변인|사무총장|총재|위원장|의장|주지사|최고경영자|부통령|국가주석|주석|상원의원|하원의원|국장|사령관|대사|교황|검찰총장
transfer-patterns:
  noun-phrases:
    # Nouns side by side
    - A=(as-apposition name PERSON_NAME) B=noun > B A
    - A=(interjection comma) B > A ， B
    - A B > A B
    - A=as-conjunct B > A 、 B
    - A=(as-conjunct conjunction) B > A B
    - A=as-conjunct B=conjunction > A B
    - A=(as-conjunct bare comma) B=(noun not comma|등|conjunction|와|나|counted|quoted) > A 、 B
    - A=(pronoun $personal not as-conjunct) B=(noun not KIN|ORGANIZATION|REGION|SCHOOL|집|$postposed|counted|numeral|HUMAN|둘) > A 的 B
    - A=(noun 이상|이하|이내|미만|정도 not simple|as-conjunct) B=(noun not $postposed) > A 的 B
    - A=(noun 위|아래|밑|안|속|앞|뒤|옆|사이|근처|주변|내|간|후|중 not simple|as-conjunct|counted) B=(noun not $postposed|counted|numeral) > A 的 B
    - A=(noun 중|가운데 not simple|determined) B=(noun 일부|대부분|counted|numeral) > A 的 B
    - A=(TITLE|OCCUPATION not as-conjunct) B=PERSON_NAME > A B
    - A=(PERSON_NAME not single|as-conjunct) B=(noun $office not simple) > B A
    - A=(name.person PERSON_NAME not as-conjunct|foreign|single) B=(name.person PERSON_NAME not foreign) > A · B
    - A=(noun 적 not as-conjunct) B > A B
    - A=interjection B > A ， B
    - A=comma B=interjection > A ， B
    - A=(pronoun 누구 not as-conjunct) B=noun > A 的 B
    - A=(noun 가능) B=(noun 여부) > 能否 A:number B
    - A=(noun has-verb not as-conjunct) B=(noun 가능 bare last) > 可 A B@dropped
    - A=(noun has-verb not as-conjunct) B=(noun 불가|불가능 bare last) > 无法 A B@dropped
    - A=(noun has-verb simple not as-conjunct) B=(noun 중 bare last) > 正在 A B@dropped
    - A=(noun 그중) B=(noun counted|numeral) > A B
    - A=counted B=(noun 가까이) > 近 A B@dropped
    - A=(noun 규모|진도 simple) B=(numeral not counted) > B 级
    - A=(noun not as-conjunct|counted|numeral|TIME|$postposed) B=(noun 대부분|대다수|상당수 not counted) > B A
    - A=(noun 만 simple) B=(counted 세|살) > B
    - A=(suffix 당) B=noun > 每 A B
    - A=(has-verb|has-adjective not as-conjunct) B=여부 > 是否 A B
    - A!를 B=(noun has-verb) > B A
    - A=(noun 만약|만일) B > B
    - A=(pronoun 우리|저희 not as-conjunct) B=(noun KIN not 들|가족|조상) > 我 B

    # Counting
    - A=as-counted B > B A <quantified>
    - A=(noun as-compound not TIME|pronoun|numeral|counted) B=(counted 개|개국|종|가지 as-compound) > A B
    - A=as-counted B=$general-counter > B:number A:classifier A <quantified>
    - A=(as-counted not has-classifier) B=(counted 대|장|채|자루|벌|편|점|건) > B A <quantified>
    - A=as-counted B=(counted 번|호|세|위|등|회|차|층|학년|단계|번째|기|장|절|부|점|살|동|판|급|등급|권 not 한|두|세|네|몇|다섯|권|장|세) > A B
    - A=(as-counted name|foreign) B=counted > A B
    - A=(as-counted name) B=(counted 세) > A B
    - A=(noun 세계|국내|전국|아시아|유럽|한국|중국|미국 not as-conjunct) B=(counted 대) > A B
    - A=(numeral 열|스물|서른|마흔|쉰|예순|일흔|여든|아흔 not counted) B=(counted noun counter) > A B
    - A=(as-counted HUMAN not name) B=(counted 사람) > B:number 个 A <quantified>
    - A=(noun HUMAN not name|as-conjunct|counted|pronoun) B=(counted 명|분 not DURATION|CLOCK) > B A <quantified>
    - A=(noun CONCRETE|INFORMATION not name|as-conjunct|counted|pronoun|foreign) B=(counted 개|마리 not 의) > B:number A:classifier A <quantified>
    - A=(noun CONCRETE|INFORMATION not name|as-conjunct|counted|pronoun|foreign) B=(counted 권|잔|병|그릇|켤레|송이|그루|척 not 의) > B A <quantified>
    - A=(noun not as-conjunct|TIME|$postposed|name|pronoun|numeral) B=(numeral 하나|둘|셋|넷 not counted) > B A:classifier A <quantified>
    - A=(counted $general-counter not as-conjunct) B=(has-classifier not HUMAN|$postposed|counted) > A:number B:classifier B <quantified>
    - A=(numeral 한|두|세|네|다섯|여섯|일곱|여덟|아홉|열|몇|스무|수십|수백|수천 not counted) B=(noun not $self-counting|counted|numeral) > A B:classifier B <quantified>
    - A=(adnominal 한|두|세|네|몇|스무|열|한두|두세|서너) B=(noun not $self-counting|counted|numeral) > A B:classifier B <quantified>
    - A=counted!의 B > A B <quantified>
    - A=(counted $measuring)!의 B > A 的 B
    - A=(counted $general-counter)!의 B=(noun has-classifier) > A:number B:classifier B <quantified>
    - A=(counted 채|척|그루|마리|명|권|종|가지|곳|개국|차례 not 년|월)!의 B=(noun not has-classifier) > A B <quantified>
    - A=(counted counter 채|척|그루|쌍|조각|방울|종|가지|곳|차례)!의 B=noun > A B <quantified>
    - A=(noun 여러|수많다|많다|다수|대부분|일부|소수|대다수|약간|일련|각종|각각|최대|최소 simple)!의 B > A B <quantified>
    - A=(numeral not counted)!의 B > A B:classifier B <quantified>
    - A=(numeral not counted)!의 B=(noun 지진|강진|여진) > A B
    - A=(counted 분)!의 B=(numeral not counted) > A B
    - A=(counted 대 not as-conjunct) B=(noun HUMAN not 대통령|총리|국왕|왕|황제|회장|시장|주지사) > A 的 B
    - A=(counted 대 not as-conjunct|제|한|두|세|네|몇) B=(noun ABSTRACT|PLACE|ORGANIZATION not counted|numeral|초반|중반|후반|국회|총선|대선|$postposed) > A:number 大 B
    - A=(counter 번째 not as-conjunct) B=noun > A:number B:classifier B
    - A=(counter 번째 not as-conjunct) B=(noun $self-counting) > A:number B
    - A=(counter 번째)!의 B=noun > A:number B:classifier B
    - A=(counted 차|회|대 not 제|한|두|세|네|몇|as-conjunct) B=(noun 대전|세계대전|전쟁|회의|대회|회담|대통령|총회|산업|올림픽) > 第 A B
    - A=(adnominal 첫|첫번째) B=(noun not $self-counting|counted) > A B:classifier B
    - A=(adnominal 여러) B=(noun not $self-counting|counted) > 多 B:classifier B <quantified>
    - A=(adnominal 여러) B=(noun $self-counting|명|개|차례|권|마리|대|시간) > 多 B <quantified>
    - A=(noun 권|개|명|건 not simple|counted|ANIMAL)!의 B=noun > A B
    - A=(noun.bound 권|개|명|건)!의 B=noun > A B

    # Demonstratives
    - A=(adnominal 이|그|저|어느|매) B=(noun not counted|noun.bound|$self-counting|들|numeral|name) > A B:classifier B <determined>
    - A=(adnominal 이|그) B=(noun name not counted|들) > A 个 B <determined>
    - A=(adnominal 그) B=(noun 들 not counted) > 这些 B <determined>
    - A=(adnominal 이|그|저) B=(noun 들 not counted) > A 些 B <determined>
    - A=(adnominal 그) B=(noun ABSTRACT not counted|noun.bound|$self-counting|들|numeral|name|TIME|INFORMATION) > 这 B:classifier B <determined>
    - A=(adnominal 이|그) B=(noun 결과|과정|사실|현상|결정|조치|정책|목표|개념|이론|원칙|소식|주장|시기|기간 not counted|들) > 这一 B <determined>
    - A=(adnominal 이|그) B=(noun 지역|회사|기업|단체|조직|기관|법안|시스템|프로젝트|협정|조약|부서|위원회|시설|보고서|기구|협회|구단|정당|물질|장치 not counted|들|complement) > 该 B <determined>
    - A=(adnominal 이|그) B=(noun 나라|국가 not counted|들|complement|has-compound|has-relative) > 该国 B@dropped <determined>
    - A=(adnominal 이|그) B=(noun 팀 not counted|들|complement|has-compound|has-relative) > 该队 B@dropped <determined>
    - A=(adnominal 그) B=(noun 이유|원인|중요성|기원|근거|의미|목적|가치|영향|효과|규모|크기|역할|기능|일부|주변|후손|특징|수 not counted|들) > 其 B <determined>
    - A=(adnominal 이|그) B=(noun 중|가운데 not counted|들) > 其中 B@dropped <determined>
    - A=(adnominal 이|그) B=(noun 외|밖 not counted|들) > 此 B
    - A=(adnominal 그|이) B=(noun 후|뒤|이후|전|이전 not counted|들) > 此 B
    - A=(adnominal 각) B=(noun not $self-counting|counted|numeral) > 每 B:classifier B <determined> <universal>
    - A=(adnominal 각) B=(noun REGION|ORGANIZATION not $self-counting|counted) > 各 B <determined>
    - A=(adnominal 모든) B > A B <quantified> <universal>
    - A=(adnominal 어느|어떤|아무) B=(noun 도 not counted|날) > 任何 B 都@all
    - A=(noun not as-conjunct|pronoun) B=(noun 모두 에게|에|에서|가|를) > A B@dropped 都@all
    - A=(adnominal 오랜) B=(noun not 시간|기간|세월) > A 的 B
    - A=(noun 다음 simple not as-conjunct) B=(noun 주|달|해|날|번|세대) > A B

    - A=(counted DURATION|DATE not as-conjunct|월|세기) B=(noun 동안) > A B <quantified>
    - A=(noun 일주일|하루|이틀|사흘|며칠|한참|반년|평생) B=(noun 동안) > A B <quantified>

    # 의
    - A!의 B > A 的 B
    - A!의 B=$postposed > A B
    - A!의 B=(noun 일부|대부분|하나|전체 not counted) > A 的 B
    - A=$personal!의 B=(KIN not 들) > A B
    - A=$personal!의 B=(noun 의) > A B
    - A=(name not PERSON_NAME)!의 B=(name PLACE) > A B
    - A=(REGION)!의 B=(noun 의 not HUMAN) > A B
    - A=(noun not pronoun|HUMAN|counted)!의 B=(noun 의 not HUMAN|pronoun) > A B
    - A=등!의 B > A B
    - A=(noun 최고|최초|최대|최신|최소|기존|별도|고유|특유|불멸|미지)!의 B=(noun not $postposed) > A 的 B
    - A=(noun 일종 simple)!의 B=noun > 一种 B
    - A=(noun not pronoun|name|counted|has-conjunct|HUMAN|$postposed)!의 B=(noun 멸종|확산|증가|감소|발전|성장|변화|상승|하락|붕괴|번식|발달|형성|손상|파괴|부족 를|에|로 not has-relative|has-compound) > A B
    - A=(noun 지역|나라|도시|마을|섬 not as-conjunct) B=(noun 사람) > A 的 B
    - A=(noun 최초 simple)!의 B=(noun not $postposed|들|counted|numeral|name) > A@dropped 第一 B:classifier B
    - A=(noun 다수|대부분|소수|대다수|일련|양|수 not counted|has-relative|has-compound)!의 B=noun > A B <quantified>
    - A=(COUNTRY not 들|has-conjunct)!의 B=(noun has-relative not HUMAN) > A B
    - A=(REGION name not has-conjunct)!의 B=(noun GOVERNMENT|MILITARY|TITLE|역사|경제|문화|인구|영토|해안|국경 not complement) > A B
    - A!의 B=(noun 경우 bare|는|에) > A B@dropped
    - A!에서의|에의 B > 在 A:at 的 B
    - A!와의|랑의 B > 与 A 的 B
    - A!로의 B > 向 A 的 B
    - A!로부터의|에게서의 B > 来自 A 的 B
    - A!부터의 B > 从 A 起的 B
    - A!까지의 B > 到 A 的 B
    - A!로서의 B > 作为 A 的 B
    - A!만의 B > A 独有的 B
    - A!만큼의 B > 和 A 一样多的 B

    # Coordination
    - A!와|랑|하고 B > A 和 B
    - A!와|랑|하고 B=와|랑|하고 > A 、 B
    - A!와 B=사이|간|관계|차이 > A 与 B
    - A!나|든지|든가 B > A 或 B
    - A!며|니 B > A 、 B
    - A!뿐만 아니라|뿐 아니라|는 물론|는 물론이고 B > A 以及 B
    - A!에서|부터|로부터|에서부터 B=까지|에이르기까지|에이르는 > 从 A 到 B <quantified>
    - A!에서|부터 B=(noun 사이) > A 至 B

    # Particles made of verbs
    - A!에 대한 B > 对 A 的 B
    - A!에 대한 B=혐의|공격|제재|처벌|소송|테러|범죄|폭력|차별|조치|규제|대책 > 针对 A 的 B
    - A!에 대한 B=INFORMATION|정보|이야기|내용|연구|질문|문제|설명|논의|소문|지식|자료 > 关于 A 的 B
    - A!에 관한|에 관련된|와 관련한 B > 有关 A 的 B
    - A!와 관련된 B > 与 A 有关的 B
    - A!를 위한 B > 用于 A 的 B
    - A=AGENT!를 위한 B > 面向 A 的 B
    - A=ACTION|has-verb!를 위한 B > 旨在 A 的 B
    - A!를 기반으로 한|를 기반으로 하는|를 기반으로 하던 B > 以 A 为基础的 B
    - A!를 바탕으로 한|를 바탕으로 하는|를 바탕으로 하던 B > 以 A 为基础的 B
    - A!를 주제로 한|를 주제로 하는|를 주제로 하던 B > 以 A 为主题的 B
    - A!를 배경으로 한|를 배경으로 하는|를 배경으로 하던 B > 以 A 为背景的 B
    - A!를 중심으로 한|를 중심으로 하는|를 중심으로 하던 B > 以 A 为中心的 B
    - A!를 대상으로 한|를 대상으로 하는|를 대상으로 하던 B > 以 A 为对象的 B
    - A!를 목표로 한|를 목표로 하는|를 목표로 하던 B > 以 A 为目标的 B
    - A!를 목적으로 한|를 목적으로 하는|를 목적으로 하던 B > 以 A 为目的的 B
    - A!를 소재로 한|를 소재로 하는|를 소재로 하던 B > 以 A 为题材的 B
    - A!를 상대로 한 B > 针对 A 的 B
    - A!에 의한|로 인한 B > A 造成的 B
    - A!에 따른 B > A 带来的 B
    - A!를 통한 B > 通过 A 的 B
    - A!를 둘러싼 B > 围绕 A 的 B
    - A!를 비롯한|를 포함한 B > 包括 A 在内的 B
    - A!를 제외한 B > 除 A 以外的 B
    - A!를 향한 B > 对 A 的 B
    - A!에 걸친 B > 涵盖 A 的 B
    - A=TIME|counted!에 걸친 B > 长达 A 的 B
    - A!에 달하는|에 이르는 B > 多达 A 的 B
    - A=has-adjunct!에 이르는 B > A 的 B
    - A!와 같은 B > 像 A 这样的 B
    - A=(noun not simple|pronoun)!와 같은 B > A 等 B
    - A=(noun 다음|아래)!와 같은 B > 如下 B
    - A=(pronoun HUMAN not 이)!와 같은 B > 和 A 一样的 B
    - A=(pronoun 이|그 simple)!와 같은 B > 这样的 B
    - A=(pronoun 이 simple)!에 대한|에 관한|와 관련된|와 관련한 B > 相关 B
    - A!라는|란|라고 하는|라 불리는|라고 불리는 B > 名为 A 的 B
    - A!라는|란|라고 하는 B=단어|말|용어|표현|이름|개념|명칭|제목|별명|사실|점 > A 这个 B
    - A=sentence!라는|란|라고 하는 B=noun > A 的 B

    # Clauses before a noun
    - S!ㄴ|는|ㄹ|던 B > S 的 B <relative>
    - S=(verb negative)!ㄴ B > S 的 B <relative> <past>
    - S=(verb not modal|있다|없다|past|progressive)!ㄹ B=(CONCRETE|INFORMATION|일|내용 not noun.bound) > 要 S 的 B <relative>
    - S=(quality short simple not negative|modal|becoming|past)!ㄴ B=(not 것) > S B <relative>
    - S=(adjective 많다 simple not negative|becoming|past)!ㄴ B=(noun not 것) > 许多 B
    - S=(adjective 수많다 simple)!ㄴ B=noun > 众多 B
    - S=(adjective 가깝다 simple not negative)!ㄴ B=(noun PLACE|ORGANIZATION not 곳) > 附近的 B
    - S=(adjective 유일하다 simple not negative)!ㄴ B=(noun not noun.bound|single) > S B <relative>
    - S=(quality short has-adverb not negative|has-adjunct|has-subject)!ㄴ B=(noun ABSTRACT has-genitive not single|noun.bound) > S B <relative>
    - S=(adjective 멀다 simple not negative)!ㄴ B=(noun not noun.bound|곳|길) > 遥远的 B
    - S=(adjective 많다 simple not negative|past)!ㄴ B=(noun 양|수 의) > 大量 B@dropped
    - S=(adjective 많다 simple not negative|past)!ㄴ B=(noun MONEY|MATTER|ENERGY|시간|노력|비용|정보 not 들) > 大量 B
    - S=(adjective 유명하다 simple not negative|becoming)!ㄴ B=(noun not noun.bound) > 著名的 B
    - S=(predicate 있다 not negative|modal|past)!는 B=located > S 的一 B:classifier B <relative>
    - S=(verb 감염되다 simple)!ㄴ B=noun > 受感染的 B
    - S=(adjective 적 simple not negative|past)!ㄴ B=(noun ABSTRACT not noun.bound|single|complement|일) > S B <relative>
    - S=(adjective 중요하다|주요하다|특정하다|기본적이다|일반적이다|공식적이다 simple not negative|past|becoming)!ㄴ B=(noun not noun.bound|single|short|일|사람|곳) > S B <relative>
    - S=(adjective 크다 simple not negative|becoming|past)!ㄴ B=(noun ANIMAL|VEHICLE|BUILDING|COMPANY not single) > 大型 B
    - S=(adjective 작다 simple not negative|becoming|past)!ㄴ B=(noun ANIMAL|VEHICLE|BUILDING|COMPANY not single) > 小型 B
    - S=(adjective 다양하다 simple not negative|becoming)!ㄴ B=noun > 各种 B
    - S=(adjective 이러하다|이렇다 simple)!ㄴ B=noun > 这种 B
    - S=(adjective 이러하다 simple)!ㄴ B=(noun 들) > 这些 B
    - S=(adjective 그러하다|그렇다 simple)!ㄴ B=noun > 那种 B
    - S=(adjective 그러하다 simple)!ㄴ B=(noun 들) > 那些 B
    - S=(adjective 어떠하다 simple)!ㄴ B=noun > 任何 B
    - S=(adjective 다르다 simple not negative)!ㄴ B=noun > 其他 B
    - S=(adjective 같다 simple not negative)!ㄴ B=noun > 相同的 B
    - S=(adjective 같다 simple not negative)!ㄴ B=(noun 해|날|달|시기|기간) > 同一 B
    - S=(adjective 적다 simple not negative)!ㄴ B=noun > 较少的 B
    - S=(adjective 높다|낮다|깊다|넓다|강하다|길다|짧다|크다 simple not negative|becoming|past)!ㄴ B=(noun ABSTRACT not noun.bound|TIME) > 很 S 的 B <relative>
    - S=(verb 지나다 simple)!ㄴ B=TIME > 过去 B
    - S=(verb 지나다 simple)!ㄴ B=(counted DATE|월|일|년 not 간) > B
    - S=(verb 오다 simple)!는 B=(counted DATE) > B
    - S=(verb 지나다 simple)!ㄴ B=(noun 시즌|학기|분기|세기|주말|회계연도 not counted) > 上个 B
    - S=(verb 지나다 simple)!ㄴ B=(선거|대선|총선|경기|대회|올림픽|월드컵|수업|시험) > 上次 B
    - S=copula!ㄴ|던 B > S B <relative> <appositive>
    - S=copula!ㄴ|던 B=(noun 사람|KIN|pronoun|자 not name) > S 的 B <relative> <measured>
    - S=copula!ㄴ|던|ㄹ B=(noun 것) > S B <relative>
    - S=predicate!ㄴ|는|ㄹ|던 B=(noun 것|데|만큼|뿐|듯|대로) > S B <relative> <nominal>
    - S=predicate!ㄴ|는|ㄹ|던 B=(noun.bound 바|줄|지|수|채) > S B <relative> <nominal>
    - S=(verb negative)!ㄴ B=(noun 것) > S B <relative> <past>
    - S!ㄴ|는|ㄹ|던 B=(noun 후|뒤|이후|중|동안|등) > S B <relative>
    - S!다는|ㄴ다는|라는|단|자는|냐는|느냐는|다던|ㄴ다던|다고 하는|ㄴ다고 하는 B > S 的 B <plain>
    - S!다는|ㄴ다는|라는|단|자는|냐는|란 B=것|데 > S B
    - S!다는|ㄴ다는|라는 B=점 > S 这一 B <plain>
    - S=verb!라는 B=noun > S 的 B <plain>
    - S=copula!라는|란 B=noun > S 的 B <appositive>
    - S=(copula has-subject|has-topic)!라는|란 B=(noun not 것|점) > S 的 B <plain>
    - S=copula!라는|란 B=(CONCRETE|INFORMATION|name not 것|점|사실|생각|주장|소문|뜻|의미|느낌|증거|소식|보도|말|이야기|내용|메시지|기사) > 名为 S 的 B <appositive>
    - S=copula!라는|란 B=(noun 문제|장벽|목표|주제|가치|과제|현상|분야|측면|한계|장점|단점|특징|원칙|조건|요소) > S 这一 B <appositive>
    - S=copula!라는|란 B=(noun 단어|말|용어|표현|이름|개념|명칭|제목|별명) > S 这个 B <appositive>
    - S!려는|고자 하는|려던|려고 하는 B > 想要 S 的 B <relative>
    - S!려는 B=시도|노력|계획|의도|목적|움직임 > S 的 B <relative>
    - S!기 위한 B > 用于 S 的 B <relative>
    - S!기 위한 B=ACTION|방법|계획|조치|노력|목적|수단|방안 > S 的 B <relative>
    - S!ㄹ 때의 B > S 时的 B <relative>
    - S=verb!ㄴ지 B=TIME > S B <plain>
    - S!ㄴ 후의|ㄴ 뒤의 B > S 后的 B <relative>
    - S!기 전의 B > S 前的 B <relative>
    - S!는지에 대한|ㄴ지에 대한|ㄹ지에 대한|는지에 관한 B > 关于 S 的 B <embedded>
