format: 1
cases:
  # Korean names, by Sino-Korean reading
  - {source: 金大成さんが来た。, right: 김대성 씨가 왔다.}
  - {source: 朴智恩さんと李承浩さんが来た。, right: 박지은 씨와 이승호 씨가 왔다.}
  - {source: 崔民秀に会った。, right: 최민수를 만났다.}
  - {source: 鄭秀賢選手が優勝した。, right: 정수현 선수가 우승했다.}
  - {source: 尹美香議員が発言した。, right: 윤미향 의원이 발언했다.}
  - {source: 朴大統領が演説した。, right: 박 대통령이 연설했다.}
  - {source: 韓国の張東健さんが来た。, right: 한국의 장동건 씨가 왔다.}
  - {source: 金曜日に金さんが来た。, right: 금요일에 김 씨가 왔다.}
  # Chinese names, from Mandarin
  - {source: 張暁明さんが来た。, right: 장샤오밍 씨가 왔다.}
  - {source: 陳光栄さんは医者です。, right: 천광룽 씨는 의사입니다.}
  - {source: 黄志強さんが来た。, right: 황즈창 씨가 왔다.}
  - {source: 中国の李建華教授が来た。, right: 중국의 리젠화 교수가 왔다.}
  - {source: 趙麗華さんに会った。, right: 자오리화 씨를 만났다.}
  # Japanese names stay by reading
  - {source: 林太郎が来た。, right: 하야시 다로가 왔다.}
  - {source: 金田一郎と安田花子が来た。, right: 가네다 이치로와 야스다 하나코가 왔다.}
  - {source: 鈴木さんと佐藤健太さん。, right: 스즈키 씨와 사토 겐타 씨.}
  # Surname characters as common nouns
  - {source: 金価格が上がった。, right: 금 가격이 올랐다.}
  - {source: 王が死んだ。, right: 왕이 죽었다.}
  - {source: 全選手が参加した。, right: 모든 선수가 참가했다.}
  # Foreign names that are also common nouns
  - {source: ジムはジムに行った。, right: 짐은 헬스장에 갔다.}
  - {source: ジムが駅前にできた。, right: 헬스장이 역 앞에 생겼다.}
  - {source: コリ・スミスが来た。, right: 코리 스미스가 왔다.}
  - {source: ビル・ハリスはビルに入った。, right: 빌 해리스는 건물에 들어갔다.}
  - {source: ジムが言った。, right: 짐이 말했다.}
  - {source: ジムに通う。, right: 헬스장에 다닌다.}
  # Unknown katakana names
  - {source: ヘイフォードに住んでいる。, right: 헤이퍼드에 살고 있다.}
  - {source: ブレンチェンコが勝った。, right: 브렌첸코가 이겼다.}
  - {source: ロストロビッチが来た。, right: 로스트로비치가 왔다.}
  # Terms that are wrong piece by piece
  - {source: 二酸化炭素は温室効果ガスだ。, right: 이산화탄소는 온실가스이다.}
  - {source: ワンタイムパスワードを入力してください。, right: 일회용 비밀번호를 입력해 주세요.}
  - {source: 国勢調査が行われた。, right: 인구 조사가 실시되었다.}
  - {source: 先住民族の文化を守る。, right: 원주민의 문화를 지킨다.}
  - {source: 中産階級が増えた。, right: 중산층이 늘어났다.}
  - {source: 国際宇宙ステーションに到着した。, right: 국제 우주 정거장에 도착했다.}
  - {source: 私生活を公開した。, right: 사생활을 공개했다.}
  - {source: 連絡先を教えてください。, right: 연락처를 알려 주세요.}
  - {source: ファイル名を変更した。, right: 파일 이름을 변경했다.}
  - {source: アプリをアンインストールした。, right: 앱을 제거했다.}
  # Places, events, species and historical people
  - {source: 万里の長城を見た。, right: 만리장성을 봤다.}
  - {source: 南シナ海で地震が起きた。, right: 남중국해에서 지진이 일어났다.}
  - {source: 第二次世界大戦が終わった。, right: 제2차 세계 대전이 끝났다.}
  - {source: ホッキョクグマは絶滅危惧種だ。, right: 북극곰은 멸종 위기종이다.}
  - {source: 李白の詩を読む。, right: 이백의 시를 읽는다.}
  - {source: 金浦空港に着いた。, right: 김포 공항에 도착했다.}
  - {source: 日韓関係が改善した。, right: 한일 관계가 개선되었다.}
  - {source: 日米首脳会談が開かれた。, right: 미일 정상 회담이 열렸다.}
