format: 1
cases:
  # Senses in finance and news
  - {source: 中央銀行は金利を据え置いた。, right: 중앙은행은 금리를 동결했다.}
  - {source: 株価は大きく反発した。, right: 주가는 크게 반등했다.}
  - {source: 両国は協議を続けることで一致した。, right: 양국은 협의를 계속하기로 합의했다.}
  - {source: 男は金を盗んだ疑いが持たれている。, right: 남자는 돈을 훔친 혐의를 받고 있다.}
  - {source: 知事は計画を見直す考えを示した。, right: 지사는 계획을 재검토하겠다는 생각을 밝혔다.}
  # に of direction and result
  - {source: レバーを左に倒してください。, right: 레버를 왼쪽으로 젖혀 주세요.}
  - {source: ランプが赤色に点滅します。, right: 램프가 빨간색으로 깜박입니다.}
  - {source: 倉庫をホテルに改造した。, right: 창고를 호텔로 개조했다.}
  # で of means
  - {source: ファイルをパスワードで保護します。, right: 파일을 비밀번호로 보호합니다.}
  - {source: その火災で3人が死亡した。, right: 그 화재로 3명이 사망했다.}
  # が before a potential
  - {source: この方法で良い結果が得られます。, right: 이 방법으로 좋은 결과를 얻을 수 있습니다.}
  - {source: 画面で残高が確認できます。, right: 화면에서 잔액을 확인할 수 있습니다.}
  - {source: 水が欠かせない。, right: 물이 필수적이다.}
  # Quoting と and conditional と
  - {source: 市長は来月退任すると明らかにした。, right: 시장은 다음 달 퇴임한다고 밝혔다.}
  - {source: 応答がないと自動的に切断されます。, right: 응답이 없으면 자동으로 연결이 끊어집니다.}
  # Continuative verbs inside nouns
  - {source: 売り注文が増えた。, right: 매도 주문이 늘어났다.}
  - {source: 水漏れと目詰まりを点検する。, right: 누수와 막힘을 점검한다.}
  # 相次ぐ and adverbs made of verbs
  - {source: 事故が相次いでいる。, right: 사고가 잇따르고 있다.}
  - {source: 店が相次いで閉店した。, right: 가게가 잇따라 문을 닫았다.}
  - {source: 単語を繰り返し練習する。, right: 단어를 반복해서 연습한다.}
  # Adjectives in く
  - {source: 岩は細かく砕かれる。, right: 바위는 잘게 부서진다.}
  # Native nouns and compound verbs
  - {source: ねじを外す。, right: 나사를 뺀다.}
  - {source: スープをかき混ぜます。, right: 수프를 젓습니다.}
  - {source: 朝の電車は混み合います。, right: 아침 전철은 붐빕니다.}
  # Short loanwords in compounds, and names
  - {source: ログレベルを変更する。, right: 로그 수준을 변경한다.}
  - {source: ガスパールはグリーンフィールドに住んでいる。, right: 가스파르는 그린필드에 살고 있다.}
  # Time phrases as topics
  - {source: 使用後は電源を切ります。, right: 사용 후에는 전원을 끕니다.}
  # Connectives
  - {source: 原因を究明するため、委員会を設置します。, right: 원인을 규명하기 위해 위원회를 설치합니다.}
  - {source: 承認され次第、発送します。, right: 승인되는 대로 발송합니다.}
  - {source: 1時間もあれば着きます。, right: 1시간만 있으면 도착합니다.}
  - {source: 小さな変化ではあるが、重要だ。, right: 작은 변화이기는 하지만 중요하다.}
  - {source: 火を強めるほど水分が減ります。, right: 불을 키울수록 수분이 줄어듭니다.}
  - {source: 坂が急であればあるほど危険です。, right: 비탈길이 급할수록 위험합니다.}
  # Asking a favour
  - {source: タクシーを呼んでもらいましょう。, right: 택시를 불러 달라고 합시다.}
  # Idioms of news and textbooks
  - {source: 容疑者は容疑を認めているということです。, right: 용의자는 혐의를 인정하고 있다고 합니다.}
  - {source: 資金不足から計画は中止された。, right: 자금 부족으로 계획은 중지되었다.}
  - {source: どんなに良い薬でも副作用はあります。, right: 아무리 좋은 약이라도 부작용은 있습니다.}
  - {source: なぜ行くのか知りたい人もいるでしょう。, right: 왜 가는지 알고 싶은 사람도 있을 것입니다.}
  - {source: この本は読むだけの価値がある。, right: 이 책은 읽을 만한 가치가 있다.}
  - {source: 髪が長くなりすぎた。, right: 머리가 너무 길어졌다.}
  # Nouns made of verbs
  - {source: ロケットの打ち上げは成功した。, right: 로켓 발사는 성공했다.}
  # から in a range of people, 側 as a party, and を余儀なくされる
  - {source: 子供から老人まで参加した。, right: 아이부터 노인까지 참가했다.}
  - {source: 会社側は問題があったことを認めた。, right: 회사 측은 문제가 있었다는 것을 인정했다.}
  - {source: 大臣は辞任を余儀なくされた。, right: 장관은 사임할 수밖에 없게 되었다.}
  # Polite forms of permission and denial, and かけて with a span of time
  - {source: ここに座ってかまいません。, right: 여기에 앉아도 됩니다.}
  - {source: 安全だとは言えません。, right: 안전하다고는 할 수 없습니다.}
  - {source: 3年かけて橋を造った。, right: 3년에 걸쳐 다리를 만들었다.}
  # A verb's stem between の and a particle is the noun of that spelling
  - {source: 橋の架け替えに五年かかった。, right: 다리의 교체에 5년 걸렸다.}
  - {source: 私の推しが出た。, right: 내 최애가 나왔다.}
  # A multiple keeps its 의
  - {source: 料金は去年の3倍になった。, right: 요금은 작년의 3배가 되었다.}
  - {source: ガチャを引いた。, right: 가챠를 뽑았다.}
  # 버리다 is not said twice
  - {source: 財布をなくしてしまった。, right: 지갑을 잃어버렸다.}
