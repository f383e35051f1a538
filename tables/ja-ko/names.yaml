# Personal names that no lexicon row covers.
# A Korean name in kanji is read as Sino-Korean (金大成 김대성), a Chinese one is transcribed from
# Mandarin (王建国 왕젠궈), and a Japanese one goes by its reading. guesses.yaml spells the given name.
format: 1

groups:
  korean-surname: 金|朴|崔|鄭|李|尹|姜|申|權|裵|裴|辛|曺|兪|閔|禹|権|安|全|文|丁|任|洪|車|白|具|盧
  chinese-surname: 王|張|劉|陳|楊|黄|趙|周|呉|徐|孫|胡|朱|何|郭|馬|羅|梁|宋|謝|韓|唐|馮|于|董|蕭|程|曹|袁|鄧|許|傅|沈|曽|曾|彭|呂|蘇|蒋|蔣|蔡|賈|魏|薛|葉|閻|潘|杜|戴|夏|鍾|汪|范|姚|譚|廖|鄒|熊|陸|郝|孔|邱|侯|邵|孟|龔|顧|毛|秦|銭|賴|頼|習|温|聶|龐|翁|倪|喬|厳
  # Chinese unless the sentence speaks of Korea, and the reverse.
  also-korean-surname: 趙|呉|徐|韓|宋|厳|蔡|沈|羅|許|孫|張|黄|梁|朱|潘
  also-chinese-surname: 李|鄭|崔|姜|丁|任|洪|白|盧|尹
  cjk-surname: $korean-surname|$chinese-surname
  # The surnames that are not also everyday words.
  plain-surname: 朴|崔|鄭|李|尹|姜|權|裵|裴|曺|兪|閔|禹|洪|盧|劉|陳|楊|趙|徐|郭|謝|馮|于|董|蕭|曹|袁|鄧|傅|沈|彭|呂|蒋|蔣|蔡|賈|薛|閻|潘|杜|戴|鍾|汪|范|姚|譚|廖|鄒|郝|邱|邵|孟|龔|顧|賴|聶|龐|倪|喬
  korea: 韓国|朝鮮|北朝鮮|大韓|大韓民国|ソウル|平壌|釜山|日韓|米韓|韓流|韓国人|韓国語|青瓦台
  china: 中国|中華|中華人民共和国|台湾|香港|北京|上海|広東|南京|台北|中国人|中国語|日中|米中|全人代
  name-title: 氏|さん|様|君|先生|TITLE|OCCUPATION
  not-given-name: 氏|様|君|家|邸|側|派|朝|一族|一家|夫妻|政権|内閣|体制|王朝|時代|前|元|現|新|副|総|等|達|両|宛|国家|両氏

# A given name is cut into chance words (承+浩, 建国). Marked `name.person sino`, they lose
# their noun rows and are guessed.
corrections:
  - {self: name.person|name.surname not katakana, before: name.surname $cjk-surname not 金|秦|呉|王, pos: name.person, form: sino, class: PERSON_NAME}
  - {self: name.person not katakana, before: not name.surname + noun $cjk-surname not 秦|孫|車|全|文|白|安|夏|葉|馬|熊|陸|何|程, pos: name.person, form: sino, class: PERSON_NAME}
  - self: noun single not $not-given-name|native|katakana|numeral|counter|foreign|variable|TITLE|OCCUPATION|POSITION
    before: name $plain-surname
    pos: name.person
    form: sino
    class: PERSON_NAME
  - self: noun sino not $not-given-name|numeral|HUMAN|ORGANIZATION|INSTITUTION|PLACE
    before: name $plain-surname
    after: not noun
    pos: name.person
    form: sino
    class: PERSON_NAME
  - self: noun sino|name not $not-given-name|katakana|numeral|HUMAN|ORGANIZATION|INSTITUTION
    before: name $plain-surname
    after: $name-title
    pos: name.person
    form: sino
    class: PERSON_NAME
  - self: noun sino|name not $not-given-name|katakana|numeral|HUMAN
    before: not noun|prefix|adjectival + noun $cjk-surname
    after: 氏
    pos: name.person
    form: sino
    class: PERSON_NAME
  - self: noun single not $not-given-name|katakana|numeral|foreign|variable|HUMAN
    before: not noun|prefix + noun $cjk-surname
    after: name.person single + $name-title
    pos: name.person
    form: sino
    class: PERSON_NAME
  - self: noun single not $not-given-name|katakana|numeral|foreign|variable|TITLE|OCCUPATION|POSITION
    before: $cjk-surname + name.person sino single
    pos: name.person
    form: sino
    class: PERSON_NAME
  # Beside a foreign name and its dot, a katakana word is a name too: コリ・スミス, ジョン・ベル.
  - {self: noun katakana native not name, after: ・ + katakana PERSON_NAME, pos: name.person}
  - {self: noun katakana native not name, before: katakana PERSON_NAME + ・, pos: name.person}

