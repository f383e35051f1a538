# Adjectives and adverbs whose Korean word depends on their noun or their predicate.
format: 1
entries:
  # Adjectives
  - word: 高い
    pos: adjective
    connections:
      - {argument: PRICE|値段|家賃|料金|運賃|物価|CLOTHING|FOOD|DRINK|CAR|DEVICE|TICKET|BOOK|ホテル|レストラン|店|買い物|品物 + が, target: 비싸다}
      - {argument: 背|身長 + が, target: 크다}
      - {argument: 価格|給料|コスト|金利|税率|収入|所得 + が, target: 높다}
      - {argument: 可能性|効果 + が, target: 높다}
      - {before: 値段|値 + が|は|の, target: 비싸다}
      - {argument: これ|それ|あれ + が, after: 過ぎる|すぎる, target: 비싸다}
  - {word: 安い, pos: adjective, connections: [{argument: 給料|賃金|給与|月給|時給 + が, target: 적다}, {argument: 金利|税率|コスト + が, target: 낮다}]}
  - {word: 低い, pos: adjective, connections: [{argument: 背|身長 + が, target: 작다}]}
  - word: 強い
    pos: adjective
    connections:
      - {argument: WIND|酒|力|火 + が, target: 세다}
      - {argument: 日差し + が, target: 강하다}
      - {argument: PRECIPITATION + が, target: 세차다}
      - {argument: ALCOHOL + が, target: 독하다}
      - {argument: 可能性 + が, target: 높다}
  - {word: 弱い, pos: adjective, connections: [{argument: 頭 + が, target: 나쁘다}]}
  - {word: 厚い, pos: adjective, connections: [{argument: 信頼|信仰|人望|友情|情|支持|信任 + が, target: 두텁다}]}
  - word: 薄い
    pos: adjective
    connections:
      - {argument: COLOR|色|DRINK|SOUP + が, target: 연하다}
      - {argument: 味|味付け + が, target: 싱겁다}
      - {argument: 可能性|見込み|望み|空気 + が, target: 희박하다}
      - {argument: 関心|興味|効果|利益|髪|関係 + が, target: 적다}
      - {argument: 印象|記憶 + が, target: 희미하다}
  - {word: 濃い, pos: adjective, connections: [{argument: 霧|COLOR|化粧|疑い|可能性|ひげ + が, target: 짙다}, {argument: DRINK|SOUP|味 + が, target: 진하다}]}
  - word: 甘い
    pos: adjective
    connections:
      - {argument: 考え|見通し|判断|認識|見込み + が, target: 안이하다, adverb: 달콤하게}
      - {argument: HUMAN + に, target: 무르다, adverb: 달콤하게}
      - {argument: 管理|チェック|警備|規制|審査|セキュリティ|基準 + が, target: 허술하다, adverb: 달콤하게}
      - {argument: 声|香り|言葉|生活|誘惑|匂い + が, target: 달콤하다, adverb: 달콤하게}
      - {after: 見る, target: 만만하다}
  - word: 辛い|からい|つらい
    pos: adjective
    connections:
      - {argument: FOOD|味|料理|カレー|キムチ + が, target: 맵다}
      - {argument: ACTION|MIND|TIME|経験|思い|人生|生活|仕事|別れ|の + が, target: 힘들다}
      - {after: もの|物, sentence: 食べる|好き|苦手, target: 맵다}
  - {word: 苦い, pos: adjective, connections: [{argument: 経験|思い出|思い|記憶 + が, target: 쓰라리다}]}
  - {word: 渋い, pos: adjective, connections: [{argument: 顔|表情 + が, target: 떨떠름하다}, {argument: FOOD|DRINK|味 + が, target: 떫다}]}
  - word: 早い|はやい
    pos: adjective
    connections:
      - {argument: TIME|時期|時間|段階|朝|時刻|の not 今日|昨日|明日 + が, self: not continuative, target: 이르다, adverb: 빨리}
      - {before: まだ, target: 이르다}
  - {word: 遅い, pos: adjective, connections: [{argument: VEHICLE|速度|スピード|動き|動作|足|回線|COMPUTER|SOFTWARE|処理|反応|ペース|成長|テンポ|歩み + が, target: 느리다}]}
  - {word: 遠い, pos: adjective, connections: [{argument: 耳 + が, target: 어둡다}, {argument: 気 + が, target: 아득하다}]}
  - word: 悪い
    pos: adjective
    connections:
      - {argument: 体調|具合|調子|顔色|都合|気分 + が, target: 안 좋다}
      - {argument: 私|僕|俺|あなた|君|お前|自分 + が, self: not attributive, target: 잘못하다:perfect}
      - {before: $start, after: けど|けれど|が|ね|です, target: 미안하다}
  - word: 旨い|うまい|上手い
    pos: adjective
    connections:
      - {argument: FOOD|DRINK|店 not 料理 + が, self: not continuative, target: 맛있다, adverb: 잘}
      - {argument: 料理|LANGUAGE|SPORT|ART|ACTION|INSTRUMENT|GAME|歌|絵|の + が, self: not continuative, target: 잘하다:v, particles: が>를, adverb: 잘}
      - {argument: 方法|手|考え|話 + が, self: not continuative, target: 좋다, adverb: 잘}
  - {word: まずい|不味い, pos: adjective, connections: [{argument: FOOD|DRINK|料理 + が, target: 맛없다}, {argument: こと|事|の|状況|それ|これ + が, target: 곤란하다}]}
  - word: 良い|いい
    pos: adjective
    connections:
      - {before: て + も, target: 되다:v}
      - {argument: 仲 + が, target: 좋다, adverb: 잘}
      - {before: どう|どちら|どっち|いつ|何 + でも, target: 상관없다}
  - {word: 重い, pos: adjective, connections: [{argument: DISEASE|INJURY|症状|病状|障害 + が, target: 심하다}, {argument: 罪|刑 + が, target: 무겁다}]}
  - {word: 深い, pos: adjective, connections: [{argument: 霧|緑|COLOR + が, target: 짙다}, {argument: 関係 + が, target: 깊다}]}
  - {word: 浅い, pos: adjective, connections: [{argument: 経験|歴史|日 + が, target: 짧다}, {argument: 眠り + が, target: 얕다}]}
  - word: 厳しい
    pos: adjective
    connections:
      - {argument: 寒さ|暑さ|WEATHER|冬|気候|自然 + が, target: 혹독하다}
      - {argument: 状況|環境|経営|生活|条件|立場|情勢|財政 + が, target: 어렵다}
      - {argument: 批判|非難|意見|指摘 + が, target: 거세다}
      - {argument: 競争|戦い + が, target: 치열하다}
      - {argument: 現実 + が, target: 냉혹하다}
      - {argument: HUMAN + が, target: 엄하다}
      - {argument: 訓練|練習|試練 + が, target: 고되다}
  - word: 激しい
    pos: adjective
    connections:
      - {argument: PRECIPITATION|WIND|嵐|批判|反発|抵抗|流れ|波 + が, target: 거세다}
      - {argument: 競争|戦い|戦闘|争い + が, target: 치열하다}
      - {argument: 痛み|PHYSIOLOGY|変化|変動|差|揺れ|起伏|渋滞 + が, target: 심하다}
      - {self: continuative, after: 降る|吹く, target: 세차다, adverb: 세차게}
  - word: 優しい|やさしい
    pos: adjective
    connections:
      - {argument: TEXT|問題|LANGUAGE|EXAM|質問 + が, target: 쉽다}
      - {argument: 声|味|光|色|口調|目 + が, target: 부드럽다}
      - {before: 環境|地球|自然 + に, target: 친화적이다}
      - {argument: HUMAN + が, target: 다정하다}
  - word: 固い|硬い|堅い|かたい
    pos: adjective
    connections:
      - {argument: 意志|決意|信念|約束|友情|絆|結束 + が, target: 굳다, adverb: 굳게}
      - {argument: 口 + が, target: 무겁다, adverb: 굳게}
      - {argument: 肉 + が, target: 질기다, adverb: 굳게}
      - {argument: MINERAL|METAL|MATERIAL|岩|地面|殻 + が, target: 단단하다, adverb: 굳게}
      - {self: continuative, after: 信じる|信ずる|約束|誓う|閉ざす|握る|決心, target: 굳다, adverb: 굳게}
      - {self: continuative, after: 禁止|禁ずる|禁じる, target: 엄격하다, adverb: 엄격하게}
  - {word: 柔らかい|軟らかい, pos: adjective, connections: [{argument: BEDDING|FURNITURE + が, target: 푹신하다}, {argument: 体|頭|考え + が, target: 유연하다}]}
  - word: 細かい
    pos: adjective
    connections:
      - {argument: 説明|指示|情報|内容|規則|設定|分析|点|こと|事 + が, target: 자세하다, adverb: 잘게}
      - {argument: 注意|配慮|心遣い + が, target: 세심하다, adverb: 잘게}
      - {argument: MATTER|粒子|砂 + が, target: 곱다, adverb: 잘게}
      - {self: continuative, after: 切る|刻む|砕く|分ける, target: 잘다, adverb: 잘게}
      - {argument: 字|文字 + が, target: 작다, adverb: 잘게}
  - {word: 細い, pos: adjective, connections: [{argument: ROAD + が, target: 좁다}, {argument: HUMAN + が, target: 날씬하다}]}
  - {word: 太い, pos: adjective, connections: [{argument: HUMAN + が, target: 뚱뚱하다}]}
  - word: 若い
    pos: adjective
    connections:
      - {before: counter + も, target: 젊다}
      - {before: 歳|つ|才, target: 어리다}
      - {argument: 芽|葉|木 + が, target: 어리다}
  - {word: 小さい, pos: adjective, connections: [{argument: 子供|子ども|子|KIN + が, target: 어리다}]}
  - {word: 小さな, pos: adnominal, connections: [{after: 子供|子ども|子|女の子|男の子, target: 어린}]}
  - {word: 古い, pos: adjective, connections: [{argument: CLOTHING|FURNITURE|CAR|考え|考え方|制度 + が, target: 낡다:perfect}]}
  - {word: 難しい, pos: adjective, connections: [{argument: 顔|表情 + が, target: 심각하다}, {argument: 性格 + が, target: 까다롭다}]}
  - {word: おかしい|可笑しい, pos: adjective, connections: [{argument: 話|冗談|映画 + が, sentence: 笑う, target: 우습다}]}
  - {word: 恐ろしい, pos: adjective, connections: [{argument: 事故|事件|光景|経験 + が, target: 끔찍하다}]}
  - word: 酷い|ひどい
    pos: adjective
    connections:
      - {argument: HUMAN + が, target: 너무하다}
      - {argument: 天気|成績|出来|映画|料理|字 + が, target: 형편없다}
      - {argument: 事故|事件|目|経験|話 + が, target: 끔찍하다}
  - {word: 凄い|すごい, pos: adjective, connections: [{argument: HUMAN + が, target: 대단하다}, {argument: WEATHER|量|数|音|勢い|スピード|人気 + が, target: 엄청나다}]}
  - {word: 痛い, pos: adjective, connections: [{argument: 出費|損失|失敗|敗戦 + が, target: 뼈아프다}]}
  - {word: 冷たい, pos: adjective, connections: [{argument: 態度|HUMAN + が, target: 냉정하다}, {argument: DRINK|ビール|水 + が, self: attributive, target: 차갑다}]}
  - {word: 汚い, pos: adjective, connections: [{argument: 手|やり方|手段|手口 + が, sentence: 使う, target: 비열하다}, {argument: 字 + が, target: 지저분하다}]}
  - {word: 鋭い, pos: adjective, connections: [{argument: 感覚|勘|観察|洞察 + が, target: 예리하다}]}
  - {word: 鈍い, pos: adjective, connections: [{argument: 刃|ナイフ|包丁 + が, target: 무디다}, {argument: 動き|反応 + が, target: 둔하다}]}
  - {word: 荒い|粗い, pos: adjective, connections: [{argument: 金遣い + が, target: 헤프다}]}
  - {word: 緩い|ゆるい, pos: adjective, connections: [{argument: CLOTHING + が, target: 헐렁하다}, {argument: 坂|カーブ|傾斜 + が, target: 완만하다}]}
  - word: きつい
    pos: adjective
    connections:
      - {argument: CLOTHING + が, target: 꽉 끼다:v, adverb: 세게}
      - {argument: 仕事|練習|ACTION + が, target: 힘들다, adverb: 세게}
      - {argument: SMELL|ALCOHOL + が, target: 독하다, adverb: 세게}
      - {argument: 言葉|言い方 + が, target: 심하다, adverb: 세게}
      - {argument: 坂 + が, target: 가파르다, adverb: 세게}
  - {word: 詳しい, pos: adjective, connections: [{argument: noun + に, self: not continuative, target: 잘 알다:v, particles: に>를}]}
  - word: 正しい
    pos: adjective
    connections:
      - {argument: HUMAN|答え|判断|意見|こと|事 + が, self: not continuative, target: 옳다}
      - {argument: 時刻|時間|発音|値|情報 + が, target: 정확하다}
  - {word: 惜しい, pos: adjective, connections: [{argument: 命|時間|金|お金 + が, target: 아깝다}]}
  - {word: 寂しい|さびしい, pos: adjective, connections: [{argument: PLACE + が, target: 쓸쓸하다}, {argument: HUMAN + が, target: 외롭다}]}
  - {word: 怪しい, pos: adjective, connections: [{argument: 天気|空 + が, target: 심상치 않다}]}
  - {word: うるさい|煩い, pos: adjective, connections: [{argument: noun + に, target: 까다롭다}]}
  - {word: 青い, pos: adjective, connections: [{argument: 顔|顔色 + が, target: 창백하다}, {argument: 海|空|芝生|草 + が, target: 푸르다}]}
  - {word: 丸い, pos: adjective, connections: [{argument: 性格 + が, target: 원만하다}]}
  - {word: 乏しい, pos: adjective, connections: [{argument: noun + に, target: 부족하다, particles: に>가}]}
  - {word: 等しい, pos: adjective, connections: [{argument: noun + に, target: 같다, particles: に>와}]}
  - {word: 親しい, pos: adjective, connections: [{argument: 友人|友達|間柄 + が, target: 친하다}]}
  - {word: 涼しい, pos: adjective, connections: [{argument: 顔 + が, target: 태연하다}]}
  - {word: 臭い, pos: adjective, connections: [{before: MATTER|FOOD|DRINK|TOBACCO|汗, target: 냄새가 나다:v}]}
  - {word: 偉い, pos: adjective, connections: [{argument: 子|子供 + が, target: 기특하다}, {argument: 人 + が, self: attributive, target: 훌륭하다}]}
  - word: 欲しい
    pos: adjective
    connections:
      - {argument: PRODUCT|ANIMAL + が, self: not attributive, target: 갖고 싶다, particles: が>를}
      - {argument: 時間|助け|休み|お金|金 + が, self: not attributive, target: 필요하다}

  # Forms of an adjective that are another word in Korean
  - {word: 朝早く, pos: adverb, target: 아침 일찍}
  - {word: 夜遅く|夜遅くに, pos: adverb, target: 밤늦게}
  - {word: 早くも, pos: adverb, target: 벌써}
  - {word: 早くから, pos: adverb, target: 일찍부터}
  - {word: 遅くまで, pos: adverb, target: 늦게까지}
  - {word: 夜遅くまで, pos: adverb, target: 밤늦게까지}
  - {word: 早く起きる, pos: verb, target: 일찍 일어나다}
  - {word: 早く寝る, pos: verb, target: 일찍 자다}
  - {word: 早く着く, pos: verb, target: 일찍 도착하다}
  - {word: 早く帰る, pos: verb, target: 일찍 돌아가다}
  - {word: 長い歴史, pos: noun, target: 오랜 역사, class: TIME}
  - {word: 長い年月, pos: noun, target: 오랜 세월, class: DURATION}
  - {word: 長い時間, pos: noun, target: 오랜 시간, class: DURATION}
  - {word: 古い友人|古い友達, pos: noun, target: 오랜 친구, class: HUMAN}
  - {word: 古いバージョン, pos: noun, target: 이전 버전, class: DATA}

  # Adjectival nouns
  - word: きれい|綺麗
    pos: adjectival
    connections:
      - {argument: 水|空気|ROOM|部屋|手|タオル|川|トイレ|皿 + が, target: 깨끗, adjective: 깨끗하다:a}
      - {argument: 景色|TERRAIN|夜景|夕日|星|声|音|空|街|風景 + が, target: 아름다움, adjective: 아름답다:a}
  - {word: きれいに|綺麗に, pos: adverb, connections: [{after: 掃除|洗う|片付ける|拭く|消える|忘れる|磨く|保つ, target: 깨끗이}]}
  - {word: 結構, pos: adjectival, connections: [{after: です|だ, before: で|もう|いいえ|は|ても, target: 괜찮음, adjective: 괜찮다:a}]}
  - {word: 結構, pos: adverb, connections: [{after: です|だ, target: 괜찮다:a}]}
  - {word: 豊か, pos: adjectival, connections: [{argument: 生活|暮らし|国|社会|人生 + が, target: 풍요, adjective: 풍요롭다:a}]}
  - word: 穏やか
    pos: adjectival
    connections:
      - {argument: 海|波|流れ + が, target: 잔잔, adjective: 잔잔하다:a}
      - {argument: 日|生活|日々|暮らし|表情 + が, target: 평온, adjective: 평온하다:a}
  - {word: 確か, pos: adjectival, connections: [{after: not だ|です|である|particle|ではない, target: 아마}]}
  - {word: 残念ながら, pos: adverb, target: 유감스럽게도}
  - {word: 当然ながら|当然のことながら, pos: adverb, target: 당연히}
  - {word: 当然の, pos: adnominal, target: 당연한}
  - {word: 当然, pos: adjectival, connections: [{after: not particle|auxiliary, target: 당연히}]}
  - {word: 十分|充分, pos: adjectival, connections: [{after: verb|adjective, target: 충분히}]}
  - {word: 特別の, pos: adnominal, target: 특별한}
  - {word: 特別, pos: adjectival, connections: [{after: adjective|adjectival, target: 특별히}]}
  - {word: 有効, pos: adjectival, connections: [{argument: 方法|手段|対策|治療|MEDICINE + が, target: 효과적, adjective: 효과적이다:copula}]}
  - {word: 有効に, pos: adverb, connections: [{after: 使う|活用|利用, target: 효과적으로}]}
  - {word: 高度な, pos: adnominal, connections: [{after: 技術|文明|知識|医療, target: 고도의}]}
  - {word: 高度な, pos: adnominal, connections: [{after: 設定|機能|検索|使い方, target: 고급}]}
  - {word: 高度に, pos: adverb, target: 고도로}
  - word: 丁寧
    pos: adjectival
    connections:
      - {argument: 言葉|言葉遣い|挨拶|態度|HUMAN|表現 + が, target: 정중, adjective: 정중하다:a}
      - {argument: 仕事|説明|作業 + が, target: 꼼꼼, adjective: 꼼꼼하다:a}
  - {word: 立派, pos: adjectival, connections: [{argument: BUILDING + が, target: 근사, adjective: 근사하다:a}]}
  - {word: 大事, pos: adjectival, connections: [{argument: HUMAN|思い出|宝物 + が, target: 소중, adjective: 소중하다:a}]}
  - {word: 大事に, pos: adverb, connections: [{after: 扱う|使う, target: 소중히}]}
  - {word: 大切, pos: adjectival, connections: [{argument: 健康|の|こと|事|点|役割|問題|情報|ACTION|話 + が, target: 중요, adjective: 중요하다:a}]}
  - {word: 得意な, pos: adnominal, connections: [{after: 顔, target: 의기양양한}]}
  - word: 苦手
    pos: noun
    connections:
      - {argument: FOOD|DRINK + が, target: 질색, particles: が>를, adjective: 잘 못 먹다:v}
      - {argument: LANGUAGE|SPORT|DISCIPLINE|ACTION|の + が, target: 잘 못, particles: が>를, adjective: 잘 못하다:v}
      - {argument: ANIMATE + が, target: 질색, adjective: 질색이다:copula}
  - {word: 上手の, pos: adnominal, target: 능숙한}
  - {word: 新たな, pos: adnominal, connections: [{after: noun, target: 새로운}]}
  - {word: 様々の|さまざまの, pos: adnominal, target: 다양한}
  - {word: 色々の|いろいろの, pos: adnominal, target: 여러}
  - {word: 色々|いろいろ, pos: adjectival, connections: [{after: と, target: 여러모로, consumes: after}]}
  - {word: 色々な|いろいろな, pos: adnominal, target: 여러 가지}
  - word: わずか|僅か
    pos: adverb
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 약간의, consumes: after}
      - {after: に, target: 약간, consumes: after}
      - {after: しか, target: 조금}
      - {after: $stating, target: 얼마 안 되다:v}
  - {word: わずかな|僅かな, pos: adnominal, target: 약간의}
  - {word: わずか|僅か, pos: adjectival, connections: [{after: numeral, target: 불과}]}
  - {word: わずかに|僅かに, pos: adverb, target: 약간}
  - {word: 同じ, pos: adjectival, connections: [{after: noun not particle, target: 같은}]}
  - {word: あまりの|余りの, pos: adnominal, target: 지나친}
  - word: あまり|余り
    pos: adjectival
    connections:
      - {head: 無い|ない, after: not に|の|particle, target: 별로}
      - {head: $inflected + $negation, after: not に|の|particle, target: 별로}
      - {head: $inflected + auxiliary + $negation, after: not に|の|particle, target: 별로}
      - {before: の|$inflected, target: 나머지}
      - {before: counter|numeral, target: 남짓}

  # Adverbs
  - word: もう
    pos: adverb
    connections:
      - {after: numeral, target: 또}
      - {head: verb + た|ている|てしまう, target: 이미}
      - {head: verb + ます + た, target: 이미}
      - {head: verb + ている + ます, target: 이미}
      - {head: 無い|ない, target: 더 이상}
      - {head: $inflected + $negation, target: 더 이상}
      - {head: $inflected + auxiliary + $negation, target: 더 이상}
      - {after: numeral + 時|年|月|歳, target: 벌써}
      - {head: verb + ます + ぬ, target: 더 이상}
  - {word: まだ, pos: adverb, connections: [{after: まし|マシ, target: 그나마}, {after: $stating, target: 아직}]}
  - word: よく
    pos: adverb
    connections:
      - {head: 行く|来る|起こる|起きる|使う|使用|用いる|見掛ける|見かける|会う|訪れる|遊ぶ|通う|忘れる|間違える|降る|利用|発生|出掛ける|引く|泣く|言う|電話|遅刻|訪ねる, target: 자주}
      - {after: 有る|ある, target: 흔히}
      - {after: 似る, target: 많이}
      - {head: 見る + られる, target: 흔히}
      - {head: 言う + れる, target: 흔히}
      - {sentence: 昔|頃|若い|子供の頃, target: 자주}
      - {head: 知る|分かる|わかる|覚える|出来る, target: 잘}
  - word: ほとんど|殆ど
    pos: adverb
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 대부분의, consumes: after}
      - {after: が|は|を, target: 대부분}
  - word: あまり|余り|あんまり
    pos: adverb
    connections:
      - {after: に + も, target: 너무나, consumes: after 2}
      - {after: に, target: 너무, consumes: after}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 지나친, consumes: after}
      - {head: 無い|ない, target: 별로}
      - {head: $inflected + $negation, target: 별로}
      - {head: $inflected + auxiliary + $negation, target: 별로}
      - {after: adjective|adjectival, head: not 無い, target: 그다지}
      - {head: verb + と|ば|たら|ので, target: 너무}
      - {after: adjective + 過ぎる|すぎる, target: ''}
  - word: 一番|いちばん
    pos: adverb
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 최고의, consumes: after}
      - {after: $stating, target: 최고}
      - {after: に + not 成る, target: 제일 먼저, consumes: after}
      - {after: に + 成る, target: 1등}
      - {after: POSITION|最初|最後, target: 맨}
  - {word: 一番|いちばん, pos: noun, connections: [{after: adjective|adjectival|adverb|has-adjective, target: 가장}, {after: POSITION|最初|最後, target: 맨}]}
  - word: また
    pos: adverb
    connections:
      - {head: 来る|会う|始める|戻る|行く|電話|連絡, target: 다시}
      - {before: も, target: 또한}
      - {before: $start, after: symbol.comma, target: 또한}
  - {word: また, pos: conjunction, connections: [{after: は, target: 또는, consumes: after}, {after: 明日|今度|後|来週|会う|来る|ね, target: 또}]}
  - {word: または|又は, pos: conjunction, target: 또는}
  - {word: さらに|更に, pos: conjunction, connections: [{after: adjective|adjectival|多く|numeral, target: 더}]}
  - word: さらに|更に
    pos: adverb
    connections:
      - {after: numeral, target: 추가로}
      - {before: $start, after: symbol.comma, target: 또한}
      - {after: adjective|adjectival|多く, target: 더}
  - word: ずっと
    pos: adverb
    connections:
      - {after: adjective|adjectival|has-adjective|多く, sentence: より|よりも|方|ほう, target: 훨씬}
      - {after: 良い|いい|多く|大きい|小さい|多い|少ない|簡単, target: 훨씬}
      - {before: より|よりも, target: 훨씬}
      - {after: 前|昔|以前|後, target: 훨씬}
  - word: ちょうど|丁度
    pos: adverb
    connections:
      - {after: numeral|同じ|半分|真ん中, target: 정확히}
      - {after: 良い|いい, target: 딱}
      - {after: 今, target: 바로}
      - {head: verb + た + ところ, target: 막}
  - {word: ちょっと, pos: adverb, connections: [{head: 待つ, target: 잠깐}, {after: の not $joined-no + $phrase-start not $formal-noun, target: 약간의, consumes: after}]}
  - {word: すぐ|直ぐ, pos: adverb, connections: [{head: 来る|戻る|終わる|着く|慣れる|分かる|治る, target: 곧}, {after: そこ|近く|そば|隣|前|後ろ|後|下|上|横, target: 바로}]}
  - word: なかなか|中々
    pos: adverb
    connections:
      - {after: adjective|adjectival|has-adjective, head: not verb, target: 꽤}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 상당한, consumes: after}
      - {after: 良い|いい|面白い|美味しい, target: 꽤}
  - word: とても
    pos: adverb
    connections:
      - {head: verb + える|られる + $negation, target: 도저히}
      - {head: 出来る + $negation, target: 도저히}
      - {after: 無理, target: 도저히}
  - word: 全く|まったく
    pos: adverb
    connections:
      - {after: 同じ|別|新しい|異なる|違う|逆|同様|正反対|同一, target: 완전히}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 완전한, consumes: after}
      - {after: その通り|だ|です, target: 정말}
  - {word: 全然, pos: adverb, connections: [{after: 大丈夫|平気|良い|いい|違う, target: 완전히}]}
  - {word: きっと, pos: adverb, connections: [{head: verb + てくださる|う|ましょう, target: 꼭}]}
  - {word: 必ず, pos: adverb, connections: [{after: しも, target: 반드시, consumes: after}]}
  - {word: どうぞ, pos: adverb, connections: [{after: よろしく|宜しく, target: 부디}, {head: 入る|座る|上がる|掛ける, target: 어서}]}
  - {word: どうも, pos: adverb, connections: [{after: ありがとう|有り難う|すみません|済む, target: 정말}, {head: verb|adjective, target: 아무래도}]}
  - {word: どうか, pos: adverb, connections: [{head: verb + てくださる, target: 부디}]}
  - word: どうしても
    pos: adverb
    connections:
      - {head: 無い|ない, target: 도저히}
      - {head: $inflected + $negation, target: 도저히}
      - {head: $inflected + auxiliary + $negation, target: 도저히}
      - {head: verb + たい|なければならない, target: 꼭}
  - word: いくら|幾ら
    pos: adverb
    connections:
      - {head: verb|adjective + ても, target: 아무리}
      - {head: verb|adjective + て + も, target: 아무리}
      - {after: でも, target: 얼마든지, consumes: after}
  - {word: いくら|幾ら, pos: noun, connections: [{after: verb|adjective, head: verb|adjective + ても, target: 아무리}, {after: でも, target: 얼마든지, consumes: after}]}
  - {word: どんなに|どれほど, pos: adverb, connections: [{head: verb|adjective + ても, target: 아무리}, {head: verb|adjective + て + も, target: 아무리}]}
  - {word: やっと, pos: adverb, connections: [{head: 終わる|着く|完成|分かる|来る|会う|見付かる|見つける, target: 드디어}]}
  - word: ついに|遂に
    pos: adverb
    connections:
      - {head: 無い|ない, target: 끝내}
      - {head: $inflected + $negation, target: 끝내}
      - {head: $inflected + auxiliary + $negation, target: 끝내}
  - {word: つい, pos: adverb, connections: [{after: 先日|最近|さっき|先ほど|昨日|この間|今, target: 바로}]}
  - word: まず|先ず
    pos: adverb
    connections:
      - {head: 無い|ない, target: 거의}
      - {head: $inflected + $negation, target: 거의}
      - {head: $inflected + auxiliary + $negation, target: 거의}
  - word: ただ
    pos: adverb
    connections:
      - {after: numeral|一人|一つ|一度|ひとつ, target: 단}
      - {before: $start, after: symbol.comma, target: 다만}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 그저, consumes: after}
      - {after: で, before: not $start, target: 공짜}
  - word: たった
    pos: adverb
    connections:
      - {after: 今, target: 방금, consumes: after}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 겨우, consumes: after}
  - {word: なお|尚, pos: adverb, connections: [{before: $start, after: symbol.comma, target: 또한}, {before: 今|も, target: 여전히}]}
  - word: かつて
    pos: adverb
    connections:
      - {head: 無い|ない, target: 일찍이}
      - {head: $inflected + $negation, target: 일찍이}
      - {head: $inflected + auxiliary + $negation, target: 일찍이}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 과거의, consumes: after}
      - {after: は, target: 한때}
      - {after: 無い, target: 전례}
  - word: しばらく|暫く
    pos: adverb
    connections:
      - {after: ぶり, target: 오랜만, consumes: after}
      - {after: 為る + て, target: 잠시 후, consumes: after 2}
      - {head: 無い|ない, target: 한동안}
      - {head: $inflected + $negation, target: 한동안}
      - {head: $inflected + auxiliary + $negation, target: 한동안}
  - {word: そろそろ, pos: adverb, connections: [{after: 歩く, target: 천천히}]}
  - {word: だいぶ|大分, pos: adverb, connections: [{after: 前|昔, target: 한참}]}
  - word: 大体|だいたい
    pos: adverb
    connections:
      - {after: numeral, target: 대략}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 대략적인, consumes: after}
  - {word: しっかり, pos: adverb, connections: [{head: 握る|持つ|掴む|つかむ|閉める|締める|結ぶ|固定, target: 단단히}, {head: 食べる|寝る|休む|勉強|確認|理解|考える, target: 제대로}]}
  - {word: はっきり, pos: adverb, connections: [{head: 見える|聞こえる|覚える, target: 또렷이}]}
  - {word: ゆっくり, pos: adverb, connections: [{head: 休む|寝る|眠る, target: 푹}, {head: 過ごす|楽しむ|くつろぐ, target: 느긋하게}]}
  - {word: ちゃんと, pos: adverb, connections: [{head: 有る|居る, target: 분명히}]}
  - {word: いっぱい|一杯, pos: adverb, connections: [{head: 食べる|飲む|有る|居る|買う|遊ぶ|話す|作る, target: 많이}]}
  - word: たくさん|沢山
    pos: adverb
    connections:
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 많은, consumes: after}
      - {before: もう, after: $stating, target: 지긋지긋하다:a}
  - {word: 一応, pos: adverb, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 어느 정도의, consumes: after}]}
  - {word: 改めて|あらためて, pos: adverb, connections: [{head: 感じる|思う|実感|認識, target: 새삼}]}
  - word: いずれ
    pos: adverb
    connections:
      - {after: も, target: 모두, consumes: after}
      - {after: か, target: 어느 하나, consumes: after}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 어느, consumes: after}
  - {word: より, pos: adverb, connections: [{after: adjective|adjectival|多く|has-adjective, target: 더}]}
  - word: 一度
    pos: adverb
    connections:
      - {after: も, target: 한 번}
      - {after: に, target: 한 번}
      - {head: verb + たら|ば|と, target: 일단}
  - {word: 一緒, pos: noun, connections: [{after: $stating, before: と|は|も, target: 같음, adjective: 같다:a}]}
  - {word: 常, pos: noun, connections: [{after: に, target: 항상, consumes: after}]}
  - {word: 実は, pos: adverb, target: 사실은}
  - {word: なぜ|何故, pos: adverb, connections: [{after: か, head: verb|adjective, target: 왠지, consumes: after}]}
  - {word: もっと, pos: adverb, connections: [{after: も, target: 더}]}
  - word: さっぱり
    pos: adverb
    connections:
      - {head: 無い|ない, target: 전혀}
      - {head: $inflected + $negation, target: 전혀}
      - {head: $inflected + auxiliary + $negation, target: 전혀}
  - word: ろくに|碌に
    pos: adverb
    connections:
      - {head: 無い|ない, target: 제대로}
      - {head: $inflected + $negation, target: 제대로}
      - {head: $inflected + auxiliary + $negation, target: 제대로}
  - word: 一切
    pos: noun
    connections:
      - {head: 無い|ない, after: not particle, target: 전혀}
      - {head: $inflected + $negation, after: not particle, target: 전혀}
      - {head: $inflected + auxiliary + $negation, after: not particle, target: 전혀}
      - {after: の not $joined-no + $phrase-start not $formal-noun, target: 일체의, consumes: after}
  - {word: いっそう|一層, pos: adverb, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 한층 더한, consumes: after}]}
  - {word: ますます|益々, pos: adverb, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 더 큰, consumes: after}]}
  - {word: せっかく|折角, pos: adverb, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 모처럼의, consumes: after}]}
  - {word: まさか, pos: adverb, connections: [{after: の not $joined-no + $phrase-start not $formal-noun, target: 뜻밖의, consumes: after}]}
  - word: さすが|流石
    pos: adverb
    connections:
      - {after: に, head: 無い|ない, target: 아무래도, consumes: after}
      - {after: に, head: $inflected + $negation, target: 아무래도, consumes: after}
      - {after: に, head: $inflected + auxiliary + $negation, target: 아무래도, consumes: after}
  - {word: いよいよ, pos: adverb, connections: [{after: adjective|adjectival, target: 더욱더}]}
  - {word: そのうち, pos: adverb, connections: [{after: の|numeral, target: 그중}]}
  - {word: たまに, pos: adverb, connections: [{after: は, target: 가끔}]}
  - {word: ほんの, pos: adnominal, connections: [{after: numeral|数|一部, target: 불과}]}
  - {word: 大した, pos: adnominal, connections: [{after: こと|事, target: 별}]}
  - {word: 有効にする, pos: verb, connections: [{sentence: DATA|DEVICE|機能|設定|オプション|通知|モード, target: 활성화하다}]}
  - {word: 無効にする, pos: verb, connections: [{sentence: DATA|DEVICE|機能|設定|オプション|通知|モード, target: 비활성화하다}]}
  - {word: 有効になる, pos: verb, connections: [{sentence: DATA|DEVICE|機能|設定|オプション|通知|モード, target: 활성화되다:state}]}
  - {word: 無効になる, pos: verb, connections: [{sentence: DATA|DEVICE|機能|設定|オプション|通知|モード, target: 비활성화되다:state}]}
  - {word: きれいにする|綺麗にする, pos: verb, target: 깨끗이 하다}
  - {word: 一度, pos: adverb, target: 한 번}
  - {word: もう一度|もう一回|もう1度|もう1回|もういちど, pos: adverb, target: 한 번 더}
  - {word: もう少し|もうちょっと|もう少々|もうすこし, pos: adverb, target: 조금 더}
  - {word: もう少しで|もうちょっとで|もうすこしで, pos: adverb, target: 조금만 더 있으면, connections: [{sentence: ところ, target: 하마터면}]}
  - {word: もうすぐ|もうじき|もう直ぐ, pos: adverb, target: 곧}
  - {word: 高くつく|高く付く, pos: verb, target: 비싸게 먹히다}
  - {word: めんどくさい|めんどうくさい, pos: adjective, target: 귀찮다}
  - {word: 辛い, pos: adjective, connections: [{sentence: FOOD|料理|味|唐辛子|香辛料|スパイス|食べる, target: 맵다}]}
  - {word: 薄い, pos: adjective, connections: [{argument: 酸素|空気|大気 + が, target: 희박하다}]}
