# Respectful and humble speech. Korean marks respect with -시- and has few humble words.
format: 1
groups:
  # What an interface asks before it acts.
  confirmed: 削除|保存|変更|終了|続行|実行|送信|解除|破棄|リセット|ログアウト|ログイン|インストール|更新|追加|上書き|キャンセル|中止|再起動|移動|投稿|登録|ブロック|ミュート|フォロー|承認|拒否|適用|復元|初期化|購入|注文|予約|開始|作成|公開|退会|編集|消去|リロード|再試行|試行|添付|ダウンロード|アップロード|無効化|有効化
entries:
  # お + verb + になる, です, いただく
  - word: になる|に成る
    pos: auxiliary
    connections:
      - {before: $humble-prefix + verb continuative, target: <honorific>}
      - {before: $humble-prefix + 利用|使用|出席|参加|購入|到着|出発|帰宅|乗車|確認|入力|宿泊|卒業|結婚, uses: verb, target: <honorific>}
  - word: です
    pos: auxiliary
    connections:
      - {before: $humble-prefix + verb continuative, target: <honorific> <polite>}
      - {before: $humble-prefix + 持つ|探す|待つ|使う|考える|住む continuative, target: -고 계시다:v <polite>}
  - word: いただく|頂く
    pos: verb
    connections:
      - {before: $humble-prefix + verb continuative, target: <favour> <honorific>}
      - {before: $humble-prefix + noun.verbal|has-verb, uses: verb, target: <favour> <honorific>}
      - {before: $humble-prefix + verb continuative, after: える + not ば|と|た, consumes: after, target: -(으)실 수 있다:a}
      - {before: $humble-prefix + noun.verbal|has-verb, after: える + not ば|と|た, uses: verb, consumes: after, target: -(으)실 수 있다:a}
      - {before: $humble-prefix + verb continuative, after: える + ます + か, consumes: after, target: <favour> <honorific> <future>}
      - {before: $humble-prefix + noun.verbal|has-verb, after: える + ます + か, uses: verb, consumes: after, target: <favour> <honorific> <future>}
      - {before: $humble-prefix + noun.verbal|has-verb, after: える + ば|と|た, uses: verb, consumes: after, target: <favour> <honorific>}
      - {self: continuative, before: $humble-prefix + verb continuative, after: not auxiliary|particle, target: <favour> <honorific> -어서}
      - {self: continuative, before: $humble-prefix + noun.verbal|has-verb, after: not auxiliary|particle, uses: verb, target: <favour> <honorific> -어서}
  - {word: ていただき|て頂き|てくださり|て下さり|てくださって|ていただいて, pos: particle.conjunctive, connections: [{before: $verbal, after: not ます|たい|も|居る|良い|いい|構う|よろしい, target: <favour> <honorific> -어서}]}
  - word: くださる|下さる
    pos: verb
    connections:
      - {self: not imperative, before: $humble-prefix + verb continuative, target: <favour> <honorific>}
      - {self: not imperative, before: $humble-prefix + noun.verbal|has-verb, uses: verb, target: <favour> <honorific>}
  - word: 願う|ねがう
    pos: verb
    connections:
      - {before: $humble-prefix + verb continuative, target: -어 주시기 바라다:v}
      - {before: noun.verbal, after: ます, uses: verb, target: -어 주시기 바라다:v}
  - {word: ますよう|ますように, pos: particle.conjunctive, connections: [{before: くださる|下さる|いただく|頂く|てくださる|ていただく, target: -기를}]}
  - {word: の上|のうえ, pos: particle.conjunctive, connections: [{before: $humble-prefix + noun.verbal, after: not の|に, uses: verb, target: -(으)신 후}]}
  - {word: の際|の際に, pos: particle.conjunctive, connections: [{before: $humble-prefix + noun.verbal, uses: verb, target: -(으)실 때}]}

  # Humble forms
  - word: 申し上げる|申しあげる
    pos: verb
    target: 말씀드리다
    connections:
      - {before: $humble-prefix + verb continuative, target: -어 드리다:v}
      - {before: $humble-prefix + noun.verbal|has-verb, target: +드리다:v}
      - {before: 感謝|御礼|お礼|お詫び|お願い|お祝い, target: +드리다:v}
  - word: する|為る|いたす|致す
    pos: verb
    connections:
      - {before: $humble-prefix + 送る|届ける|知らせる|持つ|手伝う|見せる|教える|貸す|返す|渡す|伝える|取る|包む|作る|調べる continuative, target: -어 드리다:v}
      - {before: $humble-prefix + 案内|説明|紹介|連絡|報告|用意|提供 noun, uses: verb, target: -어 드리다:v}
      - {before: $humble-prefix + 送る|届ける|知らせる|手伝う|見せる|教える|貸す|返す|渡す|伝える|調べる continuative, after: ます + $end, target: -어 드리다:v <future>}
      - {before: $humble-prefix + 案内|説明|紹介|連絡|用意 noun, after: ます + $end, uses: verb, target: -어 드리다:v <future>}
  - {word: お持ちする|お持ちいたす, pos: verb, target: 가져다 드리다}
  - {word: お会いする|お目にかかる|お目に掛かる, pos: verb, target: 뵙다:regular, particles: に>를}
  - {word: お聞きする|お尋ねする|お伺いする, pos: verb, target: 여쭤보다}
  - {word: 申す, pos: verb, target: 말하다, connections: [{before: と, target: 하다}]}
  - word: 参る
    pos: verb
    connections:
      - {after: ます, target: 가다}
      - {before: が, after: ます, target: 오다}
  - word: てまいる|て参る
    pos: auxiliary
    target: -어 가다:v
    connections:
      - {after: ます + た, target: -어 오다:v}
      - {after: ます + $end, target: -어 나가다:v <future>}
  - {word: 存じる|存ずる, pos: verb, target: 알다, connections: [{before: と, target: 생각하다}]}
  - {word: 存じ上げる, pos: verb, target: 알다}
  - {word: 拝見する|拝見いたす, pos: verb, target: 보다}
  - {word: 差し上げる|さしあげる, pos: verb, target: 드리다}

  # Respectful verbs
  - {word: おっしゃる|仰る|仰有る, pos: verb, target: 말씀하다:v <honorific>, connections: [{before: と|って, target: 하다:v <honorific>}]}
  - {word: 召し上がる|召しあがる, pos: verb, target: 드시다}
  - {word: ご覧になる|御覧になる, pos: verb, target: 보다:v <honorific>}
  - {word: ご覧くださる|御覧くださる|ご覧下さる, pos: verb, target: 보다:v <honorific>, connections: [{self: imperative, target: 보다:v <polite> <spoken> <command>}]}
  - {word: ご覧いただく|ご覧頂く, pos: verb, target: 보아 주다:v <honorific>, connections: [{after: える, consumes: after, target: 보실 수 있다:a}]}
  - {word: お越しになる|おいでになる|お見えになる, pos: verb, target: 오다:v <honorific>}
  - {word: お越しくださる|お越し下さる|おいでくださる|お越しいただく, pos: verb, target: 와 주다:v <honorific>, connections: [{self: imperative, target: 와 주다:v <polite> <spoken> <command>}]}
  - {word: お休みになる, pos: verb, target: 주무시다}
  - {word: お亡くなりになる, pos: verb, target: 돌아가다:v <honorific>}
  - {word: お読みになる, pos: verb, target: 읽다:v <honorific>}
  - {word: お帰りになる, pos: verb, target: 돌아가다:v <honorific>}
  - {word: お使いになる, pos: verb, target: 사용하다:v <honorific>}
  - {word: お話しになる|お話になる, pos: verb, target: 말씀하다:v <honorific>}
  - {word: お考えになる, pos: verb, target: 생각하다:v <honorific>}
  - {word: お召しになる, pos: verb, target: 입다:v <honorific>}
  - {word: お掛けになる|おかけになる, pos: verb, connections: [{argument: 電話|番号 + を, target: 걸다:v <honorific>}]}
  - {word: ご存知|ご存じ|御存知|御存じ, pos: verb, target: 알다:v <honorific>, particles: が>를}
  - {word: ご存知だ|ご存じだ, pos: verb, target: 알다:v <honorific>}
  - {word: ご存知です|ご存じです|御存知です, pos: verb, target: 알다:v <honorific> <polite>}
  - word: でいらっしゃる
    pos: auxiliary
    connections:
      - {before: noun, target: <copula> <honorific>}
      - {before: adjectival|has-adjective, uses: adjective, target: <honorific>}
  - {word: ておられる, pos: auxiliary, target: -고 계시다:v}

  # Polite questions and invitations
  - word: ますか
    pos: particle.final
    connections:
      - {before: $confirmed + 為る, after: $end, target: <honorific> <future> <polite> <question>}
      - {before: に + 為る|なさる, after: $end, target: <honorific> <future> <polite> <question>}
      - {before: を + noun.verbal + 為る, after: $end, target: <honorific> <future> <polite> <question>}
  - word: ませんか
    pos: particle.final
    connections:
      - {before: verb|てみる|てくれる|てくださる not $stative|思う|見掛ける|聞こえる|為る, after: $end, target: <negative> <future> <polite> <question>}
      - {before: noun.verbal|を + 為る, after: $end, target: <negative> <future> <polite> <question>}
      - {before: てくれる|てくださる|くれる|くださる, after: $end, target: <honorific> <future> <polite> <question>}
      - {before: いただく|頂く|貰う|ていただく|てもらう + える, after: $end, target: <future> <polite> <question>}
  - {word: てもよろしいでしょうか|てもいいでしょうか|てもよいでしょうか, pos: particle.final, connections: [{before: $verbal, target: -어도 되다:v <polite> <wonder>}]}
  - {word: でよろしい, pos: auxiliary, connections: [{before: noun, target: +(으)로 괜찮다:a}]}
  - {word: 召し上がってくださる|お召し上がりくださる, pos: verb, target: 들다:v <honorific>, connections: [{self: imperative, target: 들다:v <polite> <spoken> <command>}]}
  - {word: お飲みになる|お食べになる, pos: verb, target: 들다:v <honorific>}