entries:
  # Surnames
  - word: 金
    connections:
      - {after: name.person sino, target: 김, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 김, class: PERSON_NAME}
      - {self: name, after: noun not $name-title|政権|name, target: 금, class: METAL}
  - word: 朴
    connections:
      - {after: name.person sino, target: 박, class: PERSON_NAME}
      - {self: name not name.place, target: 박, class: PERSON_NAME}
  - word: 崔
    connections:
      - {after: name.person sino, sentence: $china, target: 추이, class: PERSON_NAME}
      - {after: name.person sino, target: 최, class: PERSON_NAME}
      - {self: name, sentence: $china, after: $name-title, target: 추이, class: PERSON_NAME}
      - {self: name not name.place, target: 최, class: PERSON_NAME}
  - word: 鄭
    connections:
      - {after: name.person sino, sentence: $china, target: 정, class: PERSON_NAME}
      - {after: name.person sino, target: 정, class: PERSON_NAME}
      - {after: 容疑者|被告|$name-title, target: 정, class: PERSON_NAME}
      - {self: name, sentence: $china, after: $name-title, target: 정, class: PERSON_NAME}
      - {self: name not name.place, target: 정, class: PERSON_NAME}
  - word: 李
    connections:
      - {after: name.person sino, sentence: $china, target: 리, class: PERSON_NAME}
      - {after: name.person sino, target: 이, class: PERSON_NAME}
      - {self: name, sentence: $china, after: $name-title, target: 리, class: PERSON_NAME}
      - {self: name not name.place, target: 이, class: PERSON_NAME}
  - word: 尹
    connections:
      - {after: name.person sino, sentence: $china, target: None, class: PERSON_NAME}
      - {after: name.person sino, target: 윤, class: PERSON_NAME}
      - {self: name, sentence: $china, after: $name-title, target: None, class: PERSON_NAME}
      - {self: name not name.place, target: 윤, class: PERSON_NAME}
  - word: 姜
    connections:
      - {after: name.person sino, sentence: $china, target: 장, class: PERSON_NAME}
      - {after: name.person sino, target: 강, class: PERSON_NAME}
      - {self: name, sentence: $china, after: $name-title, target: 장, class: PERSON_NAME}
      - {self: name not name.place, target: 강, class: PERSON_NAME}
  - word: 申
    connections:
      - {after: name.person sino, target: 신, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 신, class: PERSON_NAME}
  - word: 權
    connections:
      - {after: name.person sino, target: 권, class: PERSON_NAME}
      - {self: name not name.place, target: 권, class: PERSON_NAME}
  - word: 裵
    connections:
      - {after: name.person sino, target: 배, class: PERSON_NAME}
      - {self: name not name.place, target: 배, class: PERSON_NAME}
  - word: 裴
    connections:
      - {after: name.person sino, target: 배, class: PERSON_NAME}
      - {self: name not name.place, target: 배, class: PERSON_NAME}
  - word: 辛
    connections:
      - {after: name.person sino, target: 신, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 신, class: PERSON_NAME}
  - word: 曺
    connections:
      - {after: name.person sino, target: 조, class: PERSON_NAME}
      - {self: name not name.place, target: 조, class: PERSON_NAME}
  - word: 兪
    connections:
      - {after: name.person sino, target: 유, class: PERSON_NAME}
      - {self: name not name.place, target: 유, class: PERSON_NAME}
  - word: 閔
    connections:
      - {after: name.person sino, target: 민, class: PERSON_NAME}
      - {self: name not name.place, target: 민, class: PERSON_NAME}
  - word: 禹
    connections:
      - {after: name.person sino, target: 우, class: PERSON_NAME}
      - {self: name not name.place, target: 우, class: PERSON_NAME}
  - word: 権
    connections:
      - {after: name.person sino, target: 권, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 권, class: PERSON_NAME}
  - word: 安
    connections:
      - {after: name.person sino, target: 안, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 안, class: PERSON_NAME}
  - word: 全
    connections:
      - {after: name.person sino, target: 전, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 전, class: PERSON_NAME}
  - word: 文
    connections:
      - {after: name.person sino, target: 문, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 문, class: PERSON_NAME}
  - word: 丁
    connections:
      - {after: name.person sino, sentence: $china, target: 딩, class: PERSON_NAME}
      - {after: name.person sino, target: 정, class: PERSON_NAME}
      - {after: 容疑者|被告|$name-title, target: 정, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 정, class: PERSON_NAME}
  - word: 任
    connections:
      - {after: name.person sino, sentence: $china, target: 런, class: PERSON_NAME}
      - {after: name.person sino, target: 임, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 임, class: PERSON_NAME}
  - word: 洪
    connections:
      - {after: name.person sino, sentence: $china, target: 훙, class: PERSON_NAME}
      - {after: name.person sino, target: 홍, class: PERSON_NAME}
      - {self: name, sentence: $china, after: $name-title, target: 훙, class: PERSON_NAME}
      - {self: name not name.place, target: 홍, class: PERSON_NAME}
  - word: 車
    connections:
      - {after: name.person sino, target: 차, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 차, class: PERSON_NAME}
  - word: 白
    connections:
      - {after: name.person sino, sentence: $china, target: 바이, class: PERSON_NAME}
      - {after: name.person sino, target: 백, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 백, class: PERSON_NAME}
  - word: 具
    connections:
      - {after: name.person sino, target: 구, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 구, class: PERSON_NAME}
  - word: 盧
    connections:
      - {after: name.person sino, sentence: $china, target: 루, class: PERSON_NAME}
      - {after: name.person sino, target: 노, class: PERSON_NAME}
      - {self: name, sentence: $china, after: $name-title, target: 루, class: PERSON_NAME}
      - {self: name not name.place, target: 노, class: PERSON_NAME}
  - word: 王
    connections:
      - {after: name.person sino, target: 왕, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 왕, class: PERSON_NAME}
  - word: 張
    connections:
      - {after: name.person sino, sentence: $korea, target: 장, class: PERSON_NAME}
      - {after: name.person sino, target: 장, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 장, class: PERSON_NAME}
  - word: 劉
    connections:
      - {after: name.person sino, target: 류, class: PERSON_NAME}
      - {self: name not name.place, target: 류, class: PERSON_NAME}
  - word: 陳
    connections:
      - {after: name.person sino, target: 천, class: PERSON_NAME}
      - {self: name not name.place, target: 천, class: PERSON_NAME}
  - word: 楊
    connections:
      - {after: name.person sino, target: 양, class: PERSON_NAME}
      - {self: name not name.place, target: 양, class: PERSON_NAME}
  - word: 黄
    connections:
      - {after: name.person sino, sentence: $korea, target: 황, class: PERSON_NAME}
      - {after: name.person sino, target: 황, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 황, class: PERSON_NAME}
  - word: 趙
    connections:
      - {after: name.person sino, sentence: $korea, target: 조, class: PERSON_NAME}
      - {after: name.person sino, target: 자오, class: PERSON_NAME}
      - {self: name, sentence: $korea, after: $name-title, target: 조, class: PERSON_NAME}
      - {self: name not name.place, target: 자오, class: PERSON_NAME}
  - word: 周
    connections:
      - {after: name.person sino, target: 저우, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 저우, class: PERSON_NAME}
  - word: 呉
    connections:
      - {after: name.person sino, sentence: $korea, target: 오, class: PERSON_NAME}
      - {after: name.person sino, target: 우, class: PERSON_NAME}
  - word: 徐
    connections:
      - {after: name.person sino, sentence: $korea, target: 서, class: PERSON_NAME}
      - {after: name.person sino, target: 쉬, class: PERSON_NAME}
      - {self: name, sentence: $korea, after: $name-title, target: 서, class: PERSON_NAME}
      - {self: name not name.place, target: 쉬, class: PERSON_NAME}
  - word: 孫
    connections:
      - {after: name.person sino, sentence: $korea, target: 손, class: PERSON_NAME}
      - {after: name.person sino, target: 쑨, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 쑨, class: PERSON_NAME}
  - word: 胡
    connections:
      - {after: name.person sino, target: 후, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 후, class: PERSON_NAME}
  - word: 朱
    connections:
      - {after: name.person sino, sentence: $korea, target: 주, class: PERSON_NAME}
      - {after: name.person sino, target: 주, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 주, class: PERSON_NAME}
  - word: 何
    connections:
      - {after: name.person sino, target: 허, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 허, class: PERSON_NAME}
  - word: 郭
    connections:
      - {after: name.person sino, target: 궈, class: PERSON_NAME}
      - {self: name not name.place, target: 궈, class: PERSON_NAME}
  - word: 馬
    connections:
      - {after: name.person sino, target: 마, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 마, class: PERSON_NAME}
  - word: 羅
    connections:
      - {after: name.person sino, sentence: $korea, target: 나, class: PERSON_NAME}
      - {after: name.person sino, target: 뤄, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 뤄, class: PERSON_NAME}
  - word: 梁
    connections:
      - {after: name.person sino, sentence: $korea, target: 양, class: PERSON_NAME}
      - {after: name.person sino, target: 량, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 량, class: PERSON_NAME}
  - word: 宋
    connections:
      - {after: name.person sino, sentence: $korea, target: 송, class: PERSON_NAME}
      - {after: name.person sino, target: 쑹, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 쑹, class: PERSON_NAME}
  - word: 謝
    connections:
      - {after: name.person sino, target: 셰, class: PERSON_NAME}
      - {self: name not name.place, target: 셰, class: PERSON_NAME}
  - word: 韓
    connections:
      - {after: name.person sino, sentence: $korea, target: 한, class: PERSON_NAME}
      - {after: name.person sino, target: 한, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 한, class: PERSON_NAME}
  - word: 唐
    connections:
      - {after: name.person sino, target: 탕, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 탕, class: PERSON_NAME}
  - word: 馮
    connections:
      - {after: name.person sino, target: 펑, class: PERSON_NAME}
      - {self: name not name.place, target: 펑, class: PERSON_NAME}
  - word: 于
    connections:
      - {after: name.person sino, target: 위, class: PERSON_NAME}
      - {self: name not name.place, target: 위, class: PERSON_NAME}
  - word: 董
    connections:
      - {after: name.person sino, target: 둥, class: PERSON_NAME}
      - {self: name not name.place, target: 둥, class: PERSON_NAME}
  - word: 蕭
    connections:
      - {after: name.person sino, target: 샤오, class: PERSON_NAME}
      - {self: name not name.place, target: 샤오, class: PERSON_NAME}
  - word: 程
    connections:
      - {after: name.person sino, target: 청, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 청, class: PERSON_NAME}
  - word: 曹
    connections:
      - {after: name.person sino, target: 차오, class: PERSON_NAME}
      - {self: name not name.place, target: 차오, class: PERSON_NAME}
  - word: 袁
    connections:
      - {after: name.person sino, target: 위안, class: PERSON_NAME}
      - {self: name not name.place, target: 위안, class: PERSON_NAME}
  - word: 鄧
    connections:
      - {after: name.person sino, target: 덩, class: PERSON_NAME}
      - {self: name not name.place, target: 덩, class: PERSON_NAME}
  - word: 許
    connections:
      - {after: name.person sino, sentence: $korea, target: 허, class: PERSON_NAME}
      - {after: name.person sino, target: 쉬, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 쉬, class: PERSON_NAME}
  - word: 傅
    connections:
      - {after: name.person sino, target: 푸, class: PERSON_NAME}
      - {self: name not name.place, target: 푸, class: PERSON_NAME}
  - word: 沈
    connections:
      - {after: name.person sino, sentence: $korea, target: 심, class: PERSON_NAME}
      - {after: name.person sino, target: 선, class: PERSON_NAME}
      - {self: name, sentence: $korea, after: $name-title, target: 심, class: PERSON_NAME}
      - {self: name not name.place, target: 선, class: PERSON_NAME}
  - word: 曽
    connections:
      - {after: name.person sino, target: 쩡, class: PERSON_NAME}
      - {self: name, after: $name-title, target: 쩡, class: PERSON_NAME}
  - word: 曾
    connections:
      - {after: name.person sino, target: 쩡, class: PERSON_NAME}
      - {self: name, after: $name-title, target: 쩡, class: PERSON_NAME}
  - word: 彭
    connections:
      - {after: name.person sino, target: 펑, class: PERSON_NAME}
      - {self: name not name.place, target: 펑, class: PERSON_NAME}
  - word: 呂
    connections:
      - {after: name.person sino, target: 뤼, class: PERSON_NAME}
      - {self: name not name.place, target: 뤼, class: PERSON_NAME}
  - word: 蘇
    connections:
      - {after: name.person sino, target: 쑤, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 쑤, class: PERSON_NAME}
  - word: 蒋
    connections:
      - {after: name.person sino, target: 장, class: PERSON_NAME}
      - {self: name not name.place, target: 장, class: PERSON_NAME}
  - word: 蔣
    connections:
      - {after: name.person sino, target: 장, class: PERSON_NAME}
      - {self: name not name.place, target: 장, class: PERSON_NAME}
  - word: 蔡
    connections:
      - {after: name.person sino, sentence: $korea, target: 채, class: PERSON_NAME}
      - {after: name.person sino, target: 차이, class: PERSON_NAME}
      - {self: name, sentence: $korea, after: $name-title, target: 채, class: PERSON_NAME}
      - {self: name not name.place, target: 차이, class: PERSON_NAME}
  - word: 賈
    connections:
      - {after: name.person sino, target: 자, class: PERSON_NAME}
      - {self: name not name.place, target: 자, class: PERSON_NAME}
  - word: 魏
    connections:
      - {after: name.person sino, target: 웨이, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 웨이, class: PERSON_NAME}
  - word: 薛
    connections:
      - {after: name.person sino, target: 쉐, class: PERSON_NAME}
      - {self: name not name.place, target: 쉐, class: PERSON_NAME}
  - word: 葉
    connections:
      - {after: name.person sino, target: 예, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 예, class: PERSON_NAME}
  - word: 閻
    connections:
      - {after: name.person sino, target: 옌, class: PERSON_NAME}
      - {self: name not name.place, target: 옌, class: PERSON_NAME}
  - word: 潘
    connections:
      - {after: name.person sino, sentence: $korea, target: 반, class: PERSON_NAME}
      - {after: name.person sino, target: 판, class: PERSON_NAME}
      - {self: name, sentence: $korea, after: $name-title, target: 반, class: PERSON_NAME}
      - {self: name not name.place, target: 판, class: PERSON_NAME}
  - word: 杜
    connections:
      - {after: name.person sino, target: 두, class: PERSON_NAME}
      - {self: name not name.place, target: 두, class: PERSON_NAME}
  - word: 戴
    connections:
      - {after: name.person sino, target: 다이, class: PERSON_NAME}
      - {self: name not name.place, target: 다이, class: PERSON_NAME}
  - word: 夏
    connections:
      - {after: name.person sino, target: 샤, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 샤, class: PERSON_NAME}
  - word: 鍾
    connections:
      - {after: name.person sino, target: 중, class: PERSON_NAME}
      - {self: name not name.place, target: 중, class: PERSON_NAME}
  - word: 汪
    connections:
      - {after: name.person sino, target: 왕, class: PERSON_NAME}
      - {self: name not name.place, target: 왕, class: PERSON_NAME}
  - word: 范
    connections:
      - {after: name.person sino, target: 판, class: PERSON_NAME}
      - {self: name not name.place, target: 판, class: PERSON_NAME}
  - word: 姚
    connections:
      - {after: name.person sino, target: 야오, class: PERSON_NAME}
      - {self: name not name.place, target: 야오, class: PERSON_NAME}
  - word: 譚
    connections:
      - {after: name.person sino, target: 탄, class: PERSON_NAME}
      - {self: name not name.place, target: 탄, class: PERSON_NAME}
  - word: 廖
    connections:
      - {after: name.person sino, target: 랴오, class: PERSON_NAME}
      - {self: name not name.place, target: 랴오, class: PERSON_NAME}
  - word: 鄒
    connections:
      - {after: name.person sino, target: 쩌우, class: PERSON_NAME}
      - {self: name not name.place, target: 쩌우, class: PERSON_NAME}
  - word: 熊
    connections:
      - {after: name.person sino, target: 슝, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 슝, class: PERSON_NAME}
  - word: 陸
    connections:
      - {after: name.person sino, target: 루, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 루, class: PERSON_NAME}
  - word: 郝
    connections:
      - {after: name.person sino, target: 하오, class: PERSON_NAME}
      - {self: name not name.place, target: 하오, class: PERSON_NAME}
  - word: 孔
    connections:
      - {after: name.person sino, target: 쿵, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 쿵, class: PERSON_NAME}
  - word: 邱
    connections:
      - {after: name.person sino, target: 추, class: PERSON_NAME}
      - {self: name not name.place, target: 추, class: PERSON_NAME}
  - word: 侯
    connections:
      - {after: name.person sino, target: 허우, class: PERSON_NAME}
  - word: 邵
    connections:
      - {after: name.person sino, target: 사오, class: PERSON_NAME}
      - {self: name not name.place, target: 사오, class: PERSON_NAME}
  - word: 孟
    connections:
      - {after: name.person sino, target: 멍, class: PERSON_NAME}
      - {self: name not name.place, target: 멍, class: PERSON_NAME}
  - word: 龔
    connections:
      - {after: name.person sino, target: 궁, class: PERSON_NAME}
      - {self: name not name.place, target: 궁, class: PERSON_NAME}
  - word: 顧
    connections:
      - {after: name.person sino, target: 구, class: PERSON_NAME}
      - {self: name not name.place, target: 구, class: PERSON_NAME}
  - word: 毛
    connections:
      - {after: name.person sino, target: 마오, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 마오, class: PERSON_NAME}
  - word: 秦
    connections:
      - {after: name.person sino, target: 친, class: PERSON_NAME}
  - word: 銭
    connections:
      - {after: name.person sino, target: 첸, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 첸, class: PERSON_NAME}
  - word: 賴
    connections:
      - {after: name.person sino, target: 라이, class: PERSON_NAME}
      - {self: name not name.place, target: 라이, class: PERSON_NAME}
  - word: 頼
    connections:
      - {after: name.person sino, target: 라이, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 라이, class: PERSON_NAME}
  - word: 習
    connections:
      - {after: name.person sino, target: 시, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 시, class: PERSON_NAME}
  - word: 温
    connections:
      - {after: name.person sino, target: 원, class: PERSON_NAME}
      - {self: name.surname, after: $name-title|政権, target: 원, class: PERSON_NAME}
  - word: 聶
    connections:
      - {after: name.person sino, target: 녜, class: PERSON_NAME}
      - {self: name not name.place, target: 녜, class: PERSON_NAME}
  - word: 龐
    connections:
      - {after: name.person sino, target: 팡, class: PERSON_NAME}
      - {self: name not name.place, target: 팡, class: PERSON_NAME}
  - word: 翁
    connections:
      - {after: name.person sino, target: 웡, class: PERSON_NAME}
  - word: 倪
    connections:
      - {after: name.person sino, target: 니, class: PERSON_NAME}
      - {self: name not name.place, target: 니, class: PERSON_NAME}
  - word: 喬
    connections:
      - {after: name.person sino, target: 차오, class: PERSON_NAME}
      - {self: name not name.place, target: 차오, class: PERSON_NAME}
  - word: 厳
    connections:
      - {after: name.person sino, sentence: $korea, target: 엄, class: PERSON_NAME}
      - {after: name.person sino, target: 옌, class: PERSON_NAME}

  # Names that are also common nouns
  - word: ジム
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 짐, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 짐, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 짐, class: PERSON_NAME}
  - word: ビル
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 빌, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 빌, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 빌, class: PERSON_NAME}
  - word: カール
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 칼, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 칼, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 칼, class: PERSON_NAME}
  - word: リン
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 린, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 린, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 린, class: PERSON_NAME}
  - word: アリ
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 알리, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 알리, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 알리, class: PERSON_NAME}
  - word: サラ
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 사라, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 사라, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 사라, class: PERSON_NAME}
  - word: ボブ
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 밥, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 밥, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 밥, class: PERSON_NAME}
  - word: ロブ
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 롭, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 롭, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 롭, class: PERSON_NAME}
  - word: パット
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 팻, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 팻, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 팻, class: PERSON_NAME}
  - word: マット
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 맷, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 맷, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 맷, class: PERSON_NAME}
  - word: ドン
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 돈, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 돈, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 돈, class: PERSON_NAME}
  - word: パク
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 박, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 박, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 박, class: PERSON_NAME}
  - word: チェ
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 최, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 최, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 최, class: PERSON_NAME}
  - word: ライス
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 라이스, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 라이스, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 라이스, class: PERSON_NAME}
  - word: ガス
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 거스, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 거스, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 거스, class: PERSON_NAME}
  - word: バス
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 배스, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 배스, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 배스, class: PERSON_NAME}
  - word: パン
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 판, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 판, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 판, class: PERSON_NAME}
  - word: ヒル
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 힐, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 힐, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 힐, class: PERSON_NAME}
  - word: ビール
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 빌, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 빌, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 빌, class: PERSON_NAME}
  - word: ロック
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 로크, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 로크, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 로크, class: PERSON_NAME}
  - word: ダン
    connections:
      - {after: ・ + katakana name|unlisted|PERSON_NAME, target: 댄, class: PERSON_NAME}
      - {before: katakana PERSON_NAME + ・, target: 댄, class: PERSON_NAME}
      - {after: 氏|さん|君|くん|ちゃん, target: 댄, class: PERSON_NAME}
  - word: ジム
    pos: noun
    connections:
      - {before: not noun|の, after: は|が, head: SPEECH|THINKING|PERCEPTION|MOTION|GIVING, target: 짐, class: PERSON_NAME}

