format: 1
cases:
  # て and the continuative
  - {source: 朝ご飯を食べて学校に行く。, right: 아침밥을 먹고 학교에 간다.}
  - {source: 駅に行って切符を買った。, right: 역에 가서 표를 샀다.}
  - {source: このツールを使用して変換する。, right: 이 도구를 사용하여 변환한다.}
  - {source: 安くておいしい。, right: 싸고 맛있다.}
  - {source: 忙しくて行けない。, right: 바빠서 갈 수 없다.}
  - {source: 会えて嬉しい。, right: 만날 수 있어서 기쁘다.}
  - {source: バスに乗って行く。, right: 버스를 타고 간다.}
  - {source: 何も言わずに帰った。, right: 아무것도 말하지 않고 돌아갔다.}
  - {source: 音楽を聞きながら走る。, right: 음악을 들으면서 달린다.}
  - {source: 兄は医者で、弟は学生だ。, right: '형은 의사이며 남동생은 학생이다.'}
  - {source: 静かで広い部屋だ。, right: 조용하고 넓은 방이다.}
  - {source: 本を読んだり映画を見たりする。, right: 책을 읽거나 영화를 본다.}
  # Reason and purpose
  - {source: 勉強するために図書館へ行く。, right: 공부하기 위해 도서관에 간다.}
  - {source: 事故を防ぐため、点検します。, right: 사고를 예방하기 위해 점검합니다.}
  - {source: 時間がないため、行けません。, right: 시간이 없기 때문에 갈 수 없습니다.}
  - {source: 道が狭いためだ。, right: 길이 좁기 때문이다.}
  - {source: 危ないので入らないでください。, right: 위험하니 들어가지 마세요.}
  - {source: 忘れないようにメモする。, right: 잊지 않도록 메모한다.}
  - {source: 雨が降ったせいで遅れた。, right: 비가 내린 탓에 늦었다.}
  # Condition and concession
  - {source: 安ければ買う。, right: 싸면 산다.}
  - {source: 雨が降ったら休む。, right: 비가 내리면 쉰다.}
  - {source: 学生なら無料だ。, right: 학생이라면 무료이다.}
  - {source: 雨が降っても行く。, right: 비가 내려도 간다.}
  - {source: 勉強したのに落ちた。, right: 공부했는데 떨어졌다.}
  - {source: 家に帰ったら誰もいなかった。, right: 집에 돌아갔더니 아무도 없었다.}
  # Voice
  - {source: この寺は1600年に建てられた。, right: 이 절은 1600년에 지어졌다.}
  - {source: 財布を盗まれた。, right: 지갑을 도둑맞았다.}
  - {source: 入場を拒否された。, right: 입장을 거부당했다.}
  - {source: 彼は賞を授与された。, right: 그는 상을 수여받았다.}
  - {source: 先生に褒められた。, right: 선생님에게 칭찬받았다.}
  - {source: 技術を進化させた。, right: 기술을 진화시켰다.}
  - {source: 子供を泣かせた。, right: 아이를 울렸다.}
  - {source: 学生に本を読ませる。, right: 학생에게 책을 읽게 한다.}
  - {source: 計画を放棄させる。, right: 계획을 포기하게 한다.}
  - {source: 泳げる。, right: 헤엄칠 수 있다.}
  - {source: 朝早く起きられない。, right: 아침 일찍 일어날 수 없다.}
  - {source: 信じられない。, right: 믿을 수 없다.}
  - {source: 日本語を話すことができます。, right: 일본어를 할 수 있습니다.}
  - {source: 利用できません。, right: 이용할 수 없습니다.}
  - {source: まだ確認できていない。, right: 아직 확인하지 못했다.}
  # Aspect
  - {source: 雨が降っている。, right: 비가 내리고 있다.}
  - {source: 窓が開いている。, right: 창문이 열려 있다.}
  - {source: 彼は結婚している。, right: 그는 결혼했다.}
  - {source: まだ食べていない。, right: 아직 먹지 않았다.}
  - {source: 彼を知っている。, right: 그를 알고 있다.}
  - {source: この機能はサポートされています。, right: 이 기능은 지원됩니다.}
  - {source: この記号は危険を意味している。, right: 이 기호는 위험을 의미한다.}
  - {source: 町は北部に位置している。, right: 마을은 북부에 위치해 있다.}
  - {source: 日本に住んでいる人が多い。, right: 일본에 사는 사람이 많다.}
  - {source: 窓が開けてある。, right: 창문이 열려 있다.}
  - {source: ビールを買っておく。, right: 맥주를 사 둔다.}
  - {source: 食べてみる。, right: 먹어 본다.}
  - {source: 全部食べてしまった。, right: 전부 먹어 버렸다.}
  - {source: 父が帰ってきた。, right: 아버지가 돌아왔다.}
  - {source: 傘を持っていく。, right: 우산을 가져간다.}
  - {source: 部屋から出てきた。, right: 방에서 나왔다.}
  - {source: 雨が降ってきた。, right: 비가 내리기 시작했다.}
  - {source: 読み始めた。, right: 읽기 시작했다.}
  - {source: 走り続ける。, right: 계속 달린다.}
  - {source: 食べすぎた。, right: 너무 많이 먹었다.}
  # Adnominal endings and nominalisers
  - {source: 行く必要がある。, right: 갈 필요가 있다.}
  - {source: 明日出発する予定だ。, right: 내일 출발할 예정이다.}
  - {source: 火事が起きた可能性がある。, right: 화재가 났을 가능성이 있다.}
  - {source: 若かった頃を思い出す。, right: 젊었을 무렵을 떠올린다.}
  - {source: 寝る前に歯を磨く。, right: 자기 전에 이를 닦는다.}
  - {source: 食べた後で散歩する。, right: 먹은 후에 산책한다.}
  - {source: 走るのが好きだ。, right: 달리는 것을 좋아한다.}
  - {source: 彼が来たことを知っている。, right: 그가 왔다는 것을 알고 있다.}
  - {source: 橋の長さを測る。, right: 다리의 길이를 잰다.}
  # Quotation
  - {source: 彼は行かないと言った。, right: 그는 가지 않는다고 말했다.}
  - {source: 彼は学生だと言った。, right: 그는 학생이라고 말했다.}
  - {source: 行こうと言った。, right: 가자고 말했다.}
  - {source: 早く来いと言った。, right: 빨리 오라고 말했다.}
  - {source: 「分かりました」と答えた。, right: '"알았습니다"라고 대답했다.'}
  - {source: 田中という人が来た。, right: 다나카라는 사람이 왔다.}
  - {source: 彼が辞めるという噂を聞いた。, right: 그가 그만둔다는 소문을 들었다.}
  - {source: 体にいいと言われている。, right: 몸에 좋다고 알려져 있다.}
  - {source: 医者に休めと言われた。, right: 의사에게 쉬라는 말을 들었다.}
  - {source: 原因は火事だと考えられている。, right: 원인은 화재인 것으로 여겨진다.}
  - {source: 明日は雨だそうだ。, right: 내일은 비라고 한다.}
  # Punctuation
  - {source: 私は、昨日、本を買った。, right: 나는 어제 책을 샀다.}
  - {source: 2003年、彼は引退した。, right: 2003년 그는 은퇴했다.}
  - {source: 犬、猫、および鳥がいる。, right: '개, 고양이 및 새가 있다.'}
  - {source: あの白い建物は病院です。, right: 그 하얀 건물은 병원입니다.}
  # Going and coming back
  - {source: 学校に行って来ました。, right: 학교에 갔다 왔습니다.}
  - {source: 銀行に行ってきた。, right: 은행에 갔다 왔다.}
  # A pronoun contracts after an opening quote too
  - {source: 「誰が来た」, must: 누가}
