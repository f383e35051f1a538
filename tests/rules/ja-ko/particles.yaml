format: 1
cases:
  # の is dropped
  - {source: 机の下に猫がいる。, right: 책상 밑에 고양이가 있다.}
  - {source: 昨日の新聞を読んだ。, right: 어제 신문을 읽었다.}
  - {source: 確認のメールを送った。, right: 확인 메일을 보냈다.}
  - {source: アカウントの削除に失敗した。, right: 계정 삭제에 실패했다.}
  - {source: 標準の設定を使う。, right: 표준 설정을 사용한다.}
  - {source: 実際の値を返す。, right: 실제 값을 반환한다.}
  - {source: 日本語の本を買った。, right: 일본어 책을 샀다.}
  - {source: 最後の電車に乗った。, right: 마지막 전철을 탔다.}
  - {source: 2010年の選挙で勝った。, right: 2010년 선거에서 이겼다.}
  - {source: 韓国の歌手が来た。, right: 한국 가수가 왔다.}
  - {source: 子供向けの本です。, right: 어린이를 위한 책입니다.}
  - {source: 商品の価格を調べた。, right: 상품 가격을 조사했다.}
  - {source: ファイルの名前を変える。, right: 파일 이름을 바꾼다.}
  # の is kept
  - {source: 彼の父は医者だ。, right: 그의 아버지는 의사이다.}
  - {source: 先生の意見を聞いた。, right: 선생님의 의견을 들었다.}
  - {source: 私の本です。, right: 제 책입니다.}
  - {source: 人生の意味を考える。, right: 인생의 의미를 생각한다.}
  - {source: 三人の学生が来た。, right: 세 명의 학생이 왔다.}
  # の as subject, apposition and pronoun
  - {source: 母の作った料理を食べた。, right: 어머니가 만든 음식을 먹었다.}
  - {source: 雨の降る日は寒い。, right: 비가 내리는 날은 춥다.}
  - {source: 髪の長い人が来た。, right: 머리가 긴 사람이 왔다.}
  - {source: 友達の田中さんが来た。, right: 친구 다나카 씨가 왔다.}
  - {source: これは私のです。, right: 이것은 제 것입니다.}
  - {source: 使用中のファイルを閉じる。, right: 사용 중인 파일을 닫는다.}
  - {source: 赤いのをください。, right: 빨간 것을 주세요.}
  # に
  - {source: 弟に本をあげた。, right: 남동생에게 책을 주었다.}
  - {source: 七時に起きる。, right: 일곱 시에 일어난다.}
  - {source: 彼は教師になった。, right: 그는 교사가 되었다.}
  - {source: 水が氷に変わる。, right: 물이 얼음으로 바뀐다.}
  - {source: 買い物に行く。, right: 쇼핑을 간다.}
  - {source: パンを買いに行った。, right: 빵을 사러 갔다.}
  - {source: 彼を会長に任命した。, right: 그를 회장으로 임명했다.}
  - {source: 北に向かう。, right: 북쪽으로 향한다.}
  - {source: お土産にお菓子を買った。, right: 선물로 과자를 샀다.}
  - {source: 犬に噛まれた。, right: 개에게 물렸다.}
  - {source: 駅に行くにはバスが必要だ。, right: 역에 가려면 버스가 필요하다.}
  - {source: 先生に会った。, right: 선생님을 만났다.}
  - {source: 家に帰る。, right: 집에 돌아간다.}
  # で
  - {source: 図書館で勉強する。, right: 도서관에서 공부한다.}
  - {source: バスで行く。, right: 버스로 간다.}
  - {source: 風邪で休んだ。, right: 감기로 쉬었다.}
  - {source: 会議で説明した。, right: 회의에서 설명했다.}
  - {source: メールで連絡する。, right: 메일로 연락한다.}
  - {source: この町は温泉で有名だ。, right: 이 마을은 온천으로 유명하다.}
  - {source: 千円で買った。, right: 1000엔에 샀다.}
  - {source: インタビューで語った。, right: 인터뷰에서 말했다.}
  - {source: 英語で話す。, right: 영어로 말한다.}
  # と
  - {source: 友達と映画を見た。, right: 친구와 영화를 봤다.}
  - {source: 彼は天才と呼ばれた。, right: 그는 천재라고 불렸다.}
  - {source: 名前を「太郎」と入力する。, right: '이름을 "다로"라고 입력한다.'}
  - {source: これを違反とみなす。, right: 이것을 위반으로 간주한다.}
  - {source: 彼女は会長となった。, right: 그녀는 회장이 되었다.}
  - {source: 彼が来ないと知った。, right: 그가 오지 않는다는 것을 알았다.}
  - {source: ボタンを押すとドアが開く。, right: 버튼을 누르면 문이 열린다.}
  - {source: 家に帰ると電話が鳴った。, right: 집에 돌아간다고 전화가 울렸다.}
  - {source: 危険性は低いと、専門家は述べた。, right: 위험성은 낮다고 전문가는 말했다.}
  # から, まで and より
  - {source: 東京から来ました。, right: 도쿄에서 왔습니다.}
  - {source: 先生から手紙をもらった。, right: 선생님에게 편지를 받았다.}
  - {source: ワインはブドウから作る。, right: 와인은 포도로 만든다.}
  - {source: 駅まで歩く。, right: 역까지 걷는다.}
  - {source: 彼が来るまで待つ。, right: 그가 올 때까지 기다린다.}
  - {source: バスより電車が速い。, right: 버스보다 전철이 빠르다.}
  - {source: 五時までに帰る。, right: 다섯 시까지 돌아간다.}
  # Adverbial particles
  - {source: 水だけ飲んだ。, right: 물만 마셨다.}
  - {source: 彼だけに話した。, right: 그에게만 이야기했다.}
  - {source: 見るだけでいい。, right: 보기만 하면 된다.}
  - {source: 肉ばかり食べる。, right: 고기만 먹는다.}
  - {source: 子供でも分かる。, right: 아이라도 안다.}
  - {source: 名前さえ知らない。, right: 이름조차 모른다.}
  - {source: お金さえあれば行く。, right: 돈만 있으면 간다.}
  - {source: 一時間ほど待った。, right: 한 시간 정도 기다렸다.}
  - {source: 考えれば考えるほど難しい。, right: 생각하면 생각할수록 어렵다.}
  - {source: 犬や猫などがいる。, right: 개나 고양이 등이 있다.}
  - {source: 三時間も待った。, right: 세 시간이나 기다렸다.}
  - {source: 誰が来るか知らない。, right: 누가 오는지 모른다.}
  - {source: 何を買うか迷う。, right: 무엇을 살지 고민한다.}
  # Compound particles
  - {source: 地震による被害が大きい。, right: 지진으로 인한 피해가 크다.}
  - {source: 国によって文化が違う。, right: 나라에 따라 문화가 다르다.}
  - {source: 報告によると事故はなかった。, right: 보고에 따르면 사고는 없었다.}
  - {source: 彼は医者として働いている。, right: 그는 의사로 일하고 있다.}
  - {source: 家族のために働く。, right: 가족을 위해 일한다.}
  - {source: 台風のため休みます。, right: 태풍 때문에 쉽니다.}
  - {source: 健康のための運動だ。, right: 건강을 위한 운동이다.}
  - {source: インターネットを通じて知った。, right: 인터넷을 통해 알았다.}
  - {source: 彼に対する批判が多い。, right: 그에 대한 비판이 많다.}
  - {source: 経験に基づく判断だ。, right: 경험에 기반한 판단이다.}
  - {source: 東京を中心に活動する。, right: 도쿄를 중심으로 활동한다.}
  - {source: これは水ではなく酒だ。, right: 이것은 물이 아니라 술이다.}
  - {source: 英語だけでなく中国語も話す。, right: 영어뿐만 아니라 중국어도 한다.}
  - {source: 予想に反して負けた。, right: 예상과 달리 졌다.}
  - {source: 父の代わりに行く。, right: 아버지 대신 간다.}
  - {source: 会員に限り無料です。, right: 회원에 한해 무료입니다.}
  - {source: 日本と違って広い。, right: 일본과 달리 넓다.}
  - {source: 事件をきっかけに変わった。, right: 사건을 계기로 바뀌었다.}
  - {source: 説明なしに始めた。, right: 설명 없이 시작했다.}