transcriptions:
  # Readings: kMandarin of the Unihan database (Unicode licence), for the jōyō and jinmeiyō kanji
  # and other usual name characters, in Hangul by the official table for Chinese.
  chinese:
    syllables:
      {告: 가오, 皐: 가오, 稿: 가오, 縞: 가오, 膏: 가오, 藁: 가오, 高: 가오, 改: 가이, 概: 가이, 蓋: 가이, 該: 가이, 干: 간, 幹: 간, 感: 간,
       敢: 간, 柑: 간, 甘: 간, 竿: 간, 紺: 간, 肝: 간, 剛: 강, 岡: 강, 崗: 강, 港: 강, 綱: 강, 鋼: 강, 個: 거, 割: 거,
       各: 거, 格: 거, 歌: 거, 箇: 거, 葛: 거, 閣: 거, 閤: 거, 隔: 거, 革: 거, 勾: 거우, 構: 거우, 溝: 거우, 購: 거우, 亘: 건,
       亙: 건, 根: 건, 庚: 겅, 更: 겅, 梗: 겅, 耕: 겅, 給: 게이, 寡: 과, 掛: 과, 瓜: 과, 怪: 과이, 拐: 과이, 摑: 과이, 冠: 관,
       官: 관, 慣: 관, 棺: 관, 管: 관, 缶: 관, 莞: 관, 観: 관, 貫: 관, 関: 관, 館: 관, 光: 광, 広: 광, 廣: 광, 洸: 광,
       古: 구, 固: 구, 孤: 구, 故: 구, 穀: 구, 股: 구, 谷: 구, 錮: 구, 雇: 구, 顧: 구, 骨: 구, 鼓: 구, 亀: 구이, 圭: 구이,
       帰: 구이, 桂: 구이, 桧: 구이, 槻: 구이, 檜: 구이, 規: 구이, 貴: 구이, 軌: 구이, 鬼: 구이, 供: 궁, 公: 궁, 共: 궁, 功: 궁, 宮: 궁,
       工: 궁, 弓: 궁, 恭: 궁, 攻: 궁, 貢: 궁, 龔: 궁, 国: 궈, 國: 궈, 果: 궈, 菓: 궈, 過: 궈, 郭: 궈, 鍋: 궈, 娜: 나,
       捺: 나, 納: 나, 那: 나, 雫: 나, 悩: 나오, 脳: 나오, 乃: 나이, 奈: 나이, 耐: 나이, 南: 난, 楠: 난, 男: 난, 難: 난, 尿: 냐오,
       蔦: 냐오, 鳥: 냐오, 娘: 냥, 嬢: 냥, 孃: 냥, 醸: 냥, 釀: 냥, 能: 넝, 内: 네이, 聶: 녜, 年: 녠, 廿: 녠, 念: 녠, 捻: 녠,
       鮎: 녠, 暖: 놘, 努: 누, 奴: 누, 怒: 누, 弄: 눙, 濃: 눙, 農: 눙, 梛: 눠, 諾: 눠, 虐: 눼, 女: 뉘, 牛: 뉴, 紐: 뉴,
       倪: 니, 匿: 니, 妮: 니, 尼: 니, 擬: 니, 泥: 니, 溺: 니, 籾: 니, 逆: 니, 凝: 닝, 寧: 닝, 大: 다, 打: 다, 搭: 다,
       沓: 다, 答: 다, 達: 다, 倒: 다오, 刀: 다오, 到: 다오, 導: 다오, 島: 다오, 嶋: 다오, 悼: 다오, 盗: 다오, 盜: 다오, 祷: 다오, 禱: 다오,
       稲: 다오, 稻: 다오, 道: 다오, 代: 다이, 帯: 다이, 帶: 다이, 待: 다이, 怠: 다이, 戴: 다이, 殆: 다이, 袋: 다이, 貸: 다이, 逮: 다이, 黛: 다이,
       丹: 단, 但: 단, 單: 단, 弾: 단, 彈: 단, 担: 단, 旦: 단, 淡: 단, 簞: 단, 耽: 단, 胆: 단, 誕: 단, 党: 당, 宕: 당,
       当: 당, 弔: 댜오, 彫: 댜오, 調: 댜오, 釣: 댜오, 鯛: 댜오, 地: 더, 得: 더, 徳: 더, 德: 더, 的: 더, 兜: 더우, 斗: 더우, 痘: 더우,
       竇: 더우, 豆: 더우, 逗: 더우, 闘: 더우, 灯: 덩, 燈: 덩, 登: 덩, 等: 덩, 鄧: 덩, 喋: 뎨, 牒: 뎨, 畳: 뎨, 疊: 뎨, 蝶: 뎨,
       迭: 뎨, 佃: 뎬, 典: 뎬, 店: 뎬, 槇: 뎬, 槙: 뎬, 殿: 뎬, 淀: 뎬, 点: 뎬, 電: 뎬, 顚: 뎬, 断: 돤, 段: 돤, 短: 돤,
       端: 돤, 鍛: 돤, 堵: 두, 妬: 두, 度: 두, 杜: 두, 毒: 두, 渡: 두, 独: 두, 督: 두, 篤: 두, 読: 두, 賭: 두, 都: 두,
       堆: 두이, 対: 두이, 碓: 두이, 隊: 두이, 惇: 둔, 敦: 둔, 楯: 둔, 沌: 둔, 盾: 둔, 遁: 둔, 鈍: 둔, 頓: 둔, 働: 둥, 冬: 둥,
       凍: 둥, 動: 둥, 東: 둥, 棟: 둥, 洞: 둥, 胴: 둥, 董: 둥, 堕: 둬, 多: 둬, 奪: 둬, 惰: 둬, 舵: 둬, 鐸: 둬, 低: 디,
       堤: 디, 娣: 디, 嫡: 디, 帝: 디, 底: 디, 弟: 디, 抵: 디, 敵: 디, 滴: 디, 砥: 디, 笛: 디, 第: 디, 締: 디, 荻: 디,
       諦: 디, 迪: 디, 逓: 디, 邸: 디, 丁: 딩, 定: 딩, 訂: 딩, 釘: 딩, 錠: 딩, 頂: 딩, 鼎: 딩, 拉: 라, 蠟: 라, 辣: 라,
       労: 라오, 姥: 라오, 老: 라오, 酪: 라오, 來: 라이, 徠: 라이, 来: 라이, 瀨: 라이, 瀬: 라이, 萊: 라이, 賴: 라이, 頼: 라이, 嵐: 란, 染: 란,
       欄: 란, 濫: 란, 瀾: 란, 然: 란, 燃: 란, 藍: 란, 蘭: 란, 覧: 란, 覽: 란, 壌: 랑, 廊: 랑, 朗: 랑, 浪: 랑, 狼: 랑,
       穣: 랑, 穰: 랑, 譲: 랑, 讓: 랑, 郎: 랑, 郞: 랑, 僚: 랴오, 寮: 랴오, 廖: 랴오, 料: 랴오, 燎: 랴오, 療: 랴오, 瞭: 랴오, 遼: 랴오,
       両: 량, 亮: 량, 凉: 량, 梁: 량, 椋: 량, 樑: 량, 涼: 량, 糧: 량, 良: 량, 諒: 량, 量: 량, 了: 러, 惹: 러, 楽: 러,
       樂: 러, 熱: 러, 肋: 러, 柔: 러우, 楼: 러우, 漏: 러우, 肉: 러우, 人: 런, 仁: 런, 任: 런, 刃: 런, 壬: 런, 妊: 런, 忍: 런,
       稔: 런, 認: 런, 冷: 렁, 崚: 렁, 稜: 렁, 塁: 레이, 壘: 레이, 涙: 레이, 淚: 레이, 磊: 레이, 累: 레이, 蕾: 레이, 雷: 레이, 類: 레이,
       列: 례, 劣: 례, 烈: 례, 猟: 례, 裂: 례, 廉: 롄, 怜: 롄, 恋: 롄, 憐: 롄, 漣: 롄, 煉: 롄, 簾: 롄, 練: 롄, 蓮: 롄,
       連: 롄, 錬: 롄, 鍊: 롄, 鎌: 롄, 乱: 롼, 卵: 롼, 軟: 롼, 乳: 루, 儒: 루, 入: 루, 如: 루, 櫓: 루, 汝: 루, 濡: 루,
       炉: 루, 璐: 루, 盧: 루, 祿: 루, 禄: 루, 芦: 루, 蕗: 루, 虜: 루, 賂: 루, 路: 루, 辱: 루, 錄: 루, 録: 루, 陸: 루,
       露: 루, 魯: 루, 鷺: 루, 鹿: 루, 麓: 루, 叡: 루이, 瑞: 루이, 睿: 루이, 芮: 루이, 銳: 루이, 鋭: 루이, 倫: 룬, 潤: 룬, 綸: 룬,
       論: 룬, 輪: 룬, 閏: 룬, 冗: 룽, 容: 룽, 栄: 룽, 榮: 룽, 溶: 룽, 滝: 룽, 瀧: 룽, 竜: 룽, 籠: 룽, 茸: 룽, 蓉: 룽,
       融: 룽, 鎔: 룽, 隆: 룽, 龍: 룽, 弱: 뤄, 洛: 뤄, 絡: 뤄, 羅: 뤄, 若: 뤄, 落: 뤄, 螺: 뤄, 裸: 뤄, 鰯: 뤄, 掠: 뤠,
       略: 뤠, 侶: 뤼, 呂: 뤼, 履: 뤼, 律: 뤼, 慮: 뤼, 旅: 뤼, 率: 뤼, 綠: 뤼, 緑: 뤼, 六: 류, 劉: 류, 柳: 류, 流: 류,
       溜: 류, 琉: 류, 瑠: 류, 留: 류, 硫: 류, 日: 르, 例: 리, 俐: 리, 利: 리, 力: 리, 励: 리, 厘: 리, 吏: 리, 哩: 리,
       慄: 리, 暦: 리, 曆: 리, 李: 리, 栃: 리, 栗: 리, 梨: 리, 歴: 리, 歷: 리, 浬: 리, 理: 리, 璃: 리, 痢: 리, 礼: 리,
       禮: 리, 立: 리, 笠: 리, 粒: 리, 莉: 리, 裏: 리, 裡: 리, 豊: 리, 里: 리, 隷: 리, 離: 리, 鯉: 리, 麗: 리, 黎: 리,
       凛: 린, 凜: 린, 林: 린, 淋: 린, 琳: 린, 臨: 린, 賃: 린, 隣: 린, 霖: 린, 鱗: 린, 麟: 린, 令: 링, 伶: 링, 凌: 링,
       嶺: 링, 澪: 링, 玲: 링, 綾: 링, 羚: 링, 翎: 링, 菱: 링, 鈴: 링, 陵: 링, 零: 링, 霊: 링, 領: 링, 齡: 링, 齢: 링,
       罵: 마, 馬: 마, 麻: 마, 冒: 마오, 卯: 마오, 帽: 마오, 昴: 마오, 毛: 마오, 猫: 마오, 矛: 마오, 茂: 마오, 茅: 마오, 貌: 마오, 貿: 마오,
       埋: 마이, 売: 마이, 脈: 마이, 買: 마이, 賣: 마이, 邁: 마이, 麦: 마이, 慢: 만, 満: 만, 漫: 만, 蔓: 만, 蛮: 만, 忙: 망, 盲: 망,
       妙: 먀오, 廟: 먀오, 描: 먀오, 淼: 먀오, 秒: 먀오, 苗: 먀오, 某: 머우, 牟: 머우, 眸: 머우, 謀: 머우, 門: 먼, 夢: 멍, 孟: 멍, 猛: 멍,
       盟: 멍, 萌: 멍, 蒙: 멍, 妹: 메이, 媒: 메이, 昧: 메이, 枚: 메이, 梅: 메이, 毎: 메이, 每: 메이, 没: 메이, 煤: 메이, 眉: 메이, 美: 메이,
       苺: 메이, 魅: 메이, 滅: 몌, 蔑: 몌, 免: 몐, 勉: 몐, 娩: 몐, 眠: 몐, 綿: 몐, 面: 몐, 麺: 몐, 墨: 모, 抹: 모, 摩: 모,
       末: 모, 模: 모, 沫: 모, 漠: 모, 磨: 모, 膜: 모, 茉: 모, 莫: 모, 魔: 모, 麿: 모, 默: 모, 黙: 모, 募: 무, 墓: 무,
       幕: 무, 慕: 무, 暮: 무, 木: 무, 母: 무, 牡: 무, 牧: 무, 畝: 무, 目: 무, 睦: 무, 穆: 무, 密: 미, 弥: 미, 彌: 미,
       泌: 미, 祕: 미, 祢: 미, 禰: 미, 秘: 미, 米: 미, 蜜: 미, 謎: 미, 迷: 미, 敏: 민, 旻: 민, 民: 민, 皿: 민, 閔: 민,
       閩: 민, 冥: 밍, 名: 밍, 命: 밍, 明: 밍, 銘: 밍, 鳴: 밍, 八: 바, 巴: 바, 把: 바, 抜: 바, 拔: 바, 罷: 바, 芭: 바,
       覇: 바, 保: 바오, 包: 바오, 報: 바오, 宝: 바오, 抱: 바오, 暴: 바오, 爆: 바오, 胞: 바오, 薄: 바오, 褒: 바오, 豹: 바오, 飽: 바오, 拜: 바이,
       拝: 바이, 敗: 바이, 白: 바이, 百: 바이, 伴: 반, 半: 반, 坂: 반, 搬: 반, 斑: 반, 板: 반, 版: 반, 班: 반, 絆: 반, 般: 반,
       阪: 반, 頒: 반, 傍: 방, 棒: 방, 邦: 방, 俵: 뱌오, 彪: 뱌오, 標: 뱌오, 表: 뱌오, 奔: 번, 本: 번, 崩: 벙, 倍: 베이, 備: 베이,
       北: 베이, 卑: 베이, 唄: 베이, 悲: 베이, 杯: 베이, 盃: 베이, 碑: 베이, 背: 베이, 蓓: 베이, 被: 베이, 貝: 베이, 輩: 베이, 別: 볘, 便: 볜,
       変: 볜, 弁: 볜, 編: 볜, 辺: 볜, 遍: 볜, 鞭: 볜, 伯: 보, 剝: 보, 剥: 보, 勃: 보, 博: 보, 卜: 보, 播: 보, 柏: 보,
       波: 보, 渤: 보, 箔: 보, 舶: 보, 鉢: 보, 不: 부, 哺: 부, 布: 부, 怖: 부, 捕: 부, 捗: 부, 步: 부, 歩: 부, 簿: 부,
       補: 부, 部: 부, 壁: 비, 幣: 비, 庇: 비, 弊: 비, 彼: 비, 必: 비, 比: 비, 璧: 비, 畢: 비, 碧: 비, 筆: 비, 蔽: 비,
       避: 비, 閉: 비, 陛: 비, 鼻: 비, 彬: 빈, 斌: 빈, 浜: 빈, 濱: 빈, 瀕: 빈, 賓: 빈, 丙: 빙, 並: 빙, 併: 빙, 兵: 빙,
       冰: 빙, 柄: 빙, 氷: 빙, 炳: 빙, 病: 빙, 稟: 빙, 餅: 빙, 刹: 사, 殺: 사, 沙: 사, 砂: 사, 紗: 사, 莎: 사, 裟: 사,
       勺: 사오, 哨: 사오, 少: 사오, 梢: 사오, 焼: 사오, 燒: 사오, 紹: 사오, 邵: 사오, 晒: 사이, 単: 산, 善: 산, 姍: 산, 山: 산, 扇: 산,
       杉: 산, 柵: 산, 珊: 산, 繕: 산, 膳: 산, 閃: 산, 上: 상, 傷: 상, 商: 상, 尚: 상, 裳: 상, 賞: 상, 下: 샤, 俠: 샤,
       嚇: 샤, 夏: 샤, 峡: 샤, 峽: 샤, 暇: 샤, 狭: 샤, 狹: 샤, 蝦: 샤, 轄: 샤, 霞: 샤, 効: 샤오, 咲: 샤오, 孝: 샤오, 宵: 샤오,
       小: 샤오, 暁: 샤오, 曉: 샤오, 校: 샤오, 消: 샤오, 瀟: 샤오, 硝: 샤오, 笑: 샤오, 筱: 샤오, 篠: 샤오, 肖: 샤오, 蕭: 샤오, 驍: 샤오, 享: 샹,
       像: 샹, 向: 샹, 巷: 샹, 想: 샹, 湘: 샹, 相: 샹, 祥: 샹, 箱: 샹, 翔: 샹, 詳: 샹, 象: 샹, 郷: 샹, 響: 샹, 項: 샹,
       饗: 샹, 香: 샹, 射: 서, 捨: 서, 摂: 서, 攝: 서, 涉: 서, 渉: 서, 社: 서, 舌: 서, 舎: 서, 蛇: 서, 設: 서, 赦: 서,
       収: 서우, 受: 서우, 壽: 서우, 守: 서우, 寿: 서우, 手: 서우, 授: 서우, 收: 서우, 狩: 서우, 獣: 서우, 獸: 서우, 痩: 서우, 瘦: 서우, 首: 서우,
       伸: 선, 娠: 선, 審: 선, 愼: 선, 慎: 선, 榊: 선, 沈: 선, 深: 선, 甚: 선, 申: 선, 神: 선, 紳: 선, 腎: 선, 莘: 선,
       身: 선, 剩: 성, 剰: 성, 勝: 성, 升: 성, 声: 성, 昇: 성, 牲: 성, 生: 성, 甥: 성, 盛: 성, 省: 성, 笙: 성, 縄: 성,
       聖: 성, 些: 셰, 写: 셰, 協: 셰, 卸: 셰, 屑: 셰, 挟: 셰, 携: 셰, 斜: 셰, 械: 셰, 脅: 셰, 脇: 셰, 蟹: 셰, 諧: 셰,
       謝: 셰, 邪: 셰, 仙: 셴, 先: 셴, 嫌: 셴, 嫻: 셴, 弦: 셴, 憲: 셴, 献: 셴, 現: 셴, 県: 셴, 絃: 셴, 線: 셴, 縣: 셴,
       繊: 셴, 纖: 셴, 羨: 셴, 腺: 셴, 舷: 셴, 賢: 셴, 銑: 셴, 閑: 셴, 限: 셴, 陥: 셴, 陷: 셴, 険: 셴, 險: 셴, 顕: 셴,
       顯: 셴, 鮮: 셴, 刷: 솨, 帥: 솨이, 衰: 솨이, 栓: 솬, 双: 솽, 爽: 솽, 霜: 솽, 叔: 수, 塾: 수, 姝: 수, 属: 수, 庶: 수,
       恕: 수, 数: 수, 暑: 수, 曙: 수, 書: 수, 束: 수, 枢: 수, 樹: 수, 殊: 수, 淑: 수, 漱: 수, 澍: 수, 熟: 수, 疎: 수,
       疏: 수, 竪: 수, 署: 수, 術: 수, 輸: 수, 述: 수, 水: 수이, 睡: 수이, 税: 수이, 誰: 수이, 瞬: 순, 舜: 순, 順: 순, 朔: 숴,
       碩: 숴, 説: 숴, 削: 쉐, 学: 쉐, 穴: 쉐, 薛: 쉐, 血: 쉐, 雪: 쉐, 靴: 쉐, 叙: 쉬, 婿: 쉬, 序: 쉬, 徐: 쉬, 敍: 쉬,
       旭: 쉬, 続: 쉬, 緒: 쉬, 緖: 쉬, 蓄: 쉬, 虚: 쉬, 虛: 쉬, 許: 쉬, 需: 쉬, 須: 쉬, 喧: 쉬안, 宣: 쉬안, 懸: 쉬안, 旋: 쉬안,
       玄: 쉬안, 璇: 쉬안, 絢: 쉬안, 萱: 쉬안, 軒: 쉬안, 選: 쉬안, 勛: 쉰, 勲: 쉰, 勳: 쉰, 尋: 쉰, 巡: 쉰, 巽: 쉰, 循: 쉰, 旬: 쉰,
       殉: 쉰, 洵: 쉰, 薫: 쉰, 薰: 쉰, 訊: 쉰, 訓: 쉰, 詢: 쉰, 迅: 쉰, 遜: 쉰, 馴: 쉰, 休: 슈, 修: 슈, 嗅: 슈, 朽: 슈,
       秀: 슈, 繡: 슈, 羞: 슈, 脩: 슈, 袖: 슈, 兄: 슝, 凶: 슝, 匂: 슝, 熊: 슝, 胸: 슝, 雄: 슝, 世: 스, 事: 스, 仕: 스,
       似: 스, 使: 스, 侍: 스, 勢: 스, 十: 스, 史: 스, 士: 스, 失: 스, 始: 스, 実: 스, 室: 스, 實: 스, 市: 스, 師: 스,
       式: 스, 拭: 스, 拾: 스, 施: 스, 是: 스, 時: 스, 柿: 스, 氏: 스, 湿: 스, 濕: 스, 獅: 스, 矢: 스, 石: 스, 示: 스,
       蒔: 스, 視: 스, 試: 스, 詩: 스, 誓: 스, 識: 스, 貰: 스, 辻: 스, 逝: 스, 適: 스, 釈: 스, 食: 스, 飾: 스, 係: 시,
       吸: 시, 喜: 시, 夕: 시, 嬉: 시, 希: 시, 席: 시, 息: 시, 悉: 시, 惜: 시, 戲: 시, 扱: 시, 昔: 시, 曦: 시, 析: 시,
       汐: 시, 洗: 시, 渓: 시, 潟: 시, 熙: 시, 熹: 시, 犀: 시, 犠: 시, 璽: 시, 禧: 시, 稀: 시, 系: 시, 細: 시, 繫: 시,
       羲: 시, 習: 시, 膝: 시, 襲: 시, 西: 시, 錫: 시, 隙: 시, 信: 신, 心: 신, 新: 신, 昕: 신, 欣: 신, 芯: 신, 薪: 신,
       辛: 신, 鑫: 신, 馨: 신, 倖: 싱, 刑: 싱, 型: 싱, 姓: 싱, 幸: 싱, 形: 싱, 性: 싱, 惺: 싱, 星: 싱, 杏: 싱, 興: 싱,
       行: 싱, 醒: 싱, 撒: 싸, 薩: 싸, 颯: 싸, 掃: 싸오, 騒: 싸오, 騷: 싸오, 塞: 싸이, 三: 싼, 傘: 싼, 散: 싼, 喪: 쌍, 桑: 쌍,
       渋: 써, 澁: 써, 色: 써, 捜: 써우, 搜: 써우, 蒐: 써우, 森: 썬, 僧: 썽, 算: 쏸, 酸: 쏸, 俗: 쑤, 塑: 쑤, 宿: 쑤, 粛: 쑤,
       粟: 쑤, 素: 쑤, 蘇: 쑤, 訴: 쑤, 速: 쑤, 遡: 쑤, 歳: 쑤이, 砕: 쑤이, 碎: 쑤이, 穂: 쑤이, 穗: 쑤이, 遂: 쑤이, 随: 쑤이, 髄: 쑤이,
       孫: 쑨, 損: 쑨, 隼: 쑨, 宋: 쑹, 嵩: 쑹, 松: 쑹, 訟: 쑹, 送: 쑹, 頌: 쑹, 唆: 쒀, 所: 쒀, 索: 쒀, 縮: 쒀, 蓑: 쒀,
       鎖: 쒀, 価: 쓰, 司: 쓰, 嗣: 쓰, 四: 쓰, 寺: 쓰, 巳: 쓰, 思: 쓰, 斯: 쓰, 死: 쓰, 私: 쓰, 糸: 쓰, 飼: 쓰, 阿: 아,
       傲: 아오, 凹: 아오, 奥: 아오, 奧: 아오, 敖: 아오, 襖: 아오, 哀: 아이, 愛: 아이, 挨: 아이, 曖: 아이, 俺: 안, 安: 안, 岸: 안, 庵: 안,
       按: 안, 暗: 안, 案: 안, 闇: 안, 鞍: 안, 昂: 앙, 亜: 야, 亞: 야, 圧: 야, 崖: 야, 押: 야, 涯: 야, 牙: 야, 芽: 야,
       雅: 야, 鴨: 야, 堯: 야오, 妖: 야오, 姚: 야오, 尭: 야오, 揺: 야오, 搖: 야오, 曜: 야오, 燿: 야오, 瑤: 야오, 瑶: 야오, 窯: 야오, 耀: 야오,
       肴: 야오, 腰: 야오, 薬: 야오, 藥: 야오, 要: 야오, 謠: 야오, 謡: 야오, 遙: 야오, 遥: 야오, 仰: 양, 央: 양, 揚: 양, 楊: 양, 様: 양,
       樣: 양, 洋: 양, 瘍: 양, 羊: 양, 陽: 양, 養: 양, 俄: 어, 厄: 어, 娥: 어, 峨: 어, 悪: 어, 惡: 어, 鄂: 어, 額: 어,
       顎: 어, 餓: 어, 偶: 어우, 欧: 어우, 殴: 어우, 鷗: 어우, 恩: 언, 二: 얼, 児: 얼, 兒: 얼, 弐: 얼, 爾: 얼, 而: 얼, 耳: 얼,
       餌: 얼, 也: 예, 冶: 예, 叶: 예, 埜: 예, 夜: 예, 曄: 예, 曳: 예, 椰: 예, 業: 예, 液: 예, 烨: 예, 燁: 예, 耶: 예,
       葉: 예, 謁: 예, 野: 예, 頁: 예, 厳: 옌, 咽: 옌, 嚴: 옌, 堰: 옌, 塩: 옌, 奄: 옌, 妍: 옌, 宴: 옌, 岩: 옌, 巌: 옌,
       巖: 옌, 延: 옌, 彦: 옌, 晏: 옌, 沿: 옌, 演: 옌, 炎: 옌, 焰: 옌, 焱: 옌, 煙: 옌, 燕: 옌, 琰: 옌, 眼: 옌, 研: 옌,
       硯: 옌, 艶: 옌, 衍: 옌, 言: 옌, 諺: 옌, 閻: 옌, 雁: 옌, 顔: 옌, 験: 옌, 驗: 옌, 娃: 와, 瓦: 와, 窪: 와, 外: 와이,
       万: 완, 丸: 완, 完: 완, 宛: 완, 挽: 완, 晚: 완, 晩: 완, 椀: 완, 湾: 완, 玩: 완, 碗: 완, 腕: 완, 萬: 완, 頑: 완,
       亡: 왕, 妄: 왕, 往: 왕, 忘: 왕, 旺: 왕, 望: 왕, 汪: 왕, 王: 왕, 網: 왕, 五: 우, 伍: 우, 侮: 우, 務: 우, 勿: 우,
       午: 우, 吾: 우, 呉: 우, 屋: 우, 巫: 우, 悟: 우, 戊: 우, 梧: 우, 武: 우, 汚: 우, 烏: 우, 無: 우, 物: 우, 舞: 우,
       蕪: 우, 誤: 우, 霧: 우, 倭: 워, 我: 워, 握: 워, 斡: 워, 沃: 워, 渥: 워, 渦: 워, 臥: 워, 匁: 원, 吻: 원, 問: 원,
       文: 원, 温: 원, 溫: 원, 穏: 원, 紋: 원, 聞: 원, 蚊: 원, 雯: 원, 翁: 웡, 岳: 웨, 悦: 웨, 月: 웨, 玥: 웨, 約: 웨,
       越: 웨, 躍: 웨, 閲: 웨, 位: 웨이, 偉: 웨이, 偽: 웨이, 僞: 웨이, 危: 웨이, 味: 웨이, 唯: 웨이, 委: 웨이, 威: 웨이, 尉: 웨이, 尾: 웨이,
       巍: 웨이, 微: 웨이, 惟: 웨이, 慰: 웨이, 未: 웨이, 梶: 웨이, 為: 웨이, 煒: 웨이, 爲: 웨이, 瑋: 웨이, 畏: 웨이, 維: 웨이, 緯: 웨이, 胃: 웨이,
       萎: 웨이, 葦: 웨이, 蔚: 웨이, 薇: 웨이, 衛: 웨이, 衞: 웨이, 謂: 웨이, 違: 웨이, 隈: 웨이, 韋: 웨이, 魏: 웨이, 与: 위, 予: 위, 于: 위,
       余: 위, 俣: 위, 喩: 위, 域: 위, 娯: 위, 宇: 위, 寓: 위, 御: 위, 愉: 위, 愚: 위, 於: 위, 昱: 위, 欲: 위, 浴: 위,
       漁: 위, 煜: 위, 獄: 위, 玉: 위, 瑜: 위, 癒: 위, 禹: 위, 羽: 위, 育: 위, 與: 위, 芋: 위, 虞: 위, 裕: 위, 誉: 위,
       語: 위, 諭: 위, 豫: 위, 輿: 위, 込: 위, 迂: 위, 遇: 위, 郁: 위, 鈺: 위, 隅: 위, 雨: 위, 預: 위, 鬱: 위, 魚: 위,
       元: 위안, 円: 위안, 原: 위안, 員: 위안, 園: 위안, 圓: 위안, 垣: 위안, 媛: 위안, 怨: 위안, 援: 위안, 淵: 위안, 源: 위안, 猿: 위안, 緣: 위안,
       縁: 위안, 苑: 위안, 薗: 위안, 袁: 위안, 遠: 위안, 院: 위안, 願: 위안, 鳶: 위안, 云: 윈, 允: 윈, 昀: 윈, 蘊: 윈, 運: 윈, 雲: 윈,
       韻: 윈, 佑: 유, 侑: 유, 優: 유, 又: 유, 友: 유, 右: 유, 宥: 유, 尤: 유, 幼: 유, 幽: 유, 悠: 유, 憂: 유, 有: 유,
       柚: 유, 楢: 유, 油: 유, 猶: 유, 由: 유, 祐: 유, 誘: 유, 遊: 유, 郵: 유, 酉: 유, 釉: 유, 傭: 융, 勇: 융, 庸: 융,
       擁: 융, 永: 융, 泳: 융, 湧: 융, 用: 융, 詠: 융, 踊: 융, 鏞: 융, 雍: 융, 一: 이, 乙: 이, 亦: 이, 以: 이, 伊: 이,
       依: 이, 儀: 이, 億: 이, 刈: 이, 医: 이, 壱: 이, 夷: 이, 奕: 이, 宜: 이, 已: 이, 役: 이, 意: 이, 憶: 이, 懿: 이,
       抑: 이, 易: 이, 椅: 이, 毅: 이, 溢: 이, 異: 이, 疑: 이, 疫: 이, 益: 이, 移: 이, 義: 이, 翊: 이, 翌: 이, 翼: 이,
       臆: 이, 芸: 이, 藝: 이, 衣: 이, 訳: 이, 詒: 이, 詣: 이, 誼: 이, 議: 이, 逸: 이, 遺: 이, 邑: 이, 頤: 이, 駅: 이,
       印: 인, 吟: 인, 因: 인, 姻: 인, 寅: 인, 引: 인, 淫: 인, 胤: 인, 茵: 인, 蔭: 인, 銀: 인, 陰: 인, 隠: 인, 音: 인,
       飲: 인, 営: 잉, 影: 잉, 応: 잉, 應: 잉, 映: 잉, 桜: 잉, 櫻: 잉, 瑛: 잉, 瑩: 잉, 硬: 잉, 穎: 잉, 英: 잉, 蛍: 잉,
       迎: 잉, 鷹: 잉, 伽: 자, 佳: 자, 價: 자, 加: 자, 嘉: 자, 嫁: 자, 家: 자, 岬: 자, 搾: 자, 札: 자, 架: 자, 査: 자,
       榎: 자, 珈: 자, 甲: 자, 稼: 자, 茄: 자, 袈: 자, 詐: 자, 賈: 자, 迦: 자, 頬: 자, 頰: 자, 駕: 자, 交: 자오, 兆: 자오,
       叫: 자오, 召: 자오, 招: 자오, 教: 자오, 昭: 자오, 櫂: 자오, 沼: 자오, 焦: 자오, 照: 자오, 爪: 자오, 矯: 자오, 礁: 자오, 絞: 자오, 肇: 자오,
       脚: 자오, 蕉: 자오, 角: 자오, 詔: 자오, 趙: 자오, 較: 자오, 郊: 자오, 酵: 자오, 釗: 자오, 債: 자이, 宅: 자이, 摘: 자이, 斎: 자이, 砦: 자이,
       窄: 자이, 占: 잔, 展: 잔, 戦: 잔, 戰: 잔, 斬: 잔, 桟: 잔, 湛: 잔, 粘: 잔, 綻: 잔, 丈: 장, 匠: 장, 奨: 장, 奬: 장,
       姜: 장, 将: 장, 將: 장, 帳: 장, 張: 장, 彰: 장, 掌: 장, 杖: 장, 樟: 장, 江: 장, 璋: 장, 章: 장, 脹: 장, 蒋: 장,
       蔣: 장, 講: 장, 醬: 장, 降: 장, 障: 장, 哲: 저, 喆: 저, 折: 저, 摺: 저, 柘: 저, 着: 저, 者: 저, 著: 저, 這: 저,
       遮: 저, 周: 저우, 呪: 저우, 宙: 저우, 州: 저우, 昼: 저우, 晝: 저우, 洲: 저우, 粥: 저우, 肘: 저우, 舟: 저우, 軸: 저우, 週: 저우, 酎: 저우,
       偵: 전, 振: 전, 朕: 전, 枕: 전, 榛: 전, 珍: 전, 眞: 전, 真: 전, 砧: 전, 禎: 전, 診: 전, 貞: 전, 賑: 전, 針: 전,
       鎭: 전, 鎮: 전, 陣: 전, 震: 전, 争: 정, 凧: 정, 崢: 정, 征: 정, 徴: 정, 政: 정, 整: 정, 正: 정, 爭: 정, 症: 정,
       蒸: 정, 証: 정, 鄭: 정, 錚: 정, 介: 제, 借: 제, 傑: 제, 劫: 제, 堺: 제, 婕: 제, 届: 제, 戒: 제, 捷: 제, 接: 제,
       掲: 제, 揭: 제, 潔: 제, 界: 제, 皆: 제, 節: 제, 結: 제, 芥: 제, 街: 제, 解: 제, 詰: 제, 階: 제, 件: 젠, 倹: 젠,
       健: 젠, 儉: 젠, 兼: 젠, 剣: 젠, 劍: 젠, 堅: 젠, 尖: 젠, 建: 젠, 揃: 젠, 検: 젠, 樫: 젠, 檢: 젠, 減: 젠, 漸: 젠,
       煎: 젠, 監: 젠, 箋: 젠, 簡: 젠, 繭: 젠, 肩: 젠, 艦: 젠, 菅: 젠, 薦: 젠, 見: 젠, 践: 젠, 鍵: 젠, 鑑: 젠, 間: 젠,
       専: 좐, 專: 좐, 撰: 좐, 転: 좐, 轉: 좐, 壮: 좡, 壯: 좡, 庄: 좡, 撞: 좡, 状: 좡, 狀: 좡, 粧: 좡, 荘: 좡, 莊: 좡,
       装: 좡, 裝: 좡, 主: 주, 久: 주, 九: 주, 住: 주, 助: 주, 厩: 주, 嘱: 주, 就: 주, 救: 주, 旧: 주, 朱: 주, 柱: 주,
       柾: 주, 株: 주, 注: 주, 渚: 주, 灸: 주, 煮: 주, 燭: 주, 猪: 주, 玖: 주, 珠: 주, 祝: 주, 究: 주, 竹: 주, 竺: 주,
       筑: 주, 箸: 주, 築: 주, 糾: 주, 臼: 주, 註: 주, 諸: 주, 貯: 주, 赳: 주, 逐: 주, 酒: 주, 鋳: 주, 鑄: 주, 駐: 주,
       鳩: 주, 鷲: 주, 墜: 주이, 綴: 주이, 追: 주이, 錐: 주이, 准: 준, 準: 준, 諄: 준, 中: 중, 仲: 중, 塚: 중, 忠: 중, 柊: 중,
       炯: 중, 種: 중, 終: 중, 腫: 중, 衆: 중, 衷: 중, 鍾: 중, 鐘: 중, 卓: 줘, 啄: 줘, 拙: 줘, 捉: 줘, 擢: 줘, 濁: 줘,
       濯: 줘, 灼: 줘, 酌: 줘, 掘: 줴, 決: 줴, 爵: 줴, 珏: 줴, 絶: 줴, 蕨: 줴, 覚: 줴, 訣: 줴, 俱: 쥐, 具: 쥐, 劇: 쥐,
       句: 쥐, 局: 쥐, 居: 쥐, 巨: 쥐, 惧: 쥐, 拒: 쥐, 拘: 쥐, 拠: 쥐, 挙: 쥐, 据: 쥐, 掬: 쥐, 桔: 쥐, 橘: 쥐, 狙: 쥐,
       矩: 쥐, 菊: 쥐, 裾: 쥐, 距: 쥐, 鋸: 쥐, 鞠: 쥐, 駒: 쥐, 倦: 쥐안, 卷: 쥐안, 娟: 쥐안, 巻: 쥐안, 捲: 쥐안, 絹: 쥐안, 俊: 쥔,
       君: 쥔, 均: 쥔, 峻: 쥔, 竣: 쥔, 菌: 쥔, 軍: 쥔, 郡: 쥔, 鈞: 쥔, 駿: 쥔, 之: 즈, 値: 즈, 凪: 즈, 制: 즈, 只: 즈,
       埴: 즈, 執: 즈, 姪: 즈, 徵: 즈, 志: 즈, 指: 즈, 摯: 즈, 支: 즈, 旨: 즈, 智: 즈, 枝: 즈, 植: 즈, 櫛: 즈, 止: 즈,
       殖: 즈, 汁: 즈, 治: 즈, 滞: 즈, 滯: 즈, 直: 즈, 知: 즈, 祉: 즈, 秩: 즈, 稚: 즈, 窒: 즈, 紙: 즈, 緻: 즈, 織: 즈,
       置: 즈, 職: 즈, 肢: 즈, 脂: 즈, 至: 즈, 致: 즈, 芝: 즈, 芷: 즈, 製: 즈, 誌: 즈, 質: 즈, 軽: 즈, 鉄: 즈, 隻: 즈,
       伎: 지, 剤: 지, 即: 지, 卽: 지, 及: 지, 吉: 지, 基: 지, 姫: 지, 嫉: 지, 季: 지, 寂: 지, 寄: 지, 己: 지, 幾: 지,
       忌: 지, 急: 지, 戟: 지, 技: 지, 撃: 지, 擊: 지, 既: 지, 机: 지, 極: 지, 機: 지, 汲: 지, 済: 지, 激: 지, 濟: 지,
       畿: 지, 疾: 지, 磯: 지, 祭: 지, 稽: 지, 積: 지, 笈: 지, 箕: 지, 籍: 지, 紀: 지, 級: 지, 継: 지, 績: 지, 肌: 지,
       脊: 지, 計: 지, 記: 지, 跡: 지, 蹟: 지, 輯: 지, 際: 지, 集: 지, 飢: 지, 鶏: 지, 鷄: 지, 今: 진, 僅: 진, 勁: 진,
       尽: 진, 巾: 진, 斤: 진, 晋: 진, 津: 진, 浸: 진, 瑾: 진, 盡: 진, 禁: 진, 筋: 진, 緊: 진, 菫: 진, 衿: 진, 襟: 진,
       謹: 진, 近: 진, 進: 진, 金: 진, 錦: 진, 丼: 징, 井: 징, 京: 징, 境: 징, 婧: 징, 径: 징, 憬: 징, 敬: 징, 景: 징,
       晶: 징, 浄: 징, 淨: 징, 璟: 징, 競: 징, 精: 징, 経: 징, 茎: 징, 菁: 징, 警: 징, 鏡: 징, 靖: 징, 静: 징, 靚: 징,
       靜: 징, 驚: 징, 鯨: 징, 拶: 짜, 雑: 짜, 雜: 짜, 早: 짜오, 燥: 짜오, 繰: 짜오, 藻: 짜오, 造: 짜오, 遭: 짜오, 再: 짜이, 哉: 짜이,
       在: 짜이, 宰: 짜이, 栽: 짜이, 災: 짜이, 載: 짜이, 暫: 짠, 讃: 짠, 賛: 짠, 臓: 짱, 臟: 짱, 葬: 짱, 蔵: 짱, 則: 쩌, 択: 쩌,
       沢: 쩌, 責: 쩌, 奏: 쩌우, 諏: 쩌우, 走: 쩌우, 鄒: 쩌우, 増: 쩡, 增: 쩡, 憎: 쩡, 曽: 쩡, 曾: 쩡, 贈: 쩡, 賊: 쩨이, 纂: 쫜,
       卒: 쭈, 族: 쭈, 祖: 쭈, 租: 쭈, 組: 쭈, 足: 쭈, 阻: 쭈, 最: 쭈이, 枠: 쭈이, 罪: 쭈이, 酔: 쭈이, 醉: 쭈이, 噂: 쭌, 尊: 쭌,
       樽: 쭌, 遵: 쭌, 鱒: 쭌, 宗: 쭝, 惣: 쭝, 綜: 쭝, 総: 쭝, 縦: 쭝, 縱: 쭝, 踪: 쭝, 佐: 쭤, 作: 쭤, 坐: 쭤, 左: 쭤,
       座: 쭤, 昨: 쭤, 琢: 쭤, 仔: 쯔, 姉: 쯔, 姿: 쯔, 子: 쯔, 字: 쯔, 孜: 쯔, 恣: 쯔, 梓: 쯔, 滋: 쯔, 漬: 쯔, 紫: 쯔,
       自: 쯔, 諮: 쯔, 資: 쯔, 叉: 차, 察: 차, 峠: 차, 差: 차, 恰: 차, 挿: 차, 擦: 차, 茶: 차, 詫: 차, 喬: 차오, 嘲: 차오,
       巢: 차오, 巣: 차오, 巧: 차오, 抄: 차오, 操: 차오, 曹: 차오, 朝: 차오, 槽: 차오, 橋: 차오, 殻: 차오, 漕: 차오, 潮: 차오, 草: 차오, 蕎: 차오,
       超: 차오, 鍬: 차오, 鞘: 차오, 偲: 차이, 彩: 차이, 才: 차이, 採: 차이, 材: 차이, 柴: 차이, 菜: 차이, 蔡: 차이, 裁: 차이, 財: 차이, 采: 차이,
       参: 찬, 喰: 찬, 惨: 찬, 残: 찬, 燦: 찬, 産: 찬, 禅: 찬, 禪: 찬, 纏: 찬, 蚕: 찬, 蟬: 찬, 辿: 찬, 倉: 창, 償: 창,
       唱: 창, 嘗: 창, 場: 창, 常: 창, 強: 창, 昌: 창, 暢: 창, 槍: 창, 腔: 창, 腸: 창, 菖: 창, 蒼: 창, 藏: 창, 錆: 창,
       長: 창, 側: 처, 冊: 처, 徹: 처, 撤: 처, 測: 처, 策: 처, 車: 처, 丑: 처우, 愁: 처우, 抽: 처우, 湊: 처우, 紬: 처우, 臭: 처우,
       酬: 처우, 醜: 처우, 晨: 천, 琛: 천, 臣: 천, 辰: 천, 陳: 천, 丞: 청, 乗: 청, 乘: 청, 呈: 청, 噌: 청, 城: 청, 層: 청,
       懲: 청, 成: 청, 承: 청, 晟: 청, 橙: 청, 澄: 청, 秤: 청, 称: 청, 程: 청, 誠: 청, 逞: 청, 且: 체, 切: 체, 窃: 체,
       乾: 첸, 前: 첸, 千: 첸, 欠: 첸, 浅: 첸, 潜: 첸, 牽: 첸, 茜: 첸, 謙: 첸, 遣: 첸, 遷: 첸, 鉛: 첸, 銭: 첸, 串: 촨,
       伝: 촨, 傳: 촨, 川: 촨, 穿: 촨, 船: 촨, 釧: 촨, 創: 촹, 床: 촹, 窓: 촹, 丘: 추, 促: 추, 儲: 추, 処: 추, 出: 추,
       初: 추, 厨: 추, 囚: 추, 杵: 추, 楚: 추, 毬: 추, 求: 추, 球: 추, 畜: 추, 礎: 추, 秋: 추, 粗: 추, 萩: 추, 触: 추,
       蹴: 추, 邱: 추, 酢: 추, 除: 추, 雛: 추, 催: 추이, 吹: 추이, 垂: 추이, 崔: 추이, 椎: 추이, 槌: 추이, 炊: 추이, 粋: 추이, 粹: 추이,
       翠: 추이, 錘: 추이, 唇: 춘, 存: 춘, 寸: 춘, 春: 춘, 村: 춘, 椿: 춘, 淳: 춘, 純: 춘, 醇: 춘, 充: 충, 叢: 충, 寵: 충,
       崇: 충, 従: 충, 從: 충, 憧: 충, 沖: 충, 瓊: 충, 穹: 충, 窮: 충, 聡: 충, 聰: 충, 虫: 충, 衝: 충, 重: 충, 銃: 충,
       嵯: 춰, 挫: 춰, 措: 춰, 撮: 춰, 瑳: 춰, 錯: 춰, 却: 췌, 塙: 췌, 確: 췌, 雀: 췌, 区: 취, 去: 취, 取: 취, 屈: 취,
       曲: 취, 趣: 취, 駆: 취, 駈: 취, 全: 취안, 券: 취안, 勧: 취안, 圈: 취안, 圏: 취안, 拳: 취안, 権: 취안, 泉: 취안, 犬: 취안, 荃: 취안,
       詮: 취안, 群: 췬, 伺: 츠, 刺: 츠, 勅: 츠, 叱: 츠, 喫: 츠, 尺: 츠, 弛: 츠, 恥: 츠, 慈: 츠, 持: 츠, 斥: 츠, 次: 츠,
       此: 츠, 歯: 츠, 池: 츠, 痴: 츠, 磁: 츠, 茨: 츠, 詞: 츠, 賜: 츠, 赤: 츠, 辞: 츠, 遅: 츠, 雌: 츠, 馳: 츠, 𠮟: 츠,
       七: 치, 乞: 치, 企: 치, 其: 치, 凄: 치, 啓: 치, 器: 치, 埼: 치, 奇: 치, 契: 치, 妻: 치, 岐: 치, 崎: 치, 憩: 치,
       戚: 치, 斉: 치, 旗: 치, 期: 치, 栖: 치, 棄: 치, 棋: 치, 棲: 치, 欺: 치, 気: 치, 氣: 치, 汽: 치, 泣: 치, 淇: 치,
       漆: 치, 琦: 치, 琪: 치, 碁: 치, 祁: 치, 祇: 치, 祈: 치, 祺: 치, 綺: 치, 葺: 치, 起: 치, 迄: 치, 騎: 치, 騏: 치,
       麒: 치, 齊: 치, 侵: 친, 勤: 친, 寝: 친, 寢: 친, 檎: 친, 欽: 친, 沁: 친, 琴: 친, 禽: 친, 秦: 친, 芹: 친, 親: 친,
       傾: 칭, 卿: 칭, 情: 칭, 慶: 칭, 晴: 칭, 清: 칭, 請: 칭, 青: 칭, 頃: 칭, 尻: 카오, 拷: 카오, 考: 카오, 凱: 카이, 愷: 카이,
       慨: 카이, 楷: 카이, 鎧: 카이, 開: 카이, 侃: 칸, 刊: 칸, 勘: 칸, 堪: 칸, 栞: 칸, 看: 칸, 康: 캉, 抗: 캉, 克: 커, 刻: 커,
       可: 커, 客: 커, 渇: 커, 渴: 커, 珂: 커, 科: 커, 苛: 커, 課: 커, 口: 커우, 墾: 컨, 懇: 컨, 肯: 컨, 坑: 컹, 誇: 콰,
       跨: 콰, 塊: 콰이, 快: 콰이, 寛: 콴, 寬: 콴, 款: 콴, 匡: 쾅, 況: 쾅, 狂: 쾅, 鉱: 쾅, 堀: 쿠, 庫: 쿠, 枯: 쿠, 窟: 쿠,
       苦: 쿠, 袴: 쿠, 酷: 쿠, 奎: 쿠이, 潰: 쿠이, 窺: 쿠이, 葵: 쿠이, 逵: 쿠이, 魁: 쿠이, 困: 쿤, 堃: 쿤, 崑: 쿤, 昆: 쿤, 孔: 쿵,
       恐: 쿵, 控: 쿵, 空: 쿵, 拡: 쿼, 括: 쿼, 筈: 쿼, 闊: 쿼, 他: 타, 塔: 타, 拓: 타, 踏: 타, 套: 타오, 桃: 타오, 濤: 타오,
       萄: 타오, 討: 타오, 逃: 타오, 陶: 타오, 韜: 타오, 台: 타이, 太: 타이, 態: 타이, 汰: 타이, 泰: 타이, 胎: 타이, 苔: 타이, 嘆: 탄, 坦: 탄,
       壇: 탄, 探: 탄, 曇: 탄, 檀: 탄, 歎: 탄, 灘: 탄, 炭: 탄, 談: 탄, 譚: 탄, 貪: 탄, 唐: 탕, 堂: 탕, 湯: 탕, 糖: 탕,
       挑: 탸오, 条: 탸오, 條: 탸오, 眺: 탸오, 跳: 탸오, 特: 터, 投: 터우, 透: 터우, 頭: 터우, 藤: 텅, 謄: 텅, 騰: 텅, 帖: 톄, 貼: 톄,
       塡: 톈, 填: 톈, 天: 톈, 添: 톈, 田: 톈, 畑: 톈, 畠: 톈, 鈿: 톈, 団: 퇀, 團: 퇀, 兎: 투, 凸: 투, 吐: 투, 図: 투,
       土: 투, 塗: 투, 徒: 투, 突: 투, 途: 투, 推: 투이, 退: 투이, 吞: 툰, 屯: 툰, 豚: 툰, 同: 퉁, 囲: 퉁, 彤: 퉁, 桐: 퉁,
       桶: 퉁, 樋: 퉁, 痛: 퉁, 瞳: 퉁, 童: 퉁, 筒: 퉁, 統: 퉁, 通: 퉁, 銅: 퉁, 唾: 퉈, 妥: 퉈, 托: 퉈, 楕: 퉈, 脱: 퉈,
       託: 퉈, 陀: 퉈, 駄: 퉈, 体: 티, 悌: 티, 戻: 티, 提: 티, 替: 티, 梯: 티, 笹: 티, 薙: 티, 蹄: 티, 醍: 티, 題: 티,
       鵜: 티, 亭: 팅, 停: 팅, 婷: 팅, 庁: 팅, 庭: 팅, 廳: 팅, 廷: 팅, 挺: 팅, 汀: 팅, 町: 팅, 聴: 팅, 聽: 팅, 艇: 팅,
       霆: 팅, 乏: 파, 伐: 파, 杷: 파, 法: 파, 琶: 파, 発: 파, 罰: 파, 閥: 파, 髪: 파, 髮: 파, 泡: 파오, 砲: 파오, 鞄: 파오,
       俳: 파이, 拍: 파이, 排: 파이, 派: 파이, 仮: 판, 凡: 판, 判: 판, 反: 판, 帆: 판, 幡: 판, 払: 판, 氾: 판, 汎: 판, 潘: 판,
       煩: 판, 犯: 판, 畔: 판, 番: 판, 盤: 판, 磐: 판, 範: 판, 繁: 판, 翻: 판, 范: 판, 萠: 판, 蕃: 판, 藩: 판, 販: 판,
       返: 판, 飜: 판, 飯: 판, 倣: 팡, 坊: 팡, 妨: 팡, 房: 팡, 放: 팡, 方: 팡, 紡: 팡, 肪: 팡, 芳: 팡, 訪: 팡, 防: 팡,
       龐: 팡, 漂: 퍄오, 瓢: 퍄오, 票: 퍄오, 剖: 퍼우, 否: 퍼우, 分: 펀, 噴: 펀, 墳: 펀, 奮: 펀, 憤: 펀, 焚: 펀, 盆: 펀, 粉: 펀,
       紛: 펀, 芬: 펀, 雰: 펀, 俸: 펑, 奉: 펑, 封: 펑, 峯: 펑, 峰: 펑, 彭: 펑, 捧: 펑, 朋: 펑, 棚: 펑, 楓: 펑, 縫: 펑,
       膨: 펑, 蓬: 펑, 蜂: 펑, 逢: 펑, 鋒: 펑, 風: 펑, 馮: 펑, 鳳: 펑, 鵬: 펑, 培: 페이, 妃: 페이, 廃: 페이, 扉: 페이, 斐: 페이,
       沛: 페이, 沸: 페이, 緋: 페이, 肥: 페이, 肺: 페이, 菲: 페이, 費: 페이, 賠: 페이, 配: 페이, 陪: 페이, 霏: 페이, 非: 페이, 飛: 페이, 瞥: 폐,
       偏: 폔, 片: 폔, 篇: 폔, 仏: 포, 婆: 포, 泊: 포, 珀: 포, 破: 포, 迫: 포, 頗: 포, 付: 푸, 伏: 푸, 佛: 푸, 傅: 푸,
       僕: 푸, 冨: 푸, 副: 푸, 圃: 푸, 夫: 푸, 婦: 푸, 富: 푸, 幅: 푸, 府: 푸, 復: 푸, 扶: 푸, 拂: 푸, 撫: 푸, 撲: 푸,
       敷: 푸, 斧: 푸, 普: 푸, 曝: 푸, 服: 푸, 朴: 푸, 浦: 푸, 浮: 푸, 父: 푸, 璞: 푸, 甫: 푸, 福: 푸, 符: 푸, 縛: 푸,
       腐: 푸, 腹: 푸, 膚: 푸, 舗: 푸, 芙: 푸, 菩: 푸, 葡: 푸, 蒲: 푸, 複: 푸, 覆: 푸, 訃: 푸, 譜: 푸, 負: 푸, 賦: 푸,
       赴: 푸, 輔: 푸, 釜: 푸, 阜: 푸, 附: 푸, 匹: 피, 批: 피, 披: 피, 枇: 피, 毘: 피, 琵: 피, 疋: 피, 疲: 피, 癖: 피,
       皮: 피, 品: 핀, 貧: 핀, 頻: 핀, 坪: 핑, 塀: 핑, 平: 핑, 瓶: 핑, 萍: 핑, 評: 핑, 号: 하오, 壕: 하오, 好: 하오, 昊: 하오,
       浩: 하오, 灝: 하오, 皓: 하오, 耗: 하오, 豪: 하오, 郝: 하오, 顥: 하오, 亥: 하이, 害: 하이, 海: 하이, 還: 하이, 骸: 하이, 函: 한, 含: 한,
       寒: 한, 憾: 한, 晗: 한, 汗: 한, 涵: 한, 漢: 한, 瀚: 한, 翰: 한, 韓: 한, 杭: 항, 航: 항, 何: 허, 劾: 허, 合: 허,
       和: 허, 喝: 허, 核: 허, 河: 허, 禾: 허, 荷: 허, 褐: 허, 賀: 허, 鶴: 허, 侯: 허우, 候: 허우, 厚: 허우, 后: 허우, 喉: 허우,
       後: 허우, 恨: 헌, 痕: 헌, 亨: 헝, 恆: 헝, 恒: 헝, 桁: 헝, 横: 헝, 橫: 헝, 衡: 헝, 黑: 헤이, 黒: 헤이, 化: 화, 嘩: 화,
       椛: 화, 樺: 화, 滑: 화, 画: 화, 花: 화, 華: 화, 話: 화, 驊: 화, 壊: 화이, 壞: 화이, 懐: 화이, 懷: 화이, 喚: 환, 幻: 환,
       患: 환, 換: 환, 桓: 환, 歓: 환, 環: 환, 緩: 환, 凰: 황, 幌: 황, 慌: 황, 晃: 황, 晄: 황, 滉: 황, 煌: 황, 皇: 황,
       荒: 황, 黃: 황, 黄: 황, 乎: 후, 互: 후, 冴: 후, 呼: 후, 弧: 후, 忽: 후, 惚: 후, 戯: 후, 戸: 후, 湖: 후, 琥: 후,
       瑚: 후, 糊: 후, 胡: 후, 虎: 후, 護: 후, 醐: 후, 会: 후이, 回: 후이, 廻: 후이, 彗: 후이, 彙: 후이, 徽: 후이, 恢: 후이, 恵: 후이,
       悔: 후이, 惠: 후이, 慧: 후이, 揮: 후이, 晦: 후이, 暉: 후이, 毀: 후이, 灰: 후이, 絵: 후이, 蕙: 후이, 賄: 후이, 輝: 후이, 婚: 훈, 昏: 훈,
       混: 훈, 渾: 훈, 魂: 훈, 宏: 훙, 弘: 훙, 泓: 훙, 洪: 훙, 紅: 훙, 紘: 훙, 虹: 훙, 轟: 훙, 鴻: 훙, 惑: 훠, 或: 훠,
       活: 훠, 火: 훠, 獲: 훠, 禍: 훠, 穫: 훠, 貨: 훠}
