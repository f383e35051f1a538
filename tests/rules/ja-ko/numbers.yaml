format: 1
cases:
  # Native numerals
  - {source: 本を三冊買った。, right: 책을 세 권 샀다.}
  - {source: 学生が五人いる。, right: 학생이 다섯 명 있다.}
  - {source: 犬が二匹いる。, right: 개가 두 마리 있다.}
  - {source: 紙を一枚ください。, right: 종이를 한 장 주세요.}
  - {source: 車が四台ある。, right: 차가 네 대 있다.}
  - {source: コーヒーを二杯飲んだ。, right: 커피를 두 잔 마셨다.}
  - {source: 木を三本植えた。, right: 나무를 세 그루 심었다.}
  - {source: ビールを二本飲んだ。, right: 맥주를 두 병 마셨다.}
  - {source: 一度行った。, right: 한 번 갔다.}
  - {source: 三時に会おう。, right: 세 시에 만나자.}
  - {source: 二時間待った。, right: 두 시간 기다렸다.}
  - {source: 娘は五歳だ。, right: 딸은 다섯 살이다.}
  - {source: 彼は二十歳だ。, right: 그는 스무 살이다.}
  - {source: りんごを三つ買った。, right: 사과를 세 개 샀다.}
  # Digits and large numbers
  - {source: 本を3冊買った。, right: 책을 3권 샀다.}
  - {source: 人口は300万人だ。, right: 인구는 300만 명이다.}
  - {source: 五千円です。, right: 5000엔입니다.}
  - {source: 15世紀に建てられた。, right: 15세기에 지어졌다.}
  - {source: 気温は30度だ。, right: 기온은 30도이다.}
  - {source: 3階に住んでいる。, right: 3층에 살고 있다.}
  - {source: 20か国が参加した。, right: 20개국이 참가했다.}
  - {source: 3分の1が反対した。, right: 3분의 1이 반대했다.}
  - {source: '約50%が賛成した。', right: '약 50%가 찬성했다.'}
  # Dates and durations
  - {source: 2020年4月1日に始まる。, right: 2020년 4월 1일에 시작된다.}
  - {source: 三年間働いた。, right: 3년 동안 일했다.}
  - {source: 3時半に来る。, right: 3시 반에 온다.}
  - {source: 一日中寝た。, right: 하루 종일 잤다.}
  - {source: 一週間休む。, right: 일주일 쉰다.}
  - {source: 3年ぶりに会った。, right: 3년 만에 만났다.}
  - {source: 10分ごとに来る。, right: 10분마다 온다.}
  - {source: 数日後に届いた。, right: 며칠 후에 도착했다.}
  - {source: 3日目に帰った。, right: 3일째에 돌아갔다.}
  # Order and part
  - {source: 1つ目の問題は簡単だ。, right: 첫 번째 문제는 간단하다.}
  - {source: 2番目に大きい都市だ。, right: 두 번째로 큰 도시이다.}
  - {source: 理由の一つだ。, right: 이유 중 하나이다.}
  - {source: 彼は作家の一人だ。, right: 그는 작가 중 한 명이다.}
  - {source: 二つの国を比べる。, right: 두 나라를 비교한다.}
  - {source: もう一つの方法がある。, right: 또 다른 방법이 있다.}
  - {source: 一人当たり千円だ。, right: 한 명당 1000엔이다.}
  - {source: 何人来ますか。, right: '몇 명 옵니까?'}
  - {source: 何度か会った。, right: 몇 번 만났다.}
  - {source: 数人が来た。, right: 몇 명이 왔다.}
  - {source: 二人で行く。, right: 둘이서 간다.}
  - {source: 一人で住んでいる。, right: 혼자서 살고 있다.}
