# Contracted and casual speech, and the particles that end it.
format: 1
entries:
  # Contractions
  - word: つう|っつう|つー|っつー|ちゅう
    pos: auxiliary
    target: <indirect> +고 하다:v
    connections:
      - {after: noun, target: <indirect> +는}
      - {after: の + $end, consumes: after, target: <indirect> +니까}
  - {word: なくちゃ|なきゃ|ないと, pos: particle.final, connections: [{before: $verbal, after: $end|particle.final, target: -어야지}]}
  - {word: てらんない|てられない|ていられない|てはいられない, pos: auxiliary, connections: [{before: $verbal, target: -고 있을 수 없다:a}]}
  - {word: てたまるか, pos: particle.final, connections: [{before: $verbal, target: -(으)ㄹ까 보냐}]}
  - {word: やがる, pos: auxiliary, connections: [{before: $inflected, target: <spoken>}]}
  - {word: やがる, pos: verb, connections: [{before: verb continuative, target: <spoken>}]}
  - {word: たまえ|給え, pos: particle.final, connections: [{before: verb continuative, target: -게}]}
  - {word: っこない, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ 리가 없다:a}]}
  - {word: ったって, pos: particle.conjunctive, connections: [{before: $inflected, target: <indirect> +고 해도}]}
  - {word: んじゃ, pos: particle.conjunctive, connections: [{before: $inflected, after: not 無い|有る, target: <indirect> +면}]}
  - word: んじゃない|んじゃねえ
    pos: auxiliary
    connections:
      - {before: $inflected, after: ？|の|かな, target: <adnominal> 거 아니다:a <spoken>}
      - {before: verb $plain not $stative, after: ！|。|よ|ぞ, target: <prohibition> <spoken>}
  - word: じゃないか|ではないか
    pos: particle.final
    connections:
      - {before: $inflected not う|auxiliary.stem|べし, after: $end, target: -잖아}
      - {before: う, after: $end, target: <spoken>}
  - {word: じゃないですか|じゃありませんか, pos: particle.final, connections: [{before: $inflected not auxiliary.stem|べし, after: $end, target: -잖아요}]}

  # Ends of sentences
  - word: んだって|んだってさ|んだってよ
    pos: particle.final
    connections:
      - {before: $inflected, after: $end|particle.final, target: <hearsay>}
      - {before: $inflected, after: ？, target: <indirect> +며}
  - {word: んですって, pos: particle.final, connections: [{before: $inflected, after: $end|particle.final, target: <hearsay> +요}]}
  - word: だって
    pos: particle.final
    connections:
      - {before: noun, after: 。|！|さ|よ, target: <hearsay>}
      - {before: noun, after: ？, target: <indirect> +고}
  - {word: ってば|ったら, pos: particle.final, connections: [{before: $inflected, after: $end, target: <indirect> +니까}]}
  - {word: んだもん|んだもの, pos: particle.final, connections: [{before: $inflected, after: $end|particle.final, target: <present> +걸}]}
  - {word: んだから, pos: particle.final, connections: [{before: $inflected, after: $end|particle.final, target: -(으)니까}]}
  - {word: んだろ|んでしょ, pos: particle.final, connections: [{before: $inflected, after: $end, target: <spoken> <agreement>}]}
  - {word: のかな|のかしら|のかなあ, pos: particle.final, connections: [{before: $inflected, after: $pause, target: <adnominal> 걸까}]}
  - {word: のかい|んだい, pos: particle.final, connections: [{before: $inflected, after: $end, target: <adnominal> 거야}]}
  - {word: のよ, pos: particle.final, connections: [{before: $inflected, after: $end|ね, target: <spoken>}]}
  - {word: ものか|もんか, pos: particle.final, connections: [{before: $verbal $plain, after: $end, target: -(으)ㄹ까 보냐}]}
  - {word: だっけ|だったっけ, pos: particle.final, connections: [{before: noun, after: $end, target: <copula> <past> -지}]}
  - {word: たっけ, pos: particle.final, connections: [{before: $verbal, after: $end, target: <past> -던가}]}
  - {word: でしたっけ, pos: particle.final, connections: [{before: noun, after: $end, target: <copula> <past> -죠}]}
  - {word: ましたっけ, pos: particle.final, connections: [{before: $verbal, after: $end, target: <past> -던가요}]}
  - {word: うか, pos: particle.final, connections: [{before: $verbal, after: $end|な|ね, target: <spoken> <wonder> <final>}]}
  - {word: うかな|うかしら|うかなあ, pos: particle.final, connections: [{before: $verbal, after: $pause, target: <spoken> <wonder> <final>}]}
  - {word: うかと思う, pos: auxiliary, connections: [{before: $verbal, target: -(으)ㄹ까 하다:v}]}
  - {word: ないかな|ないかなあ|ないかしら, pos: particle.final, connections: [{before: $verbal, after: $end, target: <negative> -(으)려나}]}
  - {word: ないか, pos: particle.final, connections: [{before: 行く|来る|食べる|飲む|遊ぶ|遣る|てみる|てくれる, after: $end, target: -지 않을래}]}
  - {word: ない, pos: auxiliary, connections: [{before: 行く|来る|食べる|飲む|遊ぶ|てみる, after: ？, sentence: 一緒|一緒に|今度|今夜|明日|でも, target: -지 않을래}]}
  - {word: かよ, pos: particle.final, connections: [{after: $end, target: <copula> -냐}]}
  - {word: わよ, pos: particle.final, connections: [{before: $inflected, after: $end, target: <spoken>}]}
  - {word: ってこと|ということ, pos: particle.final, connections: [{before: $inflected|noun, after: ？, target: <indirect> +는 거야}]}
  - {word: ておいで, pos: particle.final, connections: [{before: $verbal, after: $end|particle.final, target: -고 와}]}
  - word: とこ
    pos: noun
    target: 곳
    connections:
      - {before: た, after: $end|$be|particle.final, target: <adnominal> 참}
      - {before: ている, after: $end|$be|particle.final, target: <adnominal> 중}
  - {word: でない, pos: auxiliary, connections: [{before: verb continuative, target: <not-progressive>}]}
