format: 1
cases:
  # Conjunctions
  - {source: しかしながら、問題は残っている。, right: 그러나 문제는 남아 있다.}
  - {source: とはいえ、まだ早い。, right: 그렇지만 아직 이르다.}
  - {source: にもかかわらず、彼は出発した。, right: 그럼에도 불구하고 그는 출발했다.}
  - {source: さもないと、遅れますよ。, right: 그렇지 않으면 늦어요.}
  - {source: それに比べて、この町は静かだ。, right: 그에 비해 이 마을은 조용하다.}
  - {source: ちなみに、入場は無料です。, right: 참고로 입장은 무료입니다.}
  - {source: そういえば、明日は休みだ。, right: 그러고 보니 내일은 휴일이다.}
  - {source: 言い換えれば、時間が足りない。, right: 다시 말해 시간이 부족하다.}
  # Adverbs
  - {source: 少なくとも三日はかかる。, right: 적어도 3일은 걸린다.}
  - {source: できるだけ早く来てください。, right: 가능한 한 빨리 와 주세요.}
  - {source: 夏休みはあっという間に終わった。, right: 여름 방학은 순식간에 끝났다.}
  - {source: 念のため、住所を確認します。, right: 만약을 위해 주소를 확인합니다.}
  - {source: 残念ながら、試合は中止された。, right: 유감스럽게도 경기는 중지되었다.}
  - {source: 思い切って会社を辞めた。, right: 큰맘 먹고 회사를 그만두었다.}
  - {source: 列車は予定通り到着した。, right: 열차는 예정대로 도착했다.}
  - {source: いずれにせよ、明日決めます。, right: 어쨌든 내일 정합니다.}
  - {source: 彼は相変わらず忙しい。, right: 그는 여전히 바쁘다.}
  - {source: もう一度説明してください。, right: 한 번 더 설명해 주세요.}
  - {source: 恐れ入りますが、ここでお待ちください。, right: 죄송하지만 여기에서 기다려 주세요.}
  - {source: 必要以上に心配している。, right: 필요 이상으로 걱정하고 있다.}
  - {source: 彼は一目散に逃げた。, right: 그는 쏜살같이 도망쳤다.}
  # Adnominals
  - {source: 予期せぬエラーが発生しました。, right: 예기치 않은 오류가 발생했습니다.}
  - {source: ちょっとした問題がある。, right: 사소한 문제가 있다.}
  # Greetings and proverbs
  - {source: ありがとうございます。, right: 감사합니다.}
  - {source: どういたしまして。, right: 천만에요.}
  - {source: お疲れ様でした。, right: 수고하셨습니다.}
  - {source: ごちそうさまでした。, right: 잘 먹었습니다.}
  - {source: はじめまして。, right: 처음 뵙겠습니다.}
  - {source: 申し訳ありません。, right: 죄송합니다.}
  - {source: よろしくお願いいたします。, right: 잘 부탁드립니다.}
  - {source: お誕生日おめでとうございます。, right: 생일 축하합니다.}
  - {source: お大事に。, right: 몸조리 잘하세요.}
  - {source: 百聞は一見にしかず。, right: 백문이 불여일견.}
  - {source: 塵も積もれば山となる。, right: 티끌 모아 태산.}
  # Nouns
  - {source: 皆さん、こんにちは。, right: '여러분, 안녕하세요.'}
  - {source: 女の子が笑っている。, right: 여자아이가 웃고 있다.}
  - {source: 使い方を説明します。, right: 사용법을 설명합니다.}
  - {source: お母さんは台所にいる。, right: 어머니는 부엌에 있다.}
  - {source: 痛み止めをください。, right: 진통제를 주세요.}
  - {source: それは氷山の一角だ。, right: 그것은 빙산의 일각이다.}
  - {source: 分割払いもできます。, right: 할부도 할 수 있습니다.}
  - {source: 彼の返事は中途半端だった。, right: 그의 대답은 어중간했다.}
  # Idioms
  - {source: この本が気に入りました。, right: 이 책이 마음에 들었습니다.}
  - {source: 本当に腹が立つ。, right: 정말 화가 난다.}
  - {source: ついに切符を手に入れた。, right: 마침내 표를 손에 넣었다.}
  - {source: 兄は嘘をついた。, right: 형은 거짓말을 했다.}
  - {source: 彼女はため息をついた。, right: 그녀는 한숨을 쉬었다.}
  - {source: 森で道に迷った。, right: 숲에서 길을 잃었다.}
  - {source: 新しい政策が物議を醸した。, right: 새로운 정책이 물의를 빚었다.}
  - {source: 円安が物価上昇に拍車をかけた。, right: 엔저가 물가 상승에 박차를 가했다.}
  - {source: 大会は昨日幕を閉じた。, right: 대회는 어제 막을 내렸다.}
  - {source: 設定を元に戻します。, right: 설정을 원래대로 되돌립니다.}
  - {source: 通知をオフにしてください。, right: 알림을 꺼 주세요.}
  - {source: 首を長くして待っています。, right: 목이 빠지게 기다리고 있습니다.}
  # Idioms that change a case
  - {source: 書類に目を通した。, right: 서류를 훑어봤다.}
  - {source: 車に気をつけてください。, right: 차를 조심해 주세요.}
  - {source: 終電に乗り遅れた。, right: 막차를 놓쳤다.}
  - {source: 姉は犬の世話をしている。, right: 누나는 개를 돌보고 있다.}
  - {source: この辞書は勉強の役に立つ。, right: 이 사전은 공부에 도움이 된다.}
  # A noun of an idiom keeps its の
  - {source: 部屋の電気を消した。, right: 방의 불을 껐다.}
  - {source: パソコンの電源を切った。, right: 컴퓨터의 전원을 껐다.}
  # Adjectives
  - {source: それは仕方がない。, right: 그것은 어쩔 수 없다.}
  - {source: 仕方がありません。, right: 어쩔 수 없습니다.}
  - {source: 弟は背が高い。, right: 남동생은 키가 크다.}
  - {source: 二人は仲がいい。, right: 두 사람은 사이가 좋다.}
  - {source: 掃除は面倒くさい。, right: 청소는 귀찮다.}
  - {source: この部屋は居心地がいい。, right: 이 방은 아늑하다.}
  # Compound verbs
  - {source: 傘を持っていきます。, right: 우산을 가져갑니다.}
  - {source: 友達を連れてきた。, right: 친구를 데려왔다.}
  - {source: 子供が庭を走り回っている。, right: 아이가 정원을 뛰어다니고 있다.}
  - {source: 名前を並べ替える。, right: 이름을 정렬한다.}
  - {source: 鐘の音が響き渡った。, right: 종소리가 울려 퍼졌다.}
  # The same letters across other words
  - {source: 寝る時には窓を閉める。, right: 잘 때에는 창문을 닫는다.}
  - {source: 駅でもパンを売っている。, right: 역에서도 빵을 팔고 있다.}
  - {source: 「設定」では名前を変更できます。, right: '"설정"에서는 이름을 변경할 수 있습니다.'}
  - {source: お父さんと行く。, right: 아버지와 간다.}
